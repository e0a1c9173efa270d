import type { Allocation, LevelShare } from '../../protocol/equibid/v1/solver';
import { type CsvCell, csvText } from '../csv';
import { byPlatform, type Reported, requirementsAt, requiresAny } from './reported';

type Columns = Record<string, (row: Allocation) => CsvCell>;
type Part = (row: Allocation) => LevelShare | undefined;

/** The plan, a row for each platform. Columns that few problems need come last, and only then. */
export function planCsv(reported: Reported): string {
  const { allocations, wholeLevelPlan } = reported.solution;
  const singles = byPlatform(wholeLevelPlan?.allocations);
  const first: Part = ({ mix }) => mix.at(0);
  const second: Part = ({ mix }) => mix.at(1);
  const single: Part = ({ platformId }) => singles.get(platformId)?.mix[0];
  const columns: Columns = {
    platform: (row) => row.platformId,
    bid: (row) => bidOf(first(row)),
    share: (row) => first(row)?.share,
    second_bid: (row) => bidOf(second(row)),
    second_share: (row) => second(row)?.share,
    single_bid: (row) => bidOf(single(row)),
    level: (row) => row.level,
    cost: (row) => row.cost,
    value: (row) => row.value,
    marginal_return: (row) => row.marginalReturn,
    ...todayColumns(reported),
    ...requirementColumns(reported, { '': first, second_: second, single_: single }),
  };
  const cells = Object.values(columns);
  return csvText(
    Object.keys(columns),
    allocations.map((row) => cells.map((cell) => cell(row))),
  );
}

/** As for connectors, the level stands for the bid where there are no bids. */
function bidOf(part: LevelShare | undefined): number | undefined {
  return part?.bid ?? part?.level;
}

function todayColumns({ solution }: Reported): Columns {
  if (!solution.current) return {};
  const today = byPlatform(solution.current.allocations);
  return {
    current_cost: (row) => today.get(row.platformId)?.cost,
    current_value: (row) => today.get(row.platformId)?.value,
  };
}

function requirementColumns(reported: Reported, partsByPrefix: Record<string, Part>): Columns {
  const curves = [...(reported.curves?.values() ?? [])];
  if (!curves.some(({ points }) => points.some(requiresAny))) return {};
  const columns: Columns = {};
  for (const [prefix, part] of Object.entries(partsByPrefix)) {
    columns[`${prefix}required_budget`] = (row) =>
      requirementsAt(reported, row.platformId, part(row)).requiredBudget;
    columns[`${prefix}required_bid_ceiling`] = (row) =>
      requirementsAt(reported, row.platformId, part(row)).requiredBidCeiling;
  }
  return columns;
}
