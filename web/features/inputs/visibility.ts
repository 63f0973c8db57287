import { valueAt } from "../../../wasm/case/edit.js";
import { timePower } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { columnOf } from "../../kit/parameters.js";
import type { CaseProps } from "../../state/contract.js";
import { opening } from "../../state/open-case.js";
import { errors } from "../../state/places.js";
import { isSwitchedOn } from "./switches.js";

const hasTimes = (field: Field): boolean => timePower(field.unit) !== 0 || field.fields.some(hasTimes);

/** Whether the form shows the input, table or column (with * as the row) at a pointer. One with an error always shows. */
export function isShown(field: Field, pointer: string, props: CaseProps): boolean {
  const { model, theCase } = props;
  const page = opening.value?.page;
  if (page?.OwnInputs?.holds(theCase).includes(pointer)) return false;
  const isTimeless =
    /^\/units\/(?!currency|measure|period)/.test(pointer) &&
    !hasTimes(model.inputs) &&
    valueAt(theCase, pointer) === undefined;
  const isHidden =
    isTimeless || page?.hides?.(pointer, theCase) || (field.switch !== undefined && !isSwitchedOn(field.switch, props));
  return !isHidden || errors.value.some(({ path }) => `${columnOf(path)}/`.startsWith(`${pointer}/`));
}
