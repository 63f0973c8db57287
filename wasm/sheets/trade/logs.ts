// Records that give a distribution: a downtime log, and a history of lots.
import { formatCount } from "../../case/format.js";
import type { Layout, Slot } from "../../case/layout.js";
import { caseTimeUnit, secondsIn, tidied } from "../../case/units.js";
import { quoted, trimmed } from "../sheet.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, placeIn, type Table } from "../table.js";
import { complement } from "./conversions.js";
import { countOf } from "./counts.js";
import { DAY, isMonthFirst, readMoment } from "./moments.js";
import { hasCounts } from "./stand-ins.js";
import { extra } from "./words/common.js";

/** The recorded values of one input that is a distribution. */
export interface Records {
  /** The key of that input. */
  key: string;
  values: number[];
  /** For defect rates: the size of each lot's sample, if it is known. */
  inspected?: number[];
}

const LOGS = [
  { key: "downtime", label: "Downtime log", fills: "timeToRepair" },
  { key: "lots", label: "Lot history", fills: "defectRate" },
].map(({ key, label, fills }) => ({ fills, slot: { id: key, pointer: "", label, field: extra(key, "table", label) } }));

/** The logs that a model can take, as tables with none but the trade's columns. */
export const logsOf = ({ model }: Layout): Slot[] =>
  LOGS.filter(({ fills }) => model.inputs.fields.some(({ key, kind }) => key === fills && kind === "variant")).map(
    ({ slot }) => slot,
  );

export const isLog = (slot: Slot): boolean => LOGS.some((log) => log.slot === slot);

/** Whether columns with these keys are enough for the log. */
export function makesLog({ id }: Slot, keys: Set<string>): boolean {
  if (id === "lots") return hasCounts(keys) || keys.has("defectRate") || keys.has("yield");
  return keys.has("downtime") || keys.has("uptime") || (keys.has("start") && keys.has("end"));
}

const numbersOf = (entries: Entry[], key: string): number[] =>
  entries.flatMap(({ values }) => (typeof values[key] === "number" ? values[key] : []));

function readLots(source: Source, table: Table): Records[] {
  const { entries, keys } = table;
  if (!hasCounts(keys) && !keys.has("inspected")) {
    if (keys.has("yield"))
      source.interview.changes.push(`${headerOf(table, "yield")} is turned into a defect rate: 100% less the yield.`);
    return [
      {
        key: "defectRate",
        values: keys.has("defectRate") ? numbersOf(entries, "defectRate") : numbersOf(entries, "yield").map(complement),
      },
    ];
  }
  const counts = entries
    .flatMap((entry) => countOf(source, table, entry) ?? [])
    .filter(({ inspected }) => inspected > 0);
  return [
    {
      key: "defectRate",
      values: counts.map((lot) => lot.defective / lot.inspected),
      inspected: counts.map((lot) => lot.inspected),
    },
  ];
}

/** The rows that are breakdowns of the one machine. */
function breakdownsOf({ interview, sheet }: Source, { entries, columns }: Table): Entry[] {
  const machines = [...new Set(entries.flatMap(({ values }) => (values.machine as string | undefined) ?? []))];
  const options = machines.slice(0, 200).map((value) => ({ value, label: value }));
  const text = `${quoted(sheet.name)} has the stops of ${machines.length} machines. Which one is this case about?`;
  const machine =
    machines.length > 1 ? interview.ask({ topic: "machine", subject: sheet.name, text, options }) : undefined;
  const own = entries.filter(({ values }) => machine === undefined || values.machine === machine);

  const remarks = columns.filter(({ field }) => !field);
  const isPlanned = ({ row }: Entry) =>
    remarks.some(({ index }) =>
      /^(?:planned|scheduled|preventi\w+|pm|changeover|set-?up|break|lunch|geplant)\b(?![ -]down)/i.test(
        trimmed(sheet.rows[row]?.[index]),
      ),
    );
  const planned = own.filter(isPlanned);
  if (!planned[0]) return own;
  const answer = interview.ask({
    topic: "meaning",
    subject: "downtime.planned",
    text: `${quoted(sheet.name)} seems to have ${formatCount(planned.length, "planned stop")}, as in row ${planned[0].row + 1}. Do they count as breakdowns?`,
    options: [
      { value: "skip", label: "No: leave them out" },
      { value: "keep", label: "Yes: the machine is down all the same" },
    ],
  });
  return answer === "keep" ? own : own.filter((entry) => !isPlanned(entry));
}

