import type { Ladder } from '../measured/ladder';
import type { Measurements } from '../measured/measurements';
import type { Limits } from '../plan/limits';
import { assess, type Assessment } from './assessment';
import { Survey } from './survey';

/**
 * The best plan within some limits, as far as the measurements prove it. Surveys and assessments are
 * values: it keeps the latest, and makes new ones when there are new answers.
 */
export class Question {
  private readonly surveys: (Survey | undefined)[];
  private latest: { readonly revision: number; readonly assessment: Assessment } | undefined;

  constructor(
    readonly measurements: Measurements,
    readonly limits: Limits,
    readonly gap: number,
  ) {
    this.surveys = measurements.ladders.map(() => undefined);
  }

  get ladders(): readonly Ladder[] {
    return this.measurements.ladders;
  }

  /** Whether reading `assessment` would take no work. */
  get isAssessed(): boolean {
    return this.latest?.revision === this.measurements.revision;
  }

  get assessment(): Assessment {
    const { revision } = this.measurements;
    if (this.latest?.revision !== revision) {
      const surveys = this.ladders.map((ladder) => this.survey(ladder));
      this.latest = { revision, assessment: assess(surveys, this.limits, this.gap) };
    }
    return this.latest.assessment;
  }

  /** The latest assessment, which may be behind the answers. Reading it takes no work. */
  get lastAssessment(): Assessment | undefined {
    return this.latest?.assessment;
  }

  survey(ladder: Ladder): Survey {
    const known = this.surveys[ladder.rank];
    if (known?.points === ladder.points) return known;
    return (this.surveys[ladder.rank] = new Survey(ladder));
  }
}
