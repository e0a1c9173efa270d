import { randomUUID } from 'node:crypto';
import { Solver } from '../solver';
import type { Landscape, Options, Problem, Progress, Query, Solution } from '../solver';
import { validateProblem } from '../solver/validate';
import type { SessionKey, SessionSummary, Store, StoredSession } from '../store/store';
import { decodeOptions, decodeProblem, decodeSolution, encode, StepFormat } from './solving/format';
import { replay } from './solving/journal';
import { Leases } from './solving/leases';
import type { Peer, Start } from './solving/peer';
import { checkSameProblem, finalSolution } from './solving/resume';
import { SessionError } from './session-error';
import { Tenure, type Opening } from './solving/tenure';

/** Everything that is stored of one session. */
export interface SessionView {
  readonly summary: SessionSummary;
  readonly problem: Problem;
  readonly options: Options;
  readonly pending: readonly Query[];
  readonly landscapes: readonly Landscape[];
  readonly solution: Solution;
  readonly history: readonly Progress[];
}

/** The sessions of one store. Only those whose clients are active are in memory. */
export class Sessions {
  private readonly leases = new Leases();

  constructor(
    private readonly store: Store,
    private readonly maxMeasurements: number,
  ) {}

  /** Serves one stream, up to and including its solution. Rejects with what ended it otherwise. */
  async solve(tenant: string, peer: Peer): Promise<void> {
    const start = await readStart(peer);
    validateProblem(start.problem, start.options);
    this.checkFits(start);
    const key = { tenant, id: start.sessionId || randomUUID() };
    const opening = { key, lease: randomUUID(), start, peer };
    const solution = await ((await this.create(opening))
      ? this.own(opening, false)
      : this.resume(opening));
    peer.send({ kind: 'solution', sessionId: key.id, solution });
  }

  async get(key: SessionKey): Promise<SessionView> {
    const stored = await this.store.read(key);
    if (!stored) throw notFound();
    const problem = decodeProblem(stored.entries);
    const options = decodeOptions(stored.options);
    const solver = new Solver(problem, options);
    await replay(solver, new StepFormat(problem), stored.entries);
    const solution = stored.solution ? decodeSolution(stored.solution) : solver.solution();
    const { landscapes, history } = solver;
    const pending = stored.state === 'finished' ? [] : solver.pending;
    return { summary: stored, problem, options, pending, landscapes, solution, history };
  }

  list(after: SessionKey, limit: number): Promise<SessionSummary[]> {
    return this.store.list(after, limit);
  }

  async delete(key: SessionKey): Promise<void> {
    if (!(await this.store.delete(key))) throw notFound();
    await this.leases.revokeLost(this.store, key);
  }

  /** Ends the streams whose sessions another daemon has taken over or deleted. */
  fenceOff(): Promise<void> {
    return this.leases.revokeLost(this.store);
  }

  private checkFits({ problem, options }: Start): void {
    if (options.algorithm !== 'exhaustive') return;
    const levels = problem.platforms.reduce((sum, platform) => sum + platform.levels, 0);
    if (Math.min(levels, options.maxQueries ?? Infinity) <= this.maxMeasurements) return;
    throw new SessionError(
      'over-limit',
      `options.algorithm: exhaustive would ask ${levels} levels, and a session may hold ${this.maxMeasurements} measurements`,
    );
  }

  private create({ key, lease, start: { problem, options } }: Opening): Promise<boolean> {
    return this.store.create({
      tenant: key.tenant,
      id: key.id,
      kind: 'solve',
      lease,
      platforms: problem.platforms.length,
      options: encode(options),
      entries: [encode(problem)],
    });
  }

  private async resume(opening: Opening): Promise<Solution> {
    const { key, start, peer } = opening;
    const stored = await this.store.read(key);
    if (!stored) throw contended();
    checkSameProblem(stored, start.problem);
    const solution = finalSolution(stored, start.options);
    if (!solution) return this.takeOver(opening, stored);
    peer.send({ kind: 'started', sessionId: key.id });
    return solution;
  }

  /**
   * A `start` that was held up, and whose client has since reconnected, must not fence off that
   * newer stream. So a cancelled stream claims nothing, and a claim names the lease it replaces.
   */
  private async takeOver(
    opening: Opening,
    { lease: previousLease }: StoredSession,
  ): Promise<Solution> {
    const { lease, start, peer } = opening;
    peer.throwIfInterrupted();
    await this.leases.revoke(previousLease);
    const claim = { previousLease, lease, options: encode(start.options) };
    if (!(await this.store.claim(claim))) throw contended();
    return this.own(opening, true);
  }

  private own(opening: Opening, isResumed: boolean): Promise<Solution> {
    const { key, lease, peer } = opening;
    const work = new Tenure(this.store, opening, this.maxMeasurements).run(isResumed);
    this.leases.hold(lease, key, peer, work);
    return work;
  }
}

async function readStart(peer: Peer): Promise<Start> {
  for (;;) {
    peer.throwIfInterrupted();
    const request = peer.take();
    if (request?.kind === 'start') return request;
    if (request) throw new SessionError('out-of-turn', 'start must be the first message');
    await peer.wait();
  }
}

function notFound(): SessionError {
  return new SessionError('not-found', 'session_id names no session');
}

function contended(): SessionError {
  return new SessionError(
    'retry',
    'the session changed hands while it was being opened: reconnect',
  );
}
