// The parts of a plan that an exercise leaves to students, and those that it sets for them.
import type { Row } from "../../../../wasm/case/edit.js";
import type { Plan } from "../../../../wasm/engine/types.js";
import type { Exercise } from "../../../state/handout.js";

export const partsOf = (plan: Plan | Row | undefined, keys: string[]): Row =>
  Object.fromEntries(keys.map((key) => [key, (plan as Row | undefined)?.[key]]));

/** The given parts are the best plan's, so that the best stays within a student's reach. */
export const wholePlan = ({ parts, givenParts }: Exercise, own: Plan | Row, best: Plan): Plan =>
  ({ ...partsOf(own, parts), ...partsOf(best, givenParts) }) as Plan;
