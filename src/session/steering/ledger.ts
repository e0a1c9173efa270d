import type { Control, Outcome } from '../../solver';

/** What a session knows of one platform on one day. */
export interface PlatformDay {
  readonly platformId: string;
  readonly date: string;
  /** What the day's settings mean. */
  readonly control: Control;
  /** The setting that the session gave for the day. */
  readonly given?: number;
  /** As it was reported, so perhaps without a setting. */
  readonly outcome?: Omit<Outcome, 'platformId' | 'date'>;
}

/** The days that stand in one steering session. */
export class Ledger {
  private readonly byDate = new Map<string, Map<string, PlatformDay>>();
  private readonly controls = new Map<string, Control>();

  /** Oldest first. */
  get dates(): string[] {
    return [...this.byDate.keys()].sort();
  }

  get size(): number {
    return [...this.byDate.values()].reduce((sum, days) => sum + days.size, 0);
  }

  on(date: string): PlatformDay[] {
    return [...(this.byDate.get(date)?.values() ?? [])];
  }

  get(platformId: string, date: string): PlatformDay | undefined {
    return this.byDate.get(date)?.get(platformId);
  }

  /** That of the platform's day that was put last; nothing for a platform that has had none. */
  controlOf(platformId: string): Control | undefined {
    return this.controls.get(platformId);
  }

  /** Replaces what was known of that platform on that day. */
  put(day: PlatformDay): void {
    const days = this.byDate.get(day.date) ?? new Map<string, PlatformDay>();
    this.byDate.set(day.date, days.set(day.platformId, day));
    this.controls.set(day.platformId, day.control);
  }

  forget(date: string): void {
    this.byDate.delete(date);
  }
}
