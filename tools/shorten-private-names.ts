// Shortens the names of private members in the built package. Minifiers keep property names, so without this step each
// application would pay for every descriptive name in the source. The source maps keep the real names.
import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const BUNDLES = 'dist/ngx-dag-group/fesm2022';

/** The part of a source map that holds the TypeScript which a bundle was made from. */
interface SourceMap {
  readonly sourcesContent: readonly string[];
}

/** Angular names the members of its own classes in strings and templates, so those are left alone. */
function isPrivate(member: ts.Declaration): boolean {
  const modifiers = ts.canHaveModifiers(member) ? ts.getModifiers(member) : undefined;
  const owner = ts.findAncestor(member, ts.isClassLike)!;
  return !!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword) && !ts.getDecorators(owner);
}

function isThis(node: ts.Node | undefined): boolean {
  return node?.kind === ts.SyntaxKind.ThisKeyword;
}

function forEachNode(code: string, visit: (node: ts.Node) => void): void {
  const walk = (node: ts.Node): void => {
    visit(node);
    node.forEachChild(walk);
  };
  walk(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
}

/** The property that a node names, unless it does so on `this`. Any string may name one. */
function propertyNamedBy(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return isThis(node.expression) ? undefined : node.name.text;
  if (ts.isBindingElement(node) && !isThis(node.parent.parent.initializer))
    return (node.propertyName ?? node.name).getText();
  const inObjectOrType =
    node.parent &&
    (ts.isObjectLiteralExpression(node.parent) ||
      ts.isInterfaceDeclaration(node.parent) ||
      ts.isTypeLiteralNode(node.parent));
  return inObjectOrType ? (node as ts.NamedDeclaration).name?.getText() : undefined;
}

/** The names that some source declares as private, and that are used for no other property. */
function privateNames(sources: readonly string[], bundle: string): string[] {
  const declared = new Set<string>();
  const otherwiseUsed = new Set<string | undefined>();
  for (const source of sources) {
    forEachNode(source, (node) => {
      const isMember = ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent ?? node);
      if (isMember && node.name) (isPrivate(node) ? declared : otherwiseUsed).add(node.name.getText());
      else otherwiseUsed.add(propertyNamedBy(node));
    });
  }
  // Angular's compiler writes properties that are in no source, such as a component's `dependencies`.
  forEachNode(bundle, (node) => otherwiseUsed.add(propertyNamedBy(node)));
  return [...declared].filter((name) => !otherwiseUsed.has(name));
}

for (const name of readdirSync(BUNDLES).filter((file) => file.endsWith('.mjs'))) {
  const path = `${BUNDLES}/${name}`;
  const map = readFileSync(`${path}.map`);
  const bundle = readFileSync(path, 'utf8');
  const names = privateNames((JSON.parse(map.toString()) as SourceMap).sourcesContent, bundle);
  if (names.length === 0) continue;
  const inlineMap = `//# sourceMappingURL=data:application/json;base64,${map.toString('base64')}`;
  const shortened = transformSync(bundle.replace(/\/\/# sourceMappingURL=.*/, inlineMap), {
    mangleProps: new RegExp(`^(${names.join('|')})$`),
    sourcefile: name,
    sourcemap: 'external',
    charset: 'utf8',
  });
  writeFileSync(path, `${shortened.code}//# sourceMappingURL=${name}.map\n`);
  writeFileSync(`${path}.map`, shortened.map);
}
