/** The TypeScript client's conformance driver. ../README.md has the contract. */
import { createInterface } from 'node:readline';
import { type Algorithm, type Connector, EquibidError, protocol } from '../../clients/typescript';
import { solve, type SolveOptions, TerminalError } from '../../clients/typescript';
import type { Call, Instruction, Job, Outcome, Result } from '../contract';

const waiting = new Map<number, (outcome: Outcome) => void>();
const commands = { stop: new AbortController(), cancel: new AbortController() };
let calls = 0;

const say = (line: Call | Result): void => console.log(JSON.stringify(line));

const connector: Connector = async ({ platformId, level, bid }) => {
  const call = ++calls;
  say({ call, query: { platformId, level, bid } });
  const outcome = await new Promise<Outcome>((resolve) => waiting.set(call, resolve));
  waiting.delete(call);
  if ('error' in outcome) throw new (outcome.terminal ? TerminalError : Error)(outcome.error);
  return 'reply' in outcome ? outcome.reply : 'later';
};

/** The client's word for one of the protocol's enum values: ALGORITHM_BRANCH_OUT is branch-out. */
function wordFor(name = ''): string {
  return name.toLowerCase().split('_').slice(1).join('-');
}

function toOptions({ start, concurrency, deadlineMs, ...settings }: Job): SolveOptions {
  const { sessionId, problem, options } = protocol.Start.fromJSON(start);
  if (deadlineMs) setTimeout(() => commands.cancel.abort(), deadlineMs);
  return {
    ...settings,
    ...problem,
    ...options,
    sessionId,
    algorithm: wordFor(options?.algorithm) as Algorithm,
    platforms: (problem?.platforms ?? []).map((platform) => {
      const shape = wordFor(platform.shape) as 'concave' | 'monotone';
      return { ...platform, shape, connector, concurrency };
    }),
    signal: commands.cancel.signal,
    stopSignal: commands.stop.signal,
  };
}

async function run(job: Job): Promise<Result> {
  try {
    return { solution: protocol.Solution.toJSON(await solve(toOptions(job))) };
  } catch (error) {
    if (!(error instanceof EquibidError)) throw error;
    return { error: { code: error.code, message: error.message, answers: error.answers } };
  }
}

createInterface(process.stdin)
  .on('line', (text) => {
    const line = JSON.parse(text) as Job | Instruction;
    if ('call' in line) waiting.get(line.call)?.(line);
    else if ('command' in line) commands[line.command].abort();
    else void run(line).then(say);
  })
  .on('close', () => process.exit());
