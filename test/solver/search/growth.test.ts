/** bisect's rounds grow with the platforms, so work on all platforms in each round is quadratic. */
import { smooth } from '../../../bench/families';
import { generate } from '../../../bench/instances';
import { play } from '../../../bench/play';
import { Solver } from '../../../src/solver';

/** How often the solver reads a field of one platform, on average. */
function readsEach(algorithm, platforms) {
  let reads = 0;
  const get = (platform, field) => {
    reads++;
    return platform[field];
  };
  class Watched extends Solver {
    constructor(problem, options) {
      const watched = problem.platforms.map((platform) => new Proxy(platform, { get }));
      super({ ...problem, platforms: watched }, options);
    }
  }
  play(generate(smooth, platforms, 100, 1), { algorithm }, { solver: Watched });
  return reads / platforms;
}

// The paper's two searches are left out: they make about log(mn) passes over all platforms.
test.each(['guided', 'bisect', 'exhaustive'])(
  '%s reads a platform about as often among 500 as among 50',
  (algorithm) => {
    expect(readsEach(algorithm, 500) / readsEach(algorithm, 50)).toBeLessThan(1.5);
  },
);
