// The trade's figures as the table's own: a yield as a defect rate, units per hour as a time, a routing in its order.
import { formatPercent } from "../../case/format.js";
import { tidied } from "../../case/units.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, placeIn, type Table } from "../table.js";

/** 1 − 0.995 is 0.005, and not 0.0050000000000000044. */
export const complement = (share: number): number => Number((1 - share).toFixed(15));

interface Conversion {
  from: string;
  to: string;
  /** Follows "… is". */
  how: string;
  convert(value: number, values: Entry["values"]): number;
  /** Whether it is for this row. By default it is for all. */
  applies?(values: Entry["values"]): boolean;
}

const inverse = (rate: number) => tidied(1 / rate);
/** A time that comes from a rate is that of one unit already. */
const perUnit = (to: string, rate: string): Conversion => ({
  from: "baseQuantity",
  to,
  how: "divided into the time, to give that of one unit",
  convert: (count, values) => tidied(Number(values[to]) / count),
  applies: (values) => typeof values[to] === "number" && values[rate] === undefined,
});

const CONVERSIONS: Conversion[] = [
  { from: "yield", to: "defectRate", how: "turned into a defect rate: 100% less the yield", convert: complement },
  { from: "defectRate", to: "yield", how: "turned into a yield: 100% less the defect rate", convert: complement },
  {
    from: "detectionRate",
    to: "falseAccept",
    how: "turned into missed defects: 100% less those caught",
    convert: complement,
  },
  { from: "processRate", to: "processTime", how: "turned into the time for one unit", convert: inverse },
  { from: "inspectionRate", to: "inspectionTime", how: "turned into the time for one unit", convert: inverse },
  {
    from: "processDeviation",
    to: "processVariation",
    how: "divided by the process time, to give its variation",
    convert: (deviation, values) => tidied(deviation / Number(values.processTime)),
  },
  perUnit("processTime", "processRate"),
  perUnit("inspectionTime", "inspectionRate"),
  {
    from: "machineRate",
    to: "processCost",
    how: "multiplied by the process time, to give the cost of one unit",
    convert: (rate, values) => tidied(rate * Number(values.processTime)),
  },
];

/** A defect rate near 100% is likely a yield under the wrong header, and a yield near 0 a defect rate. */
export function isUpsideDown(key: string, values: unknown[]): boolean {
  const shares = values.filter((value): value is number => typeof value === "number" && value <= 1);
  const isOdd = (share: number) => (key === "yield" ? share < 0.2 : key === "defectRate" && share > 0.8);
  return shares.length > 0 && shares.every(isOdd);
}

/** The values, turned over if the user says that they are the other kind of rate. */
export function rightWayUp(
  { interview }: Source,
  id: string,
  key: string,
  header: string,
  values: unknown[],
): unknown[] {
  if (!isUpsideDown(key, values) || !interview.isSettled) return values;
  const example = values.find((value) => typeof value === "number") as number;
  const [is, isNot] = key === "yield" ? ["yields", "defect rates"] : ["defect rates", "yields"];
  const options = [
    { value: "inverted", label: `They are ${isNot}: take ${formatPercent(complement(example))}` },
    { value: "written", label: `They are ${is}, as written` },
  ];
  const text = `${header} has ${is} such as ${formatPercent(example)}. Are they ${isNot}?`;
  const answer = interview.ask(
    { topic: "meaning", subject: id, text, options },
    interview.isLive ? undefined : "written",
  );
  return answer === "inverted"
    ? values.map((value) => (typeof value === "number" ? complement(value) : value))
    : values;
}

/** Changes the entries in place. */
export function convertEntries(source: Source, table: Table, entries: Entry[]): void {
  const { interview, isOwn } = source;
  const { slot, keys } = table;
  const isWanted = (key: string) => slot.field.fields.some((field) => field.key === key);
  for (const key of ["defectRate", "yield"].filter((key) => keys.has(key) && !isOwn && !keys.has("inspected"))) {
    const values = rightWayUp(
      source,
      `${slot.id}.${key}`,
      key,
      headerOf(table, key),
      entries.map(({ values }) => values[key]),
    );
    for (const [i, entry] of entries.entries()) if (values[i] !== undefined) entry.values[key] = values[i];
  }
  for (const { from, to, how, convert, applies } of CONVERSIONS.filter(
    ({ from, to }) => isWanted(to) && !isWanted(from),
  )) {
    let isChanged = false;
    for (const entry of entries) {
      const value = entry.values[from];
      if (value === undefined || applies?.(entry.values) === false) continue;
      // A cell that could not be read keeps its text, in the place of the figure that it was to give.
      const result = typeof value === "number" ? convert(value, entry.values) : value;
      if (typeof result === "number" && !Number.isFinite(result)) {
        const message =
          value === 0
            ? `${headerOf(table, from)} must be above 0.`
            : `${headerOf(table, from)} needs the row's process time beside it.`;
        interview.problems.push({ place: placeIn(source, table, entry, from), message, isMendable: true });
        continue;
      }
      isChanged ||= result !== entry.values[to];
      entry.values[to] = result;
    }
    if (isChanged && keys.has(from)) interview.changes.push(`${headerOf(table, from)} is ${how}.`);
  }
}

/** A routing's steps in the order of their numbers, which an export need not keep. */
export function inSequence({ interview }: Source, table: Table, entries: Entry[]): Entry[] {
  const stepOf = ({ values }: Entry) => /^\D*(\d+(?:[.,]\d+)?)$/.exec(String(values.sequence))?.[1];
  const steps = entries.map((entry) => ({ entry, step: Number(stepOf(entry)?.replace(",", ".")) }));
  const odd = steps.find(({ step }) => Number.isNaN(step));
  if (odd) {
    const row = odd.entry.row + 1;
    interview.notes.push(
      `The rows keep the file's order: ${headerOf(table, "sequence")} has no plain number in row ${row}.`,
    );
    return entries;
  }
  const sorted = steps.sort((a, b) => a.step - b.step).map(({ entry }) => entry);
  if (sorted.some((entry, i) => entry !== entries[i]))
    interview.changes.push(`The rows are put in the order of ${headerOf(table, "sequence")}.`);
  return sorted;
}
