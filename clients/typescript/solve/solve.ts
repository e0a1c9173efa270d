import type { Queries, Solution } from '../../../src/protocol/equibid/v1/solver';
import { toEndpoint } from '../connection';
import { EquibidError, inSession } from '../error';
import { whenAborted } from '../signals';
import { checkOptions } from './check-options';
import { Dispatcher } from './dispatcher';
import type { SolveOptions } from './options';
import { Outbox } from './outbox';
import { converse } from './reconnect';
import { readAnswers } from './reply';
import { toStart } from './start';
import { findRefusals, isRefusal, showOnce } from './warnings';

/**
 * Finds the bids with the most value, asking the platforms' connectors as little as it can.
 *
 * Look at the solution's `status`: a connector that failed or replied `'later'`, `maxQueries` and
 * `stopSignal` all give the best plan so far, as `STATUS_STOPPED`, and the session can be resumed.
 * Then `stopReason` says which it was, and `pending` lists the open queries.
 *
 * @throws {EquibidError} With the session's id and answers, once there is a session.
 */
export async function solve(options: SolveOptions): Promise<Solution> {
  checkOptions(options);
  const { signal, stopSignal, onProgress } = options;
  const endpoint = toEndpoint(options);
  const start = toStart(options);
  const { sessionId } = start;
  const outbox = new Outbox(start, readAnswers(options));
  const dispatcher = new Dispatcher(options, outbox);
  const show = showOnce(options.onWarning);

  const onQueries = ({ queries, progress, warnings }: Queries): void => {
    warnings?.forEach(show);
    if (progress) onProgress?.({ ...progress, sessionId, pending: queries.length });
    dispatcher.ask(queries);
  };
  const forgetStop = whenAborted(stopSignal, () => dispatcher.stop());
  const forgetAbort = whenAborted(signal, () => dispatcher.abort());

  let solution: Solution | undefined;
  try {
    solution = await converse(
      endpoint,
      { outbox, onQueries, signal },
      options,
      () => dispatcher.busy,
    );
    signal?.throwIfAborted();
    solution.warnings.push(...(await findRefusals(outbox.overflow, solution, options)));
    solution.warnings.filter(isRefusal).forEach(show);
    if (dispatcher.invalidReply) throw new EquibidError('invalid-reply', dispatcher.invalidReply);
    return solution;
  } catch (error) {
    throw inSession(error, signal, { sessionId, solution, ...outbox.held });
  } finally {
    forgetStop();
    forgetAbort();
    dispatcher.abort();
  }
}
