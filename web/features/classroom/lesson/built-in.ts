import { withValues } from "../../../../wasm/case/edit.js";
import type { Case } from "../../../../wasm/engine/types.js";
import type { Lesson } from "../../../state/contract.js";
import type { WrittenLesson } from "../../../state/handout.js";

/** A model's lesson, whose steps are changes to an example, in the form that a lecturer's own has. */
export function writtenOut({ question, steps }: Lesson, example: Case): WrittenLesson {
  let theCase = example;
  return {
    kind: "lesson",
    version: 1,
    title: question,
    steps: steps.map(({ title, text, notice, changes }) => {
      theCase = withValues(theCase, changes);
      return { title, text, notice, case: theCase, view: {} };
    }),
  };
}
