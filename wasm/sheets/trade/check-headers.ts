// Checks what a sheet's headers seem to say against what their columns hold.
import { isNumeric } from "../../case/edit.js";
import { readQuantity } from "../../case/quantity.js";
import type { Field } from "../../engine/description.js";
import { type Match, scaleOf, TRADE_RANK } from "../headers.js";
import { type Cell, clipped, holdsValue, isBlank, trimmed } from "../sheet.js";
import { isOutline } from "./levels.js";
import { CLUTTER } from "./match.js";
import { OF_NO_USE } from "./words/common.js";
import { verdictOf } from "./words/quality.js";

type Matches = (Match<Field> | undefined)[];

/** A header alone can mislead: "Scrap" is a count or a rate, "Qty" a usage or a sample, and "Item no." an outline. */
export function checkedAgainstCells(found: Matches, headers: string[], sample: Cell[][], fields: Field[]): Matches {
  const matches = [...found];
  const cellsOf = (column: number) =>
    sample.map((cells) => clipped(cells[column] ?? "")).filter((cell) => !isBlank(cell));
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
  // A count with a slip in it is no sign of a column of rates.
  const isReadable = (cell: Cell) => "value" in readQuantity(trimmed(cell), { kind: "probability" }, { mark: "." });
  const isShare = (cells: Cell[], column: number) =>
    scaleOf([headers[column] ?? ""]) !== undefined || cells.some((cell) => !isWhole(cell) && isReadable(cell));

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
  // Beside a set-up time, which is left out, may stand a unit that is not that of the other times.
  const units = matches.filter((match) => match?.item.key === "timeUnit");
  each(
    (key, _, column) => key === "timeUnit" && units.length > 1 && matches[column - 1]?.item === CLUTTER && OF_NO_USE,
  );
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
