import { quote } from '../error';
import { currentLevels } from '../measured/current';
import type { Entry } from '../measured/ladder';
import type { Refused } from '../measured/measurements';
import type { Failure, Problem } from '../problem';
import type { Assessment } from '../proof/assessment';
import type { Survey } from '../proof/survey';
import type { Warning } from '../solution';

const MAX_FAILURE_LENGTH = 1_000;

/** What a platform's answers said against its declared shape. */
export function shapeWarnings(survey: Survey): Warning[] {
  const { platform } = survey.ladder;
  const { flaws, numbering } = survey;
  const [fall, dent] = [flaws.fall, flaws.dent].map((levels) =>
    levels?.map((level) => numbering.toOwn(level)),
  );
  const badMarginal = flaws.badMarginal && numbering.toOwn(flaws.badMarginal);
  const about = (code: Warning['code'], levels: readonly number[], text: string): Warning[] => [
    { code, platformId: platform.id, levels, message: `Platform ${quote(platform.id)} ${text}` },
  ];
  const { isComplete } = survey;
  const harmless = 'Every level is measured, so the result does not depend on the shape.';
  if (fall) {
    const effect = isComplete ? harmless : 'Nothing can be proved of its unmeasured levels.';
    const cause = `cost or value falls from level ${fall[0]} to level ${fall[1]}`;
    return about('not-monotone', fall, `is not monotone: ${cause}. ${effect}`);
  }
  if (platform.shape === 'monotone') return [];
  if (dent) {
    const effect = isComplete
      ? harmless
      : 'A proof can assume only that it is monotone. If that is the noise of live traffic, use Steer.';
    const cause = `a mix of levels ${dent[0]} and ${dent[2]} beats level ${dent[1]}`;
    return about('not-concave', dent, `is not concave: ${cause}. ${effect}`);
  }
  if (badMarginal !== undefined) {
    const cause = `the one at level ${badMarginal} contradicts the costs and values next to it`;
    return about('marginals-ignored', [badMarginal], `has its marginal costs ignored: ${cause}.`);
  }
  return [];
}

/** Why there is no plan, or one that spends nothing. */
export function planWarnings(problem: Problem, assessment: Assessment): Warning[] {
  const { plan, best: totals, infeasibility } = assessment;
  if (infeasibility) return [];
  if (!totals) {
    const message = `The levels measured so far give no plan that meets ${floorsOf(problem)}.`;
    return [{ code: 'no-plan', levels: [], message }];
  }
  if (plan?.cost !== 0 || plan.binding !== 'target' || problem.budget === 0) return [];
  const best =
    problem.targetCpa === undefined
      ? `the best return is ${rounded(plan.margin)}, against a target ROAS of ${problem.targetRoas}`
      : `the lowest CPA is ${rounded(1 / plan.margin)}, against a target of ${problem.targetCpa}`;
  const message = `No measured bid meets the target, so the plan spends nothing: ${best}.`;
  return [{ code: 'target-out-of-reach', levels: [], message }];
}

function floorsOf({ platforms, targetValue }: Problem): string {
  if (targetValue !== undefined) return 'the target value and every limit';
  const isAnchored = platforms.some(({ maxChange }) => maxChange !== undefined);
  return isAnchored ? 'the limits on change and spend' : 'the minimum spends';
}

export function currentWarning({ ladder }: Survey): Warning | undefined {
  const levels = currentLevels(ladder).filter((own) => ladder.entryAt(own) === 'unavailable');
  if (levels.length === 0) return undefined;
  const { id } = ladder.platform;
  const message = `The current level of platform ${quote(id)} cannot be measured, so today's cost and value are unknown.`;
  return { code: 'current-unavailable', platformId: id, levels, message };
}

export function workLimitWarning({
  isOutOfWork,
  best,
  upperBound,
  costBound,
}: Assessment): Warning | undefined {
  if (!isOutOfWork) return undefined;
  const ratio = best && (upperBound ? upperBound / best.value : costBound && best.cost / costBound);
  const proved = ratio ? ` The plan is within ${rounded(100 * (ratio - 1))}% of the best.` : '';
  const message = `The limit on work ended the search among plans with limited mixing.${proved}`;
  return { code: 'work-limit', levels: [], message };
}

export function failureWarning({ platformId, level, message }: Failure): Warning {
  const where = level ? ` at level ${level}` : '';
  const cause = message.slice(0, MAX_FAILURE_LENGTH) || 'no reason was given';
  return {
    code: 'connector-failed',
    platformId,
    levels: level ? [level] : [],
    message: `The connector of platform ${quote(platformId)} failed${where}: ${cause}`,
  };
}

export function refusalWarning({ ladder, own, standing, entry }: Refused): Warning {
  const { id } = ladder.platform;
  const told = (said: Entry): string =>
    said === 'unavailable' ? said : `cost ${said.cost} and value ${said.value}`;
  const message =
    `The answer for platform ${quote(id)} at level ${own} (${told(entry)}) differs from the ` +
    `earlier one (${told(standing)}), which stands. To replace it, send the answer with correction.`;
  return { code: 'answer-refused', platformId: id, levels: [own], message };
}

export function queryLimitWarning(maxQueries: number): Warning {
  const message = `The limit of ${maxQueries} queries ended the search before the proof was complete.`;
  return { code: 'query-limit', levels: [], message };
}

function rounded(amount: number): number {
  return Number(amount.toPrecision(4));
}
