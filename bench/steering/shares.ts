import { number, type Section } from '../section';
import { mean } from '../statistics';
import { exponentialAuctions, gompertzBudgets, logBudgets, mixed, powerTargets } from './curves';
import { marketOf, type Design } from './market';
import { play, type Result } from './play';
import { byHand, steering } from './policies';

const SEEDS = 20;
/** Following ROAS is given the best of these on each market, in hindsight. */
const GAINS = [0.03, 0.1, 0.3];

const USUAL = { platforms: 8, historyDays: 21, steeredDays: 60, conversions: 12 };

export const DESIGNS: Record<string, Design> = {
  'Bids, exponential rivals': { ...USUAL, family: exponentialAuctions },
  'Target ROAS, power laws': { ...USUAL, family: powerTargets },
  'Budgets, logarithmic, some not spent': { ...USUAL, family: logBudgets },
  'Budgets, S-shaped': { ...USUAL, family: gompertzBudgets },
  'All four mixed': { ...USUAL, family: mixed },
  'Mixed, demand triples for two weeks': { ...USUAL, family: mixed, peak: 3 },
  'Mixed, one conversion a day': { ...USUAL, family: mixed, platforms: 16, conversions: 1 },
  'Mixed, a ROAS target': { ...USUAL, family: mixed, hasTarget: true },
  'Mixed, a ROAS target, 5 days of history': {
    ...USUAL,
    family: mixed,
    hasTarget: true,
    historyDays: 5,
    steeredDays: 30,
  },
};

export function steeringShares(): Section {
  const rows = Object.entries(DESIGNS).map(([name, design]) => {
    const markets = Array.from({ length: SEEDS }, (_, index) => marketOf(design, index + 1));
    const shareByHand = (gain: number): number =>
      mean(markets.map((market) => play(market, byHand(gain)).share));
    const results = markets.map((market) => play(market, steering));
    const meanOf = (of: (result: Result) => number): string => percent(mean(results.map(of)));
    return [
      name,
      percent(shareByHand(0)),
      percent(Math.max(...GAINS.map(shareByHand))),
      meanOf(({ share }) => share),
      percent(Math.max(...results.map(({ spent }) => spent))),
      design.hasTarget ? meanOf(({ roas = 0 }) => roas) : '',
      `${meanOf(({ costCovered }) => costCovered)}, ${meanOf(({ valueCovered }) => valueCovered)}`,
    ];
  });
  return {
    title: 'Steering simulated markets',
    method:
      `Percent of the value that knowing every curve would earn, less what a broken constraint bought; means of ${SEEDS} seeds. ` +
      `Unless stated: ${USUAL.platforms} drifting platforms of ${USUAL.conversions} conversions a day, a budget, and ${USUAL.steeredDays} days after ${USUAL.historyDays} of history. ` +
      `Both rivals pace, and following ROAS gets the best of ${GAINS.length} speeds.`,
    table: [
      [
        'Market',
        'Hold still',
        'Follow ROAS',
        '`steer`',
        'Most of budget spent',
        'ROAS of target',
        '80% intervals held: cost, value',
      ],
      ...rows,
    ],
  };
}

export function percent(share: number): string {
  return number(100 * share, 1);
}
