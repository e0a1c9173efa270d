import { readPlatforms } from '../src/files';
import type { Platform, Query, Reply } from '../clients/typescript';
import { Ladder } from '../src/solver/measured/ladder';
import { Survey } from '../src/solver/proof/survey';
import { tabulated, type Curve } from './families';
import type { Instance } from './play';

/**
 * A file's platforms, with connectors that answer only what is asked. Each is declared concave
 * if its whole curve is, and else monotone.
 */
export async function tableInstance(path: string): Promise<Instance> {
  const curves = await Promise.all((await readPlatforms([path])).platforms.map(curveOf));
  return {
    curves,
    platforms: curves.map((curve) => ({ shape: isConcave(curve) ? 'concave' : 'monotone' })),
  };
}

async function curveOf({ id, levels, bids, connector }: Platform): Promise<Curve> {
  const outcomes = [{ cost: 0, value: 0 }];
  for (let level = 1; level <= (levels ?? bids?.length ?? 0); level++) {
    const { cost, value } = (await connector({ platformId: id, level } as Query)) as Reply;
    outcomes.push({ cost, value });
  }
  return tabulated(outcomes);
}

function isConcave({ levels, at }: Curve): boolean {
  const ladder = new Ladder({ id: '', levels }, 0);
  for (let level = 1; level <= levels; level++) ladder.enter(level, { level, ...at(level) });
  return new Survey(ladder).isConcave;
}
