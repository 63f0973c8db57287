// Measurements of one characteristic, from a paste or a file, for the page and the command line alike.
import { formatCount, formatList } from "../../case/format.js";
import { splitMeasure } from "../../case/quantity.js";
import { isMeasure, measureFactor, tidied } from "../../case/units.js";
import { NOTHING, readColumns } from "../cells.js";
import { describeColumn } from "../columns.js";
import { parseHeader } from "../headers.js";
import { FileError } from "../limits.js";
import { type InputFile, openFile } from "../open.js";
import { PREVIEW_ROWS } from "../preview.js";
import { type Answers, Interview, NONE, type Problem, type Question } from "../questions.js";
import { cellPlace, isBlank, quoted, type Sheet, shortened, trimmed } from "../sheet.js";
import type { Column } from "../source.js";
import { extra } from "../trade/words/common.js";
import { type Block, findBlock } from "./block.js";
import { type BlockColumn, columnsIn, labelsOf, subgroupsBy, valueColumns } from "./columns.js";
import { isMeasured, splitMeasurements } from "./split.js";

const MOST_MEASUREMENTS = 100_000;
const MOST_PREVIEWED_COLUMNS = 40;
/** So many robust standard deviations from the median, a value is more likely a slip than a measurement. */
const FAR_OUT = 10;

export interface MeasurementOptions {
  answers?: Answers;
  /** The case's unit of measure, into which others of its kind are converted. */
  measure?: string | undefined;
  onProgress?: (share: number) => void;
}

export interface Measurements {
  /** Subgroup by subgroup. Empty while a question is open. */
  values: number[];
  /** Absent where each value stands alone. */
  subgroupSizes?: number[];
  unit?: string | undefined;
  /** The top of the sheet, with the part that each column plays. */
  preview: { columns: { header: string; role?: "values" | "subgroups" | undefined }[]; rows: string[][] };
  questions: Question[];
  problems: Problem[];
  notes: string[];
  changes: string[];
}

function chooseSheet(sheets: Sheet[], interview: Interview): Sheet | undefined {
  const numeric = sheets.filter(({ rows }) => rows.some((cells) => cells.some(isMeasured)));
  if (numeric.length < 2) return numeric[0] ?? sheets[0];
  const options = numeric.map(({ name }) => ({ value: name, label: name }));
  const answer = interview.ask({ topic: "sheet", text: "Which sheet holds the measurements?", options });
  return numeric.find(({ name }) => name === answer);
}

/** Each column's values in one unit, with undefined for a cell that has none. */
function readValues(sheet: Sheet, block: Block, columns: BlockColumn[], interview: Interview, measure = "") {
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
      cells: cells.map((cell) => {
        if (typeof cell === "object" && "fraction" in cell) return tidied(100 * cell.fraction);
        const text = trimmed(cell);
        if (isMeasured(cell)) return typeof cell === "string" ? splitMeasure(text)[0].replace(/\s*%$/, "") : cell;
        // Anything with a figure in it was meant as a measurement, and its fault must show.
        if (/\d|^#/.test(text) && !/\p{L}{3}.*\d/u.test(text)) return cell;
        if (text !== "" && !NOTHING.test(text)) skipped.push(quoted(text));
        return "";
      }),
    }),
  );
  const values = readColumns(read, { sheet, interview, isOwn: false, units: () => undefined }).map((column, at) =>
    column.map((value, row) => {
      if (typeof value !== "number") return undefined;
      const own = units[at]?.[row];
      const factor = own && unit ? measureFactor(own, unit) : 1;
      if (factor) return tidied(value * factor);
      interview.problems.push({
        place: read[at]?.place(row) ?? "",
        message: `This is in ${quoted(own ?? "")}, and the others in ${quoted(unit ?? "")}.`,
      });
      return undefined;
    }),
  );
  if (skipped.length > 0) {
    interview.notes.push(
      `Left out ${formatCount(skipped.length, "entry that is not a number", "entries that are not numbers")}: ${formatList([...new Set(skipped)], 5)}.`,
    );
  }
  return { values, unit };
}

