// Whoever types "40 s" as a case's first time goes on in seconds, and does not want to read 0.666667 min.
import { valueAt, withValue } from "../../../wasm/case/edit.js";
import { caseTimeUnit, shownKeyOf, shownTimeUnit } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { readBox } from "../../state/box-text.js";
import { currentCase, editCase, opening } from "../../state/open-case.js";
import { cellsOf, parametersOf } from "../parameters.js";

/** Shows times, rates or running costs in the unit of `text`, if no other box of that kind has a number yet. */
export function adoptTypedUnit(pointer: string, field: Field, text: string): void {
  const [theCase, model, key] = [currentCase.peek(), opening.peek()?.model, shownKeyOf(field.unit)];
  if (!theCase || !model || !key || !pointer.startsWith("/inputs/") || !caseTimeUnit(theCase.units)) return;
  const reading = readBox(field, text);
  const unit = "value" in reading ? reading.timeUnit : undefined;
  if (!unit || unit === shownTimeUnit(field.unit, theCase.units)) return;
  const subject = { theCase, model };
  const hasOthers = parametersOf(subject)
    .flatMap((each) => (each.isColumn ? cellsOf(subject, each.pointer) : each))
    .some((each) => each.pointer !== pointer && shownKeyOf(each.field.unit) === key && valueAt(theCase, each.pointer));
  // In the box's own gesture, so that one Undo takes back both.
  if (!hasOthers) editCase((now) => withValue(now, `/units/${key}`, unit), pointer);
}
