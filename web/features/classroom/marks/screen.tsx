import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { hasPlan } from "../../../../wasm/engine/outcome.js";
import { NumberControl } from "../../../kit/boxes/number-control.js";
import { showDialog } from "../../../kit/ui/dialog.js";
import { TaskStatus } from "../../../kit/ui/task-status.js";
import { Tick } from "../../../kit/ui/text-control.js";
import type { CaseProps } from "../../../state/contract.js";
import { type Exercise, handout } from "../../../state/handout.js";
import { notify, notifyNotLoaded } from "../../../state/notices.js";
import { answer, inputErrors } from "../../../state/results.js";
import { go } from "../../../state/router.js";
import { shown } from "../../../state/shown.js";
import { useTask } from "../../../workers/use-task.js";
import { shapeOf } from "../exercise/code.js";
import { HandOutDialog } from "../hand-out-dialog.js";
import { keep, kept } from "../kept.js";
import { nameOf } from "../shelf.js";
import { CodeBox } from "./code-box.js";
import type { ClassRecord } from "./export.js";
import { byGap, mistakesOf } from "./findings.js";
import { ClassFigures, SetAsideTable, StudentTable } from "./findings-view.js";
import { codesOf, removeCodes, takeCodes } from "./intake.js";
import { Marker } from "./marking.js";
import { rollOf } from "./roll.js";

const USUAL_ZERO_AT = 0.5;

function save(record: ClassRecord, extension: "csv" | "xlsx"): void {
  import("./export.js").then(({ saveMarks }) => saveMarks(record, extension)).catch(notifyNotLoaded);
}

function clear(exercise: number): void {
  // The notice is the only way back, so it waits.
  notify({ lasting: true, text: "The codes are removed.", action: { label: "Undo", run: removeCodes(exercise) } });
}

function Results({ exercise, ...props }: CaseProps & { exercise: Exercise }): JSX.Element | null {
  const { model } = props;
  const codes = codesOf(exercise.id);
  const marker = useMemo(() => new Marker(exercise, model), [exercise]);
  // Codes are only ever added, or all removed.
  const { entries, setAside } = useMemo(() => rollOf(codes, exercise.id, shapeOf(exercise, model)), [codes.length]);
  const task = useTask(marker.markAll(entries), [entries]);
  const found = useMemo(() => {
    const marked = (task.value ?? []).toSorted(byGap);
    return {
      marked,
      mistakes: mistakesOf(
        marked,
        model.plan.fields.filter(({ key }) => exercise.parts.includes(key)),
      ),
    };
  }, [task.value]);
  const hidesNames = kept("hide-names") === true;
  const zeroAt = Number(kept(`zero-at:${exercise.id}`) ?? USUAL_ZERO_AT);
  const record = { ...props, ...found, exercise, setAside, zeroAt };
  const isWhole = !task.stale && !task.running && found.marked.length === entries.length;
  if (codes.length === 0) return null;
  return (
    <>
      <TaskStatus task={task} label="Pricing each plan" />
      <ClassFigures {...record} />
      <div class="card">
        <h2>Students</h2>
        <p class="caption">Every plan is priced again here. Press a name to see how that student got there.</p>
        <div class="row controls">
          <NumberControl
            label="No marks at a gap of"
            field={{ kind: "probability", min: 0, minExcluded: true, max: 10 }}
            value={zeroAt}
            onValue={(share) => keep(`zero-at:${exercise.id}`, share)}
          />
          {(["xlsx", "csv"] as const).map((extension) => (
            <button key={extension} type="button" disabled={!isWhole} onClick={() => save(record, extension)}>
              {extension === "csv" ? "Marks as CSV" : "Marks as a workbook"}
            </button>
          ))}
          <button type="button" onClick={() => clear(exercise.id)}>
            Remove all codes
          </button>
        </div>
        <StudentTable {...record} hidesNames={hidesNames} marker={marker} />
      </div>
      {setAside.length > 0 && <SetAsideTable {...record} hidesNames={hidesNames} />}
    </>
  );
}

/** How a class did on an exercise. */
export default function ClassTable(): JSX.Element | null {
  const [exercise, props] = [handout.value, shown.value];
  if (exercise?.kind !== "exercise") return null;
  const isBroken = inputErrors.value.length > 0 || (answer.value && !hasPlan(answer.value.result));
  return (
    <main class="stage stack" aria-busy={!props && !isBroken}>
      <div class="card answer">
        <p class="eyebrow">Class table</p>
        <div class="stage-head">
          <h1 class="own-words">{nameOf(exercise)}</h1>
        </div>
        <CodeBox onText={takeCodes} />
        <div class="row">
          <Tick
            label="Hide names, for projecting"
            isOn={kept("hide-names") === true}
            onChange={(isOn) => keep("hide-names", isOn)}
          />
          <button type="button" onClick={() => showDialog(<HandOutDialog handout={exercise} />)}>
            The students' link
          </button>
          <button type="button" onClick={() => go({ case: exercise.case })}>
            Open the case with its best plan
          </button>
        </div>
        <p class="muted">
          A determined student can run the solver, or forge a code's name and tries. The prices here cannot be forged.
        </p>
      </div>
      {isBroken && <p class="callout problem">This exercise's case has no plan, so nothing can be marked.</p>}
      {props && !isBroken && (
        <Results exercise={exercise} theCase={props.theCase} model={props.model} format={props.format} />
      )}
    </main>
  );
}
