/**
 * The caller's options, as the protocol's request. What the wire would silently change or drop is
 * refused here. Ranges, dates and combinations are the daemon's to judge.
 */
import { Control as ProtocolControl, SteerRequest } from '../../../src/protocol/equibid/v1/solver';
import {
  ARRAY,
  findFault,
  findStrictFault,
  ID,
  INT32_MAX,
  isObject,
  nameOfItem,
  NUMBER,
  ofType,
  optional,
  PLATFORMS,
  refuseIf,
  rule,
  type Rule,
  SIGNAL,
  toEnum,
  wholeBetween,
  wordOrEnum,
} from '../check';
import { CONNECTION_RULES } from '../connection';
import { PATIENCE_RULES } from '../dialer';
import type { Control, Outcome, SteerOptions, SteerPlatform, SteerProblem } from './options';

const CONTROLS: Record<Control, ProtocolControl> = {
  bid: ProtocolControl.CONTROL_BID,
  budget: ProtocolControl.CONTROL_BUDGET,
  'target-roas': ProtocolControl.CONTROL_TARGET_ROAS,
};

const DATE = rule('a string, YYYY-MM-DD', ofType('string').accepts);

const OPTION_RULES: Record<keyof SteerOptions, Rule> = {
  problem: rule('an object', isObject),
  date: DATE,
  outcomes: optional(ARRAY),
  sessionId: optional(ID),
  signal: SIGNAL,
  ...CONNECTION_RULES,
  ...PATIENCE_RULES,
};

const PROBLEM_RULES: Record<keyof SteerProblem, Rule> = {
  platforms: PLATFORMS,
  dailyBudget: NUMBER,
  targetRoas: NUMBER,
  targetCpa: NUMBER,
  startDate: optional(DATE),
  endDate: optional(DATE),
};

const PLATFORM_RULES: Record<keyof SteerPlatform, Rule> = {
  id: ID,
  control: wordOrEnum(CONTROLS),
  minSetting: NUMBER,
  maxSetting: NUMBER,
  maxChange: NUMBER,
  holdDays: optional(wholeBetween(0, INT32_MAX)),
  minSpend: NUMBER,
  maxSpend: NUMBER,
  valueDelayDays: NUMBER,
  currentSetting: NUMBER,
};

/** An outcome is often a report's row, so it may have other fields too. */
const OUTCOME_RULES: Record<keyof Outcome, Rule> = {
  platformId: ID,
  date: DATE,
  setting: NUMBER,
  cost: ofType('number'),
  value: ofType('number'),
  unusual: optional(ofType('boolean')),
};

/** A copy, so every attempt sends the same request. */
export function toRequest(options: SteerOptions): SteerRequest {
  refuseIf('options', findStrictFault(options, OPTION_RULES));
  const { sessionId, problem, date, outcomes = [] } = options;
  refuseIf('problem', findStrictFault(problem, PROBLEM_RULES));
  const platforms = Array.from(problem.platforms, (platform, index) => {
    refuseIf(nameOfItem('platform', platform, index), findStrictFault(platform, PLATFORM_RULES));
    return { ...platform, control: toEnum(CONTROLS, platform.control) };
  });
  for (const [index, outcome] of outcomes.entries()) {
    refuseIf(`outcome at index ${index}`, findFault(outcome, OUTCOME_RULES));
  }
  return SteerRequest.create({
    sessionId,
    problem: { ...problem, platforms },
    date,
    outcomes: [...outcomes],
  });
}
