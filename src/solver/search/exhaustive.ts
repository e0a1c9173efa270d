import type { Question } from '../proof/question';
import type { Ask, Search } from './search';

/** Keeps a round's message, and its answers', to a few megabytes. */
const MAX_ROUND_QUERIES = 50_000;

/** Asks every level. It goes from coarse to fine, so that being cut short leaves a fair plan. */
export function* exhaustive({ ladders }: Question): Search {
  const longest = ladders.reduce((most, { levels }) => Math.max(most, levels), 1);
  const coarsest = 2 ** Math.ceil(Math.log2(longest));
  let batch: Ask[] = ladders.map((ladder) => ({ ladder, level: ladder.levels }));
  for (let stride = coarsest / 2; stride >= 1; stride /= 2) {
    for (const ladder of ladders) {
      for (let level = ladder.levels - stride; level > 0; level -= 2 * stride) {
        if (batch.length >= MAX_ROUND_QUERIES) {
          yield batch;
          batch = [];
        }
        batch.push({ ladder, level });
      }
    }
  }
  yield batch;
}
