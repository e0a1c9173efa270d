import type { Solution } from '../../solver';
import { validateProblem } from '../../solver/validate';
import type { SessionKey, Store } from '../../store/store';
import { checkKind, SessionError } from '../session-error';
import { copyAnswers } from './journal/copy';
import { finalSolution } from './finished';
import { encode } from './journal/format';
import { Leases } from './leases';
import { readOpening, type Opening } from './opening';
import type { Peer } from './peer';
import { checkSameProblem } from './same-problem';
import { Tenure } from './tenure';

/** The streams of `Solve`. Only sessions whose clients are active are in memory. */
export class Solving {
  private readonly leases = new Leases();

  constructor(
    private readonly store: Store,
    private readonly maxMeasurements: number,
  ) {}

  /** Serves one stream, up to and including its solution. Rejects with what ended it otherwise. */
  async solve(tenant: string, peer: Peer): Promise<void> {
    const opening = await readOpening(tenant, peer);
    validateProblem(opening.problem, opening.options);
    this.checkFits(opening);
    const solution = await ((await this.create(opening))
      ? this.own(opening, false)
      : this.resume(opening));
    peer.send({ kind: 'solution', sessionId: opening.key.id, solution });
  }

  /** Ends the streams, of one session or of all, that have lost it to a takeover or a deletion. */
  fenceOff(only?: SessionKey): Promise<void> {
    return this.leases.revokeLost(this.store, only);
  }

  private checkFits({ problem, options }: Opening): void {
    if (options.algorithm !== 'exhaustive') return;
    const levels = problem.platforms.reduce((sum, platform) => sum + platform.levels, 0);
    if (Math.min(levels, options.maxQueries ?? Infinity) <= this.maxMeasurements) return;
    throw new SessionError(
      'over-limit',
      `options.algorithm: exhaustive would ask ${levels} levels, and a session may hold ${this.maxMeasurements} measurements`,
    );
  }

  /** False if the session exists. */
  private async create(opening: Opening): Promise<boolean> {
    const { key, lease, problem, options, fromSession } = opening;
    let copied: string[] = [];
    if (fromSession !== undefined) {
      // A session that exists has its copy, and its source may be gone by now.
      if (await this.store.read(key)) return false;
      const source = await this.store.read({ ...key, id: fromSession });
      copied = await copyAnswers(source, problem, this.maxMeasurements);
    }
    const entries = [encode(problem), ...copied];
    const session = { ...key, lease, platforms: problem.platforms.length, entries };
    return this.store.create({ ...session, kind: 'solve', options: encode(options) });
  }

  private async resume(opening: Opening): Promise<Solution> {
    const stored = await this.store.read(opening.key);
    if (!stored) throw contended();
    checkKind(stored, 'solve', 'session_id');
    checkSameProblem(stored, opening.problem);
    return (await finalSolution(stored, opening)) ?? this.takeOver(opening, stored.lease);
  }

  /**
   * A `start` that was held up, and whose client has since reconnected, must not fence off that
   * newer stream. So a cancelled stream claims nothing, and a claim names the lease it replaces.
   */
  private async takeOver(opening: Opening, previousLease: string): Promise<Solution> {
    const { lease, options, peer } = opening;
    peer.throwIfInterrupted();
    await this.leases.revoke(previousLease);
    const claim = { previousLease, lease, options: encode(options) };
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

function contended(): SessionError {
  return new SessionError(
    'retry',
    'the session changed hands while it was being opened: reconnect',
  );
}
