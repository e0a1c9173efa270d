import { inspect } from 'node:util';
import { solve } from '../../../../clients/typescript';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { failureOf, market } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon({ maxPlatforms: 3 })));

const connector = () => ({ cost: 1, value: 1 });
const ANSWER = { platformId: 'video', level: 1, cost: 1, value: 1 };
const only = (fields) => ({ platforms: [{ id: 'a', levels: 3, connector, ...fields }] });

test.each([
  // What the wire would have changed or dropped.
  [{ budget: null }, 'budget is null; it must be a number'],
  [{ budget: '3000' }, "budget is '3000'"],
  [{ targetROAS: 2 }, '"targetROAS" is not one of'],
  [{ algorithm: 'fast' }, 'it must be one of guided, bisect'],
  [{ maxQueries: 2.5 }, 'maxQueries is 2.5; it must be a whole number'],
  [{ sessionId: '' }, 'sessionId is'],
  [{ platforms: [] }, 'platforms is empty'],
  [{ platforms: [null] }, 'bad platform at index 0'],
  [only({ levels: undefined }), 'bad platform "a": it needs levels or bids'],
  [only({ levels: 2 ** 32 + 3 }), 'levels is 4294967299'],
  [only({ bids: [1, '2', 3] }), 'an array of finite numbers'],
  [only({ connector: undefined }), 'connector is missing'],
  [only({ max_spend: 5 }), 'max_spend must be spelt minSpend or maxSpend'],
  [only({ id: '\ud800' }), 'well-formed Unicode'],
  [{ answers: [{ platformId: 'b', level: 1, cost: 1, value: 1 }] }, 'no platform has the id "b"'],
  [{ answers: [{ ...ANSWER, unavailable: true }] }, 'cost is 1; it must be left out where'],
  [{ answers: [{ ...ANSWER, correction: 'yes' }] }, "correction is 'yes'"],
  [
    { ...only({ bids: [4, 5, 6] }), answers: [{ ...ANSWER, platformId: 'a', bid: 5 }] },
    'bid is 5; it must be 4',
  ],
  [{ mixing: 'neighbors' }, 'it must be one of any, neighbours, none'],
  [{ whatIfBudgets: ['+20%'] }, 'an array of finite numbers'],
  [{ groups: [{ id: 'g', platforms: ['video'] }] }, 'bad group "g": platformIds is missing'],
  [{ groups: [{ id: 'g', platformIds: ['video'], max: 5 }] }, '"max" is not one of'],
  [only({ currentLevel: 1, max_change: 0.1 }), 'max_change must be spelt maxChange'],
  [{ pingIntervalMs: 0 }, 'pingIntervalMs is 0'],
  // What the daemon judges.
  [{ budget: -1 }, 'budget'],
  [{ budget: NaN }, 'budget'],
  [{ targetRoas: 2, targetCpa: 2 }, 'target_cpa'],
  [only({ bids: [1, 2] }), 'bids'],
  [{ ...only({ minSpend: 1 }), algorithm: 'bisect' }, 'guided'],
])('%j is an invalid argument, and costs no query', async (options, cause) => {
  const { problem, calls } = market();
  const error = await failureOf(solve({ address, ...problem, ...options }));
  expect([error.code, calls]).toEqual(['invalid-argument', []]);
  expect(error.message).toContain(cause);
});

test('another problem under the same session id is a conflict', async () => {
  const { problem } = market();
  const { sessionId } = await solve({ address, ...problem });
  const error = await failureOf(solve({ address, ...problem, sessionId, budget: 1 }));
  expect(error).toMatchObject({ code: 'conflict', sessionId });
});

test("a problem past the daemon's limits is refused, not retried", async () => {
  const small = await startTestDaemon({ maxMessageBytes: 1000 });
  const options = only({ levels: 500, bids: Array(500).fill(1) });
  const error = await failureOf(solve({ address: small.address, ...options, budget: 1 }));
  expect(error.code).toBe('limit-exceeded');
});

test('an error shows no terminal escape of a name, and no money when it is logged', async () => {
  const answers = [{ platformId: '\u001b[2J', level: 1, cost: 987654, value: 987654 }];
  const options = only({ id: '\u001b[2J', connector: () => ({}) });
  const error = await failureOf(solve({ address, ...options, answers, budget: 1e7 }));
  expect(error.message).toContain('bad reply from "\\u001b[2J"');
  expect(error.answers).toMatchObject(answers);
  expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('987654');
});
