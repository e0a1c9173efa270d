/** The prose of the benchmark's page, apart from each benchmark's own method. */
import { availableParallelism, cpus, totalmem } from 'node:os';
import { SEEDS } from './searches/sample';
import { number } from './section';

export const TITLE = `# Benchmarks

\`make bench\` writes this page and its charts to \`build/bench\`, in five to fifteen minutes on two cores.

| Setting | Meaning |
| --- | --- |
| \`DATA=FOLDER\` | Also runs every search on the folder's tables. |
| \`ONLY="a b"\` | Runs some of: searches, tables, sizes, gaps, predictions, cpu, throughput, large, open, finished. |
| \`OUT=docs\` | Writes to another folder. This one renews the manual's copy. |`;

export const QUERIES_INTRODUCTION = `## Queries and rounds

A figure such as "6.5 (7.6)" is the mean number of queries a platform, counted at the connectors, and then of rounds.
"10 × 1,000" is 10 platforms (m) of 1,000 levels (n). Answers are cost and value only, no level is asked twice, and
every search ends with its proof. Counts are the same on every machine.

A figure is the mean over seeds 1 to ${SEEDS}, unless its method says otherwise. guided's settings were chosen on seeds from
1,000, and with the iPinYou tables in view, so those tables are no independent test.

| Generated landscapes | What they are |
| --- | --- |
| smooth | Second-price auctions with log-normal prices, and evenly spaced bids. |
| random steps | Steps of random size, at random marginal costs that span a factor of 55. |
| heavy-tailed | A step's size and its rise in marginal cost are both Pareto with index 1.1. |
| flat steps | As random steps, but four steps in five change nothing. |
| adversary | Makes up each answer, within concavity, so as to keep the most levels open. One more platform, of one level, fixes the price and is not counted. |

But for the adversary's, each problem has a budget and a target, and either may bind.`;

export const TABLES_CREDIT = `The manual's tables are made from public data, and are not part of the project. Those named ipinyou
are from iPinYou's 2013 auction logs (Liao et al.), by way of han-cai/rlb-dp. The Google Ads simulations are from
Opteo/google-ads-api (MIT), and the Meridian curves from google/meridian (Apache-2.0).`;

export function speedIntroduction(): string {
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model.trim()}) and ${number(totalmem() / 2 ** 30)} GiB`;
  return `## Speed and memory

On ${machine}, with Node ${process.versions.node}. The clients share the machine with the servers.
Times differ between machines, so read the ratios, which come from one run.`;
}
