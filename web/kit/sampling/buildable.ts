// The plans that a user can build: which numbers they have, and how those are kept in order.
import type { Case, Plan } from "../../../wasm/engine/types.js";
import { factsOf, mostUnitsOf } from "./facts.js";
import type { AnyPlan, SamplingId } from "./words.js";

export type CountingPlan = Plan<"sampling-plan">;

/** Which of a plan's optional numbers are the user's to choose. */
export interface PlanForm {
  /** A second sample, with the first one's rejection number. */
  isDouble: boolean;
  /** A last rejection number above the acceptance number plus one, as reduced inspection has. */
  hasGap: boolean;
}

export function formOf(theCase: Case<SamplingId>): PlanForm {
  const { stages, severity } = factsOf(theCase);
  return { isDouble: stages === 2, hasGap: severity === "reduced" };
}

/** The plan in that form, with each later number moved as far as the earlier ones demand. No second sample makes it single. */
export function fitted(plan: CountingPlan, { isDouble, hasGap }: PlanForm, lotSize: number): CountingPlan {
  const { sampleSize, acceptanceNumber } = plan;
  const above = (acceptance: number, rejection = 0): number => Math.max(rejection, acceptance + 1);
  const secondSampleSize = isDouble ? Math.min(plan.secondSampleSize ?? 0, lotSize - sampleSize) : 0;
  if (secondSampleSize <= 0) {
    return {
      sampleSize,
      acceptanceNumber,
      ...(hasGap && { rejectionNumber: above(acceptanceNumber, plan.rejectionNumber) }),
    };
  }
  const secondAcceptanceNumber = Math.max(plan.secondAcceptanceNumber ?? acceptanceNumber + 1, acceptanceNumber);
  return {
    sampleSize,
    acceptanceNumber,
    rejectionNumber: above(acceptanceNumber + 1, plan.rejectionNumber),
    secondSampleSize,
    secondAcceptanceNumber,
    ...(hasGap && { secondRejectionNumber: above(secondAcceptanceNumber, plan.secondRejectionNumber) }),
  };
}

/** Samples that each hold one defective, on average, when the lot is bad. */
export function naivePlan(theCase: Case<SamplingId>): AnyPlan {
  if (theCase.model === "variables-plan") return { sampleSize: 5, criticalDistance: 2 };
  const { rejectableQuality = 0.05 } = factsOf(theCase);
  const [form, lotSize] = [formOf(theCase), mostUnitsOf(theCase)];
  const sampleSize = Math.min(Math.ceil(1 / rejectableQuality), form.isDouble ? Math.ceil(lotSize / 2) : lotSize);
  return fitted({ sampleSize, acceptanceNumber: 0, secondSampleSize: sampleSize }, form, lotSize);
}
