import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeLink } from "../../dist/case/link.js";
import { LinkError } from "../../wasm/case/link.ts";
import { handoutIn } from "../../web/features/classroom/arrivals.ts";
import { assignmentOf, variantOf } from "../../web/features/classroom/exercise/variants.ts";
import { entryTo, readHandout } from "../../web/state/read-handout.ts";
import { changed, describeModel, engine } from "../engine/support.js";
import { example } from "../examples.js";
import { runs } from "../random.js";
import { exerciseOn } from "./classroom.js";

const RATES = "/inputs/operations/*/defectRate";
const model = describeModel("assembly-network");
const exercise = exerciseOn("assembly-network/bicycle", { tries: 3, vary: { spread: 0.2, inputs: [RATES] } });
const step = {
  title: "One",
  text: "<b>x</b>",
  notice: "",
  case: example("process-mean/jar-filling"),
  view: { tab: "about" },
};
const lesson = { kind: "lesson", version: 1, title: "Jars", steps: [step, { ...step, view: { mode: "present" } }] };

describe("a handout", () => {
  test.each([lesson, exercise])(
    "of the kind $kind is found in its file, its link, and a mail with its link",
    (handout) => {
      const address = `https://example.org/q/${encodeLink({ handout, view: { lesson: 1 } })}`;
      for (const text of [
        JSON.stringify(handout, null, 1),
        address,
        address.replace(/.{70}/g, "$&\n"),
        `Dear all, see <${address}>.`,
      ]) {
        expect(readHandout(handoutIn(text).handout)).toEqual(handout);
      }
      expect(() => handoutIn(address.slice(0, -30))).toThrow(/cut off/);
      expect(() => handoutIn(JSON.stringify(handout).slice(0, -30))).toThrow(/cut off/);
      expect(handoutIn(JSON.stringify(step.case))).toBeUndefined();
    },
  );

  test("opens at its step's own view, and an exercise in no view that shows the answer", () => {
    expect(entryTo(readHandout(lesson), { lesson: 9 }).view).toEqual({ mode: "present", lesson: 2 });
    expect(entryTo(readHandout(lesson), { lesson: 1, tab: "steps" }).view).toEqual({ tab: "steps", lesson: 1 });
    expect(entryTo(exercise, { mode: "report", embed: true }).view).toEqual({ mode: "exercise" });
  });

  test.each([
    [lesson, { "/version": 2 }, /newer Qualopt/],
    [lesson, { "/steps": Array(51).fill(step) }, /limit of 50 steps/],
    [lesson, { "/steps/0/text": "x".repeat(5001) }, /limit of 5000/],
    [lesson, { "/title": { html: 1 } }, /not text/],
    [exercise, { "/tries": -1 }, /tries/],
    [exercise, { "/vary/spread": 0.6 }, /at most 50%/],
    [exercise, { "/sliders": [{ parameter: RATES, from: 0 }] }, /sliders/],
    [exercise, { "/sliders": "none" }, /sliders/],
    [exercise, { "/reveal": "date" }, /when the best/],
  ])("is refused with the reason, case %#", (handout, changes, reason) =>
    expect(() => readHandout(changed(handout, changes))).toThrow(reason),
  );

  test("with anything in any place is refused, or can be used", () => {
    const places = [
      "kind",
      "id",
      "title",
      "case",
      "case/inputs",
      "case/inputs/operations",
      "parts",
      "sliders",
      "tries",
      "vary",
      "vary/inputs",
      "steps",
      "steps/0",
      "steps/0/view",
    ];
    const values = fc.oneof(
      fc.jsonValue(),
      fc.array(fc.constantFrom(RATES, "/inputs/*/", "/inputs/operations/9/cost", "/inputs/maxStations", "/plan", "")),
    );
    fc.assert(
      fc.property(fc.constantFrom(lesson, exercise), fc.constantFrom(...places), values, (handout, place, value) => {
        try {
          const read = readHandout(changed(handout, { [`/${place}`]: value }));
          expect(entryTo(read, {}).case).toBeTypeOf("object");
          if (read.kind === "exercise") expect(variantOf(read, model, "Ada", 0)).toBeTypeOf("object");
        } catch (error) {
          expect(error).toBeInstanceOf(LinkError);
        }
      }),
      runs(300),
    );
  });
});

describe("a student's own numbers", () => {
  const ratesOf = ({ inputs }) => inputs.operations.map(({ defectRate }) => defectRate);

  test("follow from the name however it is typed, are short, and spread evenly within the limit", () => {
    expect(variantOf(exercise, model, " ada  KING", 0)).toEqual(variantOf(exercise, model, "Ada King", 0));
    const base = ratesOf(exercise.case);
    const classRates = Array.from({ length: 200 }, (_, number) => ratesOf(variantOf(exercise, model, `s${number}`, 0)));
    expect(new Set(classRates.map(String)).size).toBe(200);
    const shifts = classRates.flatMap((rates) => rates.flatMap((rate, at) => (base[at] ? rate / base[at] - 1 : [])));
    // Rounding adds at most an eighth to the reach.
    expect(Math.max(...shifts.map(Math.abs))).toBeLessThanOrEqual(0.225 + 1e-9);
    expect(Math.abs(shifts.reduce((a, b) => a + b) / shifts.length)).toBeLessThan(0.01);
    expect(Math.max(...classRates.flat().map((rate) => String(rate).length))).toBeLessThanOrEqual(7);
  });

  test("always have a plan, even where the lecturer's case only just does", async () => {
    const everything = { inspect: exercise.case.inputs.operations.map(({ name }) => name) };
    const least = engine.evaluate({ ...exercise.case, plan: everything }).details.outgoingDefectRate;
    const tight = changed(exercise, { "/case/inputs/products/0/maxOutgoingDefectRate": least * 1.001 });
    const draws = [];
    for (let number = 0; number < 30; number++) {
      const { theCase, draw } = await assignmentOf(tight, model, `s${number}`, engine.solve);
      expect(engine.solve(theCase).status).toBe("optimal");
      draws.push(draw);
    }
    expect(new Set(draws).size).toBeGreaterThan(1);
  });
});
