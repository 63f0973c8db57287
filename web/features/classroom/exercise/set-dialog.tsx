import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { valueAt, withValues } from "../../../../wasm/case/edit.js";
import { hashOf } from "../../../../wasm/case/hash.js";
import { hasPlan } from "../../../../wasm/engine/outcome.js";
import type { Case } from "../../../../wasm/engine/types.js";
import { NumberControl } from "../../../kit/boxes/number-control.js";
import { Picker } from "../../../kit/boxes/typed-input.js";
import { columnOf, parametersOf } from "../../../kit/parameters.js";
import { Dialog, showDialog } from "../../../kit/ui/dialog.js";
import { TextControl, Tick } from "../../../kit/ui/text-control.js";
import type { Exercise } from "../../../state/handout.js";
import { currentCase, type Opening, opening } from "../../../state/open-case.js";
import { HANDOUT_LIMITS } from "../../../state/read-handout.js";
import { answer, isStale, onlyAssesses, solving } from "../../../state/results.js";
import { HandOutDialog } from "../hand-out-dialog.js";
import { shelve } from "../shelf.js";
import { SliderChoice } from "../slider-dialog.js";
import "./exercise.css";

type Terms = Pick<Exercise, "title" | "instructions" | "givenParts" | "sliders" | "tries" | "reveal"> & {
  date: string;
  spread: number | undefined;
  unvaried: string[];
  withNotes: boolean;
};

const REVEALS = [
  { key: "never", label: "Not at all: I will show it" },
  { key: "handIn", label: "Once a student has handed in" },
  { key: "date", label: "From a date" },
  { key: "always", label: "Whenever a student asks" },
];

/** So that closing the dialog to look at the case loses nothing. */
const drafts = new WeakMap<Opening, Terms>();

const toggled = (list: string[], item: string, isIn: boolean): string[] =>
  isIn ? [...list, item] : list.filter((other) => other !== item);

/** Why this case cannot be set, if it cannot. */
function obstacleTo(theCase: Case): string | undefined {
  if (onlyAssesses(theCase)) return "This case only judges a given plan, so it has no best one to aim for.";
  if (solving.value === "running") return "Waiting for the best plan…";
  if (!hasPlan(answer.value?.result) || isStale.value)
    return "Students need a case that has a plan. Mend the inputs first.";
  return undefined;
}

