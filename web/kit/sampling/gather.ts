// Plans of every kind for one situation, each solved by its own model and all judged alike.

import { hasPlan } from "../../../wasm/engine/outcome.js";
import type { Case, Solved } from "../../../wasm/engine/types.js";
import type { AcceptancePoint } from "../charts/acceptance.js";
import { type AnswerProps, engine, isPriced } from "../model.js";
import { factsOf } from "./facts.js";
import { nameOfAnswer } from "./plans.js";
import { type AnyPlan, type Figures, isOf, measures, type SamplingId, shortly } from "./words.js";

export interface Gathered {
  name: string;
  plan: AnyPlan;
  figures: Figures;
  points: AcceptancePoint[];
  /** Of one lot, where the case has costs. */
  cost?: number | undefined;
}

interface Found {
  name: string;
  theCase: Case<SamplingId>;
  result: Pick<Solved<SamplingId>, "plan" | "details">;
}

/** The case's own risk points, or else those that its plan happens to meet. */
export function riskPointsOf({ theCase, best }: AnswerProps<SamplingId>) {
  const facts = factsOf(theCase);
  const { acceptableQuality = best.details.rateAccepted95, producerRisk = 0.05 } = facts;
  const { rejectableQuality = best.details.rateAccepted10, consumerRisk = 0.1 } = facts;
  return acceptableQuality && rejectableQuality
    ? { acceptableQuality, producerRisk, rejectableQuality, consumerRisk }
    : undefined;
}

async function costOf(
  theCase: Case<"least-cost-sampling">,
  { result, theCase: source }: Found,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { plan } = result;
  if (!measures(plan)) {
    const priced = await engine.evaluate({ ...theCase, plan }, signal);
    return isPriced(priced) ? priced.objective : undefined;
  }
  const { standardDeviationKnown } = factsOf(source);
  const answer = await engine.study(theCase, "priceVariables", { ...plan, standardDeviationKnown }, signal);
  return "cost" in answer ? answer.cost : undefined;
}

export async function gatherPlans(
  props: AnswerProps<SamplingId>,
  aql: number,
  signal: AbortSignal,
): Promise<Gathered[]> {
  const { theCase, best, own } = props;
  const { lotSize, level, severity } = factsOf(theCase);
  const { countsDefects } = best.details;
  const risks = riskPointsOf(props);
  const counting = { ...risks, lotSize, distribution: countsDefects ? "poisson" : undefined };
  const asked: [string, SamplingId, object | undefined | false][] = [
    ["Standard's single plan", "aql-plan", lotSize !== undefined && { lotSize, aql, level, severity, countsDefects }],
    [
      "Standard's double plan",
      "aql-plan",
      lotSize !== undefined && { lotSize, aql, level, severity, countsDefects, stages: 2 },
    ],
    ["Smallest single plan", "sampling-plan", risks && counting],
    ["Least-sample double plan", "sampling-plan", risks && { ...counting, stages: 2 }],
    ["Measuring each unit", "variables-plan", !countsDefects && risks && { ...risks, lotSize }],
  ];
  const solved = await Promise.all(
    asked.map(async ([name, model, inputs]): Promise<Found[]> => {
      const other = { version: theCase.version, model, inputs } as Case<SamplingId>;
      const result = inputs ? await engine.solve(other, signal) : undefined;
      return hasPlan(result) ? [{ name, theCase: other, result }] : [];
    }),
  );
  const found: Found[] = [
    { name: nameOfAnswer(props), theCase, result: best },
    ...(own ? [{ name: "Your plan", theCase, result: own }] : []),
    ...solved.flat(),
  ].filter((each, at, all) => at === all.findIndex(({ result }) => shortly(result.plan) === shortly(each.result.plan)));

  const maxDefectRate = Math.max(
    ...found.map(({ result }) => result.details.curve.at(-1)?.defectRate ?? 0).slice(0, 2),
    1.5 * (risks?.rejectableQuality ?? 0),
  );
  return Promise.all(
    found.map(async (each) => {
      const { plan, details } = each.result;
      const drawn = await engine.study({ ...each.theCase, plan }, "curves", { maxDefectRate }, signal);
      return {
        name: each.name,
        plan,
        figures: details,
        points: ("curve" in drawn && drawn.curve) || details.curve,
        cost: isOf(theCase, "least-cost-sampling") ? await costOf(theCase, each, signal) : undefined,
      };
    }),
  );
}
