/** The pure solver: no I/O, clock or randomness. */
export { SolverError } from './error';
export type {
  Algorithm,
  Answer,
  Failure,
  Measurement,
  Options,
  Platform,
  Problem,
  Query,
  Shape,
} from './problem';
export type {
  Allocation,
  Constraint,
  Infeasibility,
  Landscape,
  LevelShare,
  Progress,
  Round,
  Solution,
  Status,
  Warning,
  WarningCode,
  WholeLevelPlan,
} from './solution';
export { Solver } from './solver';
