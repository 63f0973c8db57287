// Dates and times of day as logs write them, in seconds on a calendar without time zones.
import { quoted } from "../sheet.js";
import type { Source } from "../source.js";

export const DAY = 86_400;
/** "Mardi" and "martes" are Tuesday. */
const MONTHS = "jan feb m[aä]r(?!di|tes) apr ma[yi] jun jul aug sep o[ck]t nov de[cz]"
  .split(" ")
  .map((month) => new RegExp(`(?<!\\p{L})${month}`, "iu"));
const TIME =
  /(?:^|[\sT,])([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m?\.?\s*)?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
const LONGEST = 60;
const NUMERIC = /^(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})$/;

export interface Moment {
  /** The start of its day, if it has a date. */
  day?: number | undefined;
  /** Since that start, if it has a time. */
  time?: number | undefined;
}

function dayOf(text: string, isMonthFirst: boolean): number | undefined {
  const [, a = "", mark, b = "", c = ""] = NUMERIC.exec(text) ?? [];
  let parts = a.length === 4 ? [a, b, c] : isMonthFirst && mark !== "." ? [c, a, b] : [c, b, a];
  if (!mark) {
    const named = MONTHS.findIndex((month) => month.test(text)) + 1;
    // A third number is a time that could not be read.
    const [first = "", second = "", third] = text.match(/\d+/g) ?? [];
    if (third) return undefined;
    parts = first.length === 4 ? [first, `${named}`, second] : [second, `${named}`, first];
  }
  if (parts[0]?.length !== 2 && parts[0]?.length !== 4) return undefined;
  const [year = 0, month = 0, day = 0] = parts.map(Number);
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 : undefined;
}

export function readMoment(text: string, isMonthFirst: boolean): Moment | undefined {
  if (text.length > LONGEST) return undefined;
  const [clock = "", hours, minutes, seconds = "0", half, zone = ""] = TIME.exec(text) ?? [];
  const date = text.slice(0, text.length - clock.length).replace(/[\s,]+$/, "");
  const day = date === "" ? undefined : dayOf(date, isMonthFirst);
  if (date === "" ? hours === undefined : day === undefined) return undefined;
  if (hours === undefined) return { day };
  // Without a date, 08:00-09:30 is a span and no time zone.
  if ((half && Number(hours) > 12 && /a/i.test(half)) || (date === "" && /\d/.test(zone))) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const [, sign, zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(zone) ?? [];
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return { day, time: 3600 * hour + 60 * (Number(minutes) - offset) + Number(seconds.replace(",", ".")) };
}

/** Whether 03/04/2026 is in March. The other dates may settle it. */
export function isMonthFirst({ interview, sheet }: Source, texts: string[]): boolean {
  let [byMonth, byDay] = [0, 0];
  let example: string | undefined;
  for (const text of new Set(texts)) {
    const [asMonth, asDay] = [readMoment(text, true), readMoment(text, false)];
    if (asMonth) byMonth++;
    if (asDay) byDay++;
    if (asMonth?.day !== asDay?.day) example ??= text;
  }
  if (byMonth !== byDay || example === undefined) return byMonth > byDay;
  const options = [
    { value: "day-first", label: "The day comes first" },
    { value: "month-first", label: "The month comes first" },
  ];
  const text = `${quoted(sheet.name)} has dates such as ${quoted(example)}. How are they written?`;
  return interview.ask({ topic: "dates", subject: sheet.name, text, options }) === "month-first";
}
