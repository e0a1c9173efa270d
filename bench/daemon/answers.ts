import type { Answer, Query } from '../../src/solver';
import type { Instance } from '../play';

/** What the connectors of `problemOf(instance)` reply. */
export function answerTo({ curves }: Instance, { platformId, level }: Query): Answer {
  const { cost, value } = curves[Number(platformId.slice(1))].at(level);
  return { platformId, level, cost, value };
}
