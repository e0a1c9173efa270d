import { clamp } from '../../plan/clamp';
import { CURVATURE, slopeAt, type Belief } from './belief';

/**
 * A belief's parabola with its slope kept within bounds, so that it can be followed beyond the
 * data.
 */
export class Shape {
  private readonly slope: number;
  private readonly bend: number;

  constructor(
    belief: Belief,
    private readonly least: number,
    private readonly most: number,
  ) {
    this.slope = belief.mean(slopeAt(0));
    this.bend = 2 * belief.part(CURVATURE);
  }

  slopeAt(x: number): number {
    return clamp(this.slope + this.bend * x, this.least, this.most);
  }

  /** The integral of the slope. It is constant outside an interval, and linear within it. */
  rise(from: number, to: number): number {
    if (to < from) return -this.rise(to, from);
    if (this.bend === 0) return this.slopeAt(from) * (to - from);
    const [a, b] = [(this.least - this.slope) / this.bend, (this.most - this.slope) / this.bend];
    const [start, end] = [clamp(Math.min(a, b), from, to), clamp(Math.max(a, b), from, to)];
    return (
      this.slopeAt(from) * (start - from) +
      this.slopeAt((start + end) / 2) * (end - start) +
      this.slopeAt(to) * (to - end)
    );
  }

  /** The x at which the rise from `from` is `rise`. The slope must be above 0 throughout. */
  reach(from: number, rise: number): number {
    let [near, far] = [from + rise / this.most, from + rise / this.least];
    for (let halving = 0; halving < 50; halving++) {
      const middle = (near + far) / 2;
      if (Math.abs(this.rise(from, middle)) < Math.abs(rise)) near = middle;
      else far = middle;
    }
    return near;
  }
}
