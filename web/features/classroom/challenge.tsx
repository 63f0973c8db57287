import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { hasPlan } from "../../../wasm/engine/outcome.js";
import type { Price } from "../../kit/objective.js";
import { savedId } from "../../state/autosave.js";
import type { ModelPage } from "../../state/contract.js";
import { currentCase, opening, replaceCase, setPlan } from "../../state/open-case.js";
import { answer, inputErrors, isPriced, solving } from "../../state/results.js";
import { goToView } from "../../state/router.js";
import { format, isRevealed, shown } from "../../state/shown.js";
import { view } from "../../state/view.js";
import { engine } from "../../workers/client.js";
import { Certainty } from "../results/certainty.js";
import { Details, Picture } from "../results/model-views.js";
import { OwnPlanPrice } from "../results/own-plan.js";
import { InputProblems, NoPlan } from "../results/problems.js";
import { EmbedFoot } from "./embed-foot.js";
import { Facts, Notes } from "./facts.js";
import { LessonCard } from "./lesson/entrance.js";
import { Verdict } from "./verdict.js";

/** Whether the plan has been anything but the one that everyone starts from. */
function useHasTried(page: ModelPage): boolean {
  const [hasTried, setHasTried] = useState(false);
  const [solved, plan] = [answer.value?.theCase, currentCase.value?.plan];
  useLayoutEffect(() => {
    if (solved && plan && JSON.stringify(plan) !== JSON.stringify(page.naivePlan(solved))) setHasTried(true);
  }, [solved, plan, page]);
  return hasTried;
}

function Score({ page }: { page: ModelPage }): JSX.Element | null {
  const hasTried = useHasTried(page);
  // Only the plan from before the first look is judged: any later one may be a copy.
  const [first, setFirst] = useState<{ price: Price | undefined }>();
  useLayoutEffect(
    () => () => {
      isRevealed.value = false;
    },
    [],
  );
  const props = shown.value;
  const result = answer.value?.result;
  if (!props || !result) return null;
  if (!hasPlan(result)) return <NoPlan {...props} result={result} />;
  const { best } = props;

  async function toggle(): Promise<void> {
    const theCase = currentCase.peek();
    if (!hasTried || !theCase) return;
    const price = first ? undefined : await engine.evaluate(theCase).catch(() => undefined);
    setFirst(first ?? { price: isPriced(price) ? price : undefined });
    isRevealed.value = !best;
  }

  return (
    <>
      <div class="stack tight" role="status">
        <Verdict page={page} props={props} before={first?.price} />
      </div>
      <div class="row">
        <button type="button" class={best ? "" : "primary"} aria-disabled={!hasTried} onClick={toggle}>
          {best ? "Hide the best plan" : "Reveal the best plan"}
        </button>
        {!hasTried && <span class="muted">Try a plan first.</span>}
        {best && <Certainty theCase={props.theCase} result={best} />}
        {best && !view.value.embed && (
          <button type="button" class="quiet" onClick={() => goToView({ mode: undefined })}>
            Explore this case
          </button>
        )}
      </div>
    </>
  );
}

/** "Beat the solver": the best plan stays hidden until the student has tried one. */
export default function Challenge({ page }: { page: ModelPage }): JSX.Element | null {
  const theCase = currentCase.value;
  const solved = answer.value?.theCase.inputs === theCase?.inputs ? answer.value?.theCase : undefined;
  const needsPlan = theCase?.plan === undefined;
  useEffect(() => {
    const theCase = currentCase.peek();
    if (!solved || !theCase || !needsPlan) return;
    // Only looking at a challenge leaves nothing among the saved cases.
    if (savedId.peek()) setPlan(page.naivePlan(solved));
    else replaceCase({ ...theCase, plan: page.naivePlan(solved) });
  }, [solved, needsPlan, page]);

  if (!opening.value || !theCase) return null;
  return (
    <main class="stage stack" aria-busy={solving.value === "running"}>
      <LessonCard />
      <div class="card answer">
        <p class="eyebrow">Beat the solver</p>
        <div class="stage-head">
          <h1>{opening.value.card.question}</h1>
        </div>
        <Notes />
        {!isRevealed.value && <p>Build your plan in the picture and watch its price. Then see how close you came.</p>}
        {inputErrors.value.length > 0 && (
          <InputProblems theCase={theCase} model={opening.value.model} format={format.value} />
        )}
        <Score key={view.value.lesson} page={page} />
      </div>
      {shown.value && (
        <div class="card own-plan running-price" role="status">
          <OwnPlanPrice {...shown.value} />
        </div>
      )}
      <Picture />
      <Details />
      <Facts />
      <EmbedFoot />
    </main>
  );
}
