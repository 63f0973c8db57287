// The one shape that CSV files, pasted text and workbooks are read into and written from.

/** A workbook's number that is shown as a percentage: it is a fraction, whatever its header says. */
export interface Percentage {
  fraction: number;
}

/** A workbook's number that is shown as a clock time. */
export interface ClockTime {
  seconds: number;
}

/** An empty cell is "". */
export type Cell = string | number | Percentage | ClockTime;

export interface Sheet {
  /** A workbook's name for the sheet, or the name of a text file. */
  name: string;
  /** Empty rows are kept, so that messages count rows as the spreadsheet does. */
  rows: Cell[][];
  /** What stood between the cells, if the sheet was text. */
  delimiter?: string;
  /** For writing: how many rows at the top are headers. */
  headerRows?: number;
}

function clockText(seconds: number): string {
  const twoDigits = (value: number) => (value < 10 ? `0${value}` : String(value));
  const rest = Math.round((seconds % 60) * 1000) / 1000;
  return `${Math.floor(seconds / 3600)}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(rest)}`;
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === "object" && "seconds" in cell) return clockText(cell.seconds);
  if (typeof cell === "object") return `${Number((cell.fraction * 100).toPrecision(15))}%`;
  return String(cell ?? "");
}

/** Without the spaces and invisible marks that copying leaves at either end. */
export function trimmed(cell: Cell | undefined): string {
  const text = textOf(cell).trim();
  if (!/[\u200b\u200e\u200f]/.test(text)) return text;
  const isPadding = (at: number) => /[\s\u200b\u200e\u200f]/.test(text.charAt(at));
  let [start, end] = [0, text.length];
  while (start < end && isPadding(start)) start++;
  while (start < end && isPadding(end - 1)) end--;
  return text.slice(start, end);
}

/** A spreadsheet would run such text as a formula. Apostrophes already there get one more, so that none is lost. */
export const FORMULA = /^'*[=+\-@\t\r]/;

/** Takes off the apostrophe that kept a text from being a formula. */
export const unguarded = (text: string): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);

export const isBlank = (cell: Cell | undefined): boolean => cell === "" || trimmed(cell) === "";

/** Whether a cell holds a number, with or without a unit, a count, a clock time or a formula's failure. */
export const holdsValue = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? /^(?:[^\p{L}\d]*|[A-Z]{1,3}\W+)\d|^#[A-Z]/u.test(cell.trim()) : cell !== undefined;

/** What stands in a cell whose formula has no result. */
export const UNCALCULATED = "#UNCALCULATED";

/** A, B, … Z, AA. */
export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** No number, date, level or unit is longer. */
export const LONGEST_VALUE = 200;

/** For judging what kind of thing a cell holds: on a long text, a pattern can take the square of its length. */
export const clipped = (cell: Cell): Cell => (typeof cell === "string" ? cell.trim().slice(0, LONGEST_VALUE) : cell);

export const shortened = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
export const quoted = (text: string): string => `“${shortened(text)}”`;

/** As a spreadsheet's user would look it up. Rows and columns are counted from 0 here. */
export const cellPlace = (sheet: string, row: number, column: number): string =>
  `${sheet}, cell ${columnLetter(column)}${row + 1}`;
