// Whoever types "40 s" as a case's first time goes on in seconds, and does not want to read 0.666667 min.
import { fieldsTo, valueAt, withValue } from "../../../wasm/case/edit.js";
import {
  caseTimeUnit,
  convertTime,
  shownKeyOf,
  shownTimeUnit,
  type TimeUnit,
  timePower,
  type Units,
} from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { readBox } from "../../state/box-text.js";
import { currentCase, editCase, opening } from "../../state/open-case.js";
import { cellsOf, parametersOf } from "../parameters.js";

/** The unit in which the box would show the very number that was typed. "40/h" for a time and "0:01:30" have none. */
function unitOfNumber(field: Field, text: string, units: Units): TimeUnit | undefined {
  const [own, reading] = [caseTimeUnit(units), readBox(field, text)];
  const bare = readBox({ kind: "number" }, text.replace(/[/\p{L}].*/u, ""));
  if (!own || !("value" in reading && "value" in bare) || !reading.timeUnit) return undefined;
  const shown = convertTime(reading.value, timePower(field.unit), own, reading.timeUnit, units);
  return Math.abs(shown - bare.value) < 1e-9 * shown ? reading.timeUnit : undefined;
}

/** Shows times, rates or running costs in the unit of `text`, if no other box of that kind has a number yet. */
export function adoptTypedUnit(pointer: string, field: Field, text: string): void {
  const [theCase, model, key] = [currentCase.peek(), opening.peek()?.model, shownKeyOf(field.unit)];
  if (!theCase || !model || !key || !pointer.startsWith("/inputs/")) return;
  const unit = unitOfNumber(field, text, theCase.units);
  if (!unit || unit === shownTimeUnit(field.unit, theCase.units)) return;
  const subject = { theCase, model };
  const hasOthers = parametersOf(subject)
    .filter((each) => shownKeyOf(fieldsTo(model, theCase, each.pointer).at(-1)?.unit) === key)
    .flatMap((each) => (each.isColumn ? cellsOf(subject, each.pointer) : each))
    .some((each) => each.pointer !== pointer && valueAt(theCase, each.pointer));
  // In the box's own gesture, so that one Undo takes back both.
  if (!hasOthers) editCase((now) => withValue(now, `/units/${key}`, unit), pointer);
}
