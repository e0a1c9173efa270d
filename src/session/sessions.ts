import type { SessionKey, SessionSummary, Store } from '../store/store';
import { SessionError } from './session-error';
import { Solving } from './solving/solving';
import { viewSolving, type SolvingView } from './solving/view';
import { Steering, viewSteering, type SteeringView } from './steering/steering';

export interface SessionLimits {
  readonly maxMeasurements: number;
  readonly maxOutcomes: number;
}

/** Everything that is stored of one session: its summary, and the part for its job. */
export interface SessionView {
  readonly summary: SessionSummary;
  readonly solving?: SolvingView;
  readonly steering?: SteeringView;
}

/** The sessions of one store, of both jobs. */
export class Sessions {
  readonly solving: Solving;
  readonly steering: Steering;

  constructor(
    private readonly store: Store,
    limits: SessionLimits,
  ) {
    this.solving = new Solving(store, limits.maxMeasurements);
    this.steering = new Steering(store, limits.maxOutcomes);
  }

  async get(key: SessionKey): Promise<SessionView> {
    const stored = await this.store.read(key);
    if (!stored) throw notFound();
    return stored.kind === 'solve'
      ? { summary: stored, solving: await viewSolving(stored) }
      : { summary: stored, steering: await viewSteering(stored) };
  }

  list(after: SessionKey, limit: number): Promise<SessionSummary[]> {
    return this.store.list(after, limit);
  }

  async delete(key: SessionKey): Promise<void> {
    if (!(await this.store.delete(key))) throw notFound();
    await this.solving.fenceOff(key);
  }
}

function notFound(): SessionError {
  return new SessionError('not-found', 'session_id names no session');
}