function noteFarOut(values: number[], interview: Interview): void {
  const median = (numbers: number[]) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
  const middle = median(values);
  const sigma = 1.4826 * median(values.map((value) => Math.abs(value - middle)));
  const far = values.filter((value) => sigma > 0 && Math.abs(value - middle) > FAR_OUT * sigma);
  if (far.length > 0)
    interview.notes.push(
      `Far from the others, and counted all the same: ${formatList(far.map(String), 5)}. Check for a slip.`,
    );
}

/** Throws `FileError` for a file that cannot be read at all. */
export async function readMeasurements(file: InputFile, options: MeasurementOptions = {}): Promise<Measurements> {
  const interview = new Interview(options.answers ?? {});
  const { questions, problems, notes, changes } = interview;
  const said = { values: [], preview: { columns: [], rows: [] }, questions, problems, notes, changes };
  const opened = await openFile(file, {
    interview,
    isHeader: () => false,
    split: splitMeasurements,
    onProgress: options.onProgress,
  });
  if ("case" in opened) throw new FileError(`${file.name} is a whole case, not measurements.`);
  const sheet = chooseSheet(opened.sheets, interview);
  if (!sheet) return said;

  const block = findBlock(sheet, interview);
  const columns = columnsIn(sheet, block);
  const chosen = valueColumns(sheet, columns, interview);
  const by = subgroupsBy(columns, chosen, interview);
  const shown = columns.slice(0, MOST_PREVIEWED_COLUMNS);
  const preview: Measurements["preview"] = {
    columns: shown.map((column) => ({
      header: describeColumn(column),
      role: chosen.includes(column) ? "values" : column === by ? "subgroups" : undefined,
    })),
    rows: block.rows.slice(0, PREVIEW_ROWS).map((_, row) => shown.map(({ cells }) => shortened(trimmed(cells[row])))),
  };
  const count = chosen.reduce((sum, { numbers }) => sum + numbers.length, 0);
  if (count > MOST_MEASUREMENTS)
    throw new FileError(
      `${file.name} has more than the limit of ${MOST_MEASUREMENTS.toLocaleString("en")} measurements.`,
    );
  const { values: cells, unit } = readValues(sheet, block, chosen, interview, options.measure);
  if (!interview.isSettled) return { ...said, preview };

  const labels = typeof by === "string" ? undefined : labelsOf(by);
  // A label that comes round again, as 8:00 does each day, starts a new subgroup, unless the rows were never in runs.
  const isInRuns =
    labels !== undefined && labels.filter((label, i) => label !== labels[i - 1]).length <= labels.length / 2;
  const groups = new Map<unknown, number[]>();
  let run = 0;
  for (const row of block.rows.keys()) {
    if (labels && labels[row] !== labels[row - 1]) run++;
    for (const [at, column] of cells.entries()) {
      const [value, key] = [column[row], by === "columns" ? at : !labels ? row : isInRuns ? run : labels[row]];
      if (value !== undefined)
        groups
          .set(key, groups.get(key) ?? [])
          .get(key)
          ?.push(value);
    }
  }
  const values = [...groups.values()].flat();
  const left = columns.filter((column) => !chosen.includes(column) && column !== by).map(describeColumn);
  if (left.length > 0 && chosen.length > 0) notes.push(`Left out of ${quoted(sheet.name)}: ${formatList(left)}.`);
  if (values.length < 2 && problems.length === 0)
    problems.push({ place: sheet.name, message: "There are fewer than two measurements here." });
  noteFarOut(values, interview);
  const subgroupSizes = by === NONE ? undefined : [...groups.values()].map(({ length }) => length);
  return { ...said, preview, values, unit, ...(subgroupSizes && { subgroupSizes }) };
}
