import { Envelope } from '../envelope';
import { Hull } from '../hull';
import type { Outcome } from '../limits';
import type { Chain, Vertex } from './chain';

interface Corner extends Outcome {
  /** Its vertex's place in the chain. */
  readonly place: number;
}

/** An outcome on a chain: at the vertex of this source, or on the line onward from it. */
export type Position<Source> = Omit<Vertex<Source>, 'onward'>;

/** An outcome of a range's envelope that is not on its chain, and the two vertices that it mixes. */
export interface Mix<Source> {
  readonly cheaper: Position<Source>;
  readonly dearer: Position<Source>;
}

/** The vertices of a chain from one place to another, and the envelope that bounds them. */
export class Range<Source> {
  readonly envelope: Envelope<Corner>;

  private constructor(
    private readonly chain: Chain<Source>,
    /** Those of the whole chain. The same ranges come up in many branches, so each is made once. */
    private readonly family: { corners: readonly Corner[]; ranges: Map<number, Range<Source>> },
    private readonly low: number,
    private readonly high: number,
  ) {
    this.envelope = new Envelope(Hull.of(family.corners.slice(low, high + 1), chain.ray));
  }

  /** The chain must have a vertex. */
  static of<Source>(chain: Chain<Source>): Range<Source> {
    const corners = chain.vertices.map(({ cost, value }, place) => ({ cost, value, place }));
    return new Range(chain, { corners, ranges: new Map() }, 0, corners.length - 1);
  }

  /** What the envelope's outcome at this cost is. */
  locate(cost: number): Position<Source> | Mix<Source> {
    const { vertices } = this.chain;
    const [from, to] = this.placesAround(cost);
    if (to === undefined) return vertices[from];
    const { onward, source } = vertices[Math.min(from, to)];
    if (Math.abs(from - to) > 1 || onward === 'nothing') {
      return { cheaper: vertices[from], dearer: vertices[to] };
    }
    return { cost, value: this.envelope.hull.valueAt(cost), isKnown: onward === 'known', source };
  }

  /** Two smaller ranges that hold all of this one's part of the chain, and not the mix at this cost. */
  split(cost: number): Range<Source>[] {
    const { vertices } = this.chain;
    const places = this.placesAround(cost);
    const [from, to] = [Math.min(...places), Math.max(...places)];
    let cut = to - 1;
    while (cut > from + 1 && vertices[cut].cost > cost) cut--;
    const next = vertices[cut].onward === 'nothing' ? cut + 1 : cut;
    return [this.part(this.low, cut), this.part(next, this.high)];
  }

  /** Of the corner at this cost, or of the two around it. */
  private placesAround(cost: number): number[] {
    const { hull } = this.envelope;
    const corner = hull.cornerAt(cost);
    const from = hull.corners[corner];
    return from.cost === cost ? [from.place] : [from.place, hull.corners[corner + 1].place];
  }

  private part(low: number, high: number): Range<Source> {
    const { chain, family } = this;
    const key = low * family.corners.length + high;
    const range = family.ranges.get(key) ?? new Range(chain, family, low, high);
    family.ranges.set(key, range);
    return range;
  }
}

export function isMix<Source>(found: Position<Source> | Mix<Source>): found is Mix<Source> {
  return 'cheaper' in found;
}
