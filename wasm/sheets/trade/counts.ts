// Defect rates from counts of inspected and defective units: one row each, or a log of many.

import type { Row } from "../../case/edit.js";
import { formatCount } from "../../case/format.js";
import { tidied } from "../../case/units.js";
import { NOTHING } from "../cells.js";
import { quoted } from "../sheet.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, placeIn, type Table, textIn } from "../table.js";
import { verdictOf } from "./words/quality.js";

export interface Count {
  inspected: number;
  defective: number;
  /** Those of the defective units that were reworked. */
  reworked: number;
}

const numberAt = ({ values }: Entry, key: string) => (typeof values[key] === "number" ? values[key] : undefined);

const badKey = ({ keys }: Table) => ["defective", "scrapped"].find((key) => keys.has(key));

/** A row's counts, from whichever it gives. Undefined for a row with none, or with a problem, which is then noted. */
function countOf(source: Source, table: Table, entry: Entry, isPart: boolean): Count | undefined {
  const { keys } = table;
  const [inspected, good, found, scrapped, reworked, rate, yielded] = [
    "inspected",
    "good",
    "defective",
    "scrapped",
    "reworked",
    "defectRate",
    "yield",
  ].map((key) => numberAt(entry, key));
  const refuse = (message: string, key: string) =>
    void source.interview.problems.push({ place: placeIn(source, table, entry, key), message });
  let count: Omit<Count, "reworked">;
  const bad = badKey(table);
  if (bad) {
    const text = textIn(source, table, entry, bad);
    if ((inspected ?? good) && NOTHING.test(text) && !/^none$/i.test(text))
      return refuse(`${quoted(text)} could mean 0 or no count. Write 0, or take the row out.`, bad);
    // What is reworked was defective too. A count of defectives has it already, and a count of scrap has not.
    const defective = keys.has("defective") ? (found ?? 0) : (scrapped ?? 0) + (reworked ?? 0);
    if (inspected === undefined && good === undefined && !isPart) {
      return defective > 0
        ? refuse("This row has defective units, but not how many were inspected.", "inspected")
        : undefined;
    }
    count = { inspected: inspected ?? (isPart ? 0 : (good ?? 0) + defective), defective };
  } else if (keys.has("good") && inspected !== undefined) {
    if (good === undefined) return refuse("This row does not say how many units were good.", "good");
    count = { inspected, defective: inspected - good };
  } else if (rate !== undefined || yielded !== undefined) {
    if (inspected === undefined)
      return refuse("This row has a rate, but not how many units were inspected.", "inspected");
    count = { inspected, defective: inspected * (rate ?? 1 - (yielded ?? 1)) };
  } else if (entry.values.result !== undefined) {
    const failed = verdictOf(entry.values.result as string);
    if (failed === undefined)
      return refuse(
        `${quoted(String(entry.values.result))} is neither a pass nor a fail. Write one of those, or leave the cell empty.`,
        "result",
      );
    count = { inspected: inspected ?? 1, defective: failed ? (inspected ?? 1) : 0 };
  } else return undefined;
  if (count.defective >= 0 && count.inspected >= 0 && (isPart || count.defective <= count.inspected))
    return { ...count, reworked: reworked ?? 0 };
  return refuse(
    `${count.defective} defective of ${count.inspected} inspected cannot be. Are the columns swapped, or do they count defects and not units?`,
    "defective",
  );
}

/**
 * A log with a row for each kind of defect may repeat the sample's size in each, or give it once. Returns the further
 * rows, each with the row that has its sample.
 */
function repeatedSamples({ sheet, interview }: Source, table: Table): Map<Entry, Entry | undefined> {
  const repeats = new Map<Entry, Entry | undefined>();
  if (!table.keys.has("defectType")) return repeats;
  const context = table.columns.filter(({ field }) => !field).map(({ index }) => index);
  const seen = new Map<string, Entry>();
  let above: Entry | undefined;
  for (const entry of table.entries) {
    const { name, inspected, good } = entry.values;
    const sample = JSON.stringify([name, inspected, good, context.map((index) => sheet.rows[entry.row]?.[index])]);
    if ((inspected ?? good) !== undefined) {
      above = seen.get(sample) ?? entry;
      seen.set(sample, above);
    }
    if (above !== entry) repeats.set(entry, above);
  }
  const isSized = ({ values }: Entry) => (values.inspected ?? values.good) !== undefined;
  const example = [...repeats.keys()].find(isSized);
  if (!example) return repeats;
  const text = `Row ${example.row + 1} of “${sheet.name}” repeats ${headerOf(table, table.keys.has("inspected") ? "inspected" : "good")} for another kind of defect. Are these the same units?`;
  const options = [
    { value: "same", label: "The same units: count them once" },
    { value: "others", label: "Other units: add them up" },
  ];
  const answer = interview.ask({ topic: "meaning", subject: `${table.slot.id}.inspected`, text, options });
  return answer === "others" ? new Map([...repeats].filter(([entry]) => !isSized(entry))) : repeats;
}

function add(sum: Count, count: Count | undefined): void {
  for (const key of ["inspected", "defective", "reworked"] as const) sum[key] += count?.[key] ?? 0;
}

