// Measurements of one characteristic, from a paste or a file, for the page and the command line alike.
import { formatList } from "../../case/format.js";
import { describeColumn } from "../columns.js";
import { FileError } from "../limits.js";
import { type InputFile, openFile } from "../open.js";
import { PREVIEW_ROWS } from "../preview.js";
import { type Answers, Interview, NONE, type Problem, type Question } from "../questions.js";
import { quoted, type Sheet, shortened, trimmed } from "../sheet.js";
import { findBlock } from "./block.js";
import { columnsIn, labelsOf, runsIn, subgroupsBy, valueColumns } from "./columns.js";
import { isMeasured, splitMeasurements } from "./split.js";
import { readValues } from "./values.js";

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
  const isInRuns = labels !== undefined && runsIn(labels) <= labels.length / 2;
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
  const used = new Set([...chosen, by]);
  const left = columns.filter((column) => !used.has(column)).map(describeColumn);
  if (left.length > 0 && chosen.length > 0) notes.push(`Left out of ${quoted(sheet.name)}: ${formatList(left)}.`);
  if (values.length < 2 && problems.length === 0)
    problems.push({ place: sheet.name, message: "There are fewer than two measurements here." });
  noteFarOut(values, interview);
  const subgroupSizes = by === NONE ? undefined : [...groups.values()].map(({ length }) => length);
  return { ...said, preview, values, unit, ...(subgroupSizes && { subgroupSizes }) };
}
