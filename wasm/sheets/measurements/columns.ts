// What each column of a block of measurements is: the values, their subgroups, or a count, a time or a summary.
import { describeColumn, type SheetColumn } from "../columns.js";
import { folded } from "../headers.js";
import { type Interview, NONE } from "../questions.js";
import { type Cell, columnLetter, isBlank, quoted, type Sheet, trimmed } from "../sheet.js";
import { type Block, isSummary, roughly, stemOf } from "./block.js";
import { isMeasured } from "./split.js";

export interface BlockColumn extends SheetColumn {
  cells: Cell[];
  /** Those of its cells that are numbers, roughly. */
  numbers: number[];
}

const GROUP =
  /^(?:sub ?groups?|groups?|batch(?:es)?|lots?|samples?|sets?|runs?|charge|gruppe|stichprobe|echantillon)(?: (?:number|id))?$/;
const LABEL =
  /^(?:(?:\w+ )?(?:number|id|index|serial)|row|i|n|obs|observation|part|piece|unit|item|trial|order|sequence|position|operator|shift|machine|cavity|line|head|date|datum|time|timestamp|zeit|hour|day|week|month|year|unnamed)$/;
export const ALL = "all";

export function columnsIn(sheet: Sheet, { header, rows }: Block): BlockColumn[] {
  const width = rows.reduce((widest, row) => Math.max(widest, sheet.rows[row]?.length ?? 0), 0);
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => sheet.rows[row]?.[index] ?? "");
    const numbers = cells.filter(isMeasured).map(roughly);
    return { index, header: trimmed(sheet.rows[header]?.[index]), cells, numbers };
  }).filter(({ cells }) => !cells.every(isBlank));
}

const isNumeric = ({ cells, numbers }: BlockColumn) =>
  numbers.length > cells.filter((cell) => !isBlank(cell)).length / 2;

/** Whole numbers that count rows or subgroups: they step by one amount, stand still, or start again. */
function isCounter({ numbers, header }: BlockColumn): boolean {
  if (!numbers.every(Number.isInteger)) return false;
  const isNamed =
    (GROUP.test(stemOf(header)) || LABEL.test(stemOf(header))) && !/\d$/.test(header.replace(/^Unnamed.*/, ""));
  const steps = numbers.slice(1).map((value, i) => value - (numbers[i] ?? 0));
  const rise = steps.find((step) => step > 0);
  const restarts = (numbers[0] ?? 2) <= 1;
  const isRegular = steps.every(
    (step, i) => step === 0 || step === rise || (restarts && numbers[i + 1] === numbers[0]),
  );
  return isNamed || (isRegular && rise !== undefined && (numbers.length > 3 || (restarts && rise === 1)));
}

/** Whether columns are readings of one thing: numbered alike, or without headers and about the same size. */
function areAlike(columns: BlockColumn[]): boolean {
  const means = columns.map(({ numbers }) => numbers.reduce((sum, value) => sum + value, 0) / numbers.length);
  const deviations = columns.flatMap(({ numbers }, i) => numbers.map((value) => Math.abs(value - (means[i] ?? 0))));
  const scatter = deviations.reduce((sum, value) => sum + value, 0) / deviations.length;
  const spread = Math.max(...means) - Math.min(...means);
  const isClose =
    scatter === 0 ||
    spread <= 8 * scatter ||
    (deviations.length < 4 * columns.length && spread < 0.1 * Math.abs(means[0] ?? 0));
  const stems = new Set(
    columns.map(({ header }, i) =>
      header === columnLetter(i) || /^[\d:./ -]+$/.test(header)
        ? ""
        : stemOf(header).replace(/^\d+(?:st|nd|rd|th)/, ""),
    ),
  );
  return isClose && stems.size === 1;
}

const pick = (columns: BlockColumn[], answer: string | undefined) =>
  columns.find(({ index }) => columnLetter(index) === answer) ??
  columns.find(({ header }) => answer && folded(header) === folded(answer));

const optionsFor = (columns: BlockColumn[]) =>
  columns.map((column) => ({ value: columnLetter(column.index), label: describeColumn(column) }));

/** Records a question whose answer may be a header as well as an option. `likely` is then no assumption to confess. */
function settle(
  interview: Interview,
  question: Parameters<Interview["ask"]>[0],
  columns: BlockColumn[],
  likely?: string,
) {
  const given = interview.given(question.topic, question.subject) ?? interview.given(question.topic);
  const named = pick(columns, given);
  const answer = question.options.find(
    ({ value }) => value === (named ? columnLetter(named.index) : (given ?? likely)),
  )?.value;
  interview.questions.push({ ...question, answer });
  return answer;
}

