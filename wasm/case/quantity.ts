// A field's value as people have it: a number, a count (12 of 4,000), a duration (45 s, 1:30), a rate (400/shift),
// a measure (1.2 kg) or a sum (=18000/12). It comes out in the case's own units.
import type { Field } from "../engine/description.js";
import { valueAt } from "./edit.js";
import { hasRateSign, type NumberContext, readNumber } from "./number.js";
import { readSum } from "./sum.js";
import {
  caseTimeUnit,
  convertTime,
  measureFactor,
  secondsIn,
  type TimeUnit,
  tidied,
  timePower,
  timeUnitOf,
  type Units,
} from "./units.js";

export interface QuantityContext extends NumberContext {
  units?: Units;
  /** The unit of time of a number that names none. By default the case's. */
  bareUnit?: TimeUnit | undefined;
  /** What the 1 in 1:30 counts. By default hours, unless a bare number is seconds or minutes. */
  clock?: "min" | "h" | undefined;
}

export interface Quantity {
  value: number;
  /** Set unless it was a plain number. */
  form?: "count" | "sum" | "unit";
  /** The unit of time that the text named. */
  timeUnit?: TimeUnit;
  /** For a count: how many it was out of. */
  outOf?: number;
}

export type QuantityReading = Quantity | { problem: string; either?: [number, number] };
type Kind = Pick<Field, "kind" | "unit">;

const LONGEST = 200;
const COUNT = /^(\d[\d.,'’\s]*?)\s*(?:\/|(?:out\s+)?of|in|per|von|sur|de)\s*(\d[\d.,'’\s]*)$/i;
const CLOCK = /^(\d+):([0-5]?\d)(?::([0-5]?\d))?(?:[.,](\d+))?$/;
const PIECES = String.raw`(?:units?|pieces?|pcs?\.?|parts?|items?|ea|each|cycles?|stk?\.?|stück)`;
const PER = String.raw`(?:\s*\/\s*|\s+(?:per|an?|each|pro|par|por)\s+)`;
const RATE = new RegExp(String.raw`^(.+?)\s*${PIECES}?(?:${PER}${PIECES})?${PER}(\p{L}+)\.?$`, "iu");
const PER_PIECE = new RegExp(`${PER}${PIECES}$`, "iu");

/** A clock time of two parts, whose first could be minutes or hours. */
export const isShortClock = (text: string): boolean => /^\d+:[0-5]?\d$/.test(text);

/** An amount with its unit of time, before the amount is read. */
type Timed = { parts: [amount: string, unit: TimeUnit][]; isPerTime: boolean };

function spellTime(given: string, clock: "min" | "h"): Timed | undefined {
  // The patterns would try every way of dividing a run of spaces.
  const text = given.replace(/\s{2,}/g, " ");
  const [, first, second = "", third, decimals] = CLOCK.exec(text.replace(/\s*\p{L}+$/u, "")) ?? [];
  if (first !== undefined) {
    const named = timeUnitOf(/\p{L}+$/u.exec(text)?.[0]);
    if (!named && /\p{L}$/u.test(text)) return undefined;
    const inHours = third !== undefined || (!decimals && (named ?? clock) === "h");
    const parts: Timed["parts"] = [
      [first, inHours ? "h" : "min"],
      [second, inHours ? "min" : "s"],
    ];
    if (third) parts.push([third, "s"]);
    if (decimals) parts.push([`0.${decimals}`, "s"]);
    return { parts, isPerTime: false };
  }
  const [, amount, per] = RATE.exec(text.replace(/\s*[up]ph$/i, "/h").replace(/\s*p\.a\.$/i, "/year")) ?? [];
  const perUnit = timeUnitOf(per);
  if (amount && perUnit) return { parts: [[amount, perUnit]], isPerTime: true };

  const pieces = text.replace(PER_PIECE, "").split(/\s*(?!e[-+]?\d)(\p{L}+)\.?\s*/u);
  if (pieces.length < 3 || pieces.pop() !== "") return undefined;
  const parts: Timed["parts"] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const unit = timeUnitOf(pieces[at + 1]);
    if (!unit || !pieces[at]) return undefined;
    parts.push([pieces[at] as string, unit]);
  }
  return { parts, isPerTime: false };
}

/** The unit of time that a text names, or that its clock time starts with. */
export const timeUnitIn = (text: string): TimeUnit | undefined =>
  text.length > LONGEST || !/[:\p{L}]/u.test(text) ? undefined : spellTime(text, "min")?.parts[0]?.[1];

function readPlain(text: string, field: Kind, context: NumberContext): QuantityReading {
  const reading = readNumber(text, field, context);
  // Without the =, "3-4" and "1/2" may as well be a range or a date.
  if (!text.startsWith("=")) return reading;
  const sum = readSum(text.slice(1), (operand) => readNumber(operand, { kind: "number" }, { mark: context.mark }));
  return "value" in sum ? { ...sum, form: "sum" } : sum;
}

