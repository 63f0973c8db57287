// Finds the trade's words among a sheet's headers, and checks them against what their columns hold.

import { isNumeric } from "../../case/edit.js";
import { columnsOf } from "../../case/layout.js";
import { remembered, rememberedByText } from "../../case/remembered.js";
import type { Field } from "../../engine/description.js";
import { columnVocabulary, type Match, parseHeader, scaleOf, TRADE_RANK, withoutUnitWords } from "../headers.js";
import { type Cell, holdsValue, isBlank, trimmed } from "../sheet.js";
import { extra, OF_NO_USE } from "./words/common.js";
import { tradeOf } from "./words/index.js";
import { verdictOf } from "./words/quality.js";

const SHORT: Record<string, string> = Object.fromEntries(
  Object.entries({
    quantity: "qty qnty quant",
    description: "desc descr",
    number: "no nr num nbr",
    operation: "op oper opn opr",
    inspection: "insp",
    units: "pcs pieces",
    assembly: "assy asm",
    sequence: "seq",
    component: "comp cmpt",
    required: "req reqd",
    rejected: "rej",
    defective: "def",
    machine: "mach",
    process: "proc",
  }).flatMap(([word, forms]) => forms.split(" ").map((form) => [form, word])),
);
const FILLER =
  /\b(?:standard|std|average|avg|mean|actual|planned|estimated|est|typical|the|(?<!part )of|per (?:unit|piece|part|item|pc|each)|each|ea)\b/g;

/** "Std. cycle_time per piece" is "cycle time". */
export function plainWords(header: string): string {
  const words = header
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("#", " number ")
    .replace(/\/\s*(?=unit|piece|pc|part\b)/, " per ")
    .split(/[^\p{L}\p{N}]+/u);
  return words
    .map((word) => (Object.hasOwn(SHORT, word) ? SHORT[word] : word))
    .join(" ")
    .replace(FILLER, "")
    .replace(/ +/g, " ")
    .trim();
}

/** A header without its unit words, if it has any, and the forms in which the trade's words are looked for. */
const formsOf = rememberedByText((header) => {
  const { name } = parseHeader(header);
  const unitless = withoutUnitWords(name);
  return {
    unitless: unitless === name ? undefined : unitless,
    plainForms: new Set([name, unitless, header].map(plainWords)),
  };
});

/** Stands for a column that is known, and of no use. */
export const CLUTTER = extra(OF_NO_USE, "text", "");

export interface Matcher {
  /** The table's own columns, then the trade's. */
  fields: Field[];
  find(header: string): Match<Field> | undefined;
}

