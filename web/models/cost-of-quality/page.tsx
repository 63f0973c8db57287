import type { JSX } from "preact";
import { capitalised } from "../../../wasm/case/format.js";
import { BreakdownChart } from "../../kit/charts/breakdown-chart.js";
import type { AnswerProps, ModelPage } from "../../kit/model.js";
import { besideBaseline, periodOf } from "../../kit/objective.js";
import { DescribedTable } from "../../kit/ui/data-table.js";
import { BudgetBars } from "./budget-bars.js";
import { ExpertTools } from "./expert-tools.js";
import { FailureMap } from "./failure-map.js";
import { heldByMatrix, Matrix } from "./matrix.js";
import { describeChange, describePlan, type Id, idlePlan, TONES } from "./plans.js";
import { QualityCurve } from "./quality-curve.js";

function Answer(props: AnswerProps<Id>): JSX.Element {
  const { best, format } = props;
  const comparisons = best.details.baselines.flatMap(({ plan, total, meetsLimits }) =>
    besideBaseline(format, best.objective, total, `doing ${plan}`, !meetsLimits && "a budget"),
  );
  return (
    <>
      <strong>{capitalised(describePlan(best.plan))}.</strong> Quality then costs{" "}
      <strong>{format.money(best.objective)}</strong>
      {periodOf(props).words}
      {comparisons.length > 0 && ` (${comparisons.join("; ")})`}.
    </>
  );
}

function Details(props: AnswerProps<Id>): JSX.Element {
  const { best, model, format } = props;
  const { baselines, budgets, failures, checkpoints, externalFailures } = best.details;
  const others = baselines.map((baseline) => ({
    label: `Do ${baseline.plan}${baseline.meetsLimits ? "" : " (breaks a budget)"}`,
    breakdown: baseline,
  }));
  const table = { group: model.details, format };
  return (
    <>
      {budgets.length > 0 && <BudgetBars {...props} />}
      <QualityCurve {...props} />
      <BreakdownChart {...props} others={others} />
      <DescribedTable
        {...table}
        table="failures"
        title="Each failure under the best plan"
        rows={failures}
        highlight={(row) => row.prevented}
      />
      {checkpoints.length > 0 && (
        <DescribedTable
          {...table}
          table="checkpoints"
          title="Each checkpoint under the best plan"
          rows={checkpoints}
          highlight={(row) => row.inspected}
        />
      )}
      {externalFailures.length > 0 && (
        <DescribedTable {...table} table="externalFailures" title="What reaches the customer" rows={externalFailures} />
      )}
    </>
  );
}

const page: ModelPage<Id> = {
  Answer,
  Picture: FailureMap,
  Details,
  describePlan,
  objective: () => ({ label: "Cost of quality", unit: "{currency}" }),
  tones: TONES,
  naivePlan: idlePlan,
  keyInputs({ inputs: { failures, checkpoints = [], externalFailures = [], budgets } }) {
    const preventable = failures.findIndex(({ preventionCost }) => preventionCost != null);
    return [
      externalFailures.length > 0 && "/inputs/externalFailures/0/cost",
      preventable >= 0 && `/inputs/failures/${preventable}/preventionCost`,
      budgets?.appraisal != null && "/inputs/budgets/appraisal",
      checkpoints.length > 0 && "/inputs/checkpoints/0/cost",
      "/inputs/failures/0/probability",
    ]
      .filter((pointer) => pointer !== false)
      .slice(0, 3);
  },
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
  steps: () => import("./steps.js"),
  blank: { units: { period: "year" }, inputs: { failures: [{ name: "Failure 1" }] } },
  exactInputs: ["/inputs/volume"],
  failureRates: "/inputs/failures/*/probability",
  describeChange,
  countedPer: ({ inputs }) => ((inputs.volume ?? 1) === 1 ? { noun: "unit" } : undefined),
  hasWideInputs: true,
  OwnInputs: { holds: heldByMatrix, View: Matrix },
  ExpertTools,
};

export default page;
