import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isNumeric, valueAt } from "../../../wasm/case/edit.js";
import { capitalised } from "../../../wasm/case/format.js";
import { caseTimeUnit } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { hasPlan } from "../../../wasm/engine/outcome.js";
import type { Case, Result } from "../../../wasm/engine/types.js";
import { BreakdownChart } from "../../kit/charts/breakdown-chart.js";
import { objectiveField, planInWords } from "../../kit/objective.js";
import { changeInWords } from "../../kit/plans.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import { textOf } from "../../state/box-text.js";
import type { PictureProps } from "../../state/contract.js";
import { currentCase, editCase } from "../../state/open-case.js";
import { changeView, view } from "../../state/view.js";
import { engine } from "../../workers/client.js";
import { useTask } from "../../workers/use-task.js";
import { differences, inUnits } from "./differences.js";

function Answers({ pinned, ...props }: PictureProps & { pinned: Result }): JSX.Element {
  const { model, format, best } = props;
  const before = hasPlan(pinned) ? pinned : undefined;
  const under = (part: "plan" | "breakdown" | "details"): [string, Field][] =>
    model[part].fields.filter(isNumeric).map((field) => [`/${part}/${field.key}`, field]);
  const figures: [string, Field][] = [
    ["/objective", objectiveField(props)],
    ...under("breakdown"),
    ...under("plan"),
    ...under("details"),
  ];
  const rows = figures
    .map(([pointer, field]) => ({
      field,
      values: [before, best].map((side) => valueAt(side, pointer) as number | undefined),
    }))
    .filter(({ values }) => values.some(Boolean))
    // An objective may be its own one part, and a part of the plan too.
    .filter(
      (row, at, all) =>
        all.findIndex(
          ({ field, values }) => field.label === row.field.label && String(values) === String(row.values),
        ) === at,
    );
  const change = ({ field, values: [then, now] }: (typeof rows)[number]): string => {
    if (then === undefined || now === undefined || Math.abs(now - then) <= 1e-9 * Math.abs(then)) return "";
    return `${now > then ? "+" : ""}${format.cell(field, now - then)}`;
  };
  const moves = before && best && changeInWords(model, before.plan, best.plan);
  return (
    <>
      <div class="card">
        <h2>The two best plans</h2>
        <div class="side-by-side">
          {[before, best].map((side, at) => (
            <p key={at}>
              <span class="eyebrow">{at === 0 ? "Pinned" : "Now"}</span>
              <br />
              {capitalised(planInWords(props, side?.plan))}.
            </p>
          ))}
        </div>
        {moves && <p class="callout">{moves}.</p>}
        <DataTable
          label="The two answers"
          rows={rows}
          highlight={(row) => row === rows[0]}
          columns={[
            { label: "Figure", cell: ({ field }) => format.titled(field.label, field.unit) },
            { label: "Pinned", numeric: true, cell: ({ field, values }) => format.cell(field, values[0]) },
            { label: "Now", numeric: true, cell: ({ field, values }) => format.cell(field, values[1]) },
            { label: "Change", numeric: true, cell: change },
          ]}
        />
      </div>
      {before && best && model.breakdown.fields.length > 1 && (
        <BreakdownChart
          {...props}
          best={undefined}
          own={undefined}
          others={[
            { label: "Pinned", breakdown: before.breakdown },
            { label: "Now", breakdown: best.breakdown },
          ]}
        />
      )}
    </>
  );
}

function Pinned({ pinned, ...props }: PictureProps & { pinned: Case }): JSX.Element {
  const { theCase, model, format } = props;
  const task = useTask((signal) => engine.solve(pinned, signal), [pinned]);
  const rows = differences([...model.inputs.fields], pinned.inputs, theCase.inputs).concat(
    differences(model.options.fields, pinned.options, theCase.options),
  );
  const shown = (field: Field, value: unknown): string =>
    (isNumeric(field) ? textOf(field, value) : format.cell(field, value)) || "not set";
  return (
    <>
      <div class="card">
        <h2>Inputs that differ</h2>
        {rows.length === 0 ? (
          <p class="muted">None yet. Change an input, and the two cases appear here side by side.</p>
        ) : (
          <DataTable
            label="Inputs that differ"
            rows={rows}
            columns={[
              { label: "Input", cell: ({ label, field }) => format.titled(label, field.unit) },
              { label: "Pinned", numeric: true, cell: ({ field, before }) => shown(field, before) },
              { label: "Now", numeric: true, cell: ({ field, after }) => shown(field, after) },
            ]}
          />
        )}
      </div>
      <TaskStatus task={task} label="Solving the pinned case" />
      {task.value && !task.stale && <Answers {...props} pinned={task.value} />}
    </>
  );
}

/** A pinned case beside the present one. */
export function Comparison(props: PictureProps): JSX.Element {
  const { version, model, inputs, options } = props.theCase;
  const [kept, units] = [view.value.pinned, currentCase.value?.units];
  const time = caseTimeUnit(units);
  const pinned = useMemo(() => (kept?.model === model ? inUnits(units, kept, props.model) : undefined), [kept, units]);
  const pin = (): void => changeView({ pinned: { version, model, inputs, options, units: time && { time } } });
  const restore = (): void =>
    editCase((now) => ({ ...now, inputs: pinned?.inputs ?? inputs, options: pinned?.options }));
  return (
    <div class="stack">
      {!pinned && <p>Pin the case as it is now, change anything, and see the two side by side.</p>}
      <div class="row">
        <button type="button" class={pinned ? "" : "primary"} onClick={pin}>
          {pinned ? "Pin this case instead" : "Pin this case"}
        </button>
        {pinned && (
          <>
            <button type="button" onClick={restore}>
              Go back to the pinned inputs
            </button>
            <button type="button" class="quiet" onClick={() => changeView({ pinned: undefined })}>
              Unpin
            </button>
          </>
        )}
      </div>
      {pinned && <Pinned {...props} pinned={pinned} />}
    </div>
  );
}
