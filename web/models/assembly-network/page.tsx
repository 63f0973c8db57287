import type { JSX } from "preact";
import { capitalised, formatPercent } from "../../../wasm/case/format.js";
import { BreakdownChart } from "../../kit/charts/breakdown-chart.js";
import type { AnswerProps, ModelPage } from "../../kit/model.js";
import { besideBaseline, periodOf } from "../../kit/objective.js";
import { describeStationChange, stationsInWords } from "../../kit/plans.js";
import { DescribedTable } from "../../kit/ui/data-table.js";
import { Loads } from "./loads.js";
import { NetworkDiagram } from "./network-diagram.js";
import { SampleInstead } from "./sample-instead.js";
import { afterAdding, afterRemoval } from "./wiring.js";

type Props = AnswerProps<"assembly-network">;

const isPerUnit = ({ inputs }: Props["theCase"]): boolean => inputs.products.every(({ volume }) => (volume ?? 1) === 1);

function Answer(props: Props): JSX.Element {
  const { theCase, best, format } = props;
  const { baselines, outgoingDefectRate, products } = best.details;
  const comparisons = baselines.flatMap(({ plan, total, meetsLimits }) =>
    besideBaseline(format, best.objective, total, `inspecting ${plan}`, !meetsLimits && "a limit"),
  );
  return (
    <>
      <strong>{capitalised(stationsInWords(best.plan.inspect))}.</strong> Quality then costs{" "}
      <strong>{format.money(best.objective)}</strong>
      {(products.length === 1 || !isPerUnit(theCase)) && periodOf(props).words}
      {comparisons.length > 0 && ` (${comparisons.join("; ")})`}, and {products.length > 1 && "at most "}
      {formatPercent(outgoingDefectRate, 2)} of what you ship is defective.
    </>
  );
}

function Details(props: Props): JSX.Element {
  const { best, model, format } = props;
  const others = best.details.baselines.map((baseline) => ({
    label: `Inspect ${baseline.plan}${baseline.meetsLimits ? "" : " (breaks a limit)"}`,
    breakdown: baseline,
  }));
  const table = { group: model.details, format };
  return (
    <>
      <BreakdownChart {...props} others={others} />
      <DescribedTable
        {...table}
        table="operations"
        title="Each operation under the best plan"
        keys={["name", "inspected", "cumulativeValue", "defectRate", "outgoingDefectRate", "stationCost", "escapeCost"]}
        rows={best.details.operations}
        highlight={(row) => row.inspected}
      />
      <Loads {...props} />
      <SampleInstead {...props} />
      <DescribedTable {...table} table="products" rows={best.details.products} />
    </>
  );
}

const page: ModelPage<"assembly-network"> = {
  Answer,
  Picture: NetworkDiagram,
  Details,
  describePlan: ({ inspect }) => stationsInWords(inspect),
  objective: () => ({ label: "Cost", unit: "{currency}" }),
  tones: {
    inspection: "appraisal",
    scrap: "internal",
    falseRejects: "holding",
    rework: "production",
    fixedCost: "other",
    externalFailure: "external",
  },
  naivePlan: ({ inputs }) => ({
    inspect: inputs.operations.filter(({ inspect }) => inspect === "always").map(({ name }) => name),
  }),
  keyInputs: () => [
    "/inputs/products/0/externalFailureCost",
    "/inputs/operations/0/defectRate",
    "/inputs/salvageFraction",
  ],
  exactInputs: ["/inputs/flows/*/quantity", "/inputs/products/*/volume"],
  blank: {
    units: { period: "year" },
    inputs: { operations: [{ name: "Operation 1" }], products: [{ operation: "Operation 1" }], scrap: "remade" },
  },
  failureRates: "/inputs/operations/*/defectRate",
  describeChange: describeStationChange,
  countedPer: (theCase) => (isPerUnit(theCase) ? { noun: "unit" } : undefined),
  sketch: () => import("./sketch.js"),
  afterAdding,
  afterRemoval,
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
  steps: () => import("./steps.js"),
};

export default page;
