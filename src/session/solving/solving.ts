import { randomUUID } from 'node:crypto';
import type { Solution } from '../../solver';
import { validateProblem } from '../../solver/validate';
import type { SessionKey, Store, StoredSession } from '../../store/store';
import { checkKind, SessionError } from '../session-error';
import { encode } from './format';
import { Leases } from './leases';
import type { Peer, Start } from './peer';
import { checkSameProblem, finalSolution } from './resume';
import { Tenure, type Opening } from './tenure';

/** The streams of `Solve`. Only sessions whose clients are active are in memory. */
export class Solving {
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

  /** Ends the streams, of one session or of all, that have lost it to a takeover or a deletion. */
  fenceOff(only?: SessionKey): Promise<void> {
    return this.leases.revokeLost(this.store, only);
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
    checkKind(stored, 'solve', 'session_id');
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

function contended(): SessionError {
  return new SessionError(
    'retry',
    'the session changed hands while it was being opened: reconnect',
  );
}
