// Where in a sheet its measurements stand: under which header, and above which summaries.
import { formatList } from "../../case/format.js";
import { readNumber } from "../../case/number.js";
import { splitMeasure } from "../../case/quantity.js";
import { NOTHING } from "../cells.js";
import { firstRows, PLAIN_NUMBER } from "../header-row.js";
import { parseHeader } from "../headers.js";
import { type Interview, NONE } from "../questions.js";
import { type Cell, clipped, isBlank, quoted, type Sheet, trimmed } from "../sheet.js";
import { plainWords } from "../trade/match.js";
import { isMeasured } from "./split.js";

const SUMMARY =
  /^(?:(?:grand|overall|sample|subgroup|sub|group) ?)?(?:mean|average|avg|x ?bar|median|(?:std?|standard)? ?dev(?:iation)?(?: ?[sp])?|std|sd|s|sigma|σ|var(?:iance)?|min(?:imum)?|max(?:imum)?|(?:moving )?range|m?r(?: ?bar)?|totals?|sum|count|n|size|[cp]pk?|[ul][cs]l|cl|(?:upper|lower)\b.*|spec\b.*|target|nominal|tolerance|mittelwert|mittel|summe|stabw|standardabweichung|spannweite|anzahl|moyenne|media)$/;

/** Whether a label names a figure about the measurements, such as their mean or a limit. */
export const isSummary = (label: string): boolean =>
  /^x[\u0304\u0305]/.test(label) ||
  SUMMARY.test(
    parseHeader(label)
      .name.toLowerCase()
      .replace(/[^\p{L}\d]+/gu, " ")
      .trim(),
  );

/** Roughly, for telling columns apart. NaN if it is no number. */
export function roughly(cell: Cell | undefined): number {
  const text = trimmed(cell);
  if (PLAIN_NUMBER.test(text)) return Number(text);
  const reading = readNumber(splitMeasure(text)[0], { kind: "number" });
  return "value" in reading ? reading.value : (reading.either?.map(Math.abs).sort((a, b) => a - b)[0] ?? Number.NaN);
}

export interface Block {
  /** -1 if there is none. */
  header: number;
  /** The positions of the rows of measurements. */
  rows: number[];
}

/** "Sample, 1, 2, 3, 4, 5" has numbers, and is a header all the same. */
function isNumberedHeader(cells: Cell[], next: Cell[]): boolean {
  const counts = (row: Cell[]) => row.filter(isMeasured).every((cell, i) => roughly(cell) === i + 1);
  return cells.filter(isMeasured).length > 1 && counts(cells) && !counts(next) && next.some(isMeasured);
}

function findHeader(sheet: Sheet, filled: number[], interview: Interview): number {
  const given = interview.given("header", sheet.name) ?? interview.given("header");
  if (given !== undefined) return given === NONE ? -1 : Number(given) - 1;
  let header = -1;
  let labelled = 0;
  for (const [at, row] of filled.slice(0, 40).entries()) {
    const cells = (sheet.rows[row] ?? []).filter((cell) => !isBlank(cell));
    const isWords =
      !cells.some(isMeasured) && cells.some((cell) => /\p{L}/u.test(trimmed(cell)) && !NOTHING.test(trimmed(cell)));
    if (isWords || isNumberedHeader(cells, sheet.rows[filled[at + 1] ?? -1] ?? [])) {
      if (at < filled.length - 1 && (header < 0 || labelled < filled.length - at - 1)) header = row;
    }
    // Above the header may stand labelled values, such as "Nominal: 250". Any other row of numbers is data.
    else if (
      !isMeasured(cells[0]) &&
      /\p{L}{2}/u.test(trimmed(cells[0])) &&
      !/\d/.test(trimmed(cells[0])) &&
      ++labelled < 12
    )
      continue;
    else break;
  }
  return header;
}

/** A few rows at the foot, after an empty one, that begin with the mean or the sum of a column above. */
function unlabelledSummaries({ rows }: Sheet, data: number[]): number[] {
  const start = data.findLastIndex((row, i) => i > 0 && row - (data[i - 1] ?? 0) > 1);
  if (start < 5 || data.length - start > 4) return [];
  const isFigure = (rows[data[start] ?? 0] ?? []).some((cell, column) => {
    const above = data.slice(0, start).map((row) => roughly(rows[row]?.[column]));
    const sum = above.reduce((so, value) => so + value, 0);
    const range = above.reduce((most, value) => Math.max(most, Math.abs(value - sum / above.length)), 0);
    return Math.abs(roughly(cell) - sum / above.length) < range / 200 || Math.abs(roughly(cell) - sum) < range / 200;
  });
  return isFigure ? data.slice(start) : [];
}

/** A first value that is mistyped, or a word in its place, passes for a header. */
function noteHeading({ name, rows }: Sheet, heading: number[], interview: Interview): void {
  const textOf = (row: number) => (rows[row] ?? []).map(trimmed).filter((text) => text !== "");
  const isValue = (text: string) => /\d[.,]|[.,]\d|^\d/.test(text);
  const lost = heading.filter((row, at) =>
    at < heading.length - 1
      ? textOf(row).some(isValue)
      : textOf(row).length === 1 && (at > 0 || textOf(row).some(isValue)),
  );
  const texts = lost.map((row) => `${quoted(textOf(row).join(", "))} (row ${row + 1})`);
  if (texts.length > 0)
    interview.notes.push(`Taken for the heading of ${quoted(name)}, not for measurements: ${formatList(texts)}.`);
}

export function findBlock(sheet: Sheet, interview: Interview): Block {
  const filled = firstRows(sheet, 0, Infinity);
  const header = findHeader(sheet, filled, interview);
  const titles = (sheet.rows[header] ?? []).map(trimmed).join();
  const labelOf = (row: number) => trimmed(clipped(sheet.rows[row]?.find((cell) => !isBlank(cell)) ?? ""));
  const under = filled.filter((row) => row > header && sheet.rows[row]?.map(trimmed).join() !== titles);
  const labelled = new Set(under.filter((row) => isSummary(labelOf(row).replace(/\s*[:=].*/, ""))));
  // A column of sides that says L and R has no ranges in it.
  const uses = new Map<string, number>();
  for (const row of labelled) uses.set(labelOf(row), (uses.get(labelOf(row)) ?? 0) + 1);
  const summaries = [...labelled].filter((row) => labelOf(row).length > 1 || uses.get(labelOf(row)) === 1);
  const skipped = new Set(summaries);
  const data = under.filter((row) => !skipped.has(row));
  const bare = unlabelledSummaries(sheet, data);
  const names = [...new Set(summaries.map((row) => quoted(labelOf(row)))), ...bare.map((row) => `row ${row + 1}`)];
  if (names.length > 0) interview.notes.push(`Left out as summaries, not measurements: ${formatList(names)}.`);
  noteHeading(
    sheet,
    filled.filter((row) => row <= header),
    interview,
  );
  return { header, rows: data.slice(0, data.length - bare.length) };
}

/** The words of a header, without the number that may end it: "Sample 3" is "sample". */
export const stemOf = (header: string): string =>
  plainWords(parseHeader(header).name).replace(/\s*(?:number\s*)?\d+$/, "");
