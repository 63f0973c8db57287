// What must hold for any case of any model.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isNumeric, isRecord } from "../../dist/case/edit.js";
import { readBinary } from "../../dist/engine/binary.js";
import { loadCore } from "../../dist/engine/core.js";
import { examples } from "../examples.js";
import { runs } from "../random.js";
import { mutated, placesIn, valueFor } from "./arbitraries.js";
import { core, describeModel, engine, expectWellFormed, mismatches, study } from "./support.js";

const matchesSchema = new Ajv().compile(
  JSON.parse(readFileSync(new URL("../../dist/case.schema.json", import.meta.url))),
);

/** A search that is allowed an hour is no hang, so none is allowed more than a moment. */
const hurried = (theCase, timeLimit = 0.05) =>
  isRecord(theCase.options ?? {}) ? { ...theCase, options: { ...theCase.options, timeLimit } } : theCase;

/** NaN is left out of a result or written as null, so it shows as a mismatch with the description. */
function expectSound(result, model, detailsPart) {
  if (result.status === "invalid") {
    expect(result.errors.length).toBeGreaterThan(0);
    for (const error of result.errors)
      expect(error).toEqual({ path: expect.stringMatching(/^(\/|$)/), message: expect.stringMatching(/\w/) });
  } else if (result.status === "infeasible") expect(result.reason).toMatch(/\w/);
  else if (result.status !== "unknown") expectWellFormed(result, model, detailsPart);
  const words = [result.reason, ...(result.warnings ?? [])].join(" ");
  expect(words).not.toMatch(/\b(?:nan|inf)\b/i);
}

describe.each(examples)("%s, changed at random", (_, example) => {
  const { model } = example;
  const planned = { ...example, plan: example.plan ?? engine.solve(hurried(example, 0.5)).plan };
  const cases = mutated(planned).map((theCase) => hurried(theCase));
  const holds = (count, ...parts) => fc.assert(fc.property(...parts), runs(count));

  test("solves or is invalid, and a plan that is proved best has that price", () => {
    holds(80, cases, (theCase) => {
      const result = engine.solve(theCase);
      expectSound(result, model);
      if (result.status !== "optimal") return;
      const size = Object.values(result.breakdown).reduce((sum, part) => sum + Math.abs(part), 1e-300);
      const gap = theCase.options.relativeGap ?? 1e-6;
      expect(Math.abs(result.objective - result.bound)).toBeLessThanOrEqual((gap + 1e-9) * size);
      const priced = engine.evaluate({ ...theCase, plan: result.plan });
      expect(priced).toMatchObject({ status: "feasible" });
      expect(Math.abs(priced.objective - result.objective)).toBeLessThanOrEqual(1e-9 * size);

      // A figure that the inputs fix, such as a rate, is no decision, though an own plan may try another.
      if (Object.keys(result.plan).some((key) => key in theCase.inputs)) return;
      // A double sampling plan can be priced where only single ones are searched.
      if (theCase.plan?.secondSampleSize && theCase.inputs.stages !== 2) return;
      const own = engine.evaluate(theCase);
      const saving = (result.objective - own.objective) * (result.goal === "profit" ? -1 : 1);
      if (own.status === "feasible") expect(saving).toBeLessThanOrEqual((gap + 1e-9) * size);
    });
  });

  test("is priced or invalid", () => holds(60, cases, (theCase) => expectSound(engine.evaluate(theCase), model)));

  test("is simulated or invalid", () =>
    holds(4, cases, (theCase) => expectSound(engine.simulate(theCase), model, "simulation")));

  test("is swept or invalid", () => {
    const inputs = placesIn(example).filter(({ field, pointer }) => isNumeric(field) && pointer.startsWith("/inputs"));
    const ranges = fc.constantFrom(...inputs).chain(({ field, pointer }) =>
      fc.tuple(valueFor(field, example), valueFor(field, example)).map((ends) => ({
        parameter: pointer,
        from: Math.min(...ends),
        to: Math.max(...ends),
        points: 3,
      })),
    );
    holds(6, cases, ranges, (theCase, range) => {
      const sweep = engine.sweep(theCase, range);
      const changes = [{ parameter: range.parameter, value: range.to }];
      const tried = core.call("scenarios", theCase, { scenarios: [{ changes }] });
      for (const answer of [sweep, tried]) if (answer.status) expectSound(answer, model);
      for (const point of [...(sweep.points ?? []), ...(tried.scenarios ?? []).map(({ best }) => best)]) {
        const hasPlan = ["optimal", "feasible", "estimated"].includes(point.status);
        if (hasPlan) expect(point).toMatchObject({ objective: expect.any(Number), plan: expect.any(Object) });
      }
      for (const { value } of sweep.breakpoints ?? []) expect(value >= range.from && value <= range.to).toBe(true);
    });
  });

  test.each(describeModel(model).studies)("answers the study $name or is invalid", ({ name, parameters, answer }) => {
    holds(5, cases, valueFor(parameters, example), (theCase, given) => {
      const result = study(theCase, name, given);
      if (result.status === "invalid") expectSound(result, model);
      else expect(mismatches(result, answer)).toEqual([]);
    });
  });

  // The schema cannot say that a name is unique or that two fields go together, and the core reads null as absent.
  test("meets the JSON Schema if it is valid, and breaks it if a value has the wrong type or range", () => {
    expect(matchesSchema(planned)).toBe(true);
    holds(150, mutated(planned, 8), (changed) => {
      const text = JSON.stringify(changed);
      fc.pre(!text.includes("null"));
      const theCase = JSON.parse(text);
      const { errors = [] } = study(theCase, "", {});
      const faults = errors.filter(({ path }) => path !== "/name").map(({ message }) => message);
      const isOfOneValue = (message) =>
        /must be (?:a number|a list|an object|text|a name|a whole number|“.*”), not|is not a known field/.test(message);
      if (faults.length === 0) expect(matchesSchema(theCase), JSON.stringify(matchesSchema.errors)).toBe(true);
      if (faults.some(isOfOneValue)) expect(matchesSchema(theCase), faults.join(" ")).toBe(false);
    });
  });
});

test("anything that is not a case is invalid", () => {
  const operations = fc.constantFrom(
    "validate",
    "solve",
    "evaluate",
    "simulate",
    "sweep",
    "scenarios",
    "study",
    "work",
  );
  const anything = fc.anything({ withBigInt: true, withSparseArray: true, withUnicodeString: true });
  fc.assert(
    fc.property(
      operations,
      anything,
      anything,
      (operation, theCase, args) => core.call(operation, theCase, args).status === "invalid",
    ),
    runs(500),
  );
});

test("the heap does not grow over 5,000 solves, valid and invalid", async () => {
  const fresh = await loadCore(await readBinary());
  const quick = examples.map(([, theCase]) => hurried(theCase, 0.001));
  // The long notes make a case that is leaked whole use up the heap's spare room within a few hundred calls.
  const notes = "n".repeat(20_000);
  const cases = quick.flatMap((theCase) => [
    { ...theCase, notes },
    { ...theCase, notes, inputs: { ...theCase.inputs, [notes]: 1 } },
  ]);
  const solve = (count) => {
    for (let i = 0; i < count; i++) fresh.call("solve", cases[i % cases.length], undefined, () => {});
  };
  solve(5 * cases.length);
  const before = fresh.heapBytes();
  solve(5000);
  expect(fresh.heapBytes()).toBe(before);
});
