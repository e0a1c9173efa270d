import type { Allocation, Solution } from '../../protocol/equibid/v1/solver';
import { type Reported, requirementsAt } from './reported';

/** The solution, in which each level to use also says what must be set along with its bid. */
export function planJson(reported: Reported): Solution {
  const { solution } = reported;
  const { allocations, wholeLevelPlan } = solution;
  const withRequirements = (allocation: Allocation): Allocation => ({
    ...allocation,
    mix: allocation.mix.map((part) => ({
      ...part,
      ...requirementsAt(reported, allocation.platformId, part),
    })),
  });
  return {
    ...solution,
    allocations: allocations.map(withRequirements),
    wholeLevelPlan: wholeLevelPlan && {
      ...wholeLevelPlan,
      allocations: wholeLevelPlan.allocations.map(withRequirements),
    },
  };
}