export const matcherFor = remembered((table: Field): Matcher => {
  const { extras, words } = tradeOf(table);
  const fields = [...columnsOf(table), ...extras];
  const vocabulary = columnVocabulary(table, columnsOf(table));
  const patterns = words.flatMap(([key, pattern], at) => {
    const item = [...fields, CLUTTER].find((field) => field.key === key);
    return item ? [{ item, pattern: new RegExp(`^(?:${pattern})$`), rank: TRADE_RANK - at / 1000 }] : [];
  });
  function find(header: string): Match<Field> | undefined {
    const own = vocabulary.find(header);
    if (own || header.length > 100 || !/[\p{L}#]/u.test(header)) return own;
    const { unitless, plainForms } = formsOf(header);
    const labelled = unitless === undefined ? undefined : vocabulary.find(unitless);
    if (labelled && labelled.rank > TRADE_RANK && isNumeric(labelled.item)) return { ...labelled, rank: TRADE_RANK };
    for (const plain of plainForms) {
      const found = patterns.find(({ pattern }) => pattern.test(plain));
      if (found) return { item: found.item, rank: found.rank };
    }
    return undefined;
  }
  return { fields, find };
});

/** 1, 1.1, 1.2, 1.2.1: some numbers go on from an earlier one, and the last figure of each counts up from 1. */
function isOutline(cells: Cell[]): boolean {
  const numbers = cells.map((cell) => trimmed(cell).replace(/(?:[.,]0)*\.?$/, ""));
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

type Matches = (Match<Field> | undefined)[];

/** A header alone can mislead: "Scrap" is a count or a rate, "Qty" a usage or a sample, and "Item no." an outline. */
export function checkedAgainstCells(found: Matches, headers: string[], sample: Cell[][], fields: Field[]): Matches {
  const matches = [...found];
  const cellsOf = (column: number) => sample.map((cells) => cells[column] ?? "").filter((cell) => !isBlank(cell));
  const has = (...keys: string[]) => matches.some((match) => match && keys.includes(match.item.key));
  const isGuess = (match: Match<Field> | undefined) =>
    match !== undefined && match.rank > 5 && match.rank <= TRADE_RANK;
  const each = (test: (key: string, cells: Cell[], column: number) => string | null | undefined | false) =>
    matches.forEach((match, column) => {
      const key = match && isGuess(match) ? test(match.item.key, cellsOf(column), column) : undefined;
      const item = [...fields, CLUTTER].find((field) => field.key === key);
      if (key === null || item) matches[column] = item && { item, rank: (match?.rank ?? 0) - 0.1 };
    });
  const isWhole = (cell: Cell) =>
    typeof cell === "number"
      ? Number.isInteger(cell)
      : /^(?:\d+(?:[.,]0+)?|[1-9]\d{0,2}(?:[., '’\s]\d{3})+|\D*)$/.test(trimmed(cell)) && typeof cell === "string";
  const isShare = (cells: Cell[], column: number) =>
    scaleOf([headers[column] ?? ""]) !== undefined || !cells.every(isWhole);

  // "Machines" heads their names, unless it counts them beside a column that names the steps.
  const counting = headers.findIndex((header) => /^(?:machines|stations)$/i.test(header));
  const parallel = fields.find(({ key }) => key === "count");
  const isNamedElsewhere = matches.some(
    (match, at) => at !== counting && /^(?:name|description|workCenter)$/.test(match?.item.key ?? ""),
  );
  if (parallel && counting >= 0 && isNamedElsewhere && cellsOf(counting).every((cell) => /^\d\d?$/.test(trimmed(cell))))
    matches[counting] = { item: parallel, rank: TRADE_RANK };

  // An outline needs no header, and has many.
  if (fields.some(({ key }) => key === "level") && !has("level", "goesInto")) {
    const column = headers.findIndex((_, at) => {
      const item = matches[at]?.item;
      const isFree = item
        ? item === CLUTTER || item.key === "partNumber" || (item.key === "name" && isGuess(matches[at]))
        : at === 0;
      return isFree && isOutline(cellsOf(at));
    });
    if (column >= 0) matches[column] = { item: fields.find(({ key }) => key === "level") as Field, rank: TRADE_RANK };
  }
  each((key, cells, column) => {
    if (key === "result")
      return cells.length > 0 && cells.filter((cell) => verdictOf(cell) !== undefined).length > cells.length / 2
        ? undefined
        : null;
    if (key === "timeUnit")
      return cells.some((cell) => /^(?:s|sec|m|min|h|hr|std)/i.test(trimmed(cell)) && !/^st[^d]*$/i.test(trimmed(cell)))
        ? undefined
        : null;
    if (key === "level")
      return cells.every((cell) => /^[\s.*+_>-]*(?:l\w* ?)?[\d.,-]*$/i.test(trimmed(cell))) ? undefined : null;
    if (key === "processTime" && /^time$/i.test(headers[column] ?? "") && has("defective", "result", "good"))
      return OF_NO_USE;
    if (!isNumeric(matches[column]?.item as Field)) return undefined;
    if (cells.length > 0 && !cells.some(holdsValue)) return /^(?:defective|scrapped)$/.test(key) && "defectType";
    if (key === "occurrence" && isShare(cells, column)) return "probability";
    if (key === "yield" && !isShare(cells, column) && cells.some((cell) => Number(cell) > 100)) return "good";
    if (!/^(?:defective|scrapped|good|reworked)$/.test(key) || !isShare(cells, column)) return undefined;
    return key === "reworked" ? null : key === "good" ? "yield" : "defectRate";
  });
  const isStructured = has("level", "goesInto");
  each(
    (key) =>
      /^(?:quantity|totalQuantity)$/.test(key) &&
      !isStructured &&
      has("defective", "scrapped", "good") &&
      !has("inspected") &&
      "inspected",
  );
  each((key) => key === "scrapped" && !has("inspected", "good") && "defectRate");
  each(
    (key) => key === "inspected" && !has("defective", "scrapped", "good", "result", "defectRate", "yield") && OF_NO_USE,
  );
  each((key) => /^(?:defectType|reworked)$/.test(key) && !has("inspected", "good") && OF_NO_USE);
  each((key) => key === "parentDescription" && !has("goesInto") && "goesInto");

  // Of two columns that could give the name, or the parent, the second describes the first.
  for (const [key, second] of [
    ["name", "description"],
    ["goesInto", "parentDescription"],
  ]) {
    const rivals = matches.filter((match) => match?.item.key === key && (match?.rank ?? 0) > 5);
    const first = rivals.toSorted((a, b) => (b?.rank ?? 0) - (a?.rank ?? 0))[0];
    each((found, _, column) => found === key && matches[column] !== first && !has(second ?? "") && second);
  }
  return matches;
}
