import { withoutNegligible } from '../../../src/solver/search/guided/selection';

function kept(excesses: number[], allowance: number): number[] {
  const proposals = excesses.map((excess) => ({ excess }));
  return withoutNegligible(proposals as never, allowance).map(({ excess }) => excess);
}

test('the smallest residuals are left out while they fit together, and the others keep their order', () => {
  expect(kept([50, 4, Infinity, 1, 3, 20], 10)).toEqual([50, 4, Infinity, 20]);
});

test('no residual is left out if each is beyond the allowance', () => {
  expect(kept([30, 20], 10)).toEqual([30, 20]);
});

test('the largest residual is asked even if all are negligible, so that a round is never empty', () => {
  expect(kept([1, 3, 2], 100)).toEqual([3]);
});
