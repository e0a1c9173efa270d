import { printable } from '../protocol/text';

/** JSON that is safe on a terminal. Its escapes are JSON's own, so parsers get the exact text. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split('\n').map(printable).join('\n')}\n`;
}
