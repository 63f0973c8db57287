// The depth of each row of a bill of materials, from a level, an outline number, indentation or a column a level.
import { type Cell, isBlank, LONGEST_VALUE, type Sheet, trimmed } from "../sheet.js";

const INDENT = /^(?:[\s.·_>|│├└─→]|-(?![\p{L}\d]))*/u;

/** Without the dots, dashes and arrows that indent it. */
export const unindented = (text: string): string => text.replace(INDENT, "") || text;

/** How far the names of the first indented column are indented, if that is more than stray spaces. */
export function indentsOf(columns: string[][], hasQuantities: boolean): number[] | undefined {
  const widthOf = (text: string) => (INDENT.exec(text)?.[0] ?? "").replace(/\t/g, "    ").length;
  return columns
    .map((texts) => texts.map(widthOf))
    .find((widths) => {
      const [first = 0] = widths;
      const deeper = widths.filter((width) => width >= first + (hasQuantities ? 1 : 2));
      return widths.every((width) => width >= first) && deeper.length >= (hasQuantities ? 1 : 2);
    });
}

const withoutEndZeros = (text: string) => text.replace(/(?:[.,]0)*\.?$/, "");
const plainOutline = (text: string) => withoutEndZeros(text).replace(/[,-]/g, ".");

/** 1, 1.1, 1.2, 1.2.1: some numbers go on from an earlier one, and the last figure of each counts up from 1. */
export function isOutline(cells: Cell[]): boolean {
  const numbers = cells.map((cell) => withoutEndZeros(trimmed(cell)));
  const seen = new Set(numbers);
  const follows = (number: string) => {
    const [, parent, last] = /^(.+)[.,-](\d+)$/.exec(number) ?? [];
    const earlier = [1, 10].map((step) => number.slice(0, -(last?.length ?? 0)) + (Number(last) - step));
    return (
      parent === undefined ||
      (seen.has(parent) && (/^10?$/.test(last ?? "") || earlier.some((other) => seen.has(other))))
    );
  };
  const nested = numbers.filter((number) => /\D/.test(number));
  return (
    numbers.every((number) => /^\d+(?:[.,-]\d+)*$/.test(number)) &&
    nested.length > 0 &&
    nested.filter(follows).length >= 0.8 * nested.length
  );
}

/** The index of each row's parent, or −1: the nearest row above it that is less deep. */
export function parentsByDepth(depths: number[]): number[] {
  const open: number[] = [];
  return depths.map((depth, row) => {
    while (open.length > 0 && (depths[open.at(-1) ?? 0] ?? 0) >= depth) open.pop();
    open.push(row);
    return open.at(-2) ?? -1;
  });
}

export interface Levels {
  parents: number[];
  /** Whether the top rows are at level 0, which is a product's. */
  startsAtProduct: boolean;
  /** The first row that has no level, or whose parent is not there. */
  stray?: number;
}

/** From levels such as 2, ..2, L2 or **, or from outline numbers such as 1.2.1. */
export function parentsByLevel(texts: (string | undefined)[]): Levels {
  const tooLong = texts.findIndex((text = "") => text.length > LONGEST_VALUE);
  if (tooLong >= 0) return { parents: texts.map(() => -1), startsAtProduct: true, stray: tooLong };
  const outlines = texts.map((text) => plainOutline(text ?? ""));
  if (outlines.some((number) => /\d\.\d/.test(number))) {
    // A workbook keeps 1.10 as 1.1, so the nearest row above with a number goes before any other.
    const rows = new Map(outlines.map((number, row) => [number, row] as const).reverse());
    let stray: number | undefined;
    const parents = outlines.map((number, row) => {
      const parent = number.replace(/\.?[^.]*$/, "");
      const found = rows.get(parent) ?? rows.get(parent.replace(/(\.\d+?)0+$/, "$1"));
      rows.set(number, row);
      const isTop = parent === "" || outlines[0]?.includes(".");
      if (number === "" || (found === undefined && !isTop)) stray ??= row;
      return number === "0" ? -1 : ((parent === "" ? rows.get("0") : found) ?? -1);
    });
    return { parents, startsAtProduct: outlines.includes("0"), stray };
  }
  const depths = texts.map((text, row) => {
    const digits = /\d+/.exec(outlines[row] ?? "")?.[0];
    return digits ? Number(digits) : text ? text.replace(/\s/g, "").length : row === 0 ? 0 : Number.NaN;
  });
  const parents = parentsByDepth(depths);
  const top = depths[0] ?? 0;
  const stray = depths.findIndex(
    (depth, row) => !(depth === (parents[row] === -1 ? top : (depths[parents[row] ?? 0] ?? 0) + 1)),
  );
  return { parents, startsAtProduct: top === 0, stray: stray < 0 ? undefined : stray };
}

/** Columns "Level 0", "Level 1" and so on, of which each row fills one, become a level and a name in the same places. */
export function withLevelsInOneColumn(sheet: Sheet): Sheet {
  const levelOf = (cell: unknown) =>
    typeof cell === "string" ? /^(?:level|lvl|ebene|stufe)[ _]?(\d+)$/i.exec(cell.trim())?.[1] : undefined;
  const top = sheet.rows.slice(0, 30).findIndex((cells) => cells.filter(levelOf).length > 1);
  const steps = (sheet.rows[top] ?? []).flatMap((cell, index) =>
    levelOf(cell) ? [{ index, level: Number(levelOf(cell)) }] : [],
  );
  const [first, second] = steps;
  if (!first || !second) return sheet;
  const deepest = (cells: Sheet["rows"][number]) => steps.findLast(({ index }) => !isBlank(cells[index]));
  const hasNames = sheet.rows.slice(top + 1).some((cells) => /\S\S/.test(trimmed(cells[deepest(cells)?.index ?? -1])));
  const places = new Set(steps.map(({ index }) => index));
  const rows = sheet.rows.map((cells, row) => {
    if (row < top) return cells;
    const step = deepest(cells);
    const copy = cells.map((cell, index) => (places.has(index) ? "" : cell));
    copy[first.index] = row === top ? "Level" : (step?.level ?? "");
    if (hasNames) copy[second.index] = row === top ? "Part" : (cells[step?.index ?? -1] ?? "");
    return copy;
  });
  return { ...sheet, rows };
}
