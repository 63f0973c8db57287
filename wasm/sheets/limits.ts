import type { Slot } from "../case/layout.js";

/** What a file may hold. Each is far above the largest case that a model takes. */
export const FILE_LIMITS = {
  megabytes: 32,
  unpackedMegabytes: 128,
  sheets: 100,
  rows: 1_048_576,
  columns: 1_000,
  cells: 5_000_000,
  characters: 32_767,
} as const;

/** A file that cannot be read at all. The message is for the user, and says what to do. */
export class FileError extends Error {}

export function checkLimit(limit: keyof typeof FILE_LIMITS, amount: number): void {
  if (amount <= FILE_LIMITS[limit]) return;
  const most = FILE_LIMITS[limit].toLocaleString("en");
  if (limit === "megabytes") throw new FileError(`The file is larger than the limit of ${most} MB.`);
  if (limit === "unpackedMegabytes") throw new FileError(`The workbook unpacks to more than the limit of ${most} MB.`);
  if (limit === "characters") throw new FileError(`A cell has more than the limit of ${most} characters.`);
  throw new FileError(`The file has more than the limit of ${most} ${limit}.`);
}

/** Columns are read to the last row, so one wide row among many short ones costs as much as a full sheet. */
export function checkSpan(rows: string[][]): void {
  const filled = rows.filter((cells) => cells.length > 1 || cells[0]);
  checkLimit("cells", filled.length * filled.reduce((widest, { length }) => Math.max(widest, length), 0));
}

export const checkFileSize = (bytes: number): void => checkLimit("megabytes", bytes / 2 ** 20);

export function checkRows(sheet: string, { label, field }: Slot, count: number): void {
  const most = field.maxCount ?? Infinity;
  if (count <= most) return;
  const [rows, limit] = [count, most].map((number) => number.toLocaleString("en"));
  throw new FileError(`“${sheet}” has ${rows} rows; the limit for ${label} is ${limit}.`);
}
