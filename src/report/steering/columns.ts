/** The table of changes, for the terminal and the page. */
import type { Estimate } from '../../protocol/equibid/v1/solver';
import { type Column, figures, words } from '../columns';
import { amountFormat, formatChange, NOTHING } from '../numbers';
import type { Change, SteeredDay } from './day';

/** More digits of an estimate would claim more than is known. */
const ROUGH = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** An estimate that is a smaller share of the day's total shows as 0. */
const NEGLIGIBLE = 1e-5;

export function changeColumns({ forecast }: SteeredDay): Column<Change>[] {
  const estimate = (title: string, key: 'cost' | 'value'): Column<Change>[] => {
    const total = forecast[key];
    const least = NEGLIGIBLE * total.mean;
    return [
      figures(title, (row) => formatRough(row[key].mean, least), formatRough(total.mean)),
      figures('Range', (row) => formatRange(row[key], least), formatRange(total)),
    ];
  };
  return [
    words('Campaign', ({ name }) => name, 'Total'),
    words('Setting', ({ settingName }) => settingName),
    figures('From', (row) => formatSetting(row.previousSetting, row)),
    figures('To', (row) => formatSetting(row.setting, row)),
    figures('Change', (row) =>
      row.change === 0 ? 'hold' : formatChange(row.previousSetting ?? 0, row.setting),
    ),
    ...estimate('Cost', 'cost'),
    ...estimate('Value', 'value'),
  ];
}

/** Such as "daily budget 100.00 → 120.00". */
export function describeChange(row: Change): string {
  const [from, to] = [row.previousSetting, row.setting].map((each) => formatSetting(each, row));
  return `${row.settingName} ${row.change === 0 ? 'stays at' : `${from} →`} ${to}`;
}

export function formatRough(amount: number, least = 0): string {
  return ROUGH.format(amount < least ? 0 : amount);
}

export function formatRange({ low, high }: Estimate, least = 0): string {
  return `${formatRough(low, least)}–${formatRough(high, least)}`;
}

function formatSetting(amount: number | undefined, { setting }: Change): string {
  return amount === undefined ? NOTHING : amountFormat(setting)(amount);
}
