/** The runner's command line. */
import { InvalidArgumentError, Option, program } from 'commander';
import { play } from './play';
import { readScenarios, SUITES } from './scenario';

interface Flags {
  readonly suite?: string;
  readonly only: string;
  readonly patience: number;
}

async function run(command: string[], { suite, only, patience }: Flags): Promise<void> {
  const scenarios = readScenarios(suite ? [suite] : SUITES).filter(({ name }) =>
    name.includes(only),
  );
  if (scenarios.length === 0) program.error(`no scenario has "${only}" in its name`);
  let failed = 0;
  for (const scenario of scenarios) {
    try {
      await play({ command, patienceMs: patience * 1000 }, scenario);
      console.log(`ok    ${scenario.name}`);
    } catch (error) {
      failed++;
      const reason = (error as Error).message.replaceAll(/^/gm, '        ');
      console.log(`FAIL  ${scenario.name}\n${reason}`);
    }
  }
  console.log(`${scenarios.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('It must be above 0 and at most 86400.');
}

void program
  .description("Runs every scenario with a client's driver, against the real daemon.")
  .argument('<driver...>', 'the command that starts the driver, and its arguments')
  .addOption(new Option('--suite <name>', 'run only this suite').choices(SUITES))
  .option('--only <text>', 'run only the scenarios with this in their names', '')
  .option('--patience <seconds>', 'how long a driver may stay silent', parseSeconds, 120)
  .passThroughOptions()
  .action(run)
  .parseAsync();
