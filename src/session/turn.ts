/** With more, clients stand idle while the replies of a whole turn wait. */
const SESSIONS_PER_TURN = 32;

const waiting: (() => void)[] = [];

/**
 * Resolves once the event loop has read what has arrived, together with others who wait. Their
 * searches then run back to back, while the solver's code is in the processor's cache. Run between each
 * session's own reads and writes, they are markedly slower.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(startTurn);
  });
}

function startTurn(): void {
  for (const resolve of waiting.splice(0, SESSIONS_PER_TURN)) resolve();
  if (waiting.length > 0) setImmediate(startTurn);
}
