import { getSession } from '../../clients/typescript';
import type { Result, SolveJob } from '../contract';
import { type Driver, DriverProcess } from '../drive';
import { playOutage } from '../stage/outages';
import type { Stage } from '../stage/stage';
import { settle } from '../stage/waiting';
import { Connector } from './connector';
import { ACTIONS } from './interruptions';
import { type Counts, judgeResult, judgeSession } from './judge';
import { Ledger } from './ledger';
import { generateMarket, type Landscape } from './market';
import { type Run, SESSION_ID, type SolveScenario } from './scenario';

const DEFAULTS = { concurrency: 8, retries: 0, retryDelayMs: 10, reconnectTimeoutMs: 60_000 };

/** After these errors the daemon has no session, or is not there, or has another problem. */
const NOTHING_TO_COMPARE: readonly unknown[] = [
  'conflict',
  'invalid-argument',
  'limit-exceeded',
  'not-found',
  'superseded',
  'unauthenticated',
  'unavailable',
];

export async function playSolve(
  driver: Driver,
  stage: Stage,
  scenario: SolveScenario,
  market: readonly Landscape[] = generateMarket(scenario.market),
): Promise<void> {
  const ledger = new Ledger(market);
  let answers: SolveJob['answers'] = [];
  for (const run of scenario.runs) {
    await stage.startDaemon();
    const job: SolveJob = {
      address: stage.relay.address,
      ...stage.credentials.present(run.credentials),
      start: startOf(scenario, run, market),
      answers,
      ...DEFAULTS,
      ...run.job,
    };
    if (run.expect.error !== 'invalid-argument') ledger.give(run.job?.answers ?? []);
    const result = await playRun(new DriverProcess(driver), job, run, stage, ledger);
    judgeResult(result, run.expect);
    answers = result.error?.answers ?? [];
    if (NOTHING_TO_COMPARE.includes(run.expect.error)) continue;
    const session = await getSession(run.sessionId ?? SESSION_ID, stage.connection);
    judgeSession(session, job.start, ledger, result, run.expect);
  }
}

/** Plays the driver's connector, and the run's mishaps, until there is a result. */
async function playRun(
  driver: DriverProcess,
  job: SolveJob,
  run: Run,
  stage: Stage,
  ledger: Ledger,
): Promise<Result & Counts> {
  const { tell, signal } = driver;
  const connector = new Connector(ledger, run, tell);
  let callsInTime = Infinity;

  async function interrupt(): Promise<void> {
    if (!run.interruption) return;
    await connector.interrupted;
    await settle(signal);
    callsInTime = connector.calls;
    await ACTIONS[run.interruption.action]({ stage, connector, tell, signal });
  }

  const mishaps = Promise.all([playOutage(run.outage, stage, signal), interrupt()]);
  const result = await driver
    .run(job, (call) => connector.receive(call), mishaps)
    .finally(() => connector.close());
  const { calls, peakCalls, attempts, runningCalls: abandonedCalls } = connector;
  const lateCalls = Math.max(calls - callsInTime, 0);
  return { ...result, calls, lateCalls, abandonedCalls, peakCalls, attempts };
}

function startOf(scenario: SolveScenario, run: Run, market: readonly Landscape[]): object {
  const shape = scenario.undeclared ? undefined : 'SHAPE_CONCAVE';
  const platforms = market.map(({ id, levels, bids }, index) => {
    return { id, levels, bids, shape, ...scenario.platforms?.[index] };
  });
  return {
    sessionId: run.sessionId ?? SESSION_ID,
    fromSession: run.fromSession,
    problem: { platforms, ...scenario.problem, ...run.problem },
    options: { algorithm: 'ALGORITHM_GUIDED', ...run.options },
  };
}
