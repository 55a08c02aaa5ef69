import ts from 'typescript';
import { hasFlag, targetOf } from '../symbols';

/** A name that an example can use, and the module that exports it. */
export interface Binding {
  module: string;
  /** A `value` is a member of an HTML example's host component, and a `declarable` is among its imports. */
  role: 'value' | 'declarable' | 'other';
}

export type Scope = Map<string, Binding>;

function roleOf(declaration: ts.Node | undefined): Binding['role'] {
  if (!declaration) return 'other';
  if (ts.isClassDeclaration(declaration)) {
    const decorators = ts.getDecorators(declaration) ?? [];
    return decorators.some((each) => /^@(Component|Directive|Pipe)\(/.test(each.getText())) ? 'declarable' : 'other';
  }
  const kinds = [ts.isVariableDeclaration, ts.isBindingElement, ts.isFunctionDeclaration];
  return kinds.some((isKind) => isKind(declaration)) ? 'value' : 'other';
}

/** The public names of some modules; where two export the same name, the later one has it. */
export function exportsOf(modules: string[], options: ts.CompilerOptions): Scope {
  const paths = modules.map(
    (module) => ts.resolveModuleName(module, import.meta.filename, options, ts.sys).resolvedModule!.resolvedFileName,
  );
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const scope: Scope = new Map();
  modules.forEach((module, index) => {
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(paths[index])!)!,
    )) {
      const target = targetOf(symbol, checker);
      scope.set(symbol.name, { module, role: roleOf(target.valueDeclaration) });
    }
  });
  return scope;
}

export interface TopLevelName {
  name: string;
  role: Binding['role'];
  exported: boolean;
}

/** The names that an example declares or imports outside any function or block. */
export function topLevelNames(source: ts.SourceFile): TopLevelName[] {
  const names: TopLevelName[] = [];
  const visit = (node: ts.Node): void => {
    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) {
      const exported = hasFlag(ts.getCombinedModifierFlags(node as ts.Declaration), ts.ModifierFlags.Export);
      names.push({ name: name.text, role: roleOf(node), exported });
    } else if (name) {
      (name as ts.BindingPattern).elements?.forEach(visit);
    } else if (ts.isVariableStatement(node)) {
      node.declarationList.declarations.forEach(visit);
    } else if (ts.isImportDeclaration(node) || ts.isImportClause(node) || ts.isNamedImports(node)) {
      node.forEachChild(visit);
    }
  };
  source.statements.forEach(visit);
  return names;
}
