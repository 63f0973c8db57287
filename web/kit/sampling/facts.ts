import type { Case } from "../../../wasm/engine/types.js";
import type { SamplingId } from "./words.js";

/** Whichever inputs of the four models a case has. */
export type Facts = Partial<
  Case<"sampling-plan">["inputs"] &
    Case<"aql-plan">["inputs"] &
    Case<"variables-plan">["inputs"] &
    Case<"least-cost-sampling">["inputs"]
>;
export const factsOf = ({ inputs }: Case<SamplingId>): Facts => inputs;

/** The most units that a plan may sample: the lot, or without one the core's limit. */
export const mostUnitsOf = (theCase: Case<SamplingId>): number => factsOf(theCase).lotSize ?? 1e9;
