import type { JSX } from "preact";
import { capitalised, formatCount, formatPercent } from "../../../wasm/case/format.js";
import { regret } from "../../../wasm/engine/outcome.js";
import { describeChange, forPeriod, matchesBest, periodOf } from "../../kit/objective.js";
import { countChanges, decisionsOf } from "../../kit/plans.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import type { AnswerProps, Priced } from "../../state/contract.js";
import { setPlan } from "../../state/open-case.js";
import { engine, type Rival } from "../../workers/client.js";
import { useTask } from "../../workers/use-task.js";

/** The way from today to the best plan, one change at a time, since nobody moves ten stations at once. */
export function Rivals({ today, ...props }: AnswerProps & { today: Priced }): JSX.Element | null {
  const { theCase, model, best } = props;
  const plan = decisionsOf(model, today.plan);
  const distance = countChanges(model, plan, best.plan);
  const isWorthIt = distance > 1 && !matchesBest(today, best);
  const task = useTask(isWorthIt ? (signal) => engine.rivals({ ...theCase, plan }, signal) : null, [
    theCase.inputs,
    theCase.options,
    JSON.stringify(plan),
  ]);
  if (!isWorthIt) return null;

  const gainOf = ({ objective }: Rival): number => regret(best.goal, today.objective, objective);
  const whole: Rival = { ...best, changes: distance, proved: best.status === "optimal" };
  // A further change that gains nothing is no step on the way.
  let sofar = today.status === "infeasible" ? -Infinity : 0;
  const steps = (task.value?.rivals ?? []).filter((rival) => {
    const isGain = gainOf(rival) > sofar;
    sofar = Math.max(sofar, gainOf(rival));
    return isGain;
  });
  const rows = [...steps, whole];
  return (
    <div class={task.stale ? "card rivals stale" : "card rivals"}>
      <h2>One change at a time</h2>
      <TaskStatus task={task} label="Trying the plans near today's" />
      <DataTable
        label="The best plan for each number of changes from today"
        rows={rows}
        highlight={(row) => row === whole}
        columns={[
          { label: "Changes", cell: ({ changes, proved }) => `${changes}${proved ? "" : "*"}` },
          {
            label: "What to change",
            wordy: true,
            cell: (row) => (
              <button
                type="button"
                class="link"
                title="Try this plan in the picture"
                onClick={() => setPlan(decisionsOf(model, row.plan))}
              >
                {capitalised(describeChange(props, today.plan, row.plan))}
              </button>
            ),
          },
          {
            label: `${best.goal === "profit" ? "Gains" : "Saves"}${periodOf(props).words}`,
            numeric: true,
            cell: (row) => forPeriod(props, gainOf(row)),
          },
          ...(gainOf(whole) > 0
            ? [
                {
                  label: "Of the most",
                  numeric: true,
                  cell: (row: Rival) => formatPercent(gainOf(row) / gainOf(whole), 2),
                },
              ]
            : []),
        ]}
      />
      {rows.some(({ proved }) => !proved) && (
        <p class="muted">* The best that was found: there are too many such plans to try them all.</p>
      )}
      {task.value && steps.length === 0 && (
        <p class="muted">
          No plan was found that gains, within the limits, with fewer than {formatCount(distance, "change")}.
        </p>
      )}
    </div>
  );
}
