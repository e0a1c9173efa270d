import type { SolveProgress } from '../../../clients/typescript';
import { counted, formatAmount, formatCount } from '../../report/numbers';

/** Rounds can pass by the thousand in a second, far faster than anyone reads. */
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** One line that is redrawn in place on a terminal. Anywhere else it writes nothing. */
export class ProgressLine {
  private drawnMs = -Infinity;

  constructor(private readonly terminal: Terminal) {}

  show({ rounds, queries, pending, value, upperBound }: SolveProgress): void {
    if (!this.terminal.isTTY || performance.now() - this.drawnMs < REDRAW_MS) return;
    this.drawnMs = performance.now();
    const parts = [
      `Round ${formatCount(rounds + 1)}: ${counted(queries + pending, 'query', 'queries')}`,
      value !== undefined && `plan ${formatAmount(value)}`,
      upperBound !== undefined && `bound ${formatAmount(upperBound)}`,
    ].filter(Boolean);
    // A line that wraps cannot be wiped, and a figure that is cut would be misread.
    while (parts.join(', ').length >= (this.terminal.columns || 80)) parts.pop();
    this.terminal.write(CLEAR_LINE + parts.join(', '));
  }

  clear(): void {
    if (this.drawnMs > -Infinity) this.terminal.write(CLEAR_LINE);
    this.drawnMs = -Infinity;
  }
}