/** Each stop's start and end in seconds, in order, with stops that overlap as one. */
function stopsOf(source: Source, table: Table, entries: Entry[], unit: number): [number, number][] {
  const { problems, changes } = source.interview;
  const keys = ["date", "start", "endDate", "end"];
  const order = isMonthFirst(
    source,
    entries.flatMap(({ values }) => keys.flatMap((key) => (values[key] as string | undefined) ?? [])),
  );
  let today: number | undefined;
  const stops = entries.flatMap((entry): [number, number][] => {
    const refuse = (key: string, message: string) => {
      problems.push({ place: placeIn(source, table, entry, key), message });
      return [];
    };
    const moments = keys.map((key) =>
      entry.values[key] === undefined ? {} : readMoment(entry.values[key] as string, order),
    );
    const unread = keys[moments.indexOf(undefined)];
    if (unread)
      return refuse(
        unread,
        `${quoted(String(entry.values[unread]))} is not a date or a time. Write it like 2026-03-02 14:30.`,
      );
    const [date, start, endDate, end] = moments;
    today = start?.day ?? date?.day ?? today;
    if (today === undefined)
      return refuse("start", "This stop has no date, so the time since the last one is not known.");
    const from = today + (start?.time ?? date?.time ?? 0);
    const [endDay, endTime] = [end?.day ?? endDate?.day, end?.time ?? endDate?.time];
    const { downtime } = entry.values;
    if (endDay === undefined && endTime === undefined) {
      if (typeof downtime === "number") return [[from, from + downtime * unit]];
      return entry === entries.at(-1) || entry === entries[0] ? [] : refuse("end", "This stop has no end.");
    }
    const to = (endDay ?? today) + (endTime ?? 0);
    if (to >= from) return [[from, to]];
    return endDay === undefined ? [[from, to + DAY]] : refuse("end", "This stop ends before it starts.");
  });
  const merged: [number, number][] = [];
  for (const stop of stops.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && stop[0] <= last[1] && (table.keys.has("start") || table.keys.has("endDate")))
      last[1] = Math.max(last[1], stop[1]);
    // With a date and no time, stops of one day follow each other.
    else merged.push(last && stop[0] < last[1] ? [last[1], last[1] + stop[1] - stop[0]] : stop);
  }
  if (merged.length < stops.length)
    changes.push(`Stops that overlap count as one: ${stops.length} become ${merged.length}.`);
  return merged;
}

function readDowntime(source: Source, table: Table): Records[] {
  const { keys } = table;
  const entries = breakdownsOf(source, table);
  const records = (up: number[], down: number[]) => [
    { key: "timeToFailure", values: up },
    { key: "timeToRepair", values: down },
  ];
  const isTimed = (keys.has("start") || keys.has("date")) && !(keys.has("uptime") && keys.has("downtime"));
  if (!isTimed || !(keys.has("end") || keys.has("endDate") || keys.has("downtime")))
    return records(numbersOf(entries, "uptime"), numbersOf(entries, "downtime"));
  const units = source.units("h");
  const name = caseTimeUnit(units) ?? "h";
  const stops = stopsOf(source, table, entries, secondsIn(name, units));
  // These are times on the calendar, where a day has 24 hours whatever the plant works.
  const unit = secondsIn(name, { hoursPerShift: units?.hoursPerShift });
  source.interview.changes.push(
    "A time to failure runs from the end of one stop to the start of the next, nights and weekends included.",
  );
  const up = stops.slice(1).map(([start], i) => tidied((start - (stops[i]?.[1] ?? 0)) / unit));
  return records(
    up,
    stops.map(([start, end]) => tidied((end - start) / unit)),
  );
}

export function readLog(source: Source, table: Table): Records[] {
  const records = (table.slot.id === "lots" ? readLots : readDowntime)(source, table).filter(
    ({ values }) => values.length > 0,
  );
  if (records.length === 0) {
    const needs =
      table.slot.id === "lots"
        ? "each lot's counts of inspected and defective units, or its defect rate"
        : "when each stop began and ended, or how long the machine was up and down";
    source.interview.problems.push({
      place: source.sheet.name,
      message: `A ${table.slot.label.toLowerCase()} needs ${needs}.`,
    });
  }
  return records;
}
