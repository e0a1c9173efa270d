import { formatPrecise } from '../numbers';
import { columnLines } from '../text-table';
import { warningLines } from '../warning-lines';
import { planColumns } from './columns';
import { hasPlan, type Reported } from './reported';
import { describeAnswer } from './sentences/answer';
import { describeBinding } from './sentences/limits';
import { describeMixing } from './sentences/mixing';
import { describeStatus } from './sentences/proof';
import { describeEffort, describeScope, describeWarnings } from './sentences/search';
import { sideTables } from './side-tables';
import { statusName } from './words';

/** The plan for a terminal. The verdict comes last, so that a long table cannot scroll it away. */
export function planText(reported: Reported): string {
  const { solution } = reported;
  const planned = hasPlan(solution);
  const totals = `: value ${formatPrecise(solution.value)} at cost ${formatPrecise(solution.cost)}`;
  const paragraphs = [
    [describeAnswer(reported)],
    planned ? columnLines(planColumns(reported), solution.allocations) : [],
    ...sideTables(reported).map(({ title, columns, rows }) => [
      `${title}:`,
      ...columnLines(columns, rows),
    ]),
    [
      statusName(solution) + (planned ? totals : ''),
      describeStatus(reported),
      ...describeBinding(reported),
      ...describeMixing(reported),
      describeEffort(reported),
      ...describeScope(reported),
      ...warningLines(describeWarnings(reported)),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
