/** Bad input. The message starts with `field`, its path in the protocol, and says what is allowed. */
export class SolverError extends Error {
  override readonly name = 'SolverError';

  constructor(
    readonly field: string,
    complaint: string,
  ) {
    super(`${field} ${complaint}`);
  }
}

const MAX_QUOTED_LENGTH = 80;

/** A caller's text as it goes into a message: quoted, escaped and cut short. */
export function quote(text: string): string {
  const isLong = text.length > MAX_QUOTED_LENGTH;
  return JSON.stringify(isLong ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}
