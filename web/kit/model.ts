// A model's one door to the rest of the page: the contract that it fills, the open case, the view and the engine.

export { startWith } from "../state/blank.js";
export type {
  AnswerProps,
  CaseProps,
  Lesson,
  LessonStep,
  ModelCard,
  ModelPage,
  PictureProps,
  Priced,
  Start,
} from "../state/contract.js";
export {
  currentCase,
  editCase,
  endGesture,
  isGiven,
  offerUndo,
  opening,
  setPlan,
  setValue,
} from "../state/open-case.js";
export { errors, faultOf, focusPlace, goToPlace, isUnfilled, wantedPlace } from "../state/places.js";
export { answer, isPriced, ownResult, solving } from "../state/results.js";
export { goToView, openAsNew } from "../state/router.js";
export { format } from "../state/shown.js";
export { changeSetting, setting, view } from "../state/view.js";
export { engine } from "../workers/client.js";
export { useStudy, useTask } from "../workers/use-task.js";
