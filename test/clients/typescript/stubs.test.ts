/** The stubs are edited after they are generated, by clients/optional-fields.js. */
import { LevelShare } from '../../../src/protocol/equibid/v1/solver';

test.each([
  { level: 3, bid: 1.5, share: 1 },
  { level: 3, bid: undefined, share: 0.5, requiredBudget: 0, requiredBidCeiling: 2 },
])('%j has the same keys from the wire, from JSON and from a literal', (share) => {
  expect(LevelShare.decode(LevelShare.encode(share).finish())).toStrictEqual(share);
  expect(LevelShare.fromJSON(LevelShare.toJSON(share))).toStrictEqual(share);
  expect(LevelShare.fromPartial(share)).toStrictEqual(share);
});
