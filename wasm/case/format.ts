// Numbers as people read them, in a case's own units.

import type { Field } from "../engine/description.js";
import type { Case } from "../engine/types.js";
import { valueAt } from "./edit.js";
import type { DecimalMark } from "./number.js";
import { caseTimeUnit, convertTime, shownTimeUnit, timePower, type Units } from "./units.js";

const formatters = new Map<string, Intl.NumberFormat>();
const lists = new Intl.ListFormat("en-GB");
let locale = "en";
let mark: DecimalMark = ".";

export const decimalMarkIn = (tag: string): DecimalMark =>
  new Intl.NumberFormat(tag, { numberingSystem: "latn" }).format(0.5).includes(",") ? "," : ".";

/** Makes every number from here on follow a language's format. Words stay English. */
export function setNumberLocale(tag: string): void {
  locale = tag;
  mark = decimalMarkIn(tag);
  formatters.clear();
}

export const decimalMark = (): DecimalMark => mark;

/** The numbers in a sentence that was written with decimal points, in the format in use. Quoted text stays. */
export const withDecimalMark = (sentence: string): string =>
  mark === "."
    ? sentence
    : sentence.replace(/“[^”]*”|(?<![\w.])(\d+)\.(?=\d+(?!\.?\d))/g, (all, whole) => (whole ? `${whole},` : all));

function localised(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const formatter = formatters.get(key) ?? new Intl.NumberFormat(locale, { ...options, numberingSystem: "latn" });
  formatters.set(key, formatter);
  const text = formatter.format(value === 0 ? 0 : value);
  return text.replace("-", "−");
}

/** To `digits` significant digits, but never rounding away whole units. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e15)) {
    return localised(value, { notation: "scientific", maximumSignificantDigits: digits }).replace("E", "e");
  }
  return localised(value, size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
}

/** A fraction as a percentage, or in parts per million when it is tiny. Never rounds up to 100%. */
export function formatPercent(fraction: number, digits = 3): string {
  if (fraction !== 0 && Math.abs(fraction) < 1e-4) {
    return Math.abs(fraction) < 1e-9 ? "under 0.001 ppm" : `${formatNumber(fraction * 1e6, digits)} ppm`;
  }
  const nines = fraction < 1 && fraction > 0.99 ? Math.floor(-Math.log10(1 - fraction)) + 2 : 0;
  return `${formatNumber(fraction * 100, Math.max(digits, Math.min(nines, 8)))}%`;
}

/** "a, b and c", with the items past `most` counted instead of listed. */
export function formatList(items: readonly string[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 2), `${items.length - most + 2} more`] : items;
  return lists.format(shown);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 station", "3 stations". */
export const formatCount = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : plural}`;

export const MONEY_PER_TIME = "{currency}/{time}";
export const UNITS_PER_TIME = "units/{time}";

export interface Format {
  /** The case's own units, or "" where it gives none. */
  currency: string;
  measure: string;
  units: Units;
  /** The unit of time in which a field's values are shown, or "time unit". */
  time(template?: string): string;
  /** A value of a field, in the unit in which it is shown. `cell` and `value` do this themselves. */
  shown(template: string | undefined, value: number): number;
  /** With the currency. */
  money(value: number): string;
  /** "€12.50 per h", from a value in the case's unit of time. */
  moneyPerTime(value: number): string;
  /** A field's unit, such as "{currency}/{time}", in the case's terms; "" if that leaves nothing to say. */
  unit(template: string | undefined): string;
  /** "Cost (€/h)", or "Cost" where there is no unit. */
  titled(label: string, template: string | undefined): string;
  /** The title of a chart's axis, and the factor from the case's values to those shown on it. */
  axis(label: string, template: string | undefined): { label: string; factor: number };
  /** Any value of a field, without its unit. */
  cell(field: Field, value: unknown): string;
  /** Any value of a field, with its unit. */
  value(field: Field, value: unknown): string;
}

function formatAmount(value: number): string {
  const size = Math.abs(value);
  if (size >= 1000 || (size < 1 && size > 0)) return formatNumber(value, 3);
  return localised(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
}

function formatCell(field: Field, value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (Array.isArray(value)) return formatList(value.map((item) => formatCell(field, item))) || "None";
  if (field.kind === "choice") return field.fields.find(({ key }) => key === value)?.label ?? JSON.stringify(value);
  if (typeof value !== "number") return typeof value === "string" ? value : JSON.stringify(value);
  if (field.kind === "probability") return formatPercent(value);
  if (field.unit?.startsWith("{currency}")) return formatAmount(value);
  return formatNumber(value, field.unit === "{measure}" ? 6 : 4);
}

export function formatFor({ units }: Pick<Case, "units">): Format {
  const given = (key: string): string => {
    const text = valueAt(units, `/${key}`);
    return typeof text === "string" ? text.trim().slice(0, 20) : "";
  };
  const [currency, measure, own] = [given("currency"), given("measure"), caseTimeUnit(units)];
  const time = (template = "{time}"): string => {
    const chosen = shownTimeUnit(template, units);
    return chosen && chosen !== own ? chosen : given("time") || "time unit";
  };
  const shown = (template: string | undefined, value: number): number =>
    own && timePower(template)
      ? convertTime(value, timePower(template), own, shownTimeUnit(template, units) ?? own, units)
      : value;
  const priced = (amount: string): string =>
    /^\p{Sc}$/u.test(currency) ? amount.replace(/^−?/, (sign) => sign + currency) : `${amount} ${currency}`.trim();
  const unit = (template = ""): string =>
    template
      .replace(/\/\{measure\}/g, measure ? "$&" : "/unit of measure")
      .replace(/\{(currency|time|measure)\}/g, (_, key) =>
        key === "time" ? time(template) : key === "measure" ? measure : currency,
      )
      .replace("{period}", given("period") || "period")
      .replace(/^1?\//, "per ")
      .trim();
  const titled: Format["titled"] = (label, template) => (unit(template) ? `${label} (${unit(template)})` : label);
  const cell: Format["cell"] = (field, value) =>
    formatCell(field, Array.isArray(value) ? value.map((item) => inShownUnit(field, item)) : inShownUnit(field, value));
  const inShownUnit = (field: Field, value: unknown) => (typeof value === "number" ? shown(field.unit, value) : value);
  return {
    currency,
    measure,
    units,
    time,
    shown,
    money: (value) => priced(formatAmount(value)),
    moneyPerTime: (value) => `${priced(formatAmount(shown(MONEY_PER_TIME, value)))} per ${time(MONEY_PER_TIME)}`,
    unit,
    titled,
    axis: (label, template) => ({ label: titled(label, template), factor: shown(template, 1) }),
    cell,
    value(field, value) {
      const text = cell(field, value);
      if (typeof value !== "number") return text;
      if (!field.unit?.startsWith("{currency}")) return `${text} ${unit(field.unit)}`.trim();
      return `${priced(text)} ${unit(field.unit.replace("{currency}", "").replace("{time}", time(field.unit)))}`.trim();
    },
  };
}

/** For files, whose numbers are the case's own whatever the page shows them in. */
export function storedFormatFor({ units }: Pick<Case, "units">): Format {
  const own = caseTimeUnit(units);
  return formatFor({ units: { ...units, showTimesIn: own, showRatesPer: own, showCostsPer: own } });
}

export const formatMoment = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
