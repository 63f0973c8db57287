import type { JSX } from "preact";
import { planInWords } from "../../../kit/objective.js";
import { CopyBox } from "../../../kit/ui/copy-box.js";
import { currentCase } from "../../../state/open-case.js";
import { shown } from "../../../state/shown.js";
import { Certainty } from "../../results/certainty.js";
import { Verdict } from "../verdict.js";
import { partsOf, wholePlan } from "./parts.js";
import { isSame, mayReveal, revealBest, type Sitting } from "./sitting.js";
import { workOf } from "./work.js";

/** The student's code, and the best plan once the exercise allows it. */
export function HandInCard({ sat }: { sat: Sitting }): JSX.Element | null {
  const { exercise, name, best, opened } = sat;
  const [props, work] = [shown.value, workOf(exercise, name)];
  const { handedIn, judged } = work;
  const offersBest = !judged && mayReveal(exercise, work);
  if (!props || !(handedIn || judged || offersBest)) return null;
  const hasMovedOn = handedIn && !judged && !isSame(handedIn.plan, partsOf(currentCase.value?.plan, exercise.parts));
  return (
    <section id="hand-in" class="card" tabIndex={-1} aria-label="Handing in">
      {handedIn && (
        <>
          <h2>Your code</h2>
          <p>
            <strong>Nothing has been sent yet.</strong> Copy this to where your lecturer asked for it. It holds your
            name, the plans that you tried, and your plan:{" "}
            {planInWords(props, wholePlan(exercise, handedIn.plan, best.plan))}.
          </p>
          <CopyBox label="Your code" text={handedIn.code} />
        </>
      )}
      {hasMovedOn && (
        <p class="callout warning">You have changed your plan since. Hand in again for a code with the new one.</p>
      )}
      {offersBest && (
        <div class="row">
          <button type="button" onClick={() => revealBest(sat)}>
            Show the best plan
          </button>
          <span class="muted">
            {handedIn ? "Your code is final after that." : "A code made after that says that you have seen it."}
          </span>
        </div>
      )}
      <div class="stack tight" role="status">
        <Verdict page={opened.page} props={props} before={judged?.price} />
      </div>
      {props.best && (
        <div class="row">
          <Certainty theCase={props.theCase} result={props.best} />
        </div>
      )}
    </section>
  );
}
