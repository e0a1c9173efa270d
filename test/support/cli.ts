/** Runs built programs as a user would, away from the developer's own EQUIBID_ variables. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onCleanUp, temporaryFolder } from './cleanup';
import { MAIN } from './daemon/daemon';

interface Surroundings {
  readonly input?: string | Buffer;
  readonly env?: NodeJS.ProcessEnv;
  readonly cwd?: string;
}

/** `output` grows as the program runs, and `ended` resolves with all of it and the exit code. */
export function startProgram(
  command: string,
  args: string[],
  { input, env, cwd }: Surroundings = {},
) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('EQUIBID_'));
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  onCleanUp(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => undefined).end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export function startEquibid(args: string[], surroundings?: Surroundings) {
  return startProgram(process.execPath, [MAIN, ...args], surroundings);
}

export function equibid(args: string[], surroundings?: Surroundings) {
  return startEquibid(args, surroundings).ended;
}

/** A table of each platform's [cost, value] at the bids 1, 2, ... */
export function table(platforms: Record<string, number[][]>): string {
  const rows = Object.entries(platforms).flatMap(([id, points]) =>
    points.map((point, index) => `"${id.replaceAll('"', '""')}",${index + 1},${point.join(',')}\n`),
  );
  return `platform,bid,cost,value\n${rows.join('')}`;
}

/** A concave ladder on which level k costs k² and yields worth × k. */
export function ladder(levels: number, worth: number): number[][] {
  return Array.from({ length: levels }, (_, index) => [(index + 1) ** 2, worth * (index + 1)]);
}

/** Writes a file in a folder of its own, and gives its path. */
export function temporaryFile(name: string, content: string | Buffer = ''): string {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}
