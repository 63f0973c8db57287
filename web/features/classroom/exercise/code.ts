// The code that a student hands in: "QH1-", its length, its contents and a checksum. The checksum shows damage,
// not forgery, which nothing without a server can. So a code holds no price: the lecturer's page works that out.
import { type Row, rowsAt } from "../../../../wasm/case/edit.js";
import { hashOf } from "../../../../wasm/case/hash.js";
import type { ModelDescription } from "../../../../wasm/engine/description.js";
import type { Exercise } from "../../../state/handout.js";
import { BitReader, BitWriter } from "./bits.js";

export const LONGEST_NAME = 60;
/** The latest tries that a code spells out. It counts them all. */
const MOST_TRIES_SPELLED = 10;
/** A large plan leaves out more of its tries, so as to fit a form's box. */
const USUAL_LENGTH = 400;
const [LENGTH_SYMBOLS, CHECK_SYMBOLS] = [3, 5];
const EPOCH = Date.UTC(2026, 0, 1);

export interface Heading {
  exercise: number;
  name: string;
}

export interface HandIn extends Heading {
  /** By the student's clock. */
  time: number;
  /** Which draw of the student's numbers was the first to have a plan. */
  draw: number;
  sawBest: boolean;
  /** The exercise's parts alone. */
  plan: Row;
  triesUsed: number;
  path: Row[];
}

/**
 * For each part of the plan, the names that it picks from, or nothing if it is a number. A count that a plan may
 * lack, such as its second sample, follows a bit that says whether it is there.
 */
type Shape = { key: string; names?: unknown[] | undefined; mayLack?: boolean }[];

export const shapeOf = ({ parts, case: theCase }: Exercise, model: ModelDescription): Shape =>
  parts.map((key) => {
    const { source, kind, required } = model.plan.fields.find((field) => field.key === key) ?? {};
    const names = source ? rowsAt(theCase, `/inputs/${source}`).map(({ name }) => name) : undefined;
    return { key, names, mayLack: kind === "integer" && !required };
  });

function writePlan(bits: BitWriter, shape: Shape, plan: Row): void {
  for (const { key, names, mayLack } of shape) {
    if (mayLack) bits.put(plan[key] === undefined ? 0 : 1, 1);
    if (mayLack && plan[key] === undefined) continue;
    const chosen = new Set(Array.isArray(plan[key]) ? plan[key] : []);
    if (names) for (const name of names) bits.put(chosen.has(name) ? 1 : 0, 1);
    else bits.decimal(Number(plan[key]) || 0);
  }
}

function readPlan(bits: BitReader, shape: Shape): Row {
  const plan: Row = {};
  for (const { key, names, mayLack } of shape) {
    if (!mayLack || bits.take(1)) plan[key] = names ? names.filter(() => bits.take(1)) : bits.decimal();
  }
  return plan;
}

const checkOf = (symbols: string): string => new BitWriter().put(hashOf(symbols) >>> 7, 5 * CHECK_SYMBOLS).symbols();

export function writeCode(handIn: HandIn, shape: Shape, spelled = MOST_TRIES_SPELLED): string {
  const path = spelled > 0 ? handIn.path.slice(-spelled) : [];
  const bits = new BitWriter().put(handIn.exercise, 30).text(handIn.name);
  bits.count(Math.max(0, Math.floor((handIn.time - EPOCH) / 1000))).count(handIn.draw);
  bits
    .put(handIn.sawBest ? 1 : 0, 1)
    .count(handIn.triesUsed)
    .count(path.length);
  for (const plan of [handIn.plan, ...path]) writePlan(bits, shape, plan);
  const body = bits.symbols();
  if (body.length > USUAL_LENGTH && path.length > 0) return writeCode(handIn, shape, path.length - 1);
  const symbols = new BitWriter().put(body.length, 5 * LENGTH_SYMBOLS).symbols() + body;
  return `QH1-${symbols}${checkOf(symbols)}`;
}

const bodyOf = (code: string): BitReader => new BitReader(code.slice(4 + LENGTH_SYMBOLS));

/** Without control and direction characters, which could make one name pass for another. */
export const tidyName = (name: string): string =>
  name.replace(/[\p{Cc}\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\s]+/gu, " ").trim();

const readHeading = (bits: BitReader): Heading => ({
  exercise: bits.take(30),
  name: tidyName(bits.text(3 * LONGEST_NAME)),
});

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Whose code it is. A damaged one may still say. */
export const headingOf = (code: string): Heading | undefined => orNothing(() => readHeading(bodyOf(code)));

/** An intact code's contents, unless they do not fit the exercise. */
export const readCode = (code: string, shape: Shape): HandIn | undefined =>
  orNothing(() => {
    const bits = bodyOf(code.slice(0, -CHECK_SYMBOLS));
    const heading = readHeading(bits);
    const [time, draw, sawBest] = [EPOCH + 1000 * bits.count(), bits.count(), bits.take(1) === 1];
    const [triesUsed, spelled] = [bits.count(), bits.count()];
    if (spelled > Math.min(triesUsed, MOST_TRIES_SPELLED) || !heading.name)
      throw new RangeError("The code is not ours.");
    const plan = readPlan(bits, shape);
    return {
      ...heading,
      time,
      draw,
      sawBest,
      plan,
      triesUsed,
      path: Array.from({ length: spelled }, () => readPlan(bits, shape)),
    };
  });

export interface Found {
  code: string;
  fault?: "cut" | "changed" | "newer" | undefined;
  /** For a faulty one, the text before it, which may say whose it is. */
  context?: string | undefined;
}

/** Mail breaks a long word across lines, and may quote each or end it with "=". */
const CODE = /QH(\d)[-\u2010-\u2015]((?:(?!QH\d[-\u2010-\u2015])[\da-z\s>=\u00ad\u200b]){0,8000})/gi;
/** Less than this after "QH1-" is likelier to be a room or a part number. */
const SHORTEST = 12;

function codeAt(text: string, { 1: version, 2: run = "", index }: RegExpExecArray): Found | undefined {
  if (run.length < SHORTEST) return undefined;
  const all = run
    .toUpperCase()
    .replace(/[^\dA-Z]/g, "")
    .replace(/[IL]/g, "1")
    .replaceAll("O", "0");
  const length = LENGTH_SYMBOLS + (orNothing(() => new BitReader(all).take(5 * LENGTH_SYMBOLS)) ?? 0);
  const [symbols, check] = [all.slice(0, length), all.slice(length, length + CHECK_SYMBOLS)];
  if (version === "1" && check === checkOf(symbols)) return { code: `QH1-${symbols}${check}` };
  const word = /^[\da-z]*/i.exec(run)?.[0] ?? "";
  if (word.length < SHORTEST) return undefined;
  const fault = version !== "1" ? "newer" : word.length < length + CHECK_SYMBOLS ? "cut" : "changed";
  const before = text.slice(Math.max(0, index - 80), index).trimEnd();
  const context = tidyName(before.split(/[\r\n]/).at(-1) ?? "");
  return { code: `QH${version}-${all.slice(0, word.length)}`, fault, context };
}

/** The codes in a text, however that was wrapped, quoted or cased, up to `most` of them. */
export function findCodes(text: string, most = Number.POSITIVE_INFINITY): Found[] {
  const codes: Found[] = [];
  for (const match of text.matchAll(CODE)) {
    const found = codeAt(text, match);
    if (found && codes.push(found) >= most) break;
  }
  return codes;
}
