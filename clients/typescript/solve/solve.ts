import type { Queries, Solution } from '../../../src/protocol/equibid/v1/solver';
import { checkOptions } from './check-options';
import { toEndpoint } from '../connection';
import { Dispatcher } from './dispatcher';
import { EquibidError, inSession } from '../error';
import type { SolveOptions } from './options';
import { Outbox } from './outbox';
import { Reconnector } from './reconnect';
import { whenAborted } from '../signals';
import { toStart } from './start';

/**
 * Finds the bids with the most value, asking the platforms' connectors as little as it can.
 *
 * Look at the solution's `status`: a connector that failed or replied `'later'`, `maxQueries` and
 * `stopSignal` all give the best plan so far, as `STATUS_STOPPED`, and the session can be resumed.
 *
 * @throws {EquibidError} With the session's id and answers, once there is a session.
 */
export async function solve(options: SolveOptions): Promise<Solution> {
  checkOptions(options);
  const { signal, stopSignal, onProgress } = options;
  const endpoint = toEndpoint(options);
  const start = toStart(options);
  const { sessionId } = start;
  const outbox = new Outbox();
  const dispatcher = new Dispatcher(options, outbox);

  const onQueries = ({ queries, progress }: Queries): void => {
    if (progress) onProgress?.({ ...progress, sessionId, pending: queries.length });
    dispatcher.ask(queries);
  };
  const reconnector = new Reconnector(
    endpoint,
    { start, outbox, onQueries, signal },
    { ...options, isBusy: () => dispatcher.busy },
  );
  const forgetStop = whenAborted(stopSignal, () => dispatcher.stop());
  const forgetAbort = whenAborted(signal, () => dispatcher.abort());

  let solution: Solution | undefined;
  try {
    solution = await reconnector.run();
    signal?.throwIfAborted();
    if (dispatcher.invalidReply) throw new EquibidError('invalid-reply', dispatcher.invalidReply);
    return solution;
  } catch (error) {
    throw inSession(error, signal, { sessionId, solution, answers: outbox.answers });
  } finally {
    forgetStop();
    forgetAbort();
    dispatcher.abort();
  }
}
