// The cells of the columns of measurements, as numbers in one unit.
import { formatCount, formatList } from "../../case/format.js";
import { splitMeasure } from "../../case/quantity.js";
import { isMeasure, measureFactor, tidied } from "../../case/units.js";
import { readColumns } from "../cells.js";
import { parseHeader } from "../headers.js";
import type { Interview } from "../questions.js";
import { cellPlace, clipped, columnLetter, isBlank, quoted, type Sheet, trimmed } from "../sheet.js";
import type { Column } from "../source.js";
import { extra } from "../trade/words/common.js";
import type { Block } from "./block.js";
import type { BlockColumn } from "./columns.js";
import { isMeasured } from "./split.js";

/** Each column's values in one unit, with undefined for a cell that has none. */
export function readValues(
  sheet: Sheet,
  block: Block,
  columns: BlockColumn[],
  interview: Interview,
  measure = "",
): { values: (number | undefined)[][]; unit: string | undefined } {
  const placeOf = (index: number) => (row: number) => cellPlace(sheet.name, block.rows[row] ?? 0, index);
  const headed = (header: string) =>
    parseHeader(header).units.find((unit) => !/\d/.test(unit)) ??
    header
      .split(/[\s_,/]+/)
      .slice(1)
      .findLast((word) => word !== "in" && isMeasure(word));
  const above = sheet.rows[block.header - 1] ?? [];
  const units = columns.map(({ header, cells, index }) => {
    // A row of units under the header is the one that was taken for the header.
    const marked = isMeasure(header) && !isBlank(above[index]) ? header : headed(header);
    return cells.map((cell) => (isMeasured(cell) && (splitMeasure(trimmed(cell))[1] || marked)) || undefined);
  });
  const written = [...new Set(units.flat())].filter((unit) => unit !== undefined);
  const hasBare = columns.some(({ cells }, at) => cells.some((cell, row) => isMeasured(cell) && !units[at]?.[row]));
  const unit = written[0] && measureFactor(written[0], measure) ? measure : written[0];
  const converted = written.filter((other) => measureFactor(other, unit ?? "") !== 1);
  if (converted.length > 0) interview.changes.push(`Values in ${formatList(converted)} are converted to ${unit}.`);
  if (unit && measure && unit !== measure)
    interview.notes.push(
      `The values are in ${quoted(unit)}, and the case has ${quoted(measure)}. They are not converted.`,
    );

  const skipped: string[] = [];
  const read = columns.map(
    ({ cells, index }): Column => ({
      id: "measurements",
      field: extra("measurements", "number", "A measurement"),
      header: "",
      units: [],
      place: placeOf(index),
      isUsedUp: true,
      cells: cells.map((cell, row) => {
        if (typeof cell === "object" && "fraction" in cell) return tidied(100 * cell.fraction);
        const text = trimmed(clipped(cell));
        if (isMeasured(cell)) return typeof cell === "string" ? splitMeasure(trimmed(cell))[0].replace(/%$/, "") : cell;
        // Anything with a figure in it was meant as a measurement, and its fault must show.
        if (/\d|^#/.test(text) && !/\p{L}{3}.*\d/u.test(text)) return cell;
        if (text !== "") skipped.push(`${quoted(text)} (${columnLetter(index)}${(block.rows[row] ?? 0) + 1})`);
        return "";
      }),
    }),
  );
  const values = readColumns(read, { sheet, interview, isOwn: false, units: () => undefined }).map((column, at) =>
    column.map((value, row) => {
      if (typeof value !== "number") return undefined;
      const own = units[at]?.[row];
      const factor = own && unit ? measureFactor(own, unit) : 1;
      let message: string | undefined;
      // Among bare numbers, the O of 12.5O is a slip and no unit.
      const text = trimmed(columns[at]?.cells[row]);
      if (own && hasBare && text.endsWith(own) && !isMeasure(own) && own !== measure && own !== "%")
        message = `${quoted(text)} is not a number. If ${quoted(own)} is its unit, put that in the header.`;
      else if (!own && converted.length > 0 && written.every(isMeasure))
        message = `This has no unit, and others are in ${formatList(written)}. Give it one.`;
      else if (factor) return tidied(value * factor);
      message ??= `This is in ${quoted(own ?? "")}, and the others in ${quoted(unit ?? "")}.`;
      interview.problems.push({ place: read[at]?.place(row) ?? "", message });
      return undefined;
    }),
  );
  if (skipped.length > 0) {
    interview.notes.push(
      `Left out ${formatCount(skipped.length, "entry that is not a number", "entries that are not numbers")}: ${formatList(skipped, 5)}.`,
    );
  }
  return { values, unit };
}
