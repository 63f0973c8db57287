// Each student's own numbers. The lecturer's page makes them again from the name alone, perhaps in a later release,
// so nothing here may change what it gives.
import { fieldsTo, isNumeric, rowsAt, valueAt, withValue } from "../../../../wasm/case/edit.js";
import { hashOf } from "../../../../wasm/case/hash.js";
import type { Field, ModelDescription } from "../../../../wasm/engine/description.js";
import { hasPlan } from "../../../../wasm/engine/outcome.js";
import type { Case, Result, Solved } from "../../../../wasm/engine/types.js";
import type { Exercise } from "../../../state/handout.js";

/** The share of the spread in each draw. The last is the lecturer's own case, which has a plan. */
const DRAWS = [1, 1, 1, 1, 0.5, 0.5, 0.25, 0.1, 0];

/** The same for every way of spacing and capitalising a name. */
export const studentKey = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();

/** From −1 to 1. The hash is stirred, since seeds differ only in their last characters. */
function drawnFrom(seed: string): number {
  let bits = hashOf(seed);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 31 - 1;
}

/** A value moved by up to `spread` of itself, to about as many digits as someone would write. */
function moved(field: Field, value: number, spread: number, drawn: number): number {
  // What varies about a yield of 99% is the 1% that it falls short.
  const reach = spread * (field.kind === "probability" && value > 0.9 ? Math.abs(1 - value) : Math.abs(value));
  if (reach === 0) return value;
  const power = Math.max(Number((reach / 4).toExponential().split("e")[1]), field.kind === "integer" ? 0 : -300);
  const rounded = Number(`${Math.round((value + reach * drawn) / Number(`1e${power}`))}e${power}`);
  const isWithin = rounded > (field.min ?? -Infinity) && rounded < (field.max ?? Infinity);
  return isWithin ? rounded : value;
}

export function variantOf(
  { id, case: base, vary }: Exercise,
  model: ModelDescription,
  name: string,
  draw: number,
): Case {
  const spread = (vary?.spread ?? 0) * (DRAWS[draw] ?? 0);
  if (!vary || spread === 0) return base;
  const seed = `${id} ${studentKey(name)} ${draw}`;
  return vary.inputs.reduce((theCase, pointer) => {
    const field = pointer.startsWith("/inputs/") ? fieldsTo(model, base, pointer).at(-1) : undefined;
    if (!field || !isNumeric(field)) return theCase;
    const varied = (value: unknown, place: string): unknown =>
      typeof value === "number" ? moved(field, value, spread, drawnFrom(`${seed} ${place}`)) : value;
    const [table = "", key] = pointer.split("/*/");
    if (key === undefined) return withValue(theCase, pointer, varied(valueAt(base, pointer), pointer));
    const rows = rowsAt(theCase, table).map((row, at) =>
      withValue(row, `/${key}`, varied(row[key], `${pointer} ${at}`)),
    );
    return rows.length > 0 ? withValue(theCase, table, rows) : theCase;
  }, base);
}

export interface Assignment {
  theCase: Case;
  best: Solved;
  draw: number;
}

/** The student's first draw that has a plan. Undefined if the exercise's own case has none. */
export async function assignmentOf(
  exercise: Exercise,
  model: ModelDescription,
  name: string,
  solve: (theCase: Case) => Result | Promise<Result>,
): Promise<Assignment | undefined> {
  for (let draw = 0; draw < (exercise.vary ? DRAWS.length : 1); draw++) {
    const theCase = variantOf(exercise, model, name, draw);
    const best = await solve(theCase);
    if (hasPlan(best)) return { theCase, best, draw };
  }
  return undefined;
}
