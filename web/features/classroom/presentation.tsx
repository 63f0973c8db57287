import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { hasPlan } from "../../../wasm/engine/outcome.js";
import { formatObjective, objectiveField } from "../../kit/objective.js";
import { openDialog, showDialog } from "../../kit/ui/dialog.js";
import { IconButton } from "../../kit/ui/icon.js";
import { errors } from "../../state/places.js";
import { answer, solving } from "../../state/results.js";
import { goToView } from "../../state/router.js";
import { shown } from "../../state/shown.js";
import { view } from "../../state/view.js";
import { Picture } from "../results/model-views.js";
import { OwnPlanPrice } from "../results/own-plan.js";
import { SolveStatus } from "../results/solve-status.js";
import { ShareButton } from "../sharing/share-button.js";
import { EmbedFoot } from "./embed-foot.js";
import { LessonCard } from "./lesson/entrance.js";
import { SliderDialog } from "./slider-dialog.js";
import { Sliders } from "./sliders.js";

const leave = (): void => goToView({ mode: undefined });

function Headline(): JSX.Element {
  const props = shown.value;
  const result = answer.value?.result;
  const error = errors.value[0]?.message;
  const best = props?.best && `${objectiveField(props).label}: ${formatObjective(props, props.best.objective)}`;
  const text = error ? "These inputs do not fit together" : (best ?? (result ? "No plan fits" : "Solving…"));
  return <h1 aria-live="polite">{text}</h1>;
}

/** Under the sliders, so that its coming and going never moves the one being dragged. */
function Remark(): JSX.Element {
  const props = shown.value;
  const result = answer.value?.result;
  const reason = errors.value[0]?.message ?? (result && !hasPlan(result) ? result.reason : undefined);
  return (
    <div class="stack" role="status">
      {reason ? <p class="error">{reason}</p> : props?.plan && <OwnPlanPrice {...props} />}
    </div>
  );
}

/** Large type, the picture and a few sliders. */
export default function Presentation(): JSX.Element {
  const { embed } = view.value;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): unknown => event.key === "Escape" && !embed && !openDialog.peek() && leave();
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [embed]);
  return (
    <main class="stage presentation stack" aria-busy={solving.value === "running"}>
      <LessonCard />
      <div class="stage-head">
        <Headline />
        {!embed && (
          <div class="row">
            <button type="button" class="quiet muted" onClick={() => showDialog(<SliderDialog />)}>
              Sliders
            </button>
            <ShareButton class="quiet muted" />
            <IconButton icon="close" label="Stop presenting" onClick={leave} />
          </div>
        )}
      </div>
      <Sliders />
      <Remark />
      <Picture />
      <SolveStatus />
      <EmbedFoot />
    </main>
  );
}
