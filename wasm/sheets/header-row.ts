// Where a sheet's header is, and what its cells name.
import { columnsOf, type Slot } from "../case/layout.js";
import { readNumber } from "../case/number.js";
import type { Field } from "../engine/description.js";
import { type Match, TRADE_RANK } from "./headers.js";
import { type Interview, NONE } from "./questions.js";
import { type Cell, isBlank, quoted, type Sheet, trimmed } from "./sheet.js";
import { checkedAgainstCells } from "./trade/check-headers.js";
import { CLUTTER, matcherFor } from "./trade/match.js";

/** A header is looked for among this many rows that have something in them. */
const HEADER_DEPTH = 30;
/** What a column holds is judged by this many rows. */
const SAMPLE_ROWS = 300;

/** Most cells of a long file are just this, and need no closer look. */
export const PLAIN_NUMBER = /^-?\d{1,15}(?:\.\d{1,17})?$/;

export const isNumber = (cell: Cell | undefined): boolean =>
  typeof cell === "string"
    ? PLAIN_NUMBER.test(cell) || "value" in readNumber(cell, { kind: "number" }, { mark: "." })
    : cell !== undefined;

/** The positions of the first rows that are not empty. */
export function firstRows({ rows }: Sheet, from = 0, most = HEADER_DEPTH): number[] {
  const found: number[] = [];
  for (let at = from; at < rows.length && found.length < most; at++) {
    if (!rows[at]?.every(isBlank)) found.push(at);
  }
  return found;
}

export const sampleUnder = (sheet: Sheet, row: number): Cell[][] =>
  firstRows(sheet, row + 1, SAMPLE_ROWS).map((at) => sheet.rows[at] ?? []);

export interface HeaderRow {
  /** -1 if there is none. */
  row: number;
  /** The table's own columns, then those that the trade keeps in their place. */
  fields: Field[];
  /** What each cell of the row names. */
  matches: (Match<Field> | undefined)[];
  /** The fields that it names. */
  named: Set<Field>;
}

/** Whether a field is named by its own key, label or symbol, and not in the trade's words. */
export const isOwnWord = ({ rank }: Match<Field>): boolean => rank > TRADE_RANK || rank <= 5;

const namedBy = (matches: HeaderRow["matches"]) =>
  new Set(matches.flatMap((match) => (match && match.item !== CLUTTER ? [match.item] : [])));

export function headerAt(sheet: Sheet, field: Field, candidates: number[]): HeaderRow {
  const { fields, find } = matcherFor(field);
  let best: HeaderRow = { row: -1, fields, matches: [], named: new Set() };
  for (const row of candidates) {
    const cells = sheet.rows[row] ?? [];
    // Under a header, a row with numbers is data.
    if (candidates.length > 1 && best.named.size > 1 && cells.some(isNumber)) continue;
    const matches = cells.map((cell) => (typeof cell === "string" ? find(cell) : undefined));
    const named = namedBy(matches);
    // Parts named "A" and "B" look like the symbols a and b, but a header has no numbers beside them.
    const sure = matches.filter((match) => match && match.rank > TRADE_RANK).length;
    if (named.size === 0 || (candidates.length > 1 && sure < 2 && cells.some(isNumber))) continue;
    // Qualopt's own sheets have the labels, which may change, and under them the keys, which do not.
    const isKeyRow = row === best.row + 1 && cells.every((cell, i) => isBlank(cell) || cell === matches[i]?.item.key);
    if (named.size > best.named.size || (isKeyRow && named.size === best.named.size))
      best = { row, fields, matches, named };
  }
  if (best.row < 0) return best;
  const headers = (sheet.rows[best.row] ?? []).map(trimmed);
  const matches = checkedAgainstCells(best.matches, headers, sampleUnder(sheet, best.row), fields);
  return { ...best, matches, named: namedBy(matches) };
}

export const hasHeader = (sheet: Sheet, table: Field): boolean =>
  headerAt(
    sheet,
    table,
    firstRows(sheet).filter((row) => !sheet.rows[row]?.some(isNumber)),
  ).named.size > 1;

/** With no header that is known, the row above the first numbers is one, if it is as full as they are. */
export function findHeader(sheet: Sheet, table: Slot, interview: Interview): HeaderRow {
  const top = firstRows(sheet);
  const filled = (row: number | undefined) => sheet.rows[row ?? -1]?.filter((cell) => !isBlank(cell)).length ?? 0;
  const at = (row: number) => ({ ...headerAt(sheet, table.field, [row]), row });
  if (interview.given("header", sheet.name) === undefined) {
    const known = headerAt(sheet, table.field, top);
    if (known.named.size >= Math.min(2, columnsOf(table.field).length || 1) || top.length === 0) return known;
    const data = top.findIndex((row) => sheet.rows[row]?.some(isNumber));
    const above = top[data - 1];
    if (above !== undefined && filled(above) >= filled(top[data])) return at(above);
    if (known.row >= 0 && filled(known.row) > 1) return known;
  }
  const order = columnsOf(table.field).map(({ label }) => label);
  const shown = (row: number) => quoted(sheet.rows[row]?.map(trimmed).join(", ") ?? "");
  const answer = interview.ask({
    topic: "header",
    subject: sheet.name,
    text: `No row of ${quoted(sheet.name)} names the columns of ${table.label}. Where is its header?`,
    options: [
      { value: NONE, label: `There is none: the columns are ${order.join(", ")}` },
      ...top.slice(0, 5).map((row) => ({ value: String(row + 1), label: `Row ${row + 1}: ${shown(row)}` })),
    ],
  });
  return at(answer === undefined || answer === NONE ? -1 : Number(answer) - 1);
}
