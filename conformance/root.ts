import { dirname } from 'node:path';

/** The checkout, whether this file runs from it or from dist. */
export const ROOT = dirname(require.resolve('equibid/package.json'));
