/** The TypeScript client's conformance driver. ../README.md has the contract. */
import { createInterface } from 'node:readline';
import {
  type Algorithm,
  type Connector,
  type Control,
  EquibidError,
  type Mixing,
  type Outcome as DayOutcome,
  type Platform,
  protocol,
  solve,
  type SolveOptions,
  steer,
  type SteerOptions,
  TerminalError,
  UnavailableLevelError,
} from '../../clients/typescript';
import type { Call, Instruction, Job, Outcome, Result, SolveJob, SteerJob } from '../contract';

const waiting = new Map<number, (outcome: Outcome) => void>();
const commands = { stop: new AbortController(), cancel: new AbortController() };
const warnings: unknown[] = [];
let calls = 0;

const say = (line: Call | Result): void => console.log(JSON.stringify(line));

const connector: Connector = async ({ platformId, level, bid }) => {
  const call = ++calls;
  say({ call, query: { platformId, level, bid } });
  const outcome = await new Promise<Outcome>((resolve) => waiting.set(call, resolve));
  waiting.delete(call);
  if ('error' in outcome) throw new (outcome.terminal ? TerminalError : Error)(outcome.error);
  if ('unavailable' in outcome) throw new UnavailableLevelError();
  return 'reply' in outcome ? outcome.reply : 'later';
};

/** The client's word for one of the protocol's enum values: ALGORITHM_BRANCH_OUT is branch-out. */
function wordFor(name = ''): string {
  return name.toLowerCase().split('_').slice(1).join('-');
}

function toSolve({ start, concurrency, ...settings }: SolveJob): SolveOptions {
  const { sessionId, fromSession, problem, options } = protocol.Start.fromJSON(start);
  return {
    ...settings,
    ...problem,
    ...options,
    sessionId,
    fromSession,
    algorithm: wordFor(options?.algorithm) as Algorithm,
    mixing: problem?.mixing && (wordFor(problem.mixing) as Mixing),
    platforms: (problem?.platforms ?? []).map((platform) => {
      const isDeclared = platform.shape !== protocol.Shape.SHAPE_UNSPECIFIED;
      const shape = isDeclared ? (wordFor(platform.shape) as Platform['shape']) : undefined;
      return { ...platform, shape, connector, concurrency };
    }),
    signal: commands.cancel.signal,
    stopSignal: commands.stop.signal,
    onWarning: (warning) => warnings.push(protocol.Warning.toJSON(warning)),
  };
}

function toSteer({ steer, ...settings }: SteerJob): SteerOptions {
  const { sessionId, problem, date, outcomes } = protocol.SteerRequest.fromJSON(steer);
  const platforms = (problem?.platforms ?? []).map((platform) => {
    return { ...platform, control: wordFor(platform.control) as Control };
  });
  return {
    ...settings,
    sessionId: sessionId || undefined,
    problem: { ...problem, platforms },
    date,
    outcomes: outcomes as DayOutcome[],
    signal: commands.cancel.signal,
  };
}

async function run({ deadlineMs, ...job }: Job): Promise<Result> {
  if (deadlineMs) setTimeout(() => commands.cancel.abort(), deadlineMs);
  try {
    return 'steer' in job
      ? { steered: protocol.SteerResponse.toJSON(await steer(toSteer(job))) }
      : { solution: protocol.Solution.toJSON(await solve(toSolve(job))) };
  } catch (error) {
    if (!(error instanceof EquibidError)) throw error;
    const { code, message, answers, unavailable } = error;
    return { error: { code, message, answers: [...answers, ...unavailable] } };
  }
}

createInterface(process.stdin)
  .on('line', (text) => {
    const line = JSON.parse(text) as Job | Instruction;
    if ('call' in line) waiting.get(line.call)?.(line);
    else if ('command' in line) commands[line.command].abort();
    else void run(line).then((result) => say({ ...result, warnings }));
  })
  .on('close', () => process.exit());
