/** The value below which this share of the values lies. `NaN` if there are none. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

/** One row of a Markdown table. */
export function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** A Markdown table, whose first row is its head. */
export function table([head, ...body]: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...body].map(row).join('\n');
}
