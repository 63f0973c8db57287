// Checks a lesson or an exercise from a link, a file or storage. Its cases are the core's to check.
import { isRecord, type Row } from "../../wasm/case/edit.js";
import { LinkError } from "../../wasm/case/link.js";
import type { Case } from "../../wasm/engine/types.js";
import type { Exercise, Handout, WrittenLesson, WrittenStep } from "./handout.js";
import { readView, type View } from "./view.js";

export const HANDOUT_LIMITS = { steps: 50, title: 200, text: 5000, tries: 99, spread: 0.5, varied: 200 } as const;

const REVEALS = ["never", "handIn", "always", "date"] as const;

const broken = (what: string): LinkError => new LinkError(`This lesson or exercise cannot be opened: ${what}.`);

function textIn(given: Row, key: string, limit: "title" | "text"): string {
  const [text, most] = [given[key] ?? "", HANDOUT_LIMITS[limit]];
  if (typeof text !== "string") throw broken(`its “${key}” is not text`);
  if (text.length > most) throw broken(`its “${key}” is longer than the limit of ${most} characters`);
  return text;
}

function keysIn(given: Row, key: string): string[] {
  const keys = given[key] ?? [];
  const isList = Array.isArray(keys) && keys.every((each) => typeof each === "string");
  if (!isList || keys.length > HANDOUT_LIMITS.varied) throw broken(`its “${key}” is not a short list of names`);
  return [...new Set(keys)];
}

function caseIn(given: Row): Case {
  if (!isRecord(given.case)) throw broken("a case is missing");
  return given.case as unknown as Case;
}

const isWhole = (value: unknown, most: number): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;

/** The part of a view that a step keeps. */
export function stepView({ mode, embed: _embed, lesson: _lesson, ...rest }: View): View {
  return { ...rest, mode: mode === "present" || mode === "challenge" ? mode : undefined };
}

function readStep(given: unknown): WrittenStep {
  if (!isRecord(given)) throw broken("a step is damaged");
  return {
    title: textIn(given, "title", "title"),
    text: textIn(given, "text", "text"),
    notice: textIn(given, "notice", "text"),
    case: caseIn(given),
    view: stepView(readView(isRecord(given.view) ? given.view : {})),
  };
}

function readLesson(given: Row): WrittenLesson {
  const { steps } = given;
  if (!Array.isArray(steps)) throw broken("it has no steps");
  if (steps.length > HANDOUT_LIMITS.steps) throw broken(`it has more than the limit of ${HANDOUT_LIMITS.steps} steps`);
  return { kind: "lesson", version: 1, title: textIn(given, "title", "title"), steps: steps.map(readStep) };
}

function readVariation(vary: unknown): Exercise["vary"] {
  if (vary === undefined) return undefined;
  if (
    !isRecord(vary) ||
    typeof vary.spread !== "number" ||
    !(vary.spread > 0 && vary.spread <= HANDOUT_LIMITS.spread)
  ) {
    throw broken(`its numbers may vary by at most ${100 * HANDOUT_LIMITS.spread}%`);
  }
  return { spread: vary.spread, inputs: keysIn(vary, "inputs") };
}

function slidersIn(given: Row): Exercise["sliders"] {
  const [asked, read] = [given.sliders ?? [], readView(given).sliders ?? []];
  if (!Array.isArray(asked) || read.length < asked.length) throw broken("its “sliders” are not a short list of ranges");
  return read;
}

function readExercise(given: Row): Exercise {
  const { id, tries, revealAt } = given;
  const reveal = REVEALS.find((each) => each === given.reveal);
  const parts = keysIn(given, "parts");
  if (!isWhole(id, 2 ** 30 - 1)) throw broken("it has no id");
  if (parts.length === 0) throw broken("it leaves students nothing to decide");
  if (tries !== undefined && !isWhole(tries, HANDOUT_LIMITS.tries)) {
    throw broken(`its tries are not a number up to ${HANDOUT_LIMITS.tries}`);
  }
  if (!reveal || (reveal === "date" && !isWhole(revealAt, 8e15)))
    throw broken("it does not say when the best is shown");
  return {
    kind: "exercise",
    version: 1,
    id,
    title: textIn(given, "title", "title"),
    instructions: textIn(given, "instructions", "text"),
    case: caseIn(given),
    parts,
    givenParts: keysIn(given, "givenParts"),
    sliders: slidersIn(given),
    tries,
    reveal,
    revealAt: reveal === "date" ? (revealAt as number) : undefined,
    vary: readVariation(given.vary),
  };
}

/** Throws `LinkError`, whose message is for the user. */
export function readHandout(given: unknown): Handout {
  if (!isRecord(given)) throw broken("it is damaged");
  if (typeof given.version === "number" && given.version > 1) throw broken("it needs a newer Qualopt than this one");
  if (given.version !== 1) throw broken("it has no format version");
  if (given.kind === "lesson") return readLesson(given);
  if (given.kind === "exercise") return readExercise(given);
  throw broken("it is of a kind that this Qualopt does not have");
}

/** The case and the view that a link to a handout leads to. */
export function entryTo(opened: Handout, asked: View): { case: Case; view: View } {
  if (opened.kind === "exercise") {
    return { case: opened.case, view: { mode: asked.mode === "marks" ? "marks" : "exercise" } };
  }
  const lesson = Math.min(asked.lesson ?? 1, opened.steps.length);
  const step = opened.steps[lesson - 1];
  if (!step) throw broken("it has no steps");
  const isOwnView = Object.values({ ...asked, lesson: undefined }).some((value) => value !== undefined);
  return { case: step.case, view: { ...(isOwnView ? stepView(asked) : step.view), lesson } };
}
