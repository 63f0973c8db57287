import type { JSX } from "preact";
import { currentCase } from "../../state/open-case.js";
import { view } from "../../state/view.js";
import { InputTables } from "../report/input-tables.js";
import { WithAnswer } from "../results/model-views.js";

export function Notes(): JSX.Element | null {
  const notes = currentCase.value?.notes;
  return typeof notes === "string" && notes.trim() ? <p class="own-words muted">{notes}</p> : null;
}

/** The inputs, for a student who may read them but not change them. */
export const Facts = (): JSX.Element => (
  <WithAnswer
    draw={(props) => (
      <details class="card" open={!view.value.embed}>
        <summary>The facts of the case</summary>
        <InputTables {...props} />
      </details>
    )}
  />
);
