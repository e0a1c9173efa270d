/** The flags that say how to read daily exports. Each is the reader's option of the same name. */
import { InvalidArgumentError, Option } from 'commander';
import { DATE_ORDERS } from '../../files/daily/date-spellings';
import { isDate } from '../../solver/steering/calendar';
import { CONTROLS } from '../../solver/steering/request';
import { fileOptions } from '../landscape-files';

const SHARED_WITH_SOLVE = [
  'value',
  'platformColumn',
  'costColumn',
  'ignoreColumn',
  'exactNames',
  'decimalMark',
  'encoding',
  'sheet',
];

export function readingOptions(): Option[] {
  return [
    ...fileOptions().filter((option) => SHARED_WITH_SOLVE.includes(option.attributeName())),
    new Option('--date-column <name>', 'the column of days'),
    new Option('--date-order <order>', 'for dates such as 01/02/2026').choices(DATE_ORDERS),
    new Option('--setting-column <name>', "the column of each day's budget, bid or target"),
    new Option('--no-setting-column', 'steer by daily spend'),
    new Option('--control <kind>', 'what that column holds; a target CPA is a bid').choices(
      CONTROLS,
    ),
    new Option(
      '--repeated-days <rule>',
      'for rows of one campaign and day that nothing tells apart',
    ).choices(['sum', 'last']),
  ];
}

export function dateOption(): Option {
  return new Option('--date <date>', 'the day to steer (default: today)').argParser(parseDate);
}

export function parseDate(text: string): string {
  if (isDate(text)) return text;
  throw new InvalidArgumentError('Expected a date such as 2026-01-31.');
}
