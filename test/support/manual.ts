/** Runs the manual's code as it is written. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../conformance/root';
import { startProgram } from './cli';

export { ROOT };

/** The page's fenced blocks in any of these languages, in order. */
export function codeBlocks(page: string, ...languages: string[]): string[] {
  return [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter(([, language]) => languages.includes(language))
    .map(([, , code]) => code);
}

/** Gives the script's standard output. Rejects with all its output if any command fails. */
export async function shell(
  script: string,
  cwd = ROOT,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const args = ['-e', '-o', 'pipefail', '-c', script];
  const { code, stdout, stderr } = await startProgram('bash', args, { cwd, env }).ended;
  if (code !== 0) throw new Error(`exit code ${code} from: ${script}\n${stdout}${stderr}`);
  return stdout;
}
