/** Draws from [0, 1). */
export type Rng = () => number;

/** A seeded generator: a Weyl sequence through a 32-bit mixing function. */
export function seeded(seed: number): Rng {
  let state = mix(seed);
  return () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

function mix(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export function between(rng: Rng, low: number, high: number): number {
  return low + (high - low) * rng();
}

/** Evenly spread on a logarithmic scale. */
export function logBetween(rng: Rng, low: number, high: number): number {
  return low * (high / low) ** rng();
}

/** At least 1, with a tail that is heavier the smaller `alpha` is. */
export function pareto(rng: Rng, alpha: number): number {
  return (1 - rng()) ** (-1 / alpha);
}
