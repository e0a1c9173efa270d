/** A session is tied to its problem. */
import type { Platform, Problem } from '../../solver';
import type { StoredSession } from '../../store/store';
import { decodeProblem } from './journal/format';
import { SessionError } from '../session-error';

type FieldNames<Message> = Record<keyof Message, string>;

const PROBLEM_FIELDS: FieldNames<Omit<Problem, 'platforms'>> = {
  budget: 'budget',
  targetRoas: 'target_roas',
  targetCpa: 'target_cpa',
  targetValue: 'target_value',
  minMarginalReturn: 'min_marginal_return',
  groups: 'groups',
  mixing: 'mixing',
};

const PLATFORM_FIELDS: FieldNames<Platform> = {
  id: 'id',
  levels: 'levels',
  prediction: 'prediction',
  bids: 'bids',
  shape: 'shape',
  minSpend: 'min_spend',
  maxSpend: 'max_spend',
  currentLevel: 'current_level',
  maxChange: 'max_change',
};

export function checkSameProblem(stored: StoredSession, problem: Problem): void {
  const field = firstDifference(withDefaults(decodeProblem(stored.entries)), withDefaults(problem));
  if (field === undefined) return;
  throw new SessionError(
    'other-problem',
    `problem.${field} differs from that of the stored session: send the same problem, or another session_id`,
  );
}

/** A shape that is unset counts as concave here: the answers are the same whichever is said. */
function withDefaults(problem: Problem): Problem {
  const platforms = problem.platforms.map((platform): Platform => {
    return { ...platform, shape: platform.shape ?? 'concave' };
  });
  return { ...problem, platforms, mixing: problem.mixing ?? 'any' };
}

function firstDifference(stored: Problem, sent: Problem): string | undefined {
  if (stored.platforms.length !== sent.platforms.length) return 'platforms';
  for (const [place, platform] of stored.platforms.entries()) {
    const field = differingField(PLATFORM_FIELDS, platform, sent.platforms[place]);
    if (field) return `platforms[${place}].${field}`;
  }
  return differingField(PROBLEM_FIELDS, stored, sent);
}

function differingField<Key extends string>(
  names: Record<Key, string>,
  a: Partial<Record<NoInfer<Key>, unknown>>,
  b: Partial<Record<NoInfer<Key>, unknown>>,
): string | undefined {
  const key = (Object.keys(names) as Key[]).find((key) => !isSame(a[key], b[key]));
  return key && names[key];
}

/** Compared in the stored form, which takes -0 for 0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
