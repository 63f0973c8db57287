// The formula's choice among other plans, all simulated on the same random numbers.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatCount, formatList, formatNumber, formatPercent, MONEY_PER_TIME } from "../../../wasm/case/format.js";
import type { Case } from "../../../wasm/engine/types.js";
import { type AnswerProps, useStudy } from "../../kit/model.js";
import { stationsInWords } from "../../kit/plans.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import { objectiveOf } from "./line.js";

export type Variation = Required<Pick<NonNullable<Case<"serial-line">["options"]>, "arrivals" | "times">>;
export type Props = AnswerProps<"serial-line"> & { variation: Variation };

export const withInterval = (value = 0, halfWidth = 0, factor = 1): string =>
  `${formatNumber(factor * value)} ± ${formatNumber(factor * halfWidth, 2)}`;

/** Every plan of a short line of the paper's kind. */
export function Ranking({ theCase, format, best, variation }: Props): JSX.Element {
  const task = useStudy(theCase, "ranking", { ...variation, arrivalRate: best.details.arrivalRate });
  const plans = (task.value?.plans ?? []).map((plan, at) => ({ ...plan, rank: at + 1 }));
  const [winner] = plans;
  const chosen = plans.find(({ formulaRank }) => formulaRank === 1);
  const status = <TaskStatus task={task} label="Simulating every plan" />;
  if (!winner || !chosen)
    return task.value ? <p class="muted">The time limit is too short to rank the plans.</p> : status;

  const saving = -winner.excess;
  const all = `Of the ${formatCount(plans.length, "plan")} that can take this rate, the formula's choice`;
  const verdict =
    saving <= 0
      ? `${all} is also the cheapest in simulation.`
      : `${all} comes number ${formatNumber(chosen.rank)} in simulation. To ${stationsInWords(winner.inspect)} saves ${format.moneyPerTime(saving)} (${formatPercent(saving / chosen.cost, 2)})${saving > winner.excessHalfWidth ? "" : ", which may be chance"}.`;
  const cost = (label: string): string => format.titled(label, MONEY_PER_TIME);
  const factor = format.shown(MONEY_PER_TIME, 1);
  return (
    <>
      {status}
      <div class={task.stale ? "stack tight stale" : "stack tight"}>
        <p class="callout">{verdict}</p>
        <DataTable
          label="Every plan, ranked by simulation"
          rows={plans}
          highlight={(plan) => plan === chosen}
          columns={[
            { label: "Inspect after", cell: ({ inspect = [] }) => formatList(inspect, 12) || "Nothing" },
            { label: "Rank", numeric: true, cell: ({ rank }) => formatNumber(rank) },
            {
              label: cost("Simulated cost"),
              numeric: true,
              cell: (plan) => withInterval(plan.cost, plan.costHalfWidth, factor),
            },
            { label: "Rank by formula", numeric: true, cell: ({ formulaRank }) => formatNumber(formulaRank) },
            {
              label: cost("Cost by formula"),
              numeric: true,
              cell: ({ formulaCost }) => formatNumber(factor * formulaCost),
            },
          ]}
        />
      </div>
    </>
  );
}

/** The best few plans by the formula, and the user's own. */
export function Rivals({ theCase, format, plan, variation }: Props): JSX.Element {
  const options = useMemo(
    () => ({ ...theCase.options, ...variation }),
    [theCase.options, variation.arrivals, variation.times],
  );
  const task = useStudy({ ...theCase, options }, "rivals", {}, plan);
  const plans = (task.value?.plans ?? []).filter(({ objective }) => objective !== undefined);
  const status = <TaskStatus task={task} label="Simulating the nearest rivals" />;
  if (plans.length === 0)
    return task.value ? <p class="muted">The time limit is too short to simulate rivals.</p> : status;

  const [winner] = plans.filter(({ feasible }) => feasible).toSorted((a, b) => (a.excess ?? 0) - (b.excess ?? 0));
  const gain = -(winner?.excess ?? 0);
  const verdict =
    !winner || gain <= 0
      ? "The formula's choice also beats its nearest rivals in simulation."
      : `In simulation, to ${stationsInWords(winner.inspect)} does ${format.moneyPerTime(gain)} better than the formula's choice${gain > (winner.excessHalfWidth ?? 0) ? "" : ", which may be chance"}.`;
  const { label, unit } = objectiveOf(theCase);
  const factor = format.shown(unit, 1);
  return (
    <>
      {status}
      <div class={task.stale ? "stack tight stale" : "stack tight"}>
        <p class="callout">{verdict}</p>
        <DataTable
          label="The best plan and its nearest rivals"
          rows={plans}
          highlight={({ formulaRank }) => formulaRank === 1}
          columns={[
            {
              label: "Inspect after",
              wordy: true,
              cell: ({ inspect = [], own, feasible }) =>
                `${formatList(inspect, 12) || "Nothing"}${own ? " (yours)" : ""}${feasible ? "" : " (breaks a limit)"}`,
            },
            {
              label: format.titled(`${label} by formula`, unit),
              numeric: true,
              cell: ({ formulaObjective = 0 }) => formatNumber(factor * formulaObjective),
            },
            {
              label: "Simulated",
              numeric: true,
              cell: (row) => withInterval(row.objective, row.objectiveHalfWidth, factor),
            },
            {
              label: "Worse than the first by",
              numeric: true,
              cell: (row) => (row.formulaRank === 1 ? "" : withInterval(row.excess, row.excessHalfWidth, factor)),
            },
          ]}
        />
      </div>
    </>
  );
}
