import ts from 'typescript';
import type { Example } from './examples';
import { type Scope, topLevelNames } from './scope';

const wordsOf = (code: string): Set<string> => new Set(code.match(/[\w$]+/g));

function importsFor(names: Iterable<string>, scope: Scope): string {
  return [...names]
    .filter((name) => scope.has(name))
    .map((name) => `import { ${name} } from '${scope.get(name)!.module}';`)
    .join(' ');
}

/** Puts the code on the lines that it has in its page, so that the compiler's line numbers are the page's. */
const atItsLine = ({ line, code }: Example): string => '\n'.repeat(line - 1) + code;

/** The module for a `ts` example. What it declares is added to `page`, for the examples after it. */
export function scriptModule(example: Example, module: string, packages: Scope, page: Scope): string {
  const source = ts.createSourceFile('example.ts', example.code, ts.ScriptTarget.Latest, true);
  const declared = topLevelNames(source);
  const used = wordsOf(example.code);
  for (const { name } of declared) used.delete(name);
  // An example that shows its imports has to show them all.
  const imports = importsFor(
    used,
    source.statements.some(ts.isImportDeclaration) ? page : new Map([...packages, ...page]),
  );
  for (const { name, role } of declared) page.set(name, { module, role });
  const unexported = new Set(declared.filter(({ exported }) => !exported).map(({ name }) => name));
  return `${imports}${atItsLine(example)}\nexport { ${[...unexported].join(', ')} };\n`;
}

/** The host component for an `html` example, and its template. */
export function hostModule(
  example: Example,
  module: string,
  packages: Scope,
  page: Scope,
): { host: string; template: string } {
  const declarables = [...packages, ...page].filter(([, { role }]) => role === 'declarable').map(([name]) => name);
  const members = [...wordsOf(example.code)].filter((name) => page.get(name)?.role === 'value');
  const imports = new Set(['CommonModule', ...declarables]);
  const host = `${importsFor(['Component', ...imports, ...members], new Map([...packages, ...page]))}
@Component({ imports: [${[...imports].join(', ')}], templateUrl: '${module}.html' })
export class ExampleHost { ${members.map((name) => `${name} = ${name};`).join(' ')} }
`;
  return { host, template: atItsLine(example) };
}
