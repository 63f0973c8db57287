// From cells to the values of a case. The cells of one sheet are read together, as evidence for each other.
import { isNumeric } from "../case/edit.js";
import { type DecimalMark, decimalMarkAmong } from "../case/number.js";
import { readQuantity } from "../case/quantity.js";
import { tidied } from "../case/units.js";
import type { Field } from "../engine/description.js";
import { hasLargeRates, rateScale } from "./cell-rates.js";
import { unitsOfColumn } from "./cell-units.js";
import { folded } from "./headers.js";
import type { Interview } from "./questions.js";
import { type Cell, isBlank, quoted, textOf, trimmed, UNCALCULATED } from "./sheet.js";
import type { Column, Source } from "./source.js";

export const NOTHING = /^(?:n\/?a|n\.a\.|null|none|nan)$/i;
const NOT_CALCULATED =
  "This formula has no result: the program that wrote the workbook did not calculate it. " +
  "Open the workbook in your spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it again.";

/** The numbers in some cells, without the units and signs around them. */
const numbersIn = (cells: Cell[]): string[] =>
  cells.flatMap((cell) =>
    typeof cell === "string" && !cell.includes(":") ? (/^\D*(\d[\d.,]*\d)\D*$/.exec(cell)?.[1] ?? cell) : [],
  );

function askDecimalMark(
  interview: Interview,
  place: string,
  text: string,
  [point, comma]: [number, number],
): DecimalMark {
  const options = [
    { value: "point", label: `${point}: the file has decimal points` },
    { value: "comma", label: `${comma}: the file has decimal commas` },
  ];
  const answer = interview.ask({ topic: "decimal", text: `${place}: which number is ${quoted(text)}?`, options });
  return answer === "comma" ? "," : ".";
}

type Reading = { value: unknown } | { problem: string };

function numberReader(column: Column, source: Source, sheetMark: DecimalMark | undefined, scale: number) {
  const { field } = column;
  const { interview, sheet } = source;
  const given = ({ point: ".", comma: "," } as const)[interview.given("decimal") as "point" | "comma"];
  const known = given ?? decimalMarkAmong(numbersIn(column.cells)) ?? sheetMark ?? source.typed?.mark;
  const { units, clock, bareUnitAt, spelled, factor } = unitsOfColumn(column, source);
  return (cell: Cell, index: number): Reading => {
    const text = typeof cell === "object" && "fraction" in cell ? String(cell.fraction) : trimmed(cell);
    if (NOTHING.test(text)) return { value: undefined };
    if (/^[-–—]$/.test(text)) {
      // Accountants write 0 so, and others "does not apply". Only a default of 0 makes the two the same.
      return field.default === 0 || (field.kind === "integer" && field.min === undefined)
        ? { value: undefined }
        : { problem: "A dash could mean 0 or no value. Write 0, or leave the cell empty." };
    }
    // A workbook's number has a decimal point, and so has any where commas part the cells.
    const mark =
      typeof cell !== "string" ? "." : (known ?? (sheet.delimiter === "," && !text.includes(",") ? "." : undefined));
    const context = {
      units,
      clock,
      bareUnit: bareUnitAt(index),
      mark,
      scale: typeof cell === "object" ? 0 : scale,
    } as const;
    let reading = readQuantity(spelled(text), field, context);
    if ("either" in reading && reading.either) {
      const chosen = askDecimalMark(interview, column.place(index), text, reading.either);
      reading = readQuantity(spelled(text), field, { ...context, mark: chosen });
    }
    return "value" in reading && factor !== 1 ? { value: tidied(reading.value * factor) } : reading;
  };
}

function readWord(cell: Cell, field: Field): Reading {
  if (field.kind === "text") return { value: textOf(cell) };
  const text = trimmed(cell);
  if (field.kind !== "flag" && field.kind !== "choice") return { value: text };
  const word = folded(text);
  if (field.kind === "flag") {
    if (/^(?:true|yes|y|x|1|false|no|n|0)$/.test(word)) return { value: !/^[fn0]/.test(word) };
    return { problem: `${field.label} must be yes or no, not ${quoted(text)}.` };
  }
  const chosen =
    field.fields.find(({ key }) => folded(key) === word) ?? field.fields.find(({ label }) => folded(label) === word);
  const keys = field.fields.map(({ key }) => key).join(", ");
  return chosen ? { value: chosen.key } : { problem: `${field.label} must be one of ${keys}, not ${quoted(text)}.` };
}

/** One value a cell: undefined if it is empty, and its text, with a problem noted, if it cannot be read. */
export function readColumns(columns: Column[], source: Source): unknown[][] {
  const numeric = columns.filter(({ field }) => isNumeric(field));
  const sheetMark = decimalMarkAmong(numeric.flatMap(({ cells }) => numbersIn(cells)));
  const isInDoubt = numeric.some(hasLargeRates);
  return columns.map((column) => {
    const read = isNumeric(column.field)
      ? numberReader({ ...column, siblings: numeric }, source, sheetMark, rateScale(column, source, isInDoubt))
      : (cell: Cell) => readWord(cell, column.field);
    return column.cells.map((cell, index) => {
      if (isBlank(cell)) return undefined;
      const reading = cell === UNCALCULATED ? { problem: NOT_CALCULATED } : read(cell, index);
      if ("value" in reading) return reading.value;
      const problem = { place: column.place(index), message: reading.problem };
      source.interview.problems.push(column.isUsedUp ? problem : { ...problem, isMendable: true });
      return trimmed(cell);
    });
  });
}
