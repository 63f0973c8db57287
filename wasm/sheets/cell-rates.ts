// What a rate without a sign counts: a fraction, a percentage, or parts per million.
import { hasRateSign, readNumber } from "../case/number.js";
import { scaleOf } from "./headers.js";
import { textOf, trimmed } from "./sheet.js";
import type { Column, Source } from "./source.js";
import { isRare } from "./trade/words/quality.js";

const SCALES: Record<string, number> = { percent: -2, ppm: -6, fraction: 0 };
/** From here a rare rate is worth a word, and from here it is too unlikely a fraction to take for one. */
const SUSPECT = 0.1;
const UNLIKELY = 0.3;

const markedScale = ({ units, header }: Column) => scaleOf(units) ?? (units.length > 0 ? undefined : scaleOf([header]));

/** The rates that have no sign to say what they count, leaving out 0, which needs none. */
function bareRates(column: Column): { value: number; index: number }[] {
  const { field, cells } = column;
  if (field.kind !== "probability" || markedScale(column) !== undefined) return [];
  return cells.flatMap((cell, index) => {
    if (typeof cell === "object" || hasRateSign(textOf(cell))) return [];
    const reading = readNumber(textOf(cell), field);
    const value = "value" in reading ? reading.value : (reading.either?.[0] ?? 0);
    return value > 0 ? [{ value, index }] : [];
  });
}

export const hasLargeRates = (column: Column): boolean => bareRates(column).some(({ value }) => value > 1);

/** The power of ten of a column's bare numbers. `isInDoubt` says that the sheet has rates that are no fractions. */
export function rateScale(column: Column, { interview, isOwn, typed }: Source, isInDoubt: boolean): number {
  const { id, field, header, cells } = column;
  if (field.kind !== "probability") return 0;
  const volunteered = interview.given("rates", id) ?? (isOwn ? undefined : interview.given("rates"));
  const bare = bareRates(column);
  if (!bare[0]) return markedScale(column) ?? 0;
  const largest = bare.reduce((most, rate) => (rate.value > most.value ? rate : most));
  const example = largest.value > 1 ? (bare.find(({ value }) => value > 1) ?? largest) : largest;

  let doubt: string | undefined;
  let likely: string | undefined;
  if (typed) {
    if (largest.value > 1) return typed.scaleOf(field);
    doubt = "and spreadsheets keep rates both as percentages and as fractions";
  } else if (largest.value > 1) {
    doubt = "but a rate is at most 1";
    // A yield of 98 is no count of parts per million.
    if (field.key === "yield" && largest.value <= 100 && bare.every(({ value }) => value > 50)) likely = "percent";
  } else if (cells.some((cell) => typeof cell === "string" && hasRateSign(cell))) {
    doubt = "without the % or ppm that other cells of its column have";
  } else if (isInDoubt && !isOwn) {
    doubt = "and other rates in the sheet are not fractions";
  } else if (isRare(field) && !isOwn && header !== field.key && largest.value >= SUSPECT) {
    doubt = `which as a fraction is ${Number((100 * largest.value).toPrecision(6))}%`;
    if (largest.value < UNLIKELY && !interview.isLive) likely = "fraction";
  }
  if (!doubt && volunteered === undefined) return 0;
  const shown = trimmed(cells[example.index]);
  const text = `${column.place(example.index)}: ${field.label} is ${shown}${doubt ? `, ${doubt}` : ""}. What do the numbers without a sign mean?`;
  const options = [
    { value: "percent", label: `Percentages: ${shown}%` },
    { value: "ppm", label: `Parts per million: ${shown} ppm` },
    { value: "fraction", label: "Fractions, where 1 is 100%" },
  ];
  return SCALES[interview.ask({ topic: "rates", subject: id, text, options }, likely) ?? "fraction"] ?? 0;
}
