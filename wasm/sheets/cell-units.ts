// The unit of a column's numbers, from its header or its cells, and how to get from there to the case's own.
import { storedFormatFor } from "../case/format.js";
import { isShortClock, type QuantityContext, timeUnitIn } from "../case/quantity.js";
import {
  calendarNote,
  caseTimeUnit,
  convertTime,
  measureFactor,
  TIME_UNITS,
  type TimeUnit,
  timePower,
  timeUnitOf,
} from "../case/units.js";
import { folded, perCount, scaleOf, timeUnitInHeader } from "./headers.js";
import { isBlank, quoted, trimmed } from "./sheet.js";
import type { Column, Source } from "./source.js";

interface ColumnUnits extends Pick<QuantityContext, "units" | "clock"> {
  bareUnitAt(index: number): TimeUnit | undefined;
  /** A cell's text, with its header's unit where that turns it over, as units per hour do a time. */
  spelled(text: string): string;
  /** On every value that is read. */
  factor: number;
}

export const timeOptions = (per = ""): { value: string; label: string }[] =>
  TIME_UNITS.map((value) => ({ value, label: per + value }));

function askClock(
  { id, header, cells, place }: Column,
  { interview, typed }: Source,
  marked?: TimeUnit,
): "min" | "h" | undefined {
  const at = cells.findIndex((cell) => isShortClock(trimmed(cell)));
  if (at < 0 || typed) return undefined;
  if (/\bm{1,2}:ss?\b/i.test(header) && !/h:/i.test(header)) return "min";
  if (/\bh{1,2}:mm?\b(?!:)/i.test(header)) return "h";
  const [first, second] = trimmed(cells[at]).split(":").map(Number);
  const options = [
    { value: "min", label: `${first} min ${second} s` },
    { value: "h", label: `${first} h ${second} min` },
  ];
  const question = {
    topic: "clock",
    subject: id,
    text: `${place(at)}: how long is ${quoted(trimmed(cells[at]))}?`,
    options,
  } as const;
  return interview.ask(question, marked && (marked === "s" || marked === "min" ? "min" : "h")) === "h" ? "h" : "min";
}

/** The unit of time of the numbers that name none, or undefined for the case's own. */
function bareTimeUnit(column: Column, source: Source, marked: TimeUnit | undefined, named: TimeUnit | undefined) {
  const { id, field, cells, siblings = [], rowUnits } = column;
  const { interview, isOwn, typed } = source;
  const at = cells.findIndex(
    (cell, row) => /[1-9]/.test(trimmed(cell)) && !timeUnitIn(trimmed(cell)) && !rowUnits?.[row],
  );
  const beside = siblings.filter(
    (other) => other.id !== id && other.field.unit === "{time}" && field.unit === "{time}",
  );
  const nearby = beside.map(({ header, field }) => timeUnitInHeader(header, field.symbol)?.unit).find((unit) => unit);
  const own = caseTimeUnit(source.units(marked ?? named ?? nearby));
  const isVolunteered = interview.given("time", id) !== undefined;
  // In a workbook that Qualopt wrote, either the header or the case's unit has been changed.
  const isDoubtful = marked ? isOwn && marked !== own : named !== undefined || (nearby !== undefined && nearby !== own);
  const isUnsaid = column.isTradeWord && field.unit === "{time}" && !marked && own !== undefined;
  if (at < 0 || typed || !(isDoubtful || isVolunteered || isUnsaid)) return marked;
  const text = `${column.place(at)}: ${field.label} is ${trimmed(cells[at])}. In which unit of time?`;
  const question = {
    topic: "time",
    subject: id,
    text,
    options: timeOptions(timePower(field.unit) < 0 ? "per " : ""),
  } as const;
  return interview.ask(question, marked || named || (interview.isLive && isDoubtful) ? undefined : own) as
    | TimeUnit
    | undefined;
}

