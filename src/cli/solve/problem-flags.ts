/** The flags of `solve` that say what to solve and how, as the client's options. */
import { type Command, Option } from 'commander';
import type { Algorithm, Platform, SolveOptions } from '../../../clients/typescript';
import { list } from '../../../clients/typescript/landscapes/messages';
import { ALGORITHMS } from '../../../clients/typescript/solve/start';
import { quote } from '../../protocol/text';
import { badInput } from '../exit';
import { parseAmount, parseCount, parseGap, parseSpend, parseTarget } from '../flag-values';

export interface ProblemFlags {
  readonly budget?: number;
  readonly targetRoas?: number;
  readonly targetCpa?: number;
  readonly minSpend?: ReadonlyMap<string, number>;
  readonly maxSpend?: ReadonlyMap<string, number>;
  readonly algorithm: Algorithm;
  readonly gap?: number;
  readonly maxQueries?: number;
  readonly predict?: string;
  readonly sessionId?: string;
}

export function addProblemFlags(command: Command): Command {
  return command
    .optionsGroup('Limits:')
    .option('--budget <amount>', 'the most total cost', parseAmount)
    .option('--target-roas <ratio>', 'the least value per unit of cost', parseTarget)
    .addOption(
      new Option('--target-cpa <amount>', 'the most cost per unit of value')
        .argParser(parseTarget)
        .conflicts('targetRoas'),
    )
    .option('--min-spend <id=amount>', "a platform's least cost; repeatable", parseSpend)
    .option('--max-spend <id=amount>', "a platform's most cost; repeatable", parseSpend)
    .optionsGroup('Searching:')
    .addOption(
      new Option('--algorithm <name>', 'how to choose queries')
        .choices(Object.keys(ALGORITHMS))
        .default('guided'),
    )
    .option('--gap <fraction>', 'stop once proved this near the best, as in 0.1%', parseGap)
    .option('--max-queries <count>', 'stop after this many queries', parseCount)
    .option('--predict <file>', 'start near the plan of an earlier --json result');
}

export function toSolveOptions(read: readonly Platform[], flags: ProblemFlags): SolveOptions {
  const { budget, targetRoas, targetCpa, algorithm, gap, maxQueries, sessionId } = flags;
  checkIds('--min-spend', flags.minSpend, read);
  checkIds('--max-spend', flags.maxSpend, read);
  const platforms = read.map((platform) => withSpendBounds(platform, flags));
  const capped = platforms.every(({ maxSpend }) => maxSpend !== undefined);
  if ((budget ?? targetRoas ?? targetCpa) === undefined && !capped) {
    throw badInput(
      'give --budget, --target-roas, --target-cpa, or a --max-spend for every platform',
    );
  }
  return { platforms, budget, targetRoas, targetCpa, algorithm, gap, maxQueries, sessionId };
}

function checkIds(
  flag: string,
  bounds: ProblemFlags['minSpend'],
  platforms: readonly Platform[],
): void {
  const ids = new Set(platforms.map(({ id }) => id.normalize('NFC')));
  const unknown = [...(bounds?.keys() ?? [])].find((id) => !ids.has(id));
  if (unknown === undefined) return;
  throw badInput(
    `${flag} names ${quote(unknown)}, but the platforms are ${list([...ids].map(quote))}`,
  );
}

function withSpendBounds(platform: Platform, flags: ProblemFlags): Platform {
  const id = platform.id.normalize('NFC');
  const [minSpend, maxSpend] = [flags.minSpend?.get(id), flags.maxSpend?.get(id)];
  if (minSpend !== undefined && maxSpend !== undefined && minSpend > maxSpend) {
    throw badInput(
      `${quote(id)} has a --min-spend of ${minSpend}, above its --max-spend of ${maxSpend}`,
    );
  }
  return { ...platform, minSpend, maxSpend };
}
