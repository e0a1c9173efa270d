/** The flags of `steer` that say what to steer toward, and within which limits. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseAmount, parseCount, parseShare, parseSpend, parseTarget } from '../flag-values';
import { dateOption, parseDate } from './reading-flags';

export interface ProblemFlags {
  readonly dailyBudget?: number;
  readonly totalBudget?: number;
  readonly from?: string;
  readonly to?: string;
  readonly targetRoas?: number;
  readonly targetCpa?: number;
  readonly date?: string;
  readonly maxChange?: number;
  readonly holdDays?: number;
  readonly minSpend?: ReadonlyMap<string, number>;
  readonly maxSpend?: ReadonlyMap<string, number>;
  readonly valueDelayDays?: number;
  /** Each from its first day to its last. */
  readonly unusual?: readonly (readonly [string, string])[];
}

export function addProblemFlags(command: Command): Command {
  return command
    .optionsGroup('Budget and target:')
    .option('--daily-budget <amount>', 'the most mean cost a day over the period', parseAmount)
    .addOption(
      new Option('--total-budget <amount>', 'the most cost of the whole period')
        .argParser(parseAmount)
        .conflicts('dailyBudget'),
    )
    .option('--from <date>', "the period's first day (default: the month's)", parseDate)
    .option('--to <date>', "the period's last day (default: the month's)", parseDate)
    .option('--target-roas <ratio>', 'the least value per unit of cost', parseTarget)
    .addOption(
      new Option('--target-cpa <amount>', 'the most cost per unit of value')
        .argParser(parseTarget)
        .conflicts('targetRoas'),
    )
    .addOption(dateOption())
    .optionsGroup('Campaigns:')
    .option('--max-change <share>', 'the largest change of a setting (default: 20%)', parseShare)
    .option('--hold-days <days>', 'the fewest days between two changes (default: 1)', parseCount)
    .option('--min-spend <id=amount>', "a campaign's least cost a day; repeatable", parseSpend)
    .option('--max-spend <id=amount>', "a campaign's most cost a day; repeatable", parseSpend)
    .option('--value-delay-days <days>', 'the mean wait until value is reported', parseAmount)
    .option(
      '--unusual <date[..date]>',
      'days to learn nothing from, such as a sale; repeatable',
      parseDays,
    );
}

function parseDays(text: string, earlier: [string, string][] = []): [string, string][] {
  const [first, last = first, ...more] = text.split('..').map(parseDate);
  if (first <= last && more.length === 0) return [...earlier, [first, last]];
  throw new InvalidArgumentError('Expected a day, or days such as 2026-11-27..2026-11-30.');
}