function readRate(text: string, field: Kind, context: NumberContext): QuantityReading {
  const [, some, all] = COUNT.exec(text.replace(/^=\s*/, "")) ?? [];
  const [hits, outOf] = [some, all].map((part) => {
    const reading =
      part === undefined ? undefined : readNumber(part.replace(/[.,](?=\d{3}(?!\d))/g, ""), { kind: "integer" });
    return reading && "value" in reading && Number.isInteger(reading.value) ? reading.value : undefined;
  });
  if (hits !== undefined && outOf !== undefined) {
    if (outOf > 0 && hits <= outOf) return { value: hits / outOf, form: "count", outOf };
    return { problem: `${hits} of ${outOf} is no share. Put the smaller count first, as in 12 of 4000.` };
  }
  const reading = readPlain(text, field, context);
  const { scale = 0 } = context;
  if (!("form" in reading) || scale === 0 || reading.value === 0) return reading;
  const isCount = /^=[\d\s+()]+\/[\d\s+()]+$/.test(text);
  if (isCount || text.split(/[-+*/()=]/).some((operand) => hasRateSign(operand.trim()))) return reading;
  const scaled = tidied(reading.value * 10 ** scale);
  if (reading.value > 1) return { ...reading, value: scaled };
  const [large, small] = [reading.value, scaled].map((rate) => `${Number((rate * 100).toPrecision(6))}%`);
  return { problem: `This sum could be ${large} or ${small}. Put % on its rates, as in =100%-99.5%.` };
}

function readTimed(text: string, field: Kind, context: QuantityContext): QuantityReading {
  const { units, mark } = context;
  const power = timePower(field.unit);
  const own = caseTimeUnit(units);
  const bareUnit = context.bareUnit ?? own;
  const clock = context.clock ?? (bareUnit === "s" || bareUnit === "min" ? "min" : "h");
  const timed = Math.abs(power) === 1 && /[:\p{L}]/u.test(text) ? spellTime(text, clock) : undefined;
  if (!timed) {
    const reading = readPlain(text, field, context);
    if (!own || !bareUnit) return reading;
    const stored = (value: number) => convertTime(value, power, bareUnit, own, units);
    return "value" in reading ? { ...reading, value: stored(reading.value) } : reading;
  }
  if (!own) return { problem: `“${text}” needs the case's time unit. Set that first, or leave the unit out.` };

  let total = 0;
  for (const [amount, unit] of timed.parts) {
    const reading = readPlain(amount, { kind: "number" }, { mark: text.includes(":") ? "." : mark });
    if ("problem" in reading) return reading;
    total += reading.value * (secondsIn(unit, units) / secondsIn(own, units)) ** (timed.isPerTime ? -1 : 1);
  }
  // 40 an hour is a time for each unit, and one every 45 s is a rate.
  const isInverse = timed.isPerTime !== power < 0;
  if (isInverse && field.unit?.startsWith("{currency}")) {
    return { problem: `“${text}” is a time. Write a cost per time, like 18000/year.` };
  }
  if (isInverse && total === 0) return { problem: `“${text}” would make this endless. Enter more than 0.` };
  return { value: tidied(isInverse ? 1 / total : total), form: "unit", timeUnit: timed.parts[0]?.[1] };
}

/** "253.2 g" as its number and its unit. */
export function splitMeasure(text: string): [amount: string, unit: string] {
  if (text.length > LONGEST || /\d$/.test(text)) return [text, ""];
  const [, amount, unit] = /^(.*\d)\s*((?![eE]$)[\p{L}°"][\p{L}°²³/·]{0,11})$/u.exec(text) ?? [];
  return amount && unit ? [amount, unit] : [text, ""];
}

function readMeasure(text: string, field: Kind, context: QuantityContext): QuantityReading {
  const [amount, unit] = splitMeasure(text);
  const own = valueAt(context.units, "/measure");
  const factor = unit && typeof own === "string" ? measureFactor(unit, own) : undefined;
  const reading = readPlain(factor ? amount : text, field, context);
  return factor && "value" in reading ? { value: tidied(reading.value * factor), form: "unit" } : reading;
}

/** Ranges are the core's business. `either` is as in `readNumber`. */
export function readQuantity(given: string, field: Kind, context: QuantityContext = {}): QuantityReading {
  const text = given.trim();
  if (text.length > LONGEST) return readNumber(text, field, context);
  if (field.kind === "probability") return readRate(text, field, context);
  if (field.unit?.endsWith("/{period}")) {
    const units = { ...context.units, time: context.units?.period };
    const reading = readTimed(
      text,
      { ...field, unit: field.unit.replace("{period}", "{time}") },
      { ...context, units, bareUnit: undefined },
    );
    return "problem" in reading ? { ...reading, problem: reading.problem.replace("time unit", "period") } : reading;
  }
  if (timePower(field.unit) !== 0) return readTimed(text, field, context);
  return field.unit === "{measure}" ? readMeasure(text, field, context) : readPlain(text, field, context);
}

/** Where no number format is known, as in an option: a point is a decimal point, and 1,234 is refused. */
export const readOption = (text: string, field: Kind, units?: Units): QuantityReading =>
  readQuantity(text, field, { units, mark: text.includes(",") ? undefined : "." });
