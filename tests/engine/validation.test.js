import { expect, test } from "vitest";
import { example } from "../examples.js";
import { changed, engine, errorPaths } from "./support.js";

const thesis = example("assembly-network/thesis");
const messages = (theCase) => engine.solve(theCase).errors.map(({ message }) => message);

test("every problem is reported at once, at its place", () => {
  const broken = changed(thesis, {
    "/title": 5,
    "/inputs/operations/0/defectRate": 5,
    "/inputs/operations/1/unitCost": "dear",
    "/inputs/operations/2/inspect": "sometimes",
    "/inputs/operations/3/inspectionCost": undefined,
    "/inputs/maxStations": 1.5,
    "/inputs/a~b": 1,
    "/options/timeLimit": 0,
  });
  expect(errorPaths(engine.solve(broken))).toEqual([
    "/inputs/a~0b",
    "/inputs/maxStations",
    "/inputs/operations/0/defectRate",
    "/inputs/operations/1/unitCost",
    "/inputs/operations/2/inspect",
    "/inputs/operations/3/inspectionCost",
    "/options/timeLimit",
    "/title",
  ]);
});

test("a slip in a key, a name or a model gets the nearest known one", () => {
  expect(messages(changed(thesis, { "/inputs/maxStation": 3 }))[0]).toContain("“maxStations”");
  expect(messages(changed(thesis, { "/option": {} }))[0]).toContain("“options”");
  expect(messages(changed(thesis, { "/inputs/flows/0/from": "op1" }))[0]).toContain("Did you mean “Op1”?");
  expect(messages(changed(thesis, { "/model": "assembly_network" }))[0]).toContain("“assembly-network”");
});

test("a percentage typed as a whole number is told how to be written", () => {
  expect(messages(changed(thesis, { "/inputs/salvageFraction": 60 }))[0]).toContain("For 60%, write 0.6.");
});

test("a newer format is refused by name, and with nothing else", () => {
  expect(messages({ version: 2, model: "unheard-of" })).toEqual([expect.stringContaining("version 2")]);
});

test("solve ignores the plan; evaluate needs a valid one", () => {
  const stray = { ...thesis, plan: { inspect: ["Nobody", "Op1", "Op1"] } };
  expect(engine.solve(stray).status).toBe("optimal");
  expect(errorPaths(engine.evaluate(stray))).toEqual(["/plan/inspect/0", "/plan/inspect/2"]);
  expect(errorPaths(engine.evaluate(thesis))).toEqual(["/plan"]);
});

test("NaN and Infinity are refused, even where the value is optional", () => {
  for (const value of [Number.NaN, Number.POSITIVE_INFINITY]) {
    expect(errorPaths(engine.solve(changed(thesis, { "/inputs/maxStations": value })))).toEqual([
      "/inputs/maxStations",
    ]);
  }
});

test("what is not a case at all is invalid, and never throws", () => {
  const cycle = {};
  cycle.inputs = cycle;
  for (const input of [undefined, null, 3, "text", [], {}, cycle, { version: 1n }, () => {}]) {
    expect(engine.solve(input).status).toBe("invalid");
    expect(engine.sweep(thesis, input).status).toBe("invalid");
  }
});

test("input past a limit is refused with the limit named", () => {
  const { limits } = engine.describe();
  const rows = Array(10_001).fill(thesis.inputs.operations[0]);
  expect(messages(changed(thesis, { "/inputs/operations": rows }))[0]).toContain("the limit is 10000");
  expect(messages(changed(thesis, { "/title": "é".repeat(limits.nameLength + 1) }))[0]).toContain("limit of 200");
  expect(messages({ ...thesis, notes: "x".repeat(limits.bytes) })[0]).toContain("limit of 32 MB");
  expect(messages({ ...thesis, notes: JSON.parse("[".repeat(20) + "]".repeat(20)) })[0]).toContain("limit of 16");
  expect(messages({ ...thesis, notes: Array(limits.values).fill(0) })[0]).toContain("limit of 2000000");
});

test("a case is not changed by solving it, and equal cases give equal results", () => {
  const copy = structuredClone(thesis);
  const [first, second] = [engine.solve(copy), engine.solve(copy)];
  expect(copy).toEqual(thesis);
  expect({ ...first, stats: 0 }).toEqual({ ...second, stats: 0 });
});
