// The plans on show: the answer, the user's own and those kept for comparison.
import type { PlanCurve } from "../charts/acceptance.js";
import type { Tone } from "../charts/tones.js";
import { engine, isPriced, type PictureProps, useStudy, useTask } from "../model.js";
import { naivePlan } from "./buildable.js";
import { factsOf } from "./facts.js";
import { isOf, measures, type SamplingId, shortly } from "./words.js";

export type Props = PictureProps<SamplingId>;

export const OTHER_TONES: Tone[] = ["internal", "prevention", "holding", "appraisal", "external", "production"];

/** A plan from a table, or one that was given, is the answer without being the best. */
export function nameOfAnswer({ theCase, best }: Props): string {
  if (theCase.model === "aql-plan") return "Standard's plan";
  if (best?.status === "feasible" && best.bound === undefined) return "This plan";
  // A double plan, or one that measures, may cost less still.
  return theCase.model === "least-cost-sampling" ? "Best single plan" : "Best plan";
}

/** The answer's and the user's curves come with their results, so they never wait for the study of the others. */
export function useCurves(props: Props) {
  const { theCase, best, own } = props;
  const hasOthers = (factsOf(theCase).otherPlans ?? []).length > 0;
  const task = useStudy(
    isOf(theCase, "sampling-plan") ? theCase : { model: "sampling-plan" },
    "curves",
    hasOthers ? {} : null,
    best?.status === "feasible" && !measures(best.plan) ? best.plan : undefined,
  );
  const curves: PlanCurve[] = [];
  if (best) {
    const label = `${nameOfAnswer(props).replace(/(?<=Best) plan/, "")} (${shortly(best.plan)})`;
    curves.push({ label, tone: "best", points: best.details.curve });
  }
  if (own) curves.push({ label: `Yours (${shortly(own.plan)})`, tone: "own", points: own.details.curve });
  for (const [index, { name, curve }] of (hasOthers ? (task.value?.otherPlans ?? []) : []).entries()) {
    curves.push({ label: name, tone: OTHER_TONES[index] ?? "neutral", dashed: true, points: curve });
  }
  return { curves, task };
}

/** With no best plan and none of the user's, the curve of the plan that the sliders start from. */
export function useStartingCurve({ theCase, best, plan }: Props): PlanCurve[] {
  const isWanted = !best && !plan;
  const start = naivePlan(theCase);
  const { value } = useTask(isWanted ? () => engine.evaluate({ ...theCase, plan: start }) : null, [theCase.inputs]);
  const priced = isWanted && isPriced(value) ? value : undefined;
  return priced ? [{ label: shortly(priced.plan), tone: "own", points: priced.details.curve }] : [];
}
