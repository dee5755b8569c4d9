/** What a suite hands back, and how its figures are written. */

export interface Report {
  /** Every table, with its targets. It is printed, and kept in `bench/results`. */
  markdown: string;
  /** What the manual shows, by name. Each goes between `<!-- bench NAME -->` and `<!-- end -->`. */
  excerpts?: Record<string, string>;
  /** Other files for `docs`, by name. */
  files?: Record<string, string>;
}

/** A table whose first column is a name, and whose others are figures. */
export function table(header: string[], rows: string[][]): string {
  const rule = header.map((_, i) => (i === 0 ? '---' : '--:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** A number to three significant digits, or whole if it has more. */
export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

/** A figure beside the most that it should be. A miss stands out. */
export function against(value: number, target: number | undefined): string {
  if (target === undefined) return figure(value);
  return value <= target
    ? `${figure(value)} (≤ ${target})`
    : `**${figure(value)} (misses ${target})**`;
}

/** The same text with its figures alone, as the manual has them. */
export function withoutTargets(markdown: string): string {
  return markdown.replace(/\*\*(\S+) \(misses \S+\)\*\*| \(≤ \S+\)/g, '$1');
}

/** The rows of a report in which a figure misses its target. */
export function missedRows(markdown: string): string[] {
  return markdown.split('\n').filter((row) => row.includes(' (misses '));
}

export function millions(count: number): string {
  return `${Number((count / 1e6).toFixed(1))} M`;
}