function Form({ opened, theCase }: { opened: Opening; theCase: Case }): JSX.Element {
  const { page, model, card } = opened;
  const [terms, setTerms] = useState<Terms>(
    drafts.get(opened) ?? {
      ...{ title: card.question, instructions: "", givenParts: [], sliders: [], tries: undefined, reveal: "never" },
      ...{ date: "", spread: undefined, unvaried: [], withNotes: true },
    },
  );
  const set = (change: Partial<Terms>): void => {
    drafts.set(opened, { ...terms, ...change });
    setTerms({ ...terms, ...change });
  };
  const solved = answer.value?.theCase;
  const keys = useMemo(() => Object.keys(solved ? page.naivePlan(solved) : {}), [solved]);
  const parts = keys.filter((key) => !terms.givenParts.includes(key));
  // Not what is counted or specified, left to its default, or on a slider, whose range is the same for everyone.
  const variable = parametersOf({ theCase, model }).filter(
    ({ pointer, isColumn }) =>
      (isColumn || valueAt(theCase, pointer)) &&
      !page.exactInputs?.includes(columnOf(pointer)) &&
      !terms.sliders.some(({ parameter }) => columnOf(parameter) === columnOf(pointer)),
  );
  const varied = variable.map(({ pointer }) => pointer).filter((pointer) => !terms.unvaried.includes(pointer));
  const revealAt = terms.reveal === "date" ? new Date(terms.date).getTime() : undefined;
  const lack =
    obstacleTo(theCase) ??
    (parts.length === 0 ? "Leave students something to decide." : undefined) ??
    (revealAt !== undefined && !(revealAt >= 0) ? "Say from when the best plan is shown." : undefined);

  function handOut(): void {
    const { title, instructions, sliders, tries, reveal, spread, withNotes } = terms;
    const contents = {
      ...{
        title,
        instructions,
        parts,
        givenParts: keys.filter((key) => !parts.includes(key)),
        sliders,
        tries,
        reveal,
        revealAt,
      },
      vary: spread && varied.length > 0 ? { spread, inputs: varied } : undefined,
      case: withValues(theCase, {
        "/plan": undefined,
        "/today": undefined,
        "/notes": withNotes ? theCase.notes : undefined,
      }),
    };
    const exercise: Exercise = {
      kind: "exercise",
      version: 1,
      id: hashOf(JSON.stringify(contents)) >>> 2,
      ...contents,
    };
    shelve(`${exercise.id}`, exercise);
    showDialog(<HandOutDialog handout={exercise} />);
  }

  return (
    <>
      <TextControl
        label="Title"
        maxLength={HANDOUT_LIMITS.title}
        value={terms.title}
        onValue={(title) => set({ title })}
      />
      <TextControl
        label="Instructions"
        rows={3}
        maxLength={HANDOUT_LIMITS.text}
        placeholder="What to do, by when, and where to send the code"
        value={terms.instructions}
        onValue={(instructions) => set({ instructions })}
      />
      <div class="stack tight">
        {theCase.notes && (
          <Tick label="Show the case's notes too" isOn={terms.withNotes} onChange={(withNotes) => set({ withNotes })} />
        )}
        <div class="term">
          <Tick
            label="Limit the plans that they may price"
            isOn={terms.tries !== undefined}
            onChange={(isOn) => set({ tries: isOn ? 5 : undefined })}
          />
          {terms.tries !== undefined && (
            <NumberControl
              label="Plans"
              field={{ kind: "integer", min: 0, max: HANDOUT_LIMITS.tries }}
              value={terms.tries}
              onValue={(tries) => set({ tries })}
            />
          )}
        </div>
        {variable.length > 0 && (
          <div class="term">
            <Tick
              label="Give each student their own numbers"
              isOn={terms.spread !== undefined}
              onChange={(isOn) => set({ spread: isOn ? 0.2 : undefined })}
            />
            {terms.spread !== undefined && (
              <NumberControl
                label="Off by up to"
                field={{ kind: "probability", min: 0, minExcluded: true, max: HANDOUT_LIMITS.spread }}
                value={terms.spread}
                onValue={(spread) => set({ spread })}
              />
            )}
          </div>
        )}
        {terms.spread !== undefined && (
          <fieldset class="tick-list" aria-label="The numbers that vary">
            {variable.map(({ pointer, label }) => (
              <Tick
                key={pointer}
                label={label}
                isOn={varied.includes(pointer)}
                onChange={(isOn) => set({ unvaried: toggled(terms.unvaried, pointer, !isOn) })}
              />
            ))}
          </fieldset>
        )}
      </div>
      <div class="row controls packed">
        <label class="control">
          <span>Show the best plan</span>
          <Picker
            options={REVEALS}
            value={terms.reveal}
            onValue={(reveal) => set({ reveal: reveal as Terms["reveal"] })}
          />
        </label>
        {terms.reveal === "date" && (
          <label class="control">
            <span>From</span>
            <input
              type="datetime-local"
              value={terms.date}
              onInput={(event) => set({ date: event.currentTarget.value })}
            />
          </label>
        )}
      </div>
      <details open={terms.givenParts.length + terms.sliders.length > 0}>
        <summary>What students may change</summary>
        <div class="stack tight">
          <p class="muted">
            They build the plan in the picture.
            {keys.length > 1 && " A part that you untick is set for them, as in the best plan."}
          </p>
          {keys.length > 1 && (
            <fieldset class="tick-list" aria-label="The parts of the plan that students decide">
              {model.plan.fields
                .filter(({ key }) => keys.includes(key))
                .map(({ key, label }) => (
                  <Tick
                    key={key}
                    label={label}
                    isOn={parts.includes(key)}
                    onChange={(isOn) => set({ givenParts: toggled(terms.givenParts, key, !isOn) })}
                  />
                ))}
            </fieldset>
          )}
          <p class="muted">They can also explore with sliders. Marks are always on the unmoved numbers.</p>
          <SliderChoice sliders={terms.sliders} set={(sliders) => set({ sliders })} />
        </div>
      </details>
      <p class="callout">
        The case is in the link, so a determined student can run the solver on it. This suits practice and homework, not
        an exam.
      </p>
      <div class="row dialog-foot">
        <button type="button" class="primary" disabled={lack !== undefined} onClick={handOut}>
          Hand it out
        </button>
        <span role="status">{lack}</span>
      </div>
    </>
  );
}

/** Turns the open case into an exercise. */
export default function SetDialog(): JSX.Element {
  const [opened, theCase] = [opening.value, currentCase.value];
  return (
    <Dialog title="Set an exercise" wide>
      {opened && theCase && <Form opened={opened} theCase={theCase} />}
    </Dialog>
  );
}
