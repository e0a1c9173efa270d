import type { Assessment } from '../proof/assessment';
import type { Survey } from '../proof/survey';
import type { Warning } from '../solution';

/** Dents up to this share of the value are slight errors, which a gap can absorb. */
const SLIGHT = 0.01;
/** With a gap of this many times the dents, a search mostly ends before its levels are close enough to show them. */
const GAP_PER_DENT = 15;
/** The gap that is proved already ends the search at once, and is suggested if it is no wider than this. */
const WIDEST_PROVED_GAP = 0.05;

/** Says so if the answers look noisy, since an exact search then asks most levels near the plan. */
export function noiseWarning(assessment: Assessment, gap: number): Warning | undefined {
  const sizes = assessment.surveys.filter(isFlawed).flatMap((survey) => {
    const size = deepestDent(survey);
    // A deep dent may well be an S-curve, but no shape lets cost or value fall.
    return size <= SLIGHT || survey.flaws.fall ? [size] : [];
  });
  if (sizes.length === 0) return undefined;
  const size = sizes.reduce((a, b) => Math.max(a, b));
  const found = `The answers look noisy: they have dents of up to ${percent(size)} of the value.`;
  if (size > SLIGHT) {
    const message = `${found} Solve takes answers as exact. For live traffic, use Steer.`;
    return { code: 'noisy-answers', levels: [], size, message };
  }

  const { best, upperBound } = assessment;
  const proved = (upperBound ?? Infinity) / (best?.value ?? 0) - 1;
  const suggestedGap = roundedUp(
    Math.max(GAP_PER_DENT * size, proved <= WIDEST_PROVED_GAP ? proved : 0),
  );
  if (suggestedGap <= gap) return undefined;
  const message = `${found} A close proof takes many more queries, and a gap of ${percent(suggestedGap)} would end the search without them.`;
  return { code: 'noisy-answers', levels: [], size, suggestedGap, message };
}

/** Whether its answers contradict the shape that its unmeasured levels were taken to have. */
function isFlawed({ isComplete, ladder, flaws: { fall, dent } }: Survey): boolean {
  return !isComplete && Boolean(fall ?? (ladder.platform.shape !== 'monotone' && dent));
}

/** How far a point lies under the hull, or its cost or value under an earlier one, as a share. */
function deepestDent({ points, measured }: Survey): number {
  let [dearest, richest, deepest] = [0, 0, 0];
  for (const { cost, value } of points) {
    dearest = Math.max(dearest, cost);
    richest = Math.max(richest, value);
    const height = Math.max(cost > 0 ? measured.hull.valueAt(cost) : value, richest);
    deepest = Math.max(deepest, 1 - value / height || 0, 1 - cost / dearest || 0);
  }
  return deepest;
}

/** To 1, 2 or 5 times a power of ten. */
function roundedUp(share: number): number {
  const exponent = Math.floor(Math.log10(share));
  const choices = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return choices.find((choice) => choice >= share) ?? share;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}
