// Sampling plans of every kind, in words.
import { formatCount, formatNumber, formatPercent } from "../../../wasm/case/format.js";
import type { Case, Details, Plan } from "../../../wasm/engine/types.js";

export type SamplingId = "sampling-plan" | "aql-plan" | "variables-plan" | "least-cost-sampling";
export type AnyPlan = Plan<SamplingId>;
export type Figures = Omit<Details<"aql-plan">, "codeLetter" | "planLetter" | "curve">;

export const isOf = <M extends SamplingId>(theCase: Case<SamplingId>, model: M): theCase is Case<M> =>
  theCase.model === model;

export const measures = (plan: AnyPlan): plan is Plan<"variables-plan"> => "criticalDistance" in plan;

export const rateInWords = (rate: number, { countsDefects }: Figures, digits = 3): string =>
  countsDefects
    ? `${formatNumber(100 * rate, digits)} defects per 100 units`
    : `${formatPercent(rate, digits)} defective`;

export function shortly(plan: AnyPlan): string {
  const n = formatNumber(plan.sampleSize);
  if (measures(plan)) return `n = ${n}, k = ${formatNumber(plan.criticalDistance, 7)}`;
  const { acceptanceNumber, secondSampleSize, secondAcceptanceNumber = 0 } = plan;
  const c = formatNumber(acceptanceNumber);
  return secondSampleSize
    ? `n = ${n} + ${formatNumber(secondSampleSize)}, c = ${c} then ${formatNumber(secondAcceptanceNumber)}`
    : `n = ${n}, c = ${c}`;
}

/** The most that a final count may be. Reduced inspection accepts up to its rejection number. */
const mostAccepted = (acceptance: number, rejection = acceptance + 1): number => rejection - 1;

function allowance(most: number, countsDefects = false): string {
  if (countsDefects) return most === 0 ? "they have no defect" : `they have at most ${formatCount(most, "defect")}`;
  return most === 0 ? "none is defective" : `at most ${formatNumber(most)} ${most === 1 ? "is" : "are"} defective`;
}

/** What to do with a lot, as sentences. */
export function stepsOf(plan: AnyPlan, countsDefects?: boolean): string[] {
  const units = formatCount(plan.sampleSize, "unit");
  if (measures(plan)) {
    return [
      `Measure ${units}, and accept the lot if their mean is at least ${formatNumber(plan.criticalDistance, 7)} standard deviations inside the limit.`,
    ];
  }
  if (plan.sampleSize === 0) return ["Accept every lot without inspection."];
  const { acceptanceNumber, rejectionNumber, secondSampleSize, secondAcceptanceNumber = 0 } = plan;
  const first = secondSampleSize ? acceptanceNumber : mostAccepted(acceptanceNumber, rejectionNumber);
  const opening = `Inspect ${units}, and accept the lot if ${allowance(first, countsDefects)}.`;
  if (!secondSampleSize) return [opening];
  return [
    opening,
    `Reject it at ${formatNumber(rejectionNumber ?? secondAcceptanceNumber + 1)} or more.`,
    `In between, inspect ${formatNumber(secondSampleSize)} more, and accept with at most ${formatNumber(mostAccepted(secondAcceptanceNumber, plan.secondRejectionNumber))} in all.`,
  ];
}

export function describePlan(plan: AnyPlan, countsDefects?: boolean): string {
  if (measures(plan))
    return `measure ${formatNumber(plan.sampleSize)} with k = ${formatNumber(plan.criticalDistance, 7)}`;
  if (plan.sampleSize === 0) return "inspect nothing";
  if (plan.secondSampleSize) return `sample twice, with ${shortly(plan)}`;
  return `inspect ${formatNumber(plan.sampleSize)} and accept if ${allowance(mostAccepted(plan.acceptanceNumber, plan.rejectionNumber), countsDefects)}`;
}

/** What a plan really protects against. */
export const protection = (figures: Figures): string =>
  figures.rateAccepted95 === undefined || figures.rateAccepted10 === undefined
    ? ""
    : `Lots with ${rateInWords(figures.rateAccepted95, figures, 2)} pass 95% of the time, and one in ten still passes with ${rateInWords(figures.rateAccepted10, figures, 2)}.`;

/** What it does at two stated risk points. */
export const risksAchieved = (good: number, bad: number, figures: Figures): string =>
  `Lots with ${rateInWords(good, figures, 5)} then pass ${formatPercent(figures.acceptAtAcceptable ?? 0)} of the time, and lots with ${rateInWords(bad, figures, 5).replace(/ def.*/, "")} pass ${formatPercent(figures.acceptAtRejectable ?? 0)} of the time.`;
