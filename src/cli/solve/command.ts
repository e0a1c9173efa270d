/** `equibid solve`: plays the connectors for files, through the client and real gRPC. */
import { Command } from 'commander';
import {
  type Connection,
  EquibidError,
  getSession,
  type SolveOptions,
} from '../../../clients/typescript';
import { toProblem } from '../../../clients/typescript/solve/start';
import { printable } from '../../protocol/text';
import { planCsv } from '../../report/plan/csv';
import { planPage } from '../../report/plan/page/page';
import { planText } from '../../report/plan/text';
import { hasPlan } from '../../report/plan/sentences';
import {
  addConnectionFlags,
  CONNECTING,
  type ConnectionFlags,
  refuseServerFlags,
  toConnection,
} from '../connection-flags';
import { badInput, EXIT, tell } from '../exit';
import { addFileOptions, type FileOptions, readPlatforms } from '../landscape-files';
import { addOutputFlags, checkOutputs, type OutputFlags, writeOutputs } from '../outputs';
import { readPrediction } from './prediction-file';
import { addProblemFlags, type ProblemFlags, toSolveOptions } from './problem-flags';
import { solveOnTerminal } from './solve-on-terminal';
import { refuseStaleSession } from './stale-session';

type Flags = ProblemFlags & OutputFlags & ConnectionFlags & FileOptions;

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('find the best bids for the landscapes in files')
    .argument('<file...>', "tables (CSV, TSV, xlsx) or ad APIs' saved replies; - is standard input")
    .addHelpText(
      'after',
      '\nExample:\n  equibid solve landscapes.csv --budget 3000 --target-roas 2',
    );
  addProblemFlags(command);
  addOutputFlags(command, 'Solution');
  addFileOptions(command);
  addConnectionFlags(command, 'a private one, which stores nothing');
  return command
    .optionsGroup(CONNECTING)
    .option('--session-id <id>', 'start or resume this session on --server')
    .action(run);
}

async function run(files: string[], flags: Flags, command: Command): Promise<void> {
  const { predict, server } = flags;
  if (!server) refuseServerFlags(command);
  if (predict === '-' && files.includes('-')) {
    throw badInput('standard input can be read only once');
  }
  checkOutputs(flags, predict ? [...files, predict] : files);
  const connection = server ? toConnection(flags) : undefined;

  const { platforms, notes } = await readPlatforms(files, flags);
  notes.forEach(tell);
  const options = {
    ...toSolveOptions(platforms, flags),
    prediction: predict === undefined ? undefined : await readPrediction(predict, platforms),
  };

  if (connection) {
    if (flags.sessionId) await refuseStaleSession(flags.sessionId, platforms, connection);
    return solveAndWrite(options, connection, flags, notes);
  }
  // Loaded here so that the other commands start fast.
  const { startPrivateDaemon } = await import('../private-daemon.js');
  const daemon = await startPrivateDaemon();
  try {
    await solveAndWrite(options, { address: daemon.address }, flags, notes);
  } finally {
    await daemon.stop();
  }
}

async function solveAndWrite(
  options: SolveOptions,
  connection: Connection,
  flags: Flags,
  notes: readonly string[],
): Promise<void> {
  const { solution, interrupted } = await solveOnTerminal({ ...options, ...connection }).catch(
    (error: unknown) => {
      if (flags.server) offerResume(error);
      throw error;
    },
  );
  const { sessionId } = solution;
  await writeOutputs(flags, {
    text: () =>
      planText(toProblem(options), solution) +
      (flags.server ? `Session: ${printable(sessionId)}\n` : ''),
    json: () => solution,
    csv: () => planCsv(solution),
    // The stream's own solution says why it ended, and is the one that was printed.
    report: async () => planPage({ ...(await getSession(sessionId, connection)), solution }, notes),
  });
  if (interrupted) process.exitCode = EXIT.interrupted;
  else if (!hasPlan(solution)) process.exitCode = EXIT.noPlan;
}

function offerResume(error: unknown): void {
  if (!(error instanceof EquibidError)) return;
  const cutShort =
    error.code === 'aborted' || (error.code === 'unavailable' && error.answers.length > 0);
  if (cutShort) tell(`resume with --session-id ${error.sessionId}`);
}
