import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { TextControl } from "../../../kit/ui/text-control.js";
import { type Exercise, handout } from "../../../state/handout.js";
import { currentCase, opening } from "../../../state/open-case.js";
import { solving } from "../../../state/results.js";
import { isRevealed } from "../../../state/shown.js";
import { Details, Picture } from "../../results/model-views.js";
import { Facts, Notes } from "../facts.js";
import { nameOf } from "../shelf.js";
import { Sliders } from "../sliders.js";
import { LONGEST_NAME, tidyName } from "./code.js";
import { HandInCard } from "./hand-in.js";
import { rulesInWords } from "./rules.js";
import { enforceRules, isMoved, labelsOf, putSlidersBack, type Sitting, sitDown, sitting } from "./sitting.js";
import { PriceBar, TryList } from "./tries.js";
import { changeDesk, deskOf } from "./work.js";
import "./exercise.css";

const Brief = ({ exercise, children }: { exercise: Exercise; children: ComponentChildren }): JSX.Element => (
  <div class="card answer">
    <p class="eyebrow">Exercise</p>
    <div class="stage-head">
      <h1 class="own-words">{nameOf(exercise)}</h1>
    </div>
    {exercise.instructions && <p class="own-words">{exercise.instructions}</p>}
    <Notes />
    <p>{rulesInWords(exercise)}</p>
    {children}
  </div>
);

function NameForm({ exercise }: { exercise: Exercise }): JSX.Element {
  const [name, setName] = useState("");
  function start(event: Event): void {
    event.preventDefault();
    if (tidyName(name)) changeDesk(exercise, { name: tidyName(name) });
  }
  return (
    <form class="stack tight" onSubmit={start}>
      <div class="row controls name-form">
        <TextControl label="Your name or student number" maxLength={LONGEST_NAME} value={name} onValue={setName} />
        <button type="submit" class="primary" disabled={!tidyName(name)}>
          Start
        </button>
      </div>
      <p class="muted">
        It goes into the code that you hand in{exercise.vary && ", and your numbers follow from it"}. Your work stays in
        this browser.
      </p>
    </form>
  );
}

function Arriving({ exercise, name }: { exercise: Exercise; name: string }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    sitDown(exercise, name).then(
      (isSeated) => setFailed(!isSeated),
      () => setFailed(true),
    );
  }, [exercise, name]);
  if (hasFailed)
    return <p class="callout problem">This exercise's case could not be solved. Ask your lecturer for a new link.</p>;
  return (
    <p class="muted" aria-busy="true">
      Setting up your case…
    </p>
  );
}

function AtWork({ sat }: { sat: Sitting }): JSX.Element {
  const { exercise, name, opened } = sat;
  useLayoutEffect(() => enforceRules(sat), [sat]);
  return (
    <main class="stage stack" aria-busy={solving.value === "running"}>
      <Brief exercise={exercise}>
        {exercise.givenParts.length > 0 && (
          <p>You decide {labelsOf(opened, exercise.parts)}. The rest of the plan is set for you.</p>
        )}
        <p class="muted">
          Working as <bdi>{name}</bdi>.{" "}
          <button type="button" class="link" onClick={() => changeDesk(exercise, { name: undefined })}>
            Not you?
          </button>
        </p>
      </Brief>
      <PriceBar sat={sat} />
      <HandInCard sat={sat} />
      {exercise.sliders.length > 0 && !isRevealed.value && (
        <div class="card">
          <Sliders spans={exercise.sliders} />
          <p class="muted">
            These are for exploring: your plan is marked on the numbers that you started with.{" "}
            {isMoved(sat, currentCase.value ?? sat.theCase) && (
              <button type="button" class="link" onClick={() => putSlidersBack(sat)}>
                Put them back
              </button>
            )}
          </p>
        </div>
      )}
      <Picture />
      <TryList sat={sat} />
      <Details />
      <Facts />
    </main>
  );
}

/** What a student sees of an exercise. */
export default function ExerciseScreen(): JSX.Element | null {
  const [exercise, sat] = [handout.value, sitting.value];
  if (exercise?.kind !== "exercise") return null;
  const { name } = deskOf(exercise);
  if (sat && sat.opened === opening.value && sat.name === name) return <AtWork sat={sat} />;
  return (
    <main class="stage stack">
      <Brief exercise={exercise}>
        {name ? <Arriving exercise={exercise} name={name} /> : <NameForm exercise={exercise} />}
      </Brief>
    </main>
  );
}
