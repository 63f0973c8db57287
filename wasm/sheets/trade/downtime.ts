// A downtime log as times to failure and times to repair.
import { formatCount } from "../../case/format.js";
import { caseTimeUnit, secondsIn, tidied } from "../../case/units.js";
import { quoted, trimmed } from "../sheet.js";
import type { Source } from "../source.js";
import { type Entry, headerOf, noteRowsLeftOut, numbersOf, placeIn, type Table } from "../table.js";
import type { Records } from "./logs.js";
import { DAY, isMonthFirst, readMoment } from "./moments.js";
import { loosely } from "./names.js";

/** The rows of the one machine that the case is about. A machine may be named once, above its stops. */
function ownRows({ interview, sheet }: Source, table: Table): Entry[] {
  const spellings = new Map<string, string>();
  let above: string | undefined;
  const names = table.entries.map(({ values }) => {
    const name = values.machine as string | undefined;
    if (name === undefined) return above;
    above = spellings.get(loosely(name)) ?? name;
    spellings.set(loosely(name), above);
    return above;
  });
  if (spellings.size < 2) return table.entries;
  if (table.entries.some(({ values }) => values.machine === undefined))
    interview.changes.push(`An empty cell under ${headerOf(table, "machine")} is taken to mean the machine above it.`);
  const options = [...spellings.values()].slice(0, 200).map((value) => ({ value, label: value }));
  const text = `${quoted(sheet.name)} has the stops of ${spellings.size} machines. Which one is this case about?`;
  const machine = interview.ask({ topic: "machine", subject: sheet.name, text, options });
  return table.entries.filter((_, at) => machine === undefined || names[at] === machine);
}

/** The rows that are breakdowns, and not planned stops. */
function breakdownsOf({ interview, sheet }: Source, { columns }: Table, own: Entry[]): Entry[] {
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
    // Midnight would stand in for the time that is missing.
    if (table.keys.has("start") && entry.values.start === undefined && date?.time === undefined)
      return refuse("start", "This stop has no start.");
    const from = today + (start?.time ?? date?.time ?? 0);
    const [endDay, endTime] = [end?.day ?? endDate?.day, end?.time ?? endDate?.time];
    const { downtime } = entry.values;
    if (endTime === undefined && (endDay === undefined || (table.keys.has("end") && end?.day === undefined))) {
      if (typeof downtime === "number")
        return downtime < 0 ? refuse("downtime", "This stop ends before it starts.") : [[from, from + downtime * unit]];
      // The latest stop may still be going on.
      if (entry !== entries.at(-1) && entry !== entries[0]) return refuse("end", "This stop has no end.");
      noteRowsLeftOut(source, [entry], "no end");
      return [];
    }
    // A date of repair alone says less than a duration beside it.
    if (
      endTime === undefined &&
      typeof downtime === "number" &&
      Math.abs(from + downtime * unit - (endDay ?? 0) - DAY / 2) <= DAY / 2
    )
      return [[from, from + downtime * unit]];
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

export function readDowntime(source: Source, table: Table): Records[] {
  const { keys } = table;
  const entries = breakdownsOf(source, table, ownRows(source, table));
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
