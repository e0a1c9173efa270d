import type { SessionKey, Store } from '../../store/store';
import type { Peer } from './peer';
import { fenced } from '../session-error';

interface Holder {
  readonly key: SessionKey;
  readonly peer: Peer;
  readonly ended: Promise<void>;
}

/**
 * The streams on this daemon that own a session. The store alone keeps a stream without a lease
 * from writing; this is how such a stream comes to hear of it.
 */
export class Leases {
  private readonly holders = new Map<string, Holder>();

  /** Until the work ends. */
  hold(lease: string, key: SessionKey, peer: Peer, work: Promise<unknown>): void {
    const release = (): void => void this.holders.delete(lease);
    this.holders.set(lease, { key, peer, ended: work.then(release, release) });
  }

  /** Ends the lease's stream if it is here, and waits until it has stored what it has read. */
  async revoke(lease: string): Promise<void> {
    const holder = this.holders.get(lease);
    holder?.peer.interrupt(fenced());
    await holder?.ended;
  }

  /** Ends the streams, of one session or of all, whose leases the store no longer has. */
  async revokeLost(store: Store, only?: SessionKey): Promise<void> {
    const leases = [...this.holders]
      .filter(([, { key }]) => !only || (key.tenant === only.tenant && key.id === only.id))
      .map(([lease]) => lease);
    if (leases.length === 0) return;
    const held = new Set(await store.held(leases));
    for (const lease of leases) if (!held.has(lease)) void this.revoke(lease);
  }
}