/** Each row's counts. A further row about one sample has none of its own: its defects count with that sample's. */
export function countsOf(source: Source, table: Table): Map<Entry, Count> {
  // A blank among counts is a zero, but a column of blanks is an export that went wrong.
  const bad = badKey(table);
  if (
    bad &&
    table.entries.length > 0 &&
    table.entries.every(({ values }) => (values[bad] ?? values.reworked) === undefined)
  ) {
    const message = `${headerOf(table, bad)} is empty in every row. Enter the counts, with 0 where there were none.`;
    source.interview.problems.push({ place: source.sheet.name, message });
  }
  const repeats = repeatedSamples(source, table);
  const counts = new Map<Entry, Count>();
  for (const entry of table.entries) {
    const count = countOf(source, table, entry, repeats.has(entry));
    const first = repeats.get(entry);
    const sample = first && first.values.name === entry.values.name ? counts.get(first) : undefined;
    // Beside a count of good units, each further defective one was inspected too.
    if (count && repeats.has(entry)) count.inspected = table.keys.has("inspected") ? 0 : count.defective;
    if (sample) add(sample, count);
    else if (count) counts.set(entry, count);
  }
  return counts;
}

const givesReworkShare = (table: Table): boolean =>
  badKey(table) !== undefined &&
  !table.keys.has("reworkShare") &&
  table.slot.field.fields.some(({ key }) => key === "reworkShare") &&
  table.entries.some(({ values }) => values.reworked !== undefined);

/** Gives each entry the rates of its count. */
export function setRates({ interview, sheet }: Source, table: Table, counts: Map<Entry, Count>): void {
  const hasShares = givesReworkShare(table);
  if (hasShares)
    interview.changes.push(
      `The share of rejects that is reworked is worked out from ${headerOf(table, "reworked")}. Check the cost of rework, which is 0 unless it is given.`,
    );
  for (const [{ values }, { inspected, defective, reworked }] of counts) {
    if (inspected === 0) continue;
    Object.assign(values, { defectRate: defective / inspected, inspected });
    if (!hasShares) continue;
    if (reworked > defective) {
      const message = `${quoted(String(values.name))} has ${reworked} reworked of ${defective} defective. If the defective units do not include the reworked ones, head their column “Scrapped”.`;
      interview.problems.push({ place: sheet.name, message });
    } else if (defective > 0) values.reworkShare = reworked / defective;
  }
}

/** Pools the rates of these entries with those that earlier sheets gave for the same names, and keeps them there. */
export function withEarlierCounts(entries: Entry[], earlier: Map<unknown, Row>): Entry[] {
  const sizeOf = (row: Row) => Number(row.inspected ?? 0);
  const defectsOf = (row: Row) => sizeOf(row) * Number(row.defectRate ?? 0);
  const sum = (rows: Row[], of: (row: Row) => number) => rows.reduce((so, row) => so + of(row), 0);
  for (const { values } of entries) {
    const before = earlier.get(values.name);
    if (before && sizeOf(before) > 0) {
      const both = [{ ...values }, before];
      const reworking = both.filter((row) => typeof row.reworkShare === "number" && defectsOf(row) > 0);
      values.inspected = sum(both, sizeOf);
      values.defectRate = sum(both, defectsOf) / sum(both, sizeOf);
      if (reworking.length > 0)
        values.reworkShare = tidied(
          sum(reworking, (row) => defectsOf(row) * Number(row.reworkShare)) / sum(reworking, defectsOf),
        );
    }
    earlier.set(values.name, { ...values });
  }
  return entries;
}

/** One entry for each name, whose `defectRate` is all its defectives over all that was inspected. */
export function pooled(source: Source, table: Table): Entry[] {
  const { interview } = source;
  const counts = countsOf(source, table);
  const pools = new Map<unknown, Count & { entry: Entry }>();
  const varying = new Set<string>();
  for (const entry of table.entries) {
    const pool = pools.get(entry.values.name) ?? {
      entry: { ...entry, values: { ...entry.values } },
      inspected: 0,
      defective: 0,
      reworked: 0,
    };
    pools.set(entry.values.name, pool);
    add(pool, counts.get(entry));
    for (const [key, value] of Object.entries(entry.values)) {
      pool.entry.values[key] ??= value;
      if (pool.entry.values[key] !== value) varying.add(key);
    }
  }
  for (const { key } of table.slot.field.fields.filter(
    ({ key }) => varying.has(key) && key !== "defectRate" && key !== "yield",
  )) {
    interview.notes.push(`${headerOf(table, key)} is left out: it differs between rows of the same name.`);
    for (const { entry } of pools.values()) delete entry.values[key];
  }
  const columns = ["defective", "scrapped", "reworked", "good", "result", "inspected"].filter((key) =>
    table.keys.has(key),
  );
  const rows =
    pools.size < table.entries.length
      ? `, pooled from ${formatCount(table.entries.length, "row")} into ${pools.size}`
      : "";
  interview.changes.push(
    `Defect rates are worked out from the counts in ${columns.map((key) => headerOf(table, key)).join(" and ")}${rows}.`,
  );
  for (const { entry, inspected } of pools.values()) {
    for (const key of ["yield", "defectRate", "inspected"]) delete entry.values[key];
    if (inspected === 0)
      interview.notes.push(`No unit of “${entry.values.name}” was inspected, so it gets no defect rate.`);
  }
  const totals = new Map([...pools.values()].map((pool) => [pool.entry, pool]));
  setRates(source, table, totals);
  return [...totals.keys()];
}
