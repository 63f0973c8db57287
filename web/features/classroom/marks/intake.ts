// Takes hand-in codes from any text, and keeps them with their exercise.
import { formatNumber } from "../../../../wasm/case/format.js";
import { LinkError } from "../../../../wasm/case/link.js";
import { closeDialog } from "../../../kit/ui/dialog.js";
import { type Exercise, handout } from "../../../state/handout.js";
import { readHandout } from "../../../state/read-handout.js";
import { go } from "../../../state/router.js";
import { view } from "../../../state/view.js";
import { codesIn, handoutIn } from "../arrivals.js";
import { type Found, headingOf } from "../exercise/code.js";
import { keep, kept } from "../kept.js";
import { fromShelf, shelve } from "../shelf.js";
import { MOST_CODES, withPaste } from "./roll.js";

export function codesOf(exercise: number): Found[] {
  const codes = kept(`codes:${exercise}`);
  return Array.isArray(codes) ? codes : [];
}

const keepCodes = (exercise: number, codes: Found[]): void =>
  keep(`codes:${exercise}`, codes.length > 0 ? codes : undefined);

/** Empties a class table. Returns how to put its codes back, beside any that have come since. */
export function removeCodes(exercise: number): () => void {
  const removed = codesOf(exercise);
  keepCodes(exercise, []);
  return () => keepCodes(exercise, withPaste(removed, codesOf(exercise)));
}

function commonest(ids: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** The exercise in a pasted link or file. It never replaces the lecturer's own: a student may have changed it. */
function exerciseIn(texts: string[]): Exercise | undefined {
  const link = handoutIn(...texts);
  const given = link && readHandout(link.handout);
  if (given?.kind !== "exercise") return undefined;
  const own = fromShelf(`${given.id}`)?.handout;
  if (own?.kind === "exercise") return own;
  shelve(`${given.id}`, given);
  return given;
}

/** Adds the codes in some files or a paste to their class table and shows it. Returns what stood in the way, if anything. */
export function takeCodes(texts: string[]): string | undefined {
  const found = codesIn(...texts);
  const open = view.peek().mode === "marks" ? (handout.peek() as Exercise) : undefined;
  const id =
    open?.id ?? commonest(found.flatMap(({ code, fault }) => (fault ? [] : (headingOf(code)?.exercise ?? []))));
  let exercise = open ?? fromShelf(`${id}`)?.handout;
  try {
    exercise ??= exerciseIn(texts);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    if (id === undefined) return error.message;
  }
  if (found.length === 0 && (open || !exercise)) return "There is no code in this. A code begins with QH1-.";
  const owner = id ?? (exercise?.kind === "exercise" ? exercise.id : undefined);
  if (owner === undefined)
    return "Every code in this is damaged. Open the exercise's class table to see whose they are.";
  const codes = withPaste(codesOf(owner), found);
  if (codes.length > MOST_CODES)
    return `A class table holds at most ${formatNumber(MOST_CODES)} codes, so none of these were added.`;
  keepCodes(owner, codes);
  // A mail may quote the link to another exercise than its codes are for.
  if (exercise?.kind !== "exercise" || exercise.id !== owner)
    return "These codes are kept, but their exercise was set in another browser. Paste its link here, or choose its file.";
  closeDialog();
  if (!open) go({ handout: exercise, view: { mode: "marks" } });
  return undefined;
}
