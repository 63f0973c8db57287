import type { JSX } from "preact";
import { isNumeric, rowsAt, valueAt } from "../../../wasm/case/edit.js";
import { TIME_UNITS } from "../../../wasm/case/units.js";
import type { Field } from "../../../wasm/engine/description.js";
import { Picker, TypedInput } from "../../kit/boxes/typed-input.js";
import { toggled } from "../../kit/charts/diagram.js";
import { objectiveField } from "../../kit/objective.js";
import { Tick } from "../../kit/ui/text-control.js";
import type { CaseProps } from "../../state/contract.js";
import { endGesture, opening, setValue } from "../../state/open-case.js";

const MOST_TICKED = 300;
const PERIODS = TIME_UNITS.slice(2).map((key) => ({ key, label: key }));

function Ticks({ field, theCase }: Pick<CaseProps, "theCase"> & { field: Field }): JSX.Element | null {
  const pointer = `/today/${field.key}`;
  const names = rowsAt(theCase, `/inputs/${field.source}`).map(({ name }) => String(name));
  const given = valueAt(theCase, pointer);
  const chosen = Array.isArray(given) ? given : [];
  if (names.length > MOST_TICKED)
    return (
      <p class="muted">
        {field.label}: there are too many to tick. Build the plan in the picture, and keep it as today's.
      </p>
    );
  const toggle = (name: string): void => {
    setValue(pointer, toggled(names, chosen, name));
    endGesture();
  };
  return names.length === 0 ? null : (
    <fieldset class="ticks" aria-label={field.label}>
      <strong>{field.label}</strong>
      {names.map((name, at) => (
        <Tick key={at} label={name} isOn={chosen.includes(name)} onChange={() => toggle(name)} />
      ))}
    </fieldset>
  );
}

/** The plan that is run today, which is kept with the case. */
export default function TodayEditor(props: CaseProps): JSX.Element {
  const { theCase, model, format } = props;
  const numbers = model.plan.fields.filter(
    (field) => isNumeric(field) && !opening.value?.page.hides?.(`/today/${field.key}`, theCase),
  );
  return (
    <div class="today-editor stack tight">
      {model.plan.fields
        .filter(({ kind }) => kind === "names")
        .map((field) => (
          <Ticks key={field.key} field={field} theCase={theCase} />
        ))}
      <div class="row controls packed">
        {numbers.map((field) => (
          <label key={field.key} class="control">
            <span>{format.titled(`${field.label} today`, field.unit)}</span>
            <TypedInput
              field={field}
              data-pointer={`/today/${field.key}`}
              value={valueAt(theCase, `/today/${field.key}`)}
              onValue={(value) => setValue(`/today/${field.key}`, value)}
            />
          </label>
        ))}
        {objectiveField(props).unit?.startsWith("{currency}") && (
          <label class="control">
            <span>
              {objectiveField(props).unit === "{currency}" ? "The volumes are for one" : "State the saving per"}
            </span>
            <Picker
              options={PERIODS}
              none={objectiveField(props).unit === "{currency}" ? "period" : "year, as usual"}
              value={theCase.units?.period}
              onValue={(period) => setValue("/units/period", period)}
            />
          </label>
        )}
        <button type="button" class="quiet" onClick={() => setValue("/today", undefined)}>
          Forget today's plan
        </button>
      </div>
    </div>
  );
}
