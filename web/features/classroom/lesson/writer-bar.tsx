import type { JSX } from "preact";
import { formatCount } from "../../../../wasm/case/format.js";
import { showDialog } from "../../../kit/ui/dialog.js";
import { Icon, IconButton } from "../../../kit/ui/icon.js";
import { notify } from "../../../state/notices.js";
import { currentCase } from "../../../state/open-case.js";
import { lessonInHand } from "../../../state/preferences.js";
import { changeView } from "../../../state/view.js";
import { nameOf } from "../shelf.js";
import { SliderDialog } from "../slider-dialog.js";
import { chosenSliders } from "../sliders.js";
import { addStep, canAddStep, draft } from "./draft.js";
import { LessonEditor } from "./editor.js";

function record(): void {
  addStep();
  showDialog(<LessonEditor startsAt={draft().steps.length - 1} />);
}

function chooseSliders(): void {
  changeView({ sliders: chosenSliders() });
  showDialog(<SliderDialog />);
}

function putAway(): void {
  if (draft().steps.length > 0) notify({ text: "The lesson is kept under Teach → My class." });
  lessonInHand.value = "";
}

/** Stays on screen while a lesson is written, since its steps are set up on the page itself. */
export default function Bar(): JSX.Element {
  const lesson = draft();
  return (
    <aside class="writer-bar" aria-label="The lesson that you are writing">
      <button type="button" class="quiet" onClick={() => showDialog(<LessonEditor />)}>
        <span>{nameOf(lesson)}:</span> <u>{formatCount(lesson.steps.length, "step")}</u>
      </button>
      <button type="button" disabled={!currentCase.value} onClick={chooseSliders}>
        Sliders
      </button>
      <button type="button" class="primary" disabled={!canAddStep()} onClick={record}>
        <Icon name="plus" /> Add as a step
      </button>
      <IconButton icon="close" label="Put the lesson away" onClick={putAway} />
    </aside>
  );
}
