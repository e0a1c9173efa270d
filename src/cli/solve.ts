/** `equibid solve`: plays the connectors for files, through the client and real gRPC. */
import { Command } from 'commander';
import {
  type Connection,
  getSession,
  type Solution,
  solve,
  type SolveOptions,
} from '../../clients/typescript';
import { toProblem } from '../../clients/typescript/start';
import { printable } from '../protocol/text';
import { planText } from '../report/plan-text';
import { hasPlan } from '../report/sentences';
import {
  addConnectionFlags,
  CONNECTING,
  type ConnectionFlags,
  toConnection,
} from './connection-flags';
import { badInput, EXIT, tell } from './exit';
import { addFileOptions, type FileOptions, readPlatforms } from './landscape-files';
import { addOutputFlags, checkOutputs, type OutputFlags, writeOutputs } from './outputs';
import { readPrediction } from './prediction-file';
import { addProblemFlags, type ProblemFlags, toSolveOptions } from './problem-flags';
import { ProgressLine } from './progress-line';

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

  if (connection) return solveAndWrite(options, connection, flags);
  // Loaded here so that the other commands start fast.
  const { startPrivateDaemon } = await import('./private-daemon.js');
  const daemon = await startPrivateDaemon();
  try {
    await solveAndWrite(options, { address: daemon.address }, flags);
  } finally {
    await daemon.stop();
  }
}

/** A private daemon would ignore them, and the user would think the session kept or secured. */
function refuseServerFlags(command: Command): void {
  const idle = command.options.find(
    (option) =>
      option.helpGroupHeading === CONNECTING &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (idle) throw badInput(`${idle.long} needs the address of a daemon, in --server`);
}

async function solveAndWrite(
  options: SolveOptions,
  connection: Connection,
  flags: Flags,
): Promise<void> {
  const { solution, interrupted } = await solveOnTerminal({ ...options, ...connection });
  const { sessionId } = solution;
  await writeOutputs(flags, {
    solution,
    text: () =>
      planText(toProblem(options), solution) +
      (flags.server ? `Session: ${printable(sessionId)}\n` : ''),
    json: solution,
    // The stream's own solution says why it ended, and is the one that was printed.
    session: async () => ({ ...(await getSession(sessionId, connection)), solution }),
  });
  if (interrupted) process.exitCode = EXIT.interrupted;
  else if (!hasPlan(solution)) process.exitCode = EXIT.noPlan;
}

/** Shows progress. Ctrl-C stops with the best plan so far, and a second one gives up on that. */
async function solveOnTerminal(
  options: SolveOptions,
): Promise<{ solution: Solution; interrupted: boolean }> {
  const progress = new ProgressLine(process.stderr);
  const [stop, abort] = [new AbortController(), new AbortController()];
  const say = (message: string): void => {
    progress.clear();
    tell(message);
  };
  const interrupt = (): void => {
    if (stop.signal.aborted) return abort.abort();
    say('stopping with the best plan so far; Ctrl-C again to quit');
    stop.abort();
  };
  process.on('SIGINT', interrupt);
  try {
    const solution = await solve({
      ...options,
      signal: abort.signal,
      stopSignal: stop.signal,
      onProgress: (round) => progress.show(round),
      onReconnect: ({ message }) => say(`reconnecting: ${message}`),
    });
    return { solution, interrupted: stop.signal.aborted };
  } finally {
    process.off('SIGINT', interrupt);
    progress.clear();
  }
}
