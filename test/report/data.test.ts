import { parse } from 'csv-parse/sync';
import { Session, Solution } from '../../src/protocol/equibid/v1/solver';
import { planCsv } from '../../src/report/plan/csv';
import { markup } from '../../src/report/html/markup';
import { pageData } from '../../src/report/plan/page/data';
import { jsonText } from '../../src/report/json';

function csvOf(platformId: string, fields = {}) {
  const allocation = { platformId, mix: [{ level: 1, bid: 2, share: 1 }], ...fields };
  return planCsv({ solution: Solution.create({ allocations: [allocation] }) });
}

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1+1', "' =1+1"],
  ['＝1+1', "'＝1+1"],
  ['\t=1+1', '\\u0009=1+1'],
  ['a\r\n=1+1', 'a\\u000d\\u000a=1+1'],
  ['a",=1+1;"b', 'a",=1+1;"b'],
  ['brand - exact', 'brand - exact'],
])('the CSV holds the name %j as the one cell %j', (name, cell) => {
  expect(parse(csvOf(name), { columns: true, bom: true })).toMatchObject([
    { platform: cell, bid: '2' },
  ]);
});

test('the CSV keeps every digit, and has a byte order mark only where it needs one', () => {
  expect(csvOf('a', { cost: 1 / 3 })).toMatch(/^platform,.*,0\.3333333333333333,/s);
  expect(csvOf('é')).toMatch(/^\ufeffplatform,/);
});

test('the JSON is proto3 JSON, with its zeros', () => {
  const session = Session.create({
    summary: { state: 'SESSION_STATE_OPEN', createTime: new Date(0) },
    solution: { budgetLeft: 0, marginalReturn: Infinity, allocations: [{ platformId: '\u202e' }] },
  });
  const json = JSON.parse(jsonText(session));
  expect(Session.fromJSON(json)).toEqual(session);
  expect(json).toMatchObject({
    summary: { createTime: '1970-01-01T00:00:00.000Z' },
    solution: { value: 0, warnings: [], marginalReturn: 'Infinity' },
  });
});

test('whatever goes into markup is text, unless it is markup', () => {
  const parts = [markup`<b>${'<i>'}</b>`, '&', false as const];
  expect(markup`<p title="${'"'}">${parts}</p>`.source).toBe(
    '<p title="&#34;"><b>&#60;i&#62;</b>&#38;</p>',
  );
});

test('a long curve is thinned, and keeps its ends and the level of the plan', () => {
  const measurements = Array.from({ length: 10_000 }, (_, at) => ({ level: at + 1, cost: at + 1 }));
  const session = Session.create({
    problem: { platforms: [{ id: 'a', levels: 20_000 }] },
    solution: { allocations: [{ platformId: 'a', mix: [{ level: 4322, share: 1 }] }] },
    landscapes: [{ platformId: 'a', measurements }],
  });
  const [{ curve, caption }] = pageData(session).platforms;
  expect(curve.map(([cost]) => cost)).toEqual(expect.arrayContaining([0, 1, 4322, 10_000]));
  expect(curve.length).toBeLessThan(410);
  expect(caption).toMatch(/^10,000 of 20,000 levels measured, 40\d drawn$/);
});
