import type { PageKit } from '../../html/page-kit';
import type { Charts } from './charts';
import type { CampaignData, PageData } from './data';

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function runPage({ dates, campaigns, spend }: PageData, charts: Charts, kit: PageKit): void {
  const { find, draw } = kit;
  const pager = kit.pagedFigures<CampaignData>('#campaigns', (figure, campaign) => {
    figure.querySelector('b').textContent = campaign.name;
    figure.querySelector('em').textContent = campaign.change;
    const [cost, value, curve] = figure.querySelectorAll('.chart');
    draw(cost, charts.days(campaign, dates, 'cost'));
    draw(value, charts.days(campaign, dates, 'value'));
    draw(curve, charts.curve(campaign));
  });
  kit.browse('#changes', campaigns, [pager]);
  draw(find('#pacing .chart'), charts.spend(spend));
}
