import { describe, expect, test } from "vitest";
import { example } from "../examples.js";
import { seeded } from "../random.js";
import { changed, engine, errorPaths } from "./support.js";

const FAILURE_COST = "/inputs/products/0/externalFailureCost";
const LIMIT = "/inputs/products/0/maxOutgoingDefectRate";
const thesis = changed(example("assembly-network/thesis"), { [LIMIT]: 0.2 });

function randomNetwork(seed) {
  const random = seeded(seed);
  const operations = Array.from({ length: 7 }, (_, i) => ({
    name: `Op${i}`,
    defectRate: random.uniform(0, 0.1),
    unitCost: random.uniform(1, 10),
    inspectionCost: random.uniform(0, 2),
    falseAccept: random.uniform(0, 0.3),
    falseReject: random.uniform(0, 0.05),
  }));
  const flows = operations.slice(0, -1).map(({ name }, i) => ({ from: name, to: `Op${random.integer(i + 1, 6)}` }));
  const products = [{ operation: "Op6", externalFailureCost: random.uniform(0, 100) }];
  return { version: 1, model: "assembly-network", inputs: { operations, flows, products } };
}

/** The plan that a sweep says is best at a value. */
const planAt = ({ points, breakpoints }, value) =>
  breakpoints.length === 0
    ? (points[0].plan ?? null)
    : (breakpoints.findLast((breakpoint) => breakpoint.value <= value) ?? { after: breakpoints[0].before }).after;

test("the thesis's two breakpoints are found from the two ends alone", () => {
  const { points, breakpoints, complete } = engine.sweep(thesis, {
    parameter: FAILURE_COST,
    from: 0,
    to: 400,
    points: 2,
  });
  expect(complete).toBe(true);
  expect(points.map(({ value, objective }) => [value, objective.toFixed(2)])).toEqual([
    [0, "57.13"],
    [400, "79.96"],
  ]);
  // Table 5-6 brackets them: between 30 and 37.5, and between 180 and 190.
  expect(breakpoints.map(({ value }) => value.toFixed(2))).toEqual(["35.99", "180.73"]);
  for (const { value, before, after } of breakpoints) {
    const [left, right] = [before, after].map((plan) =>
      engine.evaluate(changed({ ...thesis, plan }, { [FAILURE_COST]: value })),
    );
    expect(left.objective).toBeCloseTo(right.objective, 7);
  }
});

describe.each([
  ["a cost", FAILURE_COST, 0, 300],
  ["a limit, through stretches with no plan", LIMIT, 0, 0.3],
  ["a defect rate", "/inputs/operations/2/defectRate", 0, 0.3],
])("a two-point sweep of %s", (_, parameter, from, to) => {
  test("names a best plan at every value in between", () => {
    let found = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const theCase = randomNetwork(seed);
      const sweep = engine.sweep(theCase, { parameter, from, to, points: 2 });
      found += sweep.breakpoints.length;
      for (let step = 0.5; step < 100; step++) {
        const there = changed(theCase, { [parameter]: from + ((to - from) * step) / 100 });
        const [best, plan] = [engine.solve(there), planAt(sweep, from + ((to - from) * step) / 100)];
        expect(plan === null).toBe(best.status === "infeasible");
        if (!plan) continue;
        const priced = engine.evaluate({ ...there, plan });
        expect(priced.status).toBe("feasible");
        expect(priced.objective / best.objective).toBeLessThan(1 + 2e-6);
      }
    }
    expect(found).toBeGreaterThan(25);
  });
});

test("a column is scaled by a factor, and its rates stop at 100%", () => {
  const { points } = engine.sweep(thesis, { parameter: "/inputs/operations/*/unitCost", from: 1, to: 3, points: 2 });
  const tripled = structuredClone(thesis);
  for (const operation of tripled.inputs.operations) operation.unitCost *= 3;
  expect(points.map(({ objective }) => objective)).toEqual(
    [thesis, tripled].map((each) => engine.solve(each).objective),
  );
  const spoiled = engine.sweep(thesis, { parameter: "/inputs/operations/*/defectRate", from: 1, to: 200, points: 2 });
  expect(spoiled.points[1].details.outgoingDefectRate).toBeCloseTo(0.03, 12);
});

test("a whole-number input that is not set is swept over whole numbers", () => {
  const { points, breakpoints } = engine.sweep(thesis, { parameter: "/inputs/maxStations", from: 0, to: 10 });
  expect(points.map(({ value }) => value)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(breakpoints[0]).toMatchObject({ value: 1, before: null, after: { inspect: ["Op10"] } });
  expect(breakpoints.at(-1).value).toBe(7);
});

test("inputs that contradict each other are a stretch without a plan", () => {
  const { points, breakpoints } = engine.sweep(thesis, {
    parameter: "/inputs/operations/0/salvageValue",
    from: 0,
    to: 10,
    points: 2,
  });
  expect(points[1]).toMatchObject({ status: "invalid", reason: expect.any(String) });
  expect(breakpoints.at(-1).after).toBeNull();
  expect(breakpoints.at(-1).value).toBeCloseTo(6.2, 6);
});

test("a model without yes/no decisions reports only where plans start or stop existing", () => {
  const sweep = engine.sweep(example("process-mean/jar-filling"), {
    parameter: "/inputs/standardDeviation",
    from: 1,
    to: 8,
    points: 5,
  });
  expect(sweep.breakpoints).toEqual([]);
  const means = sweep.points.map(({ plan }) => plan.mean);
  expect(means).toEqual(means.toSorted((a, b) => a - b));
});

test("a simulated model is swept on common random numbers, with intervals", () => {
  const range = { parameter: "/inputs/transportCost", from: 250, to: 250.03, points: 3 };
  const { points } = engine.sweep(example("batch-sampling/bouslah"), range);
  for (const { status, halfWidth, objective } of points) {
    expect(status).toBe("estimated");
    expect(Math.abs(objective - points[0].objective)).toBeLessThan(halfWidth / 2);
  }
});

test("a sweep is incomplete only if a time limit cut it short", () => {
  const lookedUp = engine.sweep(example("aql-plan/fasteners"), { parameter: "/inputs/lotSize", from: 500, to: 5000 });
  expect(lookedUp.complete).toBe(true);
  const hurried = changed(example("batch-sampling/bouslah"), { "/options/timeLimit": 1e-6 });
  expect(engine.sweep(hurried, { parameter: "/inputs/transportCost", from: 200, to: 300, points: 2 }).complete).toBe(
    false,
  );
});

test("a bad range is refused at its place", () => {
  const paths = (range) => errorPaths(engine.sweep(thesis, { parameter: FAILURE_COST, from: 0, to: 1, ...range }));
  for (const parameter of [
    "",
    "/title",
    "/inputs/operations/0/name",
    "/inputs/operations/10/unitCost",
    "/inputs/operations",
  ]) {
    expect(paths({ parameter })).toEqual(["/parameter"]);
  }
  expect(paths({ from: -1 })).toEqual(["/from"]);
  expect(paths({ from: 2 })).toEqual(["/to"]);
  expect(paths({ points: 5000 })).toEqual(["/points"]);
});
