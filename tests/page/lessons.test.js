import { describe, expect, test } from "vitest";
import { writtenOut } from "../../web/features/classroom/lesson/built-in.ts";
import { changed, engine } from "../engine/support.js";
import { example } from "../examples.js";

for (const { id } of engine.describe().models) {
  const { default: lesson } = await import(`../../web/models/${id}/lesson.ts`);
  describe(`the lesson on ${id}`, () => {
    test("has three or four steps", () => expect([3, 4]).toContain(lesson.steps.length));
    lesson.steps.forEach((step, index) => {
      test(`${step.title}: ${step.notice}`, () => {
        const atStep = writtenOut(lesson, example(`${id}/${lesson.example}`)).steps[index].case;
        // No claim may hang on how busy the machine is.
        const theCase = changed(atStep, { "/options/timeLimit": 3600 });
        const results = { best: engine.solve(theCase), own: theCase.plan && engine.evaluate(theCase) };
        expect(step.holds(results)).toBe(true);
      });
    });
  });
}
