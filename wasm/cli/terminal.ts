// Names come from files and links, so nothing reaches the terminal that it could take for a command.

/** Control characters, and those that turn the direction of the text after them. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const safe = (line: string): string => line.replace(UNSAFE, escaped);

const joined = (lines: string | string[]) => `${[lines].flat().map(safe).join("\n")}\n`;

export function print(lines: string | string[]): void {
  process.stdout.write(joined(lines));
}

export function warn(lines: string[]): void {
  if (lines.length > 0) process.stderr.write(joined(lines));
}

/** JSON spells characters as `safe` does, so it means the same after passing through `print`. */
export const jsonLines = (value: unknown): string[] => JSON.stringify(value, null, 2).split("\n");

/** Columns that line up; those in `right` are set flush right. */
export function aligned(rows: string[][], right: (column: number) => boolean): string[] {
  const cells = rows.map((row) => row.map(safe));
  const widths = (cells[0] ?? []).map((_, i) => Math.max(...cells.map((row) => row[i]?.length ?? 0)));
  const padded = (text: string, i: number) => (right(i) ? text.padStart(widths[i] ?? 0) : text.padEnd(widths[i] ?? 0));
  return cells.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd());
}
