// Shortens the names of internal class members in the built package. Minifiers keep property names, so without this step
// each application would pay for every descriptive name in the source. The source maps keep the real names.
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDER = 'dist/ngx-dag-group/fesm2022';
const PUBLIC_API = 'projects/ngx-dag-group/api-report.md';
/** All code of others whose properties the library could use. */
const FOREIGN_TYPES = [
  '@angular/core',
  '@angular/cdk/a11y',
  '@angular/cdk/testing',
  '@swimlane/ngx-graph',
  '@rgrove/parse-xml',
  'rxjs',
  'flatbush',
  'd3-color',
];

function forEachNode(code: string, visit: (node: ts.Node) => void): void {
  const walk = (node: ts.Node): void => {
    visit(node);
    node.forEachChild(walk);
  };
  walk(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
}

function wordsOf(code: string): string[] {
  return code.replace(/\/\*[\s\S]*?\*\//g, '').match(/\w+/g) ?? [];
}

/** Every word in the public API, and in the declarations of JavaScript, the DOM and other packages. */
function outsideNames(): Set<string> {
  const options = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ESNext, types: [] };
  const roots = FOREIGN_TYPES.map(
    (name) => ts.resolveModuleName(name, import.meta.filename, options, ts.sys).resolvedModule!.resolvedFileName,
  );
  const declarations = ts.createProgram(roots, options).getSourceFiles();
  return new Set([readFileSync(PUBLIC_API, 'utf8'), ...declarations.map(({ text }) => text)].flatMap(wordsOf));
}

function isThis(node: ts.Node | undefined): boolean {
  return node?.kind === ts.SyntaxKind.ThisKeyword;
}

/** The names of class members that nothing outside the package can depend on. */
function internalNames(bundles: readonly string[]): string[] {
  const members = new Set<string>();
  const kept = new Set(wordsOf(readFileSync(PUBLIC_API, 'utf8')));
  const usedOnOthers = new Set<string>();
  for (const bundle of bundles) {
    forEachNode(bundle, (node) => {
      const name = (node as ts.NamedDeclaration).name?.getText() ?? '';
      // A string or an object's key may be data, or Angular's metadata.
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      else if (node.parent && ts.isObjectLiteralExpression(node.parent)) kept.add(name);
      else if (ts.isClassElement(node)) (isOpenToOthers(node.parent) ? kept : members).add(name);
      else if (ts.isPropertyAccessExpression(node) && !isThis(node.expression)) usedOnOthers.add(name);
      else if (ts.isBindingElement(node) && !isThis(node.parent.parent.initializer)) {
        usedOnOthers.add((node.propertyName ?? node.name).getText());
      }
    });
  }
  const outside = outsideNames();
  const isForeign = (name: string): boolean => usedOnOthers.has(name) && outside.has(name);
  // JavaScript itself calls these.
  for (const name of ['toString', 'toJSON', 'valueOf', 'next', 'then', 'handleEvent']) kept.add(name);
  return [...members].filter((name) => /^\w+$/.test(name) && !kept.has(name) && !isForeign(name));
}

/** Angular's templates name the members of its classes, and a base class may call those of a subclass. */
function isOpenToOthers(owner: ts.Node): boolean {
  if (!ts.isClassLike(owner)) return true;
  return (
    !!owner.heritageClauses?.some((clause) => /Harness|Error/.test(clause.getText())) ||
    owner.members.some((member) => member.name?.getText() === 'ɵfac')
  );
}

const paths = readdirSync(FOLDER).flatMap((name) => (name.endsWith('.mjs') ? `${FOLDER}/${name}` : []));
const bundles = paths.map((path) => readFileSync(path, 'utf8'));
const mangleProps = new RegExp(`^(${internalNames(bundles).join('|')})$`);
// The entry points use each other's classes, so one table of short names is made for all of them together.
const properties = bundles.map((bundle) => transformSync(bundle, { format: 'iife' }).code).join('\n');
const { mangleCache } = transformSync(properties, { mangleProps, mangleCache: {} });

paths.forEach((path, index) => {
  const name = path.slice(FOLDER.length + 1);
  const inlineMap = `//# sourceMappingURL=data:application/json;base64,${readFileSync(`${path}.map`, 'base64')}`;
  const code = bundles[index].replace(/\/\/# sourceMappingURL=.*/, inlineMap);
  const shortened = transformSync(code, {
    mangleProps,
    mangleCache,
    sourcefile: name,
    sourcemap: 'external',
    charset: 'utf8',
  });
  writeFileSync(path, `${shortened.code}//# sourceMappingURL=${name}.map\n`);
  writeFileSync(`${path}.map`, shortened.map);
});
