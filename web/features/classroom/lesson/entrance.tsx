// The parts of a lesson that other screens hold. Only this file is part of the first load.
import type { JSX } from "preact";
import { lazy } from "../../../kit/ui/lazy.js";
import { lessonInHand } from "../../../state/preferences.js";
import { isSetWork, view } from "../../../state/view.js";

const Card = lazy(() => import("./card.js"));
const Bar = lazy(() => import("./writer-bar.js"));

export const LessonCard = (): JSX.Element | null => (view.value.lesson ? <Card step={view.value.lesson} /> : null);

export function WriterBar(): JSX.Element | null {
  const { embed, lesson, mode } = view.value;
  return lessonInHand.value && !embed && !lesson && mode !== "report" && !isSetWork(view.value) ? <Bar /> : null;
}
