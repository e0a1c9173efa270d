/** From the daemon's own types to the protocol's messages. */
import type * as proto from '../../protocol/equibid/v1/solver';
import type { Reply } from '../../session/peer';
import type { SessionView } from '../../session/sessions';
import type { Allocation, Problem, Solution } from '../../solver';
import type { SessionSummary } from '../../store/store';
import { ALGORITHMS, CONSTRAINTS, SESSION_STATES, SHAPES, STATUSES, WARNING_CODES } from './enums';

export function writeReply(reply: Reply): proto.SolveResponse {
  switch (reply.kind) {
    case 'started':
      return { message: { $case: 'started', value: { sessionId: reply.sessionId } } };
    case 'queries': {
      const { queries, progress } = reply.round;
      return { message: { $case: 'queries', value: { queries: [...queries], progress } } };
    }
    case 'solution': {
      const value = writeSolution(reply.sessionId, reply.solution);
      return { message: { $case: 'solution', value } };
    }
  }
}

export function writeSession(view: SessionView): proto.Session {
  const { algorithm = 'guided', gap = 0, maxQueries } = view.options;
  return {
    summary: writeSummary(view.summary),
    problem: writeProblem(view.problem),
    options: { algorithm: ALGORITHMS[algorithm], gap, maxQueries },
    pending: [...view.pending],
    landscapes: view.landscapes.map(({ platformId, measurements }) => {
      return { platformId, measurements: [...measurements] };
    }),
    solution: writeSolution(view.summary.id, view.solution),
    history: [...view.history],
  };
}

export function writeSummary(summary: SessionSummary): proto.SessionSummary {
  return {
    sessionId: summary.id,
    state: SESSION_STATES[summary.state],
    platforms: summary.platforms,
    createTime: new Date(summary.createTimeMs),
    updateTime: new Date(summary.updateTimeMs),
  };
}

function writeProblem(problem: Problem): proto.Problem {
  const platforms = problem.platforms.map(({ bids = [], shape = 'concave', ...platform }) => {
    return { ...platform, bids: [...bids], shape: SHAPES[shape] };
  });
  const { budget, targetRoas, targetCpa } = problem;
  return { platforms, budget, targetRoas, targetCpa };
}

/** Field by field: a spread with fields added gives each result its own hidden class in V8. */
function writeSolution(sessionId: string, solution: Solution): proto.Solution {
  const { wholeLevelPlan, infeasibility } = solution;
  return {
    sessionId,
    cost: solution.cost,
    value: solution.value,
    upperBound: solution.upperBound,
    queries: solution.queries,
    rounds: solution.rounds,
    volunteered: solution.volunteered,
    budgetLeft: solution.budgetLeft,
    marginalReturn: solution.marginalReturn,
    status: STATUSES[solution.status],
    binding: CONSTRAINTS[solution.binding],
    allocations: solution.allocations.map(writeAllocation),
    wholeLevelPlan: wholeLevelPlan && {
      cost: wholeLevelPlan.cost,
      value: wholeLevelPlan.value,
      valueLost: wholeLevelPlan.valueLost,
      allocations: wholeLevelPlan.allocations.map(writeAllocation),
    },
    warnings: solution.warnings.map(({ code, message, platformId = '', levels }) => {
      return { code: WARNING_CODES[code], message, platformId, levels: [...levels] };
    }),
    infeasibility: infeasibility && {
      constraint: CONSTRAINTS[infeasibility.constraint],
      shortfall: infeasibility.shortfall,
      platformId: infeasibility.platformId ?? '',
    },
  };
}

function writeAllocation(allocation: Allocation): proto.Allocation {
  const { platformId, level, cost, value, mix, marginalReturn } = allocation;
  return { platformId, level, cost, value, mix: mix.slice(), marginalReturn };
}
