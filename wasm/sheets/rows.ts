// Which of the rows under a header are rows of the table.
import { isNumeric } from "../case/edit.js";
import { formatCount } from "../case/format.js";
import type { Field } from "../engine/description.js";
import type { SheetColumn } from "./columns.js";
import { firstRows, isNumber } from "./header-row.js";
import { type Cell, isBlank, quoted, trimmed } from "./sheet.js";
import type { Source } from "./source.js";

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|totale|suma|totaal|average|mean):?$/i;
/** As in "Seat total" and "Total for March". */
const SUBTOTAL = /^(?:sub-?)?totals? (?:for |of )?(.+)$|^(.+) (?:(?:sub-?)?total|ergebnis):?$/i;

export type Mapped = SheetColumn & { field: Field };

/** A second header row, such as "%, €, h", has words or signs over the numbers and nothing over the names. */
export function isUnitRow(cells: Cell[], mapped: Mapped[]): boolean {
  // A header that is merged over both rows stands in both.
  const fits = ({ index, field, header }: Mapped) =>
    trimmed(cells[index]) === header ||
    (isNumeric(field)
      ? !/^\d|^#|[2-9]/.test(trimmed(cells[index]).replace(/^\p{Sc}\s*/u, ""))
      : /^(?:|-|units?)$/i.test(trimmed(cells[index])));
  return mapped.length > 1 && mapped.every(fits) && mapped.some(({ index }) => !isBlank(cells[index]));
}

/** A decimal comma without quotes, in a file whose cells commas part, would shift every later cell. */
export function checkWidths({ sheet, interview }: Source, headerRow: number, positions: number[]): void {
  const width = sheet.rows[headerRow]?.length;
  const at = positions.find((row) => width && !sheet.rows[row]?.slice(width).every(isBlank));
  if (!sheet.delimiter || at === undefined) return;
  const fix = sheet.delimiter === "," ? " Put quotes around a number or name that holds a comma." : "";
  const message = `This row has ${sheet.rows[at]?.length} cells, and the header only ${width}.${fix}`;
  interview.problems.push({ place: `${sheet.name}, row ${at + 1}`, message });
}

/** Leaves out what is under the header but is no row of the table: repeated headers, rules, remarks and totals. */
export function findRows(source: Source, headerRow: number, from: number, mapped: Mapped[]): number[] {
  const { sheet, interview, isOwn } = source;
  const cellsAt = (row: number) => mapped.map(({ index }) => trimmed(sheet.rows[row]?.[index]));
  const header = cellsAt(headerRow);
  const needsNumbers = mapped.some(({ field }) => isNumeric(field));
  const remarks: number[] = [];
  const positions = firstRows(sheet, from, Infinity).filter((row) => {
    const cells = cellsAt(row);
    const filled = cells.filter((text) => text !== "");
    const isRule = filled.length > 1 && filled.every((text) => /^:?-{3,}:?$/.test(text));
    const isHeader = needsNumbers && cells.every((text, i) => text === header[i]);
    if (filled.length === 0 || isRule || isHeader) return false;
    const standsApart = (sheet.rows[row - 1] ?? []).every(isBlank) || remarks.at(-1) === row - 1;
    const isAlone = sheet.rows[row]?.filter((cell) => !isBlank(cell)).length === 1 && !isNumber(filled[0]);
    const isComment = /^(?:#|\/\/)/.test(trimmed(sheet.rows[row]?.[0])) && !cells.some(isNumber);
    const isParent = mapped.some(({ field }, i) => /^(?:goesInto|to)$/.test(field.key) && cells[i] !== "");
    const isRemark =
      !isOwn &&
      !isParent &&
      mapped.length > 1 &&
      ((isAlone && standsApart) || (isComment && (isAlone || needsNumbers)));
    if (isRemark) remarks.push(row);
    return !isRemark;
  });
  for (const row of remarks.slice(0, 5)) {
    const text = trimmed(sheet.rows[row]?.find((cell) => !isBlank(cell)));
    interview.notes.push(
      `Row ${row + 1} of ${quoted(sheet.name)} is taken for a remark and left out: ${quoted(text)}.`,
    );
  }
  if (remarks.length > 5) interview.notes.push(`So are ${remarks.length - 5} more rows.`);

  return isOwn ? positions : withoutTotals(source, positions, mapped);
}

/** The label of a row that seems to sum up others. A longer one must repeat the row above, or leave cells of it empty. */
function totalIn(cells: Cell[], above: Cell[]): string | undefined {
  const filled = (row: Cell[]) => row.map(trimmed).filter((text) => text !== "");
  const [first = "", second = ""] = filled(cells);
  if (TOTAL.test(first)) return first;
  if (/^(?:sub-?)?total$/i.test(second)) return `${first} ${second}`;
  const [isTotal, after, before] = SUBTOTAL.exec(first) ?? [];
  const isSummary =
    isTotal && (filled(above).includes(after ?? before ?? "") || filled(cells).length < filled(above).length);
  return isSummary ? first : undefined;
}

function withoutTotals({ sheet, interview }: Source, positions: number[], mapped: Mapped[]): number[] {
  // Reports have subtotals anywhere. In a table in Qualopt's own words, a row may well be called "Total".
  const isReport = mapped.some(({ isTradeWord }) => isTradeWord);
  const totals = new Map<number, string>();
  for (const [at, row] of positions.entries()) {
    const label = positions.length > 1 && totalIn(sheet.rows[row] ?? [], sheet.rows[positions[at - 1] ?? -1] ?? []);
    if (label && (isReport || (at === positions.length - 1 && TOTAL.test(label)))) totals.set(row, label);
  }
  const [first] = totals;
  if (!first) return positions;
  const isIncomplete = [...totals].every(
    ([row, label]) =>
      TOTAL.test(label) && mapped.some(({ index, field }) => field.required && isBlank(sheet.rows[row]?.[index])),
  );
  const more = totals.size > 1 ? ` The answer holds for ${formatCount(totals.size - 1, "more row")} like it.` : "";
  const text = `Is row ${first[0] + 1} of ${quoted(sheet.name)}, ${quoted(first[1])}, a summary of other rows?${more}`;
  const options = [
    { value: "skip", label: "Yes: leave it out" },
    { value: "keep", label: "No: it is a row like the others" },
  ];
  const answer = interview.ask(
    { topic: "total", subject: sheet.name, text, options },
    isIncomplete ? "skip" : undefined,
  );
  return answer === "keep" ? positions : positions.filter((row) => !totals.has(row));
}
