import { getSession } from '../clients/typescript';
import type { Job } from './contract';
import { drive, type Driver } from './drive';
import { SESSION_ID } from './interruptions';
import { judgeResult, judgeSession } from './judge';
import { Ledger } from './ledger';
import { generateMarket, type Landscape } from './market';
import type { Run, Scenario } from './scenario';
import { Stage } from './stage';

const DEFAULTS = { concurrency: 8, retries: 0, retryDelayMs: 10, reconnectTimeoutMs: 60_000 };

/** After these errors the daemon has no session, or is not there, or has another problem. */
const NOTHING_TO_COMPARE: readonly unknown[] = [
  'conflict',
  'invalid-argument',
  'limit-exceeded',
  'superseded',
  'unauthenticated',
  'unavailable',
];

/** Plays one scenario with one client. Rejects with what the client did wrong. */
export async function play(
  driver: Driver,
  scenario: Scenario,
  market: readonly Landscape[] = generateMarket(scenario.market),
): Promise<void> {
  const stage = new Stage(scenario.daemon);
  const ledger = new Ledger(market);
  let answers: Job['answers'] = [];
  try {
    await stage.relay.listen();
    for (const run of scenario.runs) {
      await stage.startDaemon();
      const job: Job = {
        address: stage.relay.address,
        ...stage.credentials.present(run.credentials),
        start: startOf(scenario, run, market),
        answers,
        ...DEFAULTS,
        ...run.job,
      };
      const result = await drive(driver, { job, run, stage, ledger });
      judgeResult(result, run.expect);
      answers = result.error?.answers ?? [];
      if (NOTHING_TO_COMPARE.includes(run.expect.error)) continue;
      judgeSession(await getSession(SESSION_ID, stage.connection), job.start, ledger, result);
    }
  } finally {
    await stage.close();
  }
}

function startOf(scenario: Scenario, run: Run, market: readonly Landscape[]): object {
  const platforms = market.map(({ id, levels, bids }, index) => {
    return { id, levels, bids, shape: 'SHAPE_CONCAVE', ...scenario.platforms?.[index] };
  });
  return {
    sessionId: SESSION_ID,
    problem: { platforms, ...scenario.problem, ...run.problem },
    options: { algorithm: 'ALGORITHM_GUIDED', ...run.options },
  };
}
