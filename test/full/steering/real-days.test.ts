/** `equibid steer` on the real exports in ../shared/days. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { equibid, temporaryFile } from '../../support/cli';
import { ROOT } from '../../support/manual';

/** Each has a day for a European spreadsheet to write as 31.01.2024 or 31/01/2024. */
const FILES = [
  ['criterio_data_filtered.csv', 74_000, '2024-02-01', 4, 'daily spend', '.'],
  ['attendance_system_campaign.csv', 15_000, '2023-07-31', 3, 'daily budget', '/'],
  ['internet_service_provider.csv', 6000, '2022-10-20', 3, 'daily budget', '.'],
] as const;

describe.each(FILES)('%s', (name, budget, date, campaigns, setting, separator) => {
  const path = join(ROOT, '../shared/days', name);
  const steer = async (file: string, ...flags: string[]) => {
    const args = ['--value', 'ctv', '--daily-budget', String(budget), '--date', date, ...flags];
    const { code, stdout, stderr } = await equibid(['steer', file, ...args]);
    expect([code, stderr]).toEqual([0, expect.any(String)]);
    return stdout;
  };

  test('needs no other flag', async () => {
    expect((await steer(path)).match(new RegExp(`^\\d+ +${setting} `, 'gm'))).toHaveLength(
      campaigns,
    );
  });

  test("changes no setting by more than a fifth, and counts the month's spend", async () => {
    const { settings, pacing } = JSON.parse(await steer(path, '--json'));
    for (const { setting: to, previousSetting: from } of settings) {
      expect(Math.abs(to / from - 1)).toBeLessThan(0.2 + 1e-9);
    }
    const [header, ...rows] = readFileSync(path, 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(','));
    const spent = rows
      .filter((row) => row[header.indexOf('date')].startsWith(date.slice(0, 7)))
      .reduce((sum, row) => sum + Number(row[header.indexOf('cost')]), 0);
    expect(pacing.cost).toBeCloseTo(spent, 4);
  });

  test('gives the same settings as a European spreadsheet saves it', async () => {
    const european = readFileSync(path, 'utf8')
      .replaceAll(',', ';')
      .replaceAll('.', ',')
      .replace(/(\d{4})-(\d\d)-(\d\d)/g, ['$3', '$2', '$1'].join(separator))
      .replace(/\r?\n/g, '\r\n');
    const saved = temporaryFile(name, `\ufeff${european}`);
    expect(await steer(saved, '--json')).toBe(await steer(path, '--json'));
  });
});
