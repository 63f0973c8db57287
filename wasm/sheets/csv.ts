import Papa from "papaparse";
import { decimalMark } from "../case/format.js";
import { type DecimalMark, readNumber } from "../case/number.js";
import { checkLimit, checkSpan, FileError } from "./limits.js";
import { type Cell, FORMULA, type Sheet, textOf, unguarded } from "./sheet.js";

/** Rarest in ordinary text first, which settles a tie. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 60;

function count(text: string, letter: string): number {
  let found = 0;
  for (let at = text.indexOf(letter); at >= 0; at = text.indexOf(letter, at + 1)) found++;
  return found;
}

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Hand-written files put a space between the delimiter and a quote, where it would hide the quote.
  const padded = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,999}") *(?=[${delimiter}]|$)`, "gm");
  return Papa.parse<string[]>(text.includes(' "') ? text.replace(padded, "$1$2") : text, { delimiter, newline: "\n" });
}

/** Titles and decimal commas mislead a plain count, so the delimiter is the one that brings out headers and numbers. */
function findDelimiter(text: string, isHeader: (text: string) => boolean): string {
  const sample = text.slice(0, 50_000).trimStart().split("\n", SAMPLE_ROWS).join("\n");
  const isNumber = (cell: string) => "value" in readNumber(cell, { kind: "number" }, { mark: "." });
  // One column of numbers with decimal commas has no delimiter at all.
  if (sample.split("\n").every((line) => !/[\t;,|]/.test(line) || isNumber(line))) return "\t";
  const scores = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter).data;
    const headers = rows.map((row) => row.filter(isHeader).length);
    const most = Math.max(0, ...headers);
    const width = rows[headers.indexOf(most)]?.length;
    const regular = rows.filter((row) => (most > 0 ? row.length === width : row.length > 1));
    return (
      (most * (SAMPLE_ROWS + 1) + rows.filter((row) => row.some(isNumber)).length) * (SAMPLE_ROWS + 1) + regular.length
    );
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** `parting` is the delimiter if that is known, and else the test for a header, by which it is found. */
export function readCsv(source: string, name: string, parting: string | ((text: string) => boolean)): Sheet {
  const unix = source.replace(/\r\r?\n?/g, (end) => (end === "\r\r" ? "\n\n" : "\n"));
  checkLimit("rows", count(unix, "\n"));
  const [hint = "", declared] = /^"?sep=([\t;,|])"?(?=\n)/i.exec(unix) ?? [];
  const text = unix.slice(hint.length);
  const delimiter = declared ?? (typeof parting === "string" ? parting : findDelimiter(text, parting));
  checkLimit("cells", count(text, delimiter));

  const { data, errors } = split(text, delimiter);
  if (errors[0]) {
    throw new FileError(
      `Row ${(errors[0].row ?? 0) + 1} opens a quotation mark that is not closed at the end of its cell. ` +
        'Close it, and write a quotation mark inside a quoted cell as "".',
    );
  }
  const rows = data.map((row) => {
    checkLimit("columns", row.length);
    for (const cell of row) checkLimit("characters", cell.length);
    return row.map(unguarded);
  });
  checkSpan(rows);
  return { name, rows, delimiter };
}

/**
 * With a byte-order mark, without which Excel misreads UTF-8. Several sheets follow each other under their names.
 * With decimal commas, semicolons part the cells, as spreadsheets in those countries expect.
 */
export function writeCsv(sheets: Sheet[], mark: DecimalMark = decimalMark()): string {
  const rows = sheets.flatMap(({ name, rows }, i) =>
    sheets.length > 1 ? [...(i ? [[]] : []), [name], ...rows] : rows,
  );
  const written = (cell: Cell): string => {
    if (typeof cell === "number") return String(cell).replace(".", mark);
    const text = textOf(cell).replace(FORMULA, "'$&");
    // Where the list separator is another, a spreadsheet would start a new cell, and so a formula, inside a bare text.
    return /[\t;,|"\r\n\ufeff]|^[ ']| $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `\ufeff${rows.map((row) => `${row.map(written).join(mark === "," ? ";" : ",")}\r\n`).join("")}`;
}
