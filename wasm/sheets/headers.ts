// Which field a header means: its key, its label or the paper's symbol, however they are spelled.
import { rememberedByText } from "../case/remembered.js";
import { type TimeUnit, timeUnitOf } from "../case/units.js";
import type { Field } from "../engine/description.js";

const GREEK = "αalpha βbeta γgamma δdelta θtheta λlambda μmu πpi ρrho σsigma τtau".split(" ");
/** What the trade writes for a label. */
const SHORT_FORMS: Record<string, string[]> = {
  lowerlimit: ["LSL", "lower spec", "lower spec limit", "lower specification limit"],
  upperlimit: ["USL", "upper spec", "upper spec limit", "upper specification limit"],
  target: ["nominal"],
  quantity: ["qty"],
  standarddeviation: ["SD", "stdev", "std dev"],
  rejectablequality: ["LTPD"],
};
const LONGEST_HEADER = 200;
/** The trade's words rank at most here: under a field's own names, and over its symbol. */
export const TRADE_RANK = 5.9;

/** Letters and digits alone, in lower case and without accents. */
export const folded = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Case and primes tell symbols apart: c, C and c′. */
const asSymbol = (text: string): string =>
  text
    .replace(/″/g, "''")
    .replace(/[′’]/g, "'")
    .normalize("NFKD")
    .replace(/−/g, "-")
    .replace(/[^\p{L}\p{N}'+-]/gu, "");

export interface Header {
  /** What is left without brackets and a closing unit. */
  name: string;
  /** What was in them. */
  units: string[];
}

export function parseHeader(text: string): Header {
  const units: string[] = [];
  const take = (_: string, unit: string) => {
    units.push(unit.trim());
    return " ";
  };
  const name = text
    .slice(0, LONGEST_HEADER)
    .replace(/[([{（［]([^()[\]{}（）［］]*)[)\]}）］]/g, take)
    .replace(/^\s*(%|‰|percent(?:age)?|pct)[\s_]*(?=\p{L})(?:of\s)?/iu, take)
    .replace(/(?:[\s_]in)?[\s_,/]*(%|‰|\p{Sc}|(?<![a-z])(?:ppm|percent|pct|eur|usd|gbp))\s*$/iu, take);
  return { name, units };
}

/** The power of ten that a header's unit gives a rate. */
export function scaleOf(units: string[]): number | undefined {
  const unit = units.join(" ").toLowerCase();
  if (/%|per ?cent|pct|prozent/.test(unit)) return -2;
  if (/‰|p(?:er|ro) ?mille/.test(unit)) return -3;
  if (/ppm|dpmo/.test(unit)) return -6;
  const count = perCount(unit);
  return count && Number.isInteger(Math.log10(count)) ? -Math.log10(count) : undefined;
}

/** How many units a header says that its figures are for, as in "Price per 100" or "h/1000". */
export function perCount(text: string): number | undefined {
  const count =
    /(?:\bper|\bpro|\bje|\/)[\s_]*(10+(?:[,. ]000)*|1(?:[,. ]000)+|hundred|thousand|million)(?![\d,.])/i.exec(
      text,
    )?.[1];
  if (count === undefined) return undefined;
  return { hundred: 1e2, thousand: 1e3, million: 1e6 }[count.toLowerCase()] ?? Number(count.replace(/\D/g, ""));
}

/** The s of "Station's" is no second. */
const wordsIn = (text: string): string[] =>
  text
    .replace(/(?<=\p{L})['’]s\b/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .match(/\p{L}+|\//gu) ?? [];

/** The unit of time in a header, and whether its figures are per that unit. A field's own symbol, as in "(h)", is none. */
export function timeUnitInHeader(text: string, symbol?: string): { unit: TimeUnit; isPer: boolean } | undefined {
  if (/\b[upj]ph\b/i.test(text)) return { unit: "h", isPer: true };
  if (/\b[hm]{1,2}:[ms]{2}\b/i.test(text)) return undefined;
  const words = wordsIn(text.slice(0, LONGEST_HEADER));
  const found = words.flatMap((word, at) => {
    const unit = timeUnitOf(word);
    const isPer = /^(?:\/|per|pro|par|an?)$/i.test(words[at - 1] ?? "") || /ly$|^annual$/i.test(word);
    // "Std" is an hour in German, but at the start of a header it is "standard", as "Min" is "minimum".
    const isOther =
      (at === 0 && /^(?:std|min|m|d|y|mo)$/i.test(word) && !/^(?:\/|per)$/.test(words[1] ?? "")) ||
      /^ans?$/i.test(word);
    return unit && !isOther && (isPer || word !== symbol) ? [{ unit, isPer }] : [];
  });
  return found.at(-1);
}

/** "Cycle time in s", "Run h/100" and "Minutes per piece" without their units. */
export function withoutUnitWords(name: string): string {
  const words = wordsIn(name);
  const isUnit = (word: string) =>
    timeUnitOf(word) !== undefined || /^(?:\/|in|per|hundred|thousand|unit|units|pcs?|pieces?|part)$/i.test(word);
  const kept = words.slice(0, words.findLastIndex((word) => !isUnit(word)) + 1);
  const timed = timeUnitInHeader(name);
  if (!timed) return perCount(name) ? kept.join(" ") : name;
  const rest = kept.filter((word) => timeUnitOf(word) !== timed.unit).join(" ");
  return /^(?:|std|standard)$/i.test(rest) && !timed.isPer && !/^(?:shift|day|week|month|year)$/.test(timed.unit)
    ? "time"
    : rest || name;
}

export interface Match<T> {
  item: T;
  /** Higher is surer. */
  rank: number;
}

/** What a header is looked up under, surest first. */
const spellingsOf = rememberedByText((text): string[] => {
  if (!/\p{L}/u.test(text)) return [];
  const { name } = parseHeader(text);
  const symbol = asSymbol(name);
  return [`word ${folded(text)}`, `word ${folded(name)}`, `symbol ${symbol}`, `letters ${symbol.toLowerCase()}`];
});

/** Finds things by the ways in which people name them. */
export class Vocabulary<T> {
  private readonly entries = new Map<string, { item: T | undefined; rank: number }>();

  private add(spelling: string, item: T, rank: number): void {
    const known = this.entries.get(spelling);
    if (!known || known.rank < rank) this.entries.set(spelling, { item, rank });
    // A spelling that fits two things equally well names neither.
    else if (known.rank === rank && known.item !== item) known.item = undefined;
  }

  /** `names` come surest first. */
  learn(item: T, names: string[], { label, symbol }: Pick<Field, "label" | "symbol">): this {
    names.forEach((name, i) => {
      this.add(`word ${folded(name)}`, item, 20 - 2 * i);
      this.add(`word ${folded(parseHeader(name).name)}`, item, 19 - 2 * i);
    });
    for (const short of SHORT_FORMS[folded(label)] ?? []) this.add(`word ${folded(short)}`, item, 6);
    if (!symbol) return this;
    const bare = symbol.replace(/_.*|[\u2090-\u209c\u1d62\u2c7c]+$/, "");
    const spelledOut = (text: string) =>
      text.replace(/[α-ω]/g, (letter) => GREEK.find((name) => name.startsWith(letter))?.slice(1) ?? letter);
    for (const name of [label + symbol, label + bare, symbol + label]) this.add(`word ${folded(name)}`, item, 6);
    [symbol, bare].map(asSymbol).forEach((written, i) => {
      this.add(`symbol ${written}`, item, 4 - i);
      this.add(`letters ${written.toLowerCase()}`, item, 2 - i);
      this.add(`letters ${spelledOut(written).toLowerCase()}`, item, 2 - i);
    });
    return this;
  }

  find(text: string): Match<T> | undefined {
    if (text.length > LONGEST_HEADER) return undefined;
    const found = spellingsOf(text)
      .map((spelling) => this.entries.get(spelling))
      .find((entry) => entry);
    return found?.item === undefined ? undefined : { item: found.item, rank: found.rank };
  }
}

export function columnVocabulary(table: Field, columns: Field[]): Vocabulary<Field> {
  const vocabulary = new Vocabulary<Field>();
  for (const column of columns) {
    const row = column.kind === "name" ? table.rowLabel : undefined;
    const aliases = row ? [row, `${row} name`, table.label] : column.kind === "reference" ? [`${column.key} name`] : [];
    vocabulary.learn(column, [column.key, column.label, ...aliases], column);
  }
  return vocabulary;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min((row[j] ?? 0) + 1, (above[j + 1] ?? 0) + 1, (above[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length] ?? 0;
}

/** Near enough to be worth a question: a slip of the finger, a word more, or a word less. */
export function resembles(text: string, field: Field): boolean {
  const name = folded(parseHeader(text).name);
  return [field.key, field.label].map(folded).some((known) => {
    if (Math.min(name.length, known.length) < 5) return false;
    return name.includes(known) || known.startsWith(name) || editDistance(name, known) <= (known.length > 7 ? 2 : 1);
  });
}
