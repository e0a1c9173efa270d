import type { Server } from '@grpc/grpc-js';
import { HealthImplementation } from 'grpc-health-check';
import type { Logger } from 'pino';
import type { Metrics } from './metrics';

/** The empty name stands for the whole daemon. */
const SERVICES = ['', 'equibid.v1.SolverService'];

/** The standard health service: SERVING while the store works and the daemon is not stopping. */
export class Health {
  private readonly service = new HealthImplementation();
  private isStoreUp = true;
  private isStopping = false;

  constructor(
    private readonly metrics: Metrics,
    private readonly log: Logger,
  ) {
    this.publish();
  }

  addTo(server: Server): void {
    this.service.addToServer(server);
  }

  storeFailed(error: Error): void {
    if (!this.isStoreUp || this.isStopping) return;
    this.log.error({ reason: error.message }, 'store unavailable');
    this.isStoreUp = false;
    this.publish();
  }

  storeWorked(): void {
    if (this.isStoreUp) return;
    this.log.info('store recovered');
    this.isStoreUp = true;
    this.publish();
  }

  stopping(): void {
    this.isStopping = true;
    this.publish();
  }

  private publish(): void {
    this.metrics.storeUp.set(this.isStoreUp ? 1 : 0);
    const status = this.isStoreUp && !this.isStopping ? 'SERVING' : 'NOT_SERVING';
    for (const name of SERVICES) this.service.setStatus(name, status);
  }
}
