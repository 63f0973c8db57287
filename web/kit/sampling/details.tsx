import type { ComponentChildren, JSX } from "preact";
import { AoqChart, AsnChart, AtiChart } from "../charts/acceptance.js";
import { type AnswerProps, endGesture, goToView, setValue, view } from "../model.js";
import { lazy } from "../ui/lazy.js";
import { OnRequest } from "../ui/on-request.js";
import { factsOf } from "./facts.js";
import { type PlanRow, PlanTable } from "./plan-table.js";
import { nameOfAnswer, useCurves } from "./plans.js";
import { type SamplingId, shortly } from "./words.js";
import "./sampling.css";

type Props = AnswerProps<SamplingId>;

const OtherKinds = lazy<Props>(() => import("./other-kinds.js"));
const MOST_KEPT = 6;

function Risks(props: Props): JSX.Element {
  const { theCase, best, own } = props;
  const facts = factsOf(theCase);
  const { otherPlans = [] } = facts;
  const assessed = "otherPlans" in best.details ? best.details.otherPlans : undefined;
  const rows: PlanRow[] = [
    { name: nameOfAnswer(props), plan: best.plan, figures: best.details },
    ...(own
      ? [{ name: "Your plan", plan: own.plan, figures: own.details, meetsLimits: own.status !== "infeasible" }]
      : []),
    ...otherPlans.flatMap((plan, at) => {
      const figures = assessed?.[at];
      return figures ? { name: plan.name, plan, figures, meetsLimits: figures.meetsRisks } : [];
    }),
  ];
  const kept = own && { name: shortly(own.plan), ...own.plan };
  const canKeep = kept && otherPlans.length < MOST_KEPT && !otherPlans.some(({ name }) => name === kept.name);
  function keep(): void {
    setValue("/inputs/otherPlans", [...otherPlans, kept]);
    endGesture();
  }
  return (
    <div class="card">
      <h2>The risks really achieved</h2>
      <PlanTable label="The risks really achieved" facts={facts} rows={rows} />
      <div class="row screen-only">
        <button
          type="button"
          onClick={() => goToView({ mode: "report", settings: { ...view.peek().settings, bench: true } })}
        >
          Print for the bench
        </button>
        {own && theCase.model === "sampling-plan" && (
          <button type="button" aria-disabled={!canKeep} onClick={canKeep ? keep : undefined}>
            Keep your plan for comparison
          </button>
        )}
      </div>
    </div>
  );
}

/** The tables and curves of every sampling plan, after whatever its own model shows. */
export function SamplingDetails({ children, ...props }: Props & { children?: ComponentChildren }): JSX.Element {
  const { theCase, best } = props;
  const { curves, task } = useCurves(props);
  const charts = { curves, countsDefects: best.details.countsDefects };
  return (
    <>
      {children}
      <Risks {...props} />
      {"secondSampleSize" in best.plan && (
        <AsnChart {...charts} caption="On average, with every sample that is begun counted whole." />
      )}
      <OnRequest
        name="otherKinds"
        title="Would another kind of plan do better?"
        verb="Compare"
        caption="The standard's plans, the smallest for the same risks and one that measures, on one chart."
      >
        <OtherKinds {...props} />
      </OnRequest>
      {theCase.inputs.lotSize === undefined ? (
        <p class="callout screen-only">Enter a lot size to see what gets through, and how much is inspected in all.</p>
      ) : (
        <div class="pair" aria-busy={task.running}>
          <AoqChart {...charts} caption="On average, if rejected lots are sorted and their defectives replaced." />
          <AtiChart {...charts} caption="The sample, and all the rest of each lot that is rejected." />
        </div>
      )}
    </>
  );
}
