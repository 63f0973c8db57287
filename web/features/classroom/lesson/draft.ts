// The lesson that is being written. It lives on the shelf from its first word.
import type { WrittenLesson, WrittenStep } from "../../../state/handout.js";
import { currentCase } from "../../../state/open-case.js";
import { lessonInHand } from "../../../state/preferences.js";
import { HANDOUT_LIMITS, stepView } from "../../../state/read-handout.js";
import { view } from "../../../state/view.js";
import { fromShelf, shelve } from "../shelf.js";
import { chosenSliders } from "../sliders.js";

export function draft(): WrittenLesson {
  const found = fromShelf(lessonInHand.value)?.handout;
  return found?.kind === "lesson" ? found : { kind: "lesson", version: 1, title: "", steps: [] };
}

export const changeDraft = (change: Partial<WrittenLesson>): void =>
  shelve(lessonInHand.peek(), { ...draft(), ...change });

/** The page as it stands, if it has a case. */
export function recording(): Pick<WrittenStep, "case" | "view"> | undefined {
  const [theCase, shown] = [currentCase.value, stepView(view.value)];
  // A presentation's usual sliders depend on the case that was opened, which a student will not have.
  return theCase && { case: theCase, view: shown.mode === "present" ? { ...shown, sliders: chosenSliders() } : shown };
}

export const canAddStep = (): boolean => currentCase.value !== undefined && draft().steps.length < HANDOUT_LIMITS.steps;

export function addStep(): void {
  const recorded = recording();
  if (recorded && canAddStep())
    changeDraft({ steps: [...draft().steps, { title: "", text: "", notice: "", ...recorded }] });
}
