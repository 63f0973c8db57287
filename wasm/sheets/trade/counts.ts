// Defect rates from counts of inspected and defective units: one row each, or a log of many.

import { formatCount } from "../../case/format.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, placeIn, type Table } from "../table.js";
import { verdictOf } from "./words/quality.js";

export interface Count {
  inspected: number;
  defective: number;
}

const numberAt = ({ values }: Entry, key: string) => (typeof values[key] === "number" ? values[key] : undefined);

/** A row's counts, from whichever it gives. Undefined for a row with none, or with a problem, which is then noted. */
export function countOf(source: Source, table: Table, entry: Entry, isPart = false): Count | undefined {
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
  let count: Count;
  if (keys.has("defective") || keys.has("scrapped")) {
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
        `“${entry.values.result}” is neither a pass nor a fail. Write one of those, or leave the cell empty.`,
        "result",
      );
    count = { inspected: inspected ?? 1, defective: failed ? (inspected ?? 1) : 0 };
  } else return undefined;
  if (count.defective >= 0 && count.inspected >= 0 && (isPart || count.defective <= count.inspected)) return count;
  return refuse(
    `${count.defective} defective of ${count.inspected} inspected cannot be. Are the columns swapped, or do they count defects and not units?`,
    "defective",
  );
}

/** A log with a row for each kind of defect may repeat the sample's size in each. Returns the rows that do. */
function repeatedSamples({ sheet, interview }: Source, table: Table): Set<Entry> {
  if (!table.keys.has("defectType")) return new Set();
  const context = table.columns.filter(({ field }) => !field).map(({ index }) => index);
  const seen = new Set<string>();
  const repeats = table.entries.filter(({ row, values }) => {
    const sample = JSON.stringify([values.name, values.inspected, context.map((index) => sheet.rows[row]?.[index])]);
    return seen.has(sample) || (seen.add(sample) && values.inspected === undefined);
  });
  const example = repeats.find(({ values }) => values.inspected !== undefined);
  if (!example) return new Set(repeats);
  const text = `Row ${example.row + 1} of “${sheet.name}” repeats ${headerOf(table, "inspected")} for another kind of defect. Are these the same units?`;
  const options = [
    { value: "same", label: "The same units: count them once" },
    { value: "others", label: "Other units: add them up" },
  ];
  const answer = interview.ask({ topic: "meaning", subject: `${table.slot.id}.inspected`, text, options });
  return new Set(answer === "others" ? [] : repeats);
}

/** One entry for each name, whose `defectRate` is all its defectives over all that was inspected. */
export function pooled(source: Source, table: Table): Entry[] {
  const { interview } = source;
  // A blank among counts is a zero, but a column of blanks is an export that went wrong.
  const bad = ["defective", "scrapped"].find((key) => table.keys.has(key));
  if (bad && table.entries.every(({ values }) => (values[bad] ?? values.reworked) === undefined)) {
    const message = `${headerOf(table, bad)} is empty in every row. Enter the counts, with 0 where there were none.`;
    interview.problems.push({ place: source.sheet.name, message });
  }
  const repeats = repeatedSamples(source, table);
  const pools = new Map<unknown, Count & { entry: Entry }>();
  const varying = new Set<string>();
  for (const entry of table.entries) {
    const count = countOf(source, table, entry, repeats.has(entry));
    const pool = pools.get(entry.values.name) ?? {
      entry: { ...entry, values: { ...entry.values } },
      inspected: 0,
      defective: 0,
    };
    pools.set(entry.values.name, pool);
    pool.inspected += repeats.has(entry) ? 0 : (count?.inspected ?? 0);
    pool.defective += count?.defective ?? 0;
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
  return [...pools.values()].map(({ entry, inspected, defective }) => {
    const { yield: _, defectRate: __, ...values } = entry.values;
    if (inspected === 0) interview.notes.push(`No unit of “${values.name}” was inspected, so it gets no defect rate.`);
    return { ...entry, values: inspected > 0 ? { ...values, defectRate: defective / inspected, inspected } : values };
  });
}