/** The columns that hold the measurements. None while that is an open question. */
export function valueColumns(sheet: Sheet, columns: BlockColumn[], interview: Interview): BlockColumn[] {
  const numeric = columns.filter(isNumeric);
  if (numeric.length < 2) return numeric;
  const isLong = numeric.some(({ numbers }) => numbers.length > 3);
  const isSteady = ({ numbers }: BlockColumn) => isLong && numbers.every((value) => value === numbers[0]);
  const isClock = ({ header }: BlockColumn) =>
    /^(?:date|datum|time|timestamp|zeit|hour)$/.test(stemOf(header)) && !/[([]|\d/.test(header);
  const likely = numeric.filter(
    (column) => !isCounter(column) && !isSummary(column.header) && !isSteady(column) && !isClock(column),
  );
  const several = likely.length > 1 ? likely : numeric;
  const options = [
    ...optionsFor(numeric),
    {
      value: ALL,
      label: `All of ${several
        .map(({ index }) => columnLetter(index))
        .join(", ")
        .replace(/^(.{20}[^,]*), .*, /, "$1 … ")}: they measure the same thing`,
    },
  ];
  const question = {
    topic: "column",
    text: `Which column of ${quoted(sheet.name)} holds the measurements?`,
    options,
  } as const;
  const usual =
    likely.length === 1 ? columnLetter(likely[0]?.index ?? 0) : likely.length > 1 && areAlike(likely) ? ALL : undefined;
  const answer = settle(interview, question, numeric, usual);
  return answer === ALL ? several : [pick(numeric, answer) ?? []].flat();
}

/** A label that stands once, at the top of its subgroup, holds for the rows under it. */
export function labelsOf({ cells }: BlockColumn): string[] {
  let above = "";
  return cells.map((cell) => {
    above = trimmed(cell) || above;
    return above;
  });
}

export const runsIn = (labels: string[]): number => labels.filter((label, i) => label !== labels[i - 1]).length;

/** For one column of values: the column that says which subgroup each is in. For several: "rows" or "columns". */
export function subgroupsBy(columns: BlockColumn[], values: BlockColumn[], interview: Interview): BlockColumn | string {
  const none = { value: NONE, label: "There are none: each value stands alone" };
  const question = { topic: "subgroups", text: "Which measurements were taken together, as a subgroup?" } as const;
  const [first] = values;
  if (!first) return NONE;
  if (values.length > 1) {
    const options = [
      { value: "rows", label: "Those in one row" },
      { value: "columns", label: "Those in one column" },
      none,
    ];
    const isByColumn =
      /^(?:sub ?group|group|batch|lot|day|hour)$/.test(stemOf(first.header)) ||
      /\d[:./-]\d/.test(first.header) ||
      (values.length > 10 && values.length > first.numbers.length);
    return (
      settle(
        interview,
        { ...question, options },
        [],
        first.numbers.length === 1 ? NONE : isByColumn ? "columns" : "rows",
      ) ?? NONE
    );
  }
  const count = first.numbers.length;
  const others = columns.filter((column) => column !== first && !isSummary(column.header));
  const groups = (column: BlockColumn) => new Set(labelsOf(column)).size;
  const possible = others.filter((column) => groups(column) > 1 && groups(column) <= count / 2);
  if (possible.length === 0 && interview.given("subgroups") === undefined) return NONE;
  const inRuns = possible.filter((column) => runsIn(labelsOf(column)) <= count / 2);
  const isNamed = ({ header }: BlockColumn) => GROUP.test(stemOf(header));
  // Stacked from a wide table, a subgroup's rows lie apart. "Sample" may then be the place within the subgroup.
  const stacked = possible.find((column) => isNamed(column) && !/^sample/.test(stemOf(column.header)));
  const finest = (among: BlockColumn[]) => among.toSorted((a, b) => groups(b) - groups(a))[0];
  const likely =
    finest(inRuns.filter(isNamed)) ??
    stacked ??
    finest(inRuns.filter((column) => !isNumeric(column) || isCounter(column)));
  const answer = settle(
    interview,
    { ...question, options: [...optionsFor(others), none] },
    others,
    likely ? columnLetter(likely.index) : NONE,
  );
  return pick(others, answer === NONE ? undefined : answer) ?? NONE;
}
