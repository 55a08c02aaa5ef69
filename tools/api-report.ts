// Compares the public API of the built package with the checked-in report. With --update, rewrites the report.
import { writeFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';
import manifest from '../package.json';
import { build, run } from './run';
import { hasFlag, targetOf } from './symbols';
import { Tally } from './tally';

const REPORT = 'projects/ngx-dag-group/api-report.md';
const CURRENT = 'dist/api-report.md';

const printer = ts.createPrinter({ removeComments: true });

/** Angular's own `ɵcmp`, `ɵdir` and `ɵmod` stay, as they hold the selectors and the names of inputs and outputs. */
function isInternalMember(node: ts.Node): boolean {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node)) return false;
  const hidden = hasFlag(ts.getCombinedModifierFlags(node), ts.ModifierFlags.NonPublicAccessibilityModifier);
  const name = node.name?.getText() ?? '';
  return hidden || (/^[#ɵ]/.test(name) && !/^ɵ(cmp|dir|mod)$/.test(name));
}

/** A comment for a declaration that is not exported under its own name. */
function noteOn(symbol: ts.Symbol, publicName: string | undefined): string {
  if (!publicName) return '// Not exported\n';
  return publicName === symbol.name ? '' : `// Exported as ${publicName}\n`;
}

/** The declarations in `source` of an entry point's names, and of the unexported types that they use, by name. */
function describeEntryPoint(entryPoint: ts.SourceFile, source: ts.SourceFile, checker: ts.TypeChecker): string {
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent === source);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(entryPoint)!);
  const publicNames = new Map(exported.map((each) => [targetOf(each, checker), each.name]));

  // A Set visits what is added during the loop, so this follows every reference.
  const reached = new Set(publicNames.keys());
  const publicPart: ts.TransformerFactory<ts.Node> = (context) =>
    function visit(node): ts.Node {
      const used = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (used && statementsOf(used).length > 0) reached.add(used);
      return ts.visitEachChild(node, (child) => (isInternalMember(child) ? undefined : visit(child)), context);
    };
  const entries: [string, string][] = [];
  for (const symbol of reached) {
    const name = publicNames.get(symbol);
    const { transformed } = ts.transform(statementsOf(symbol), [publicPart]);
    const code = transformed.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, source)).join('\n');
    const note = noteOn(symbol, name);
    entries.push([name ?? symbol.name, code ? note + code : `export { ${name} };`]);
  }
  return entries
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([, code]) => code)
    .join('\n\n');
}

function describePackage(): Promise<string> {
  const entryPoints = Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === 'string' ? [] : [{ name: manifest.name + path.slice(1), types: target.types }],
  );
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const internal = manifest.exports['./internal'].types;
  const sections = entryPoints
    .filter(({ types }) => types !== internal)
    .map(({ name, types }) => {
      // `core` only passes on names that `internal` declares.
      const source = program.getSourceFile(name.endsWith('/core') ? internal : types)!;
      const code = describeEntryPoint(program.getSourceFile(types)!, source, program.getTypeChecker());
      return `## ${name}\n\n\`\`\`ts\n${code}\n\`\`\``;
    });
  const heading =
    '# Public API\n\nWritten by `npm run api:update`. The entry point `ngx-dag-group/internal` is not public, and is left out.';
  return format([heading, ...sections].join('\n\n'), { parser: 'markdown', printWidth: 120, singleQuote: true });
}

build('lib');
const report = await describePackage();
if (process.argv.includes('--update')) {
  writeFileSync(REPORT, report);
} else {
  const tally = new Tally();
  writeFileSync(CURRENT, report);
  await tally.attempt('the public API has changed; if that is intended, run "npm run api:update"', () =>
    run(`git diff --no-index --ignore-cr-at-eol --exit-code ${REPORT} ${CURRENT}`),
  );
  tally.finish();
}
