/** Connectors' replies and the caller's own answers, checked before they are sent. */
import { quote } from '../../../src/protocol/text';
import { between, findFault, isObject, optional, rule, type Rule, wholeBetween } from '../check';
import { EquibidError } from '../error';
import type { Answer, Measurement, Platform, Reply } from './platform';
import { levelsOf } from './start';

const AMOUNT = between(0, 1e100);
const ESSENTIALS = { cost: AMOUNT, value: AMOUNT };
const REPLY_RULES = {
  ...ESSENTIALS,
  marginalCost: optional(AMOUNT),
  volunteered: optional(rule('an array', Array.isArray)),
};

/** Every answer that can be saved from a reply, and the first thing wrong with the rest. */
export function readReply(
  platform: Platform,
  level: number,
  reply: Reply,
): { answers: Answer[]; fault?: string } {
  const answers: Answer[] = [];
  let fault = findFault(reply, REPLY_RULES);
  if (!isObject(reply)) return { answers, fault };
  if (!fault || !findFault(reply, ESSENTIALS)) {
    const marginalCost = AMOUNT.accepts(reply.marginalCost) ? reply.marginalCost : undefined;
    answers.push(toAnswer(platform, { level, cost: reply.cost, value: reply.value, marginalCost }));
  }
  if (!Array.isArray(reply.volunteered)) return { answers, fault };
  const rules = measurementRules(platform);
  for (const [index, measurement] of (reply.volunteered as Measurement[]).entries()) {
    const wrong = findFault(measurement, rules);
    if (wrong) fault ??= `in volunteered[${index}], ${wrong}`;
    else answers.push(toAnswer(platform, measurement));
  }
  return { answers, fault };
}

/** A copy of one of the answers that a solve was given to start with. */
export function readAnswer(platform: Platform | undefined, answer: Answer, index: number): Answer {
  const fault = platform
    ? findFault(answer, measurementRules(platform))
    : `no platform has the id ${quote(String(answer?.platformId))}`;
  if (platform && !fault) return toAnswer(platform, answer);
  throw new EquibidError('invalid-argument', `bad answer at index ${index}: ${fault}`);
}

function measurementRules(platform: Platform): Record<keyof Measurement, Rule> {
  const { cost, value, marginalCost } = REPLY_RULES;
  return { level: wholeBetween(1, levelsOf(platform)), cost, value, marginalCost };
}

function toAnswer({ id }: Platform, { level, cost, value, marginalCost }: Measurement): Answer {
  return { platformId: id, level, cost, value, marginalCost };
}
