import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Connector } from './connector';
import type { Call, Instruction, Job, Result } from './contract';
import { ACTIONS, settle } from './interruptions';
import type { Ledger } from './ledger';
import type { Expectation, Run } from './scenario';
import type { Stage } from './stage';

/** How to start a client's driver, and how long it may stay silent. */
export interface Driver {
  readonly command: readonly string[];
  readonly patienceMs: number;
}

export type Counts = Required<
  Pick<Expectation, 'calls' | 'lateCalls' | 'abandonedCalls' | 'peakCalls' | 'attempts'>
>;

interface Task {
  readonly job: Job;
  readonly run: Run;
  readonly stage: Stage;
  readonly ledger: Ledger;
}

/** Starts the driver, and plays its connector and the run's interruption until it has a result. */
export async function drive(
  { command, patienceMs }: Driver,
  { job, run, stage, ledger }: Task,
): Promise<Result & Counts> {
  const child = spawn(command[0], command.slice(1));
  const tell = (line: Job | Instruction): void =>
    void child.stdin.write(`${JSON.stringify(line)}\n`);
  const connector = new Connector(ledger, run, tell);
  const over = new AbortController();
  let errors = '';
  let callsInTime = Infinity;
  let silence: NodeJS.Timeout | undefined;

  async function interrupt(action: keyof typeof ACTIONS): Promise<void> {
    await connector.interrupted;
    await settle(over.signal);
    callsInTime = connector.calls;
    await ACTIONS[action]({ stage, connector, tell, signal: over.signal });
  }

  async function converse(): Promise<Result> {
    tell(job);
    for await (const text of createInterface(child.stdout)) {
      silence?.refresh();
      const line = parse(text);
      if (!('call' in line)) return line;
      connector.receive(line);
    }
    await settle(over.signal); // For its last words.
    throw new Error('the driver ended with no result');
  }

  try {
    const result = await new Promise<Result>((resolve, reject) => {
      const silent = new Error(`the driver said nothing for ${patienceMs} ms`);
      silence = setTimeout(reject, patienceMs, silent);
      child.on('error', reject);
      child.stdin.on('error', () => undefined); // A driver that has ended shows in its output.
      child.stderr.on('data', (text: Buffer) => (errors += text.toString()));
      if (run.interruption) interrupt(run.interruption.action).catch(reject);
      converse().then(resolve, reject);
    });
    const { calls, peakCalls, attempts, runningCalls: abandonedCalls } = connector;
    const lateCalls = Math.max(calls - callsInTime, 0);
    return { ...result, calls, lateCalls, abandonedCalls, peakCalls, attempts };
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\n${errors}`.trim(), { cause });
  } finally {
    clearTimeout(silence);
    over.abort();
    connector.close();
    child.stdin.end();
    child.kill('SIGKILL');
  }
}

function parse(text: string): Call | Result {
  try {
    const line = JSON.parse(text) as Partial<Call> & Result;
    if (line.query ?? line.solution ?? line.error) return line;
  } catch {
    // Not a JSON object, which the message below covers.
  }
  throw new Error(
    `the driver wrote neither a call nor a result: ${JSON.stringify(text.slice(0, 200))}`,
  );
}
