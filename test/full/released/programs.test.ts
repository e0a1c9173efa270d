/** TypeScript programs that were written against the release, with today's package in its place. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { temporaryFolder } from '../../support/cleanup';
import { ROOT, shell } from '../../support/manual';
import { buildRelease, RELEASE, serve } from './release';

jest.setTimeout(600_000);

const ENTRIES = {
  client: 'dist/clients/typescript/index.d.ts',
  landscapes: 'dist/clients/typescript/landscapes/index.d.ts',
  solver: 'dist/src/solver/index.d.ts',
};

const project = temporaryFolder();

/** A program that imports each released name, and passes each function its released arguments. */
function everyExport(entry: string, declarations: string): string {
  const program = ts.createProgram([declarations], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Node16,
  });
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!,
  );
  const values = jest.requireActual(declarations.replace(/d\.ts$/, 'js'));
  const uses = symbols.map((symbol) => {
    const { name } = symbol;
    const { flags } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (flags & ts.SymbolFlags.Function)
      return `void ((...given: Parameters<typeof released.${name}>) => ${name}(...given));`;
    if (flags & ts.SymbolFlags.Class) {
      return `void ((...given: ConstructorParameters<typeof released.${name}>) => new ${name}(...given));
        void ((member: keyof released.${name}): keyof ${name} => member);`;
    }
    return name in values ? `void ${name};` : '';
  });
  expect(uses.join('')).toContain('given');
  return `import type * as released from 'released/${entry}';
    import { ${symbols.map(({ name }) => name).join(', ')} } from 'equibid/${entry}';
    ${uses.join('\n')}`;
}

beforeAll(async () => {
  await buildRelease();
  const layOut = `mkdir node_modules && cp -r "$RELEASE"/examples .
    ln -s "$ROOT" node_modules/equibid && ln -s "$RELEASE" node_modules/released`;
  await shell(layOut, project, { ROOT, RELEASE });
  for (const [entry, path] of Object.entries(ENTRIES)) {
    writeFileSync(join(project, `${entry}.ts`), everyExport(entry, join(RELEASE, path)));
  }
});

test('they compile', async () => {
  const flags = '--strict --skipLibCheck --module node16 --target es2023 --types node';
  const tsc = `"$ROOT/node_modules/.bin/tsc" ${flags} --typeRoots "$ROOT/node_modules/@types"`;
  expect(await shell(`${tsc} *.ts examples/*.ts examples/*/*.ts`, project, { ROOT })).toBe('');
});

test('the released examples print the same plans', async () => {
  const script = `node "$EXAMPLES/quickstart.js"; node "$EXAMPLES/ad-apis/main.js"
    for day in {1..20}; do node "$EXAMPLES/daily-job.js" | grep -o '^Done' && break; done`;
  const outputs = [
    [RELEASE, join(RELEASE, 'dist/examples')],
    [ROOT, join(project, 'examples')],
  ].map(async ([root, EXAMPLES]) => {
    const env = { EXAMPLES, EQUIBID_SERVER: (await serve(root)).address };
    return (await shell(script, temporaryFolder(), env)).replace(
      / after \d+ queries|^Note: .*\n/gm,
      '',
    );
  });
  const [before, now] = await Promise.all(outputs);
  expect(before).toMatch(/^STATUS_OPTIMAL.*^STATUS_OPTIMAL.*^Done/ms);
  expect(now).toBe(before);
});
