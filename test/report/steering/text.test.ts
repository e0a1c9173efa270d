import { Constraint, Control, Steering } from '../../../src/protocol/equibid/v1/solver';
import { steeringResult } from '../../../src/report/steering/result';
import { HOSTILE_NAMES, TERMINAL_CONTROL } from '../../support/hostile-names';

const around = (mean: number) => ({ low: mean / 2, mean, high: mean * 2 });

function setting(platformId: string, from: number | undefined, to: number, cost: number) {
  const estimates = { cost: around(cost), value: around(3 * cost), marginalReturn: around(1) };
  return {
    platformId,
    previousSetting: from,
    setting: to,
    ...estimates,
    reason: `Why ${platformId}.`,
  };
}

function result(settings: ReturnType<typeof setting>[], problem = {}, pacing = {}) {
  const controls = [Control.CONTROL_BID, Control.CONTROL_BUDGET, Control.CONTROL_TARGET_ROAS];
  const platforms = settings.map(({ platformId: id }, at) => ({ id, control: controls[at % 3] }));
  return steeringResult(
    Steering.create({
      date: '2026-03-11',
      problem: { platforms, ...problem },
      response: {
        settings,
        forecast: { cost: around(1400), value: around(4200) },
        pacing: {
          ...{ startDate: '2026-03-01', endDate: '2026-03-31', daysElapsed: 10, daysLeft: 21 },
          ...{ cost: 11_000, value: 44_000, ...pacing },
        },
        warnings: [{ message: `Look at ${settings[0].platformId}.` }],
      },
    }),
  );
}

const THREE = [
  setting('a', 0.5, 0.45, 100),
  setting('b', 1250, 1250, 1234.5),
  setting('c', undefined, 4, 65.5),
];
const BUDGET = { budgetToDate: 10_000, totalBudget: 31_000, budgetToday: 952.4 };

test('the text gives each change, the highest cost first, and then pacing and warnings', () => {
  const pacing = { ...BUDGET, binding: Constraint.CONSTRAINT_BUDGET };
  expect(result(THREE, { targetRoas: 3.5 }, pacing).text()).toMatchInlineSnapshot(`
   "Settings for 2026-03-11: 2 of 3 campaigns to change

   Campaign  Setting           From        To  Change   Cost      Range  Value        Range
   b         daily budget  1,250.00  1,250.00    hold  1,230  617–2,470  3,700  1,850–7,410
     Why b.
   a         bid              0.500     0.450    -10%    100     50–200    300      150–600
     Why a.
   c         target ROAS          -      4.00     new   65.5   32.8–131    197     98.3–393
     Why c.
   Total                                               1,400  700–2,800  4,200  2,100–8,400

   Cost and value are today's forecast. On 8 days in 10 they fall within the range.
   Day 11 of 31, from 2026-03-01 to 2026-03-31.
   Spent so far: 11,000 of 31,000, which is 1,000 (10%) over the budget's line.
   ROAS so far: 4.00, against a target of 3.50.
   The budget is the limit today: it leaves about 952 to spend.
   Warning: Look at a.
   "
  `);
});

test.each([
  [{}, { ...BUDGET, cost: 9000 }, "9,000 of 31,000, which is 1,000 (10%) under the budget's line."],
  [{}, { ...BUDGET, cost: 10_020 }, "10,020 of 31,000, which is on the budget's line."],
  [{}, { ...BUDGET, cost: 0, daysElapsed: 0 }, 'The whole budget of 31,000 is left.'],
  [{ targetCpa: 0.2 }, {}, 'with no budget set.\nCPA so far: 0.25, against a target of 0.20.'],
  [{}, { ...BUDGET, cost: 31_000 }, 'The budget is spent.'],
  [{ targetCpa: 9 }, { value: 0 }, 'The target CPA is 9.'],
  [{ targetRoas: 5 }, { binding: Constraint.CONSTRAINT_TARGET }, 'The target ROAS is the limit'],
])('with %j and %j it says "%s"', (problem, pacing, sentence) => {
  expect(result(THREE, problem, pacing).text()).toContain(sentence);
});

test('the CSV has every digit', () => {
  expect(result(THREE).csv().split('\r\n').slice(0, 2)).toEqual([
    'date,campaign,setting,from,to,change,cost,cost_low,cost_high,value,value_low,value_high,' +
      'marginal_return,marginal_return_low,marginal_return_high,reason',
    '"2026-03-11","b","daily budget",1250,1250,0,1234.5,617.25,2469,3703.5,1851.75,7407,1,0.5,2,"Why b."',
  ]);
});

test('names drive neither a terminal nor a spreadsheet', () => {
  const { text, csv } = result(
    [...HOSTILE_NAMES]
      .reverse()
      .slice(2)
      .map((name) => setting(name, 1, 2, 3)),
  );
  expect(text()).not.toMatch(TERMINAL_CONTROL);
  expect(csv()).toContain(`"'=1+1"`);
});
