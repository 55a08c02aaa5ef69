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

/** The names that some source declares as private, and that none uses for any other property or in a string. */
function privateNames(sources: readonly string[]): string[] {
  const declared = new Set<string>();
  const otherwiseUsed = new Set<string>();
  const visit = (node: ts.Node): void => {
    const isMember = ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent ?? node);
    if (isMember && node.name) (isPrivate(node) ? declared : otherwiseUsed).add(node.name.getText());
    else if (ts.isStringLiteralLike(node)) otherwiseUsed.add(node.text);
    else if (ts.isPropertyAccessExpression(node) && !isThis(node.expression)) otherwiseUsed.add(node.name.text);
    else if ((ts.isObjectLiteralElement(node) || ts.isTypeElement(node)) && node.name) {
      otherwiseUsed.add(node.name.getText());
    } else if (ts.isBindingElement(node) && !isThis(node.parent.parent.initializer)) {
      otherwiseUsed.add((node.propertyName ?? node.name).getText());
    }
    node.forEachChild(visit);
  };
  for (const source of sources) visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
  return [...declared].filter((name) => !otherwiseUsed.has(name));
}

for (const name of readdirSync(BUNDLES).filter((file) => file.endsWith('.mjs'))) {
  const path = `${BUNDLES}/${name}`;
  const map = readFileSync(`${path}.map`);
  const names = privateNames((JSON.parse(map.toString()) as SourceMap).sourcesContent);
  if (names.length === 0) continue;
  const inlineMap = `//# sourceMappingURL=data:application/json;base64,${map.toString('base64')}`;
  const shortened = transformSync(readFileSync(path, 'utf8').replace(/\/\/# sourceMappingURL=.*/, inlineMap), {
    mangleProps: new RegExp(`^(${names.join('|')})$`),
    sourcefile: name,
    sourcemap: 'external',
    charset: 'utf8',
  });
  writeFileSync(path, `${shortened.code}//# sourceMappingURL=${name}.map\n`);
  writeFileSync(`${path}.map`, shortened.map);
}
