// Measurements come as tables, and also as bare lists: numbers parted by spaces or commas, on one line or many.
import { splitMeasure } from "../../case/quantity.js";
import { isMeasure } from "../../case/units.js";
import { readCsv } from "../csv.js";
import { isNumber } from "../header-row.js";
import { checkSpan } from "../limits.js";
import { type Cell, isBlank, type Sheet, trimmed } from "../sheet.js";

export const isMeasured = (cell: Cell | undefined): boolean =>
  typeof cell === "number" ||
  (typeof cell === "string"
    ? isNumber(splitMeasure(cell.trim())[0]) && !/^\d+\s*[ap]m$/i.test(cell)
    : cell !== undefined && "fraction" in cell);

/** "1.5,2.5" and "1,2,3" are lists, while "1,5" and "1,234.5" are single numbers. */
const isList = (word: string): boolean =>
  word.includes(",") && (word.split(",").length > 2 || word.split(".").length > 2 || /\.\d{1,2},/.test(word));

/** A unit stays with its number, and a time with its date. No-break spaces stay, as they stand between thousands. */
const wordsOf = (line: string): string[] =>
  line
    .replace(/(?<=\d) +(\p{L}+)(?=[ ,;\t]|$)/gu, (all, word) =>
      isMeasure(word) || /^[ap]m$/i.test(word) ? `\u00a0${word}` : all,
    )
    .split(/,?(?:[ \t;]+|$)/)
    .flatMap((word) => (isList(word) ? word.split(",") : word))
    .filter((word) => word !== "");

export function splitMeasurements(text: string, name: string): Sheet {
  const sheet = readCsv(text, name, () => false);
  const filled = sheet.rows.filter((cells) => !cells.every(isBlank));
  const [first = [], ...rest] = filled;
  // "Weight, g" over numbers with decimal commas is one column.
  if (sheet.delimiter === "," && first.length === 2 && isMeasure(trimmed(first[1]))) return readCsv(text, name, "\t");
  const isOneColumn = filled.every((cells) => cells.length === 1);
  // 1,253.2 and 2,253.6 are row numbers and values, not thousands.
  const isNumbered =
    rest.length > 1 &&
    filled.every(([cell], i) => /^\d+,\d+\.\d+$/.test(trimmed(cell)) && Number.parseInt(trimmed(cell), 10) === i + 1);
  if (isNumbered) return readCsv(text, name, ",");
  const isLoose = (cell: Cell) => wordsOf(trimmed(cell)).filter(isMeasured).length > 1;
  const isRow = rest.length === 0 || (rest.length === 1 && !first.some(isMeasured));
  if (
    !(isOneColumn
      ? filled.filter((cells) => cells.some(isLoose)).length >= filled.length / 2
      : isRow && filled.flat().some(isLoose))
  )
    return sheet;

  const rows = text.split(/\r\n?|\n/).map((line) => wordsOf(line));
  checkSpan(rows);
  // R prints a table with a number before each row, and nothing over those.
  const [header = [], next = []] = rows;
  if (header.length > 1 && next.length === header.length + 1 && !header.some(isMeasured)) header.unshift("");
  return { name, rows, delimiter: " " };
}
