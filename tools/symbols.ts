import ts from 'typescript';

/** Whether a bit field of the TypeScript compiler has any of the given flags. */
export function hasFlag(flags: number, wanted: number): boolean {
  // eslint-disable-next-line no-bitwise
  return (flags & wanted) !== 0;
}

/** What an import or a re-export stands for, and any other symbol itself. */
export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return hasFlag(symbol.flags, ts.SymbolFlags.Alias) ? checker.getAliasedSymbol(symbol) : symbol;
}