function timeUnits(column: Column, source: Source): ColumnUnits {
  const { field, header, cells, rowUnits } = column;
  const isPerTime = timePower(field.unit) < 0;
  const found = timeUnitInHeader(header, field.symbol);
  const isTurned = found?.isPer === true && !isPerTime;
  let named: TimeUnit | undefined;
  const example = cells.findIndex((cell, row) => {
    named = timeUnitIn(trimmed(cell)) ?? rowUnits?.[row];
    return named !== undefined && !isBlank(cell);
  });
  const bareUnit = bareTimeUnit(column, source, found?.unit, example < 0 ? undefined : named);
  const units = source.units(bareUnit ?? named);
  const clock = askClock(column, source, found?.unit);
  const own = caseTimeUnit(units);
  const count = isPerTime ? undefined : perCount(header);

  const from = bareUnit ?? named;
  if (!source.typed && from && (from !== own || example >= 0 || isTurned || count)) {
    const per = isPerTime ? "per " : "";
    const was =
      example >= 0 && !bareUnit && !rowUnits
        ? `times such as ${quoted(trimmed(cells[example]))}`
        : `${isTurned ? "units per " : per}${from}${count ? ` per ${count}` : ""}`;
    source.interview.changes.push(
      `${quoted(header)} is converted from ${was} to ${per}${own}${calendarNote([from, own], units)}.`,
    );
  }
  return {
    units,
    clock,
    bareUnitAt: (index) => rowUnits?.[index] ?? bareUnit,
    spelled: (text) => (isTurned && !timeUnitIn(text) ? `${text}/${found.unit}` : text),
    factor: 1 / (count ?? 1),
  };
}

/** The factor for a header's unit of measure or its "per 100". A unit that cannot be converted gets a note. */
function otherFactor({ field, header, units }: Column, source: Source): number {
  const { interview, sheet } = source;
  const format = storedFormatFor({ units: source.units() });
  const expected = format.unit(field.unit);
  const count = field.unit === "{currency}" || field.unit === "{currency}/unit" ? perCount(header) : undefined;
  if (count) {
    interview.changes.push(`${quoted(header)} is divided by ${count}, to give the figure for one unit.`);
    return 1 / count;
  }
  const isFamiliar = (unit: string) =>
    [expected, field.key, field.symbol ?? "", "0 to 1", "pcs", "units", "each", "per unit"]
      .map(folded)
      .includes(folded(unit)) ||
    field.label.includes(`(${unit})`) ||
    (field.kind === "probability" && scaleOf([unit]) !== undefined) ||
    (field.unit === "{currency}" && !format.currency && /^(?:\p{Sc}|[A-Z]{3})$/u.test(unit));
  const other = units.find((unit) => !isFamiliar(unit));
  if (other === undefined || source.isOwn) return 1;
  const factor = field.unit === "{measure}" && format.measure ? measureFactor(other, format.measure) : undefined;
  if (factor) interview.changes.push(`${quoted(header)} is converted from ${other} to ${format.measure}.`);
  else {
    const against = expected ? `, and the case has ${quoted(expected)}` : "";
    interview.notes.push(
      `${sheet.name}: ${field.label} is marked ${quoted(other)}${against}. Its numbers are not converted.`,
    );
  }
  return factor ?? 1;
}

/** The factor from the period in a header, as in "Monthly volume", to the case's. */
function periodFactor({ field, header, cells }: Column, source: Source): number | undefined {
  if (!field.unit?.endsWith("/{period}")) return undefined;
  const marked = timeUnitInHeader(header, field.symbol)?.unit;
  const named = cells.map((cell) => timeUnitIn(trimmed(cell))).find((unit) => unit);
  const seen = marked ?? named;
  const period = seen && (source.period?.(seen) ?? timeUnitOf(source.units()?.period));
  if (!marked || !period) return undefined;
  if (marked === period) return 1;
  if (named) {
    const message = `${quoted(header)} is per ${marked}, but its cells name periods too. Keep one or the other.`;
    source.interview.problems.push({ place: source.sheet.name, message });
  }
  const note = calendarNote([marked, period], source.units());
  source.interview.changes.push(`${quoted(header)} is converted from per ${marked} to per ${period}${note}.`);
  return convertTime(1, -1, marked, period, source.units());
}

export function unitsOfColumn(column: Column, source: Source): ColumnUnits {
  const { field, header, units } = column;
  const expected = storedFormatFor({ units: source.units() }).unit(field.unit);
  const isAsExpected = expected !== "" && (units.includes(expected) || header.endsWith(`(${expected})`));
  const plain = isAsExpected ? { ...column, header: field.label, units: [], siblings: [], isTradeWord: false } : column;
  const isTimed = Math.abs(timePower(field.unit)) === 1;
  const isConverted = isTimed && (timeUnitInHeader(plain.header, field.symbol) !== undefined || /:/.test(header));
  const factor = isConverted ? 1 : (periodFactor(plain, source) ?? otherFactor(plain, source));
  return isTimed
    ? timeUnits(plain, source)
    : { units: source.units(), bareUnitAt: () => undefined, spelled: (text) => text, factor };
}
