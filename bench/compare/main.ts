/** `make compare AGAINST=COMMIT`: whether this solver asks and finds what that commit's does. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Solver, type Options, type Query } from '../../src/solver';
import { play, predicted, type Instance } from '../play';
import { seededProblem } from './problems';

const PROBLEMS = 2_000;
/** Numbers that differ by less than this share differ by rounding. */
const ROUNDING = 1e-9;

/** Builds the commit's solver inside this project, so that it finds the installed packages. */
function solverOf(commit: string): typeof Solver {
  const folder = resolve('build/compare');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', '--end-of-options', commit, 'src/solver']);
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  const entry = join(folder, 'src/solver/index');
  const flags = ['--ignoreConfig', '--noCheck', '--target', 'es2023', '--module', 'node16'];
  execFileSync('node_modules/.bin/tsc', [...flags, `${entry}.ts`], { stdio: 'inherit' });
  return (createRequire(__filename)(`${entry}.js`) as { Solver: typeof Solver }).Solver;
}

/** The solution, and every round's queries. */
function transcript(solver: typeof Solver, instance: Instance, options: Options): object {
  const rounds: (readonly Query[])[] = [];
  const { solution } = play(instance, options, { solver, onRound: (r) => rounds.push(r.queries) });
  return { rounds, solution };
}

/** The path of the first difference. Fields that only `ours` has are additions, and none. */
function difference(theirs: unknown, ours: unknown, path: string): string | undefined {
  if (typeof theirs === 'number' && typeof ours === 'number') {
    return Math.abs(theirs - ours) <= ROUNDING * Math.max(Math.abs(theirs), 1) ? undefined : path;
  }
  if (typeof theirs !== 'object' || typeof ours !== 'object' || !theirs || !ours) {
    return isDeepStrictEqual(theirs, ours) ? undefined : path;
  }
  if (Array.isArray(theirs) && theirs.length !== (ours as unknown[]).length) return path;
  return Object.entries(theirs)
    .filter(([key]) => key !== 'message')
    .map(([key, item]) => difference(item, Reflect.get(ours, key), `${path}.${key}`))
    .find((found) => found !== undefined);
}

function main(commit: string | undefined): void {
  if (!commit) throw new Error('name the commit to compare with, as in AGAINST=main');
  const other = solverOf(commit);
  let differing = 0;
  for (let seed = 1; seed <= PROBLEMS; seed++) {
    const { instance: drawn, options } = seededProblem(seed);
    // Predictions that are nearly right take paths of their own.
    const instance =
      seed % 4 === 0 ? predicted(drawn, (level, i) => level + ((i * seed) % 7) - 3) : drawn;
    const [theirs, ours] = [other, Solver].map((solver) => transcript(solver, instance, options));
    const found = difference(theirs, ours, `seed ${seed} (${options.algorithm})`);
    if (found === undefined) continue;
    differing++;
    console.log(`${found} differs`);
  }
  console.log(`${PROBLEMS - differing} of ${PROBLEMS} problems are the same as in ${commit}.`);
  process.exitCode = differing > 0 ? 1 : 0;
}

main(process.argv[2]);
