import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { asPlant, heldTo, networkCase, remade, withBindingLimits } from "../bench/assembly-network-cases.js";
import { changed, core, describeModel, engine, errorPaths, expectWellFormed, mismatches, study } from "./support.js";

const ID = "assembly-network";
const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../wasm/examples/${ID}/${name}.json`, import.meta.url), "utf8"));
const thesis = example("thesis");
const electronics = example("electronics");
const LIMIT = "/inputs/products/0/maxOutgoingDefectRate";
const ops = (...numbers) => numbers.map((number) => `Op${number}`);
const BEST = ops(1, 2, 3, 4, 7, 8, 10);
const solved = (changes) => engine.solve(changed(thesis, changes));
const withPlan = (theCase, inspect) => ({ ...theCase, plan: { inspect } });
const remedied = (theCase, { remedies }) =>
  changed(theCase, Object.fromEntries(remedies.map(({ path, value }) => [path, value])));

describe("the thesis", () => {
  test("Table 4-2", () => {
    const result = engine.solve(thesis);
    expectWellFormed(result, ID);
    expect(result).toMatchObject({ status: "optimal", plan: { inspect: BEST }, details: { stations: 7 } });
    expect(result.objective).toBeCloseTo(79.342172, 6);
    const column = (key, digits) => result.details.operations.map((row) => Number(row[key].toFixed(digits)));
    expect(column("cumulativeValue", 2)).toEqual([6.2, 3.7, 16.2, 20, 59.5, 29.3, 84.5, 37.6, 289.8, 382.9]);
    expect(column("defectRate", 6)).toEqual([
      0.05, 0.09, 0.088621, 0.070824, 0.018053, 0.026247, 0.0783, 0.113884, 0.034824, 0.121216,
    ]);
    expect(column("outgoingDefectRate", 6)).toEqual([
      0.004, 0.0027, 0.000886, 0.006374, 0.018053, 0.026247, 0.000783, 0.001139, 0.034824, 0.003636,
    ]);
  });

  test.each([
    ["lawler-bell", 0.01, 246],
    ["glover", 0.01, 240],
    ["lawler-bell", 0.05, 366],
    ["glover", 0.05, 367],
  ])("Table 5-1: %s at a limit of %f looks at %i vectors", (method, limit, nodes) => {
    const result = solved({ [LIMIT]: limit, "/options/method": method });
    expect(result).toMatchObject({ status: "optimal", plan: { inspect: BEST }, stats: { method, nodes } });
  });

  test.each([
    [0.01, 74.33, BEST.slice(1)],
    [0.02, 76.78, BEST.slice(1)],
    [0.025, 77.96, BEST],
    [0.1, 82.11, BEST],
    [0.2, 87.62, BEST],
  ])("Table 5-5: a first defect rate of %f costs %f", (rate, cost, inspect) => {
    const result = solved({ [LIMIT]: 0.1, "/inputs/operations/0/defectRate": rate });
    expect(result.objective).toBeCloseTo(cost, 2);
    expect(result.plan).toEqual({ inspect });
  });

  test.each([
    [0, 57.13, ops(1, 2, 3, 7, 8)],
    [30, 60.87, ops(1, 2, 3, 7, 8)],
    [37.5, 61.8, ops(1, 2, 3, 4, 7, 8)],
    [100, 69.38, ops(1, 2, 3, 4, 7, 8)],
    [190, 79.2, BEST],
    [400, 79.96, BEST],
  ])("Table 5-6: a failure cost of %f costs %f", (failureCost, cost, inspect) => {
    const result = solved({ [LIMIT]: 0.2, "/inputs/products/0/externalFailureCost": failureCost });
    expect(result.objective).toBeCloseTo(cost, 2);
    expect(result.plan).toEqual({ inspect });
  });
});

describe("solve", () => {
  test("operations may come in any order, and the plan follows it", () => {
    const result = solved({ "/inputs/operations": thesis.inputs.operations.toReversed() });
    expect(result.plan.inspect).toEqual(BEST.toReversed());
    expect(result.objective).toBeCloseTo(79.342172, 6);
    expect(result.details.operations[0].name).toBe("Op10");
  });

  test("the tables add up to the objective, and the baselines are what evaluate gives", () => {
    const { objective, details } = engine.solve(thesis);
    const stations = details.operations.reduce((sum, row) => sum + row.stationCost, 0);
    expect(stations + details.products[0].externalFailureCost).toBeCloseTo(objective, 10);
    const [nothing, everything] = [[], ops(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)].map((inspect) =>
      engine.evaluate(withPlan(thesis, inspect)),
    );
    expect(details.baselines).toEqual([
      { plan: "nothing", ...nothing.breakdown, total: nothing.objective, meetsLimits: false },
      { plan: "everything", ...everything.breakdown, total: everything.objective, meetsLimits: true },
    ]);
    expect(details.costInspectingNothing).toBe(nothing.objective);
    expect(details.costInspectingEverything).toBe(everything.objective);
  });

  test.each(["auto", "glover", "lawler-bell"])("%s keeps to forced choices and a station limit", (method) => {
    const result = solved({
      [LIMIT]: 0.02,
      "/inputs/operations/4/inspect": "always",
      "/inputs/operations/2/inspect": "never",
      "/inputs/maxStations": 5,
      "/options/method": method,
    });
    expect(result.status).toBe("optimal");
    expect(result.plan.inspect).toHaveLength(5);
    expect(result.plan.inspect).toContain("Op5");
    expect(result.plan.inspect).not.toContain("Op3");
  });

  test("a spare part that is sold as well has its own volume and limit", () => {
    const spare = { operation: "Op6", externalFailureCost: 10, maxOutgoingDefectRate: 0.01, volume: 3 };
    const { plan, details } = solved({ "/inputs/products/1": spare });
    expect(plan.inspect).toContain("Op6");
    expect(details.operations[5].volume).toBe(5 + 3);
    expect(details.products.map((row) => row.meetsLimit)).toEqual([true, true]);
  });

  test("a rate equal to its limit meets it, and a cost of 0 is proved", () => {
    const inputs = {
      operations: [{ name: "Only", defectRate: 0.07, unitCost: 1, inspectionCost: 1 }],
      products: [{ operation: "Only", externalFailureCost: 0, maxOutgoingDefectRate: 0.07 }],
    };
    const result = engine.solve({ version: 1, model: ID, inputs });
    expect(result).toMatchObject({ status: "optimal", objective: 0, plan: { inspect: [] } });
  });

  test.each([
    ["network", 500],
    ["tree", 300],
  ])("a %s of %i operations is proved, with and without a station limit", (shape, size) => {
    const theCase = { ...networkCase(shape, size, 1), options: { timeLimit: 3600 } };
    const free = engine.solve(theCase);
    const limited = engine.solve(withBindingLimits(core, theCase, { stations: 0.9 }));
    expect([free.status, limited.status]).toEqual(["optimal", "optimal"]);
    expect(limited.objective).toBeGreaterThan(free.objective);
    expect(engine.evaluate(withPlan(theCase, free.plan.inspect)).objective).toBe(free.objective);
  });

  test.each([
    ["auto", heldTo(networkCase("wide", 600, 1), 80)],
    ["auto", remade(heldTo(networkCase("wide", 600, 1), 80))],
    ["glover", networkCase("network", 100, 1)],
  ])("%s, cut short, reports as it goes and ends with a plan and a bound", (method, theCase) => {
    const reports = [];
    const result = engine.solve(
      { ...theCase, options: { method, timeLimit: method === "auto" ? 5 : 2 } },
      { onProgress: (r) => reports.push(r) },
    );
    expect(result.status).toBe("feasible");
    expect(reports.length).toBeGreaterThan(0);
    for (const each of [...reports, result]) {
      // Under tight limits a bound can come before any plan.
      if (each.status !== "unknown") expectWellFormed(each, ID);
      expect(each.bound).toBeGreaterThanOrEqual(0);
      expect(each.bound).toBeLessThan(result.objective);
    }
  });
});

describe("rework, fixed costs and remade scrap", () => {
  const REMADE = { "/inputs/scrap": "remade" };
  const sum = (values) => values.reduce((total, value) => total + value, 0);

  test("remade, the thesis's own plan costs 116.14", () => {
    expect(engine.evaluate(withPlan(changed(thesis, REMADE), BEST)).objective).toBeCloseTo(116.14, 2);
  });

  test.each(["replaced", "remade"])("with scrap %s, the parts and the tables add up", (scrap) => {
    const result = engine.solve(changed(electronics, { "/inputs/scrap": scrap }));
    expectWellFormed(result, ID);
    const { objective, breakdown, details } = result;
    const column = (key) => details.operations.map((row) => row[key]);
    expect(result).toMatchObject({ status: "optimal", warnings: [] });
    expect(Math.min(...Object.values(breakdown))).toBeGreaterThan(0);
    expect(sum(Object.values(breakdown))).toBeCloseTo(objective, 6);
    expect(sum(column("stationCost")) + breakdown.externalFailure).toBeCloseTo(objective, 6);
    expect(sum(column("reworkLoad"))).toBeCloseTo(details.reworkLoad, 6);
    expect(column("firstPassYield").reduce((all, one) => all * one)).toBeCloseTo(details.rolledYield, 12);
    expect(column("unitsStarted")[0] > 80_000).toBe(scrap === "remade");
    expect(column("escapeCost").at(-1)).toBeCloseTo(electronics.inputs.products[0].externalFailureCost, 9);
  });

  test("the example's best plan beats today's, and its simulation agrees", () => {
    const { plan, objective } = engine.solve(electronics);
    const today = engine.evaluate({ ...electronics, plan: electronics.today });
    expect(today.status).toBe("feasible");
    expect(objective).toBeLessThan(0.9 * today.objective);
    const simulated = engine.simulate({ ...electronics, plan });
    expectWellFormed(simulated, ID, "simulation");
    expect(Math.abs(simulated.objective - objective)).toBeLessThan(2 * simulated.halfWidth);
  });

  test("a sweep finds the fixed cost at which a station stops paying", () => {
    const path = "/inputs/operations/5/inspectionFixedCost";
    const { breakpoints } = engine.sweep(electronics, { parameter: path, from: 0, to: 200_000, points: 5 });
    expect(breakpoints.length).toBeGreaterThan(0);
    const inspects = (cost) =>
      engine.solve(changed(electronics, { [path]: cost })).plan.inspect.includes(electronics.inputs.operations[5].name);
    expect([0.999, 1.001].map((share) => inspects(share * breakpoints[0].value))).toEqual([true, false]);
  });

  test.each([
    ["network", 100],
    ["tree", 500],
  ])("a remade %s of %i operations is proved", (shape, size) => {
    const theCase = { ...asPlant(networkCase(shape, size, 1), "remade"), options: { timeLimit: 3600 } };
    expect(engine.solve(theCase).status).toBe("optimal");
  });

  test("remedies mend a remade case", () => {
    const theCase = changed(thesis, { ...REMADE, [LIMIT]: 0.001, "/inputs/maxStations": 2 });
    const result = engine.solve(theCase);
    expect(result.remedies.map(({ path }) => path)).toEqual([LIMIT, "/inputs/maxStations"]);
    expect(engine.solve(remedied(theCase, result)).status).toBe("optimal");
  });

  test("a station that scraps every unit never finishes, and each call says so", () => {
    const inputs = {
      operations: [{ name: "Only", defectRate: 1, unitCost: 1, inspectionCost: 1, inspect: "always" }],
      products: [{ operation: "Only", externalFailureCost: 5 }],
      scrap: "remade",
    };
    const theCase = withPlan({ version: 1, model: ID, inputs }, ["Only"]);
    for (const result of [engine.solve(theCase), engine.evaluate(theCase)]) {
      expect(result).toMatchObject({ status: "infeasible", reason: expect.stringMatching(/never end/) });
    }
    expectWellFormed(engine.evaluate(theCase), ID);
    expect(errorPaths(engine.simulate(theCase))).toEqual(["/plan/inspect"]);
  });

  test("a fixed cost against a single unit is pointed out", () => {
    const fixed = { "/inputs/operations/0/inspectionFixedCost": 5000 };
    expect(solved(fixed).warnings).toEqual([expect.stringMatching(/fixed cost.*volume is 1/)]);
    expect(solved({ ...fixed, "/inputs/products/0/volume": 1000 }).warnings).toEqual([]);
  });

  test.each(["glover", "lawler-bell"])("%s takes rework and fixed costs, and refuses remade scrap", (method) => {
    const replaced = changed(electronics, { "/inputs/scrap": "replaced" });
    expect(engine.solve({ ...replaced, options: { method } }).plan).toEqual(engine.solve(replaced).plan);
    expect(errorPaths(engine.solve({ ...electronics, options: { method } }))).toEqual(["/options/method"]);
    expect(errorPaths(study(electronics, "trace", { method }))).toEqual(["/inputs/scrap"]);
  });
});

describe("no plan fits", () => {
  const forced = { "/inputs/operations/0/inspect": "always", "/inputs/operations/1/inspect": "always" };
  test.each([
    [{ [LIMIT]: 0.001 }, /outgoing limit of 0.1%.*0\.2\d+% is still/, [LIMIT]],
    [
      { "/inputs/maxStations": 1 },
      /limit is 1, but the fewest that meet the outgoing limits are 4/,
      ["/inputs/maxStations"],
    ],
    [{ [LIMIT]: 1, ...forced, "/inputs/maxStations": 1 }, /forced stations number 2/, ["/inputs/maxStations"]],
    [{ [LIMIT]: 0.001, "/inputs/maxStations": 2 }, /outgoing limit.*station limit/, [LIMIT, "/inputs/maxStations"]],
  ])("%j", (changes, reason, paths) => {
    for (const method of ["auto", "glover"]) {
      const theCase = changed(thesis, { ...changes, "/options/method": method });
      const result = engine.solve(theCase);
      expect(result.status).toBe("infeasible");
      expect(result.reason).toMatch(reason);
      expect(result.remedies.map(({ path }) => path)).toEqual(paths);
      expect(engine.solve(remedied(theCase, result)).status).toBe("optimal");
    }
  });

  test("a plan that breaks limits is still priced, and each fault is named", () => {
    const theCase = changed(thesis, {
      "/inputs/operations/0/inspect": "never",
      "/inputs/operations/2/inspect": "always",
      "/inputs/maxStations": 1,
    });
    const result = engine.evaluate(withPlan(theCase, ops(1, 2)));
    expectWellFormed(result, ID);
    expect(result.status).toBe("infeasible");
    expect(result.reason).toMatch(/Op10.*outgoing limit.*station limit.*Op1.*never.*Op3.*always/);
  });
});

describe("errors are at their places", () => {
  const operation = { defectRate: 0, unitCost: 1, inspectionCost: 1 };
  test.each([
    ["a cycle", { "/inputs/flows/14": { from: "Op9", to: "Op3" } }, "/inputs/flows/14/to"],
    ["a part of itself", { "/inputs/flows/14": { from: "Op2", to: "Op2" } }, "/inputs/flows/14/to"],
    ["a repeated flow", { "/inputs/flows/14": { from: "Op1", to: "Op3" } }, "/inputs/flows/14/to"],
    ["an unknown name", { "/inputs/flows/8/to": "Op88" }, "/inputs/flows/8/to"],
    ["a repeated name", { "/inputs/operations/10": { name: "Op1", ...operation } }, "/inputs/operations/10/name"],
    ["a dead end", { "/inputs/operations/10": { name: "Spare", ...operation } }, "/inputs/operations/10/name"],
    ["a repeated product", { "/inputs/products/1": thesis.inputs.products[0] }, "/inputs/products/1/operation"],
    ["no product", { "/inputs/products": [] }, "/inputs/products"],
    ["a rate above 1", { "/inputs/operations/3/defectRate": 7 }, "/inputs/operations/3/defectRate"],
    ["a useless station", { "/inputs/operations/3/falseAccept": 0.95 }, "/inputs/operations/3/falseAccept"],
    ["salvage above value", { "/inputs/operations/3/salvageValue": 20.1 }, "/inputs/operations/3/salvageValue"],
    ["no quantity", { "/inputs/flows/2/quantity": 0 }, "/inputs/flows/2/quantity"],
    [
      "quantities that overflow",
      {
        "/inputs/flows": thesis.inputs.flows.map((flow) => ({ ...flow, quantity: 1e15 })),
        "/inputs/products/0/volume": 1e15,
      },
      "/inputs/flows",
    ],
  ])("%s", (_, changes, path) => expect(errorPaths(solved(changes))).toEqual([path]));

  test("none for a deep network whose values multiply past the usual limit on a number", () => {
    const deep = networkCase("network", 500, 1);
    expect(deep.inputs.products[0].externalFailureCost).toBeGreaterThan(1e15);
    expect(engine.solve(deep).status).toBe("optimal");
  });

  test("several at once", () => {
    const result = solved({ "/inputs/operations/0/unitCost": -1, "/inputs/flows/14": { from: "Op9", to: "Op3" } });
    expect(errorPaths(result)).toEqual(["/inputs/flows/14/to", "/inputs/operations/0/unitCost"]);
  });
});

describe("simulate", () => {
  test("the time limit ends it after two replications", () => {
    const result = engine.simulate({ ...thesis, plan: { inspect: [] }, options: { timeLimit: 1e-9 } });
    expectWellFormed(result, ID, "simulation");
    expect(result.warnings.join()).toMatch(/time limit.*after 2 replications/);
  });

  test("agrees with the formulas, and repeats with its seed", () => {
    const theCase = withPlan(thesis, BEST);
    const result = engine.simulate(theCase);
    const exact = engine.evaluate(theCase);
    expectWellFormed(result, ID, "simulation");
    expect(result).toMatchObject({ status: "estimated", warnings: [] });
    expect(result.halfWidth).toBeLessThan(0.005 * exact.objective);
    expect(Math.abs(result.objective - exact.objective)).toBeLessThan(2 * result.halfWidth);
    const { outgoingDefectRate, outgoingDefectRateHalfWidth } = result.details;
    expect(Math.abs(outgoingDefectRate - exact.details.outgoingDefectRate)).toBeLessThan(
      2 * outgoingDefectRateHalfWidth,
    );
    for (const [part, cost] of Object.entries(exact.breakdown)) {
      expect(Math.abs(result.breakdown[part] - cost)).toBeLessThanOrEqual(0.05 * cost);
    }
    expect(engine.simulate(theCase).objective).toBe(result.objective);
  });

  test("shows that the formula is approximate for a fractional quantity, and says so", () => {
    const part = { unitCost: 1, inspectionCost: 1 };
    const inputs = {
      operations: [
        { name: "Part", defectRate: 0.4, ...part },
        { name: "Whole", defectRate: 0, ...part },
      ],
      flows: [{ from: "Part", to: "Whole", quantity: 0.5 }],
      products: [{ operation: "Whole", externalFailureCost: 1 }],
    };
    const theCase = withPlan({ version: 1, model: ID, inputs }, []);
    const result = engine.simulate(theCase);
    expect(engine.evaluate(theCase).objective).toBeCloseTo(1 - Math.sqrt(0.6), 12);
    expect(result.objective).toBeCloseTo(0.5 * 0.4, 2);
    expect(result.warnings).toEqual([expect.stringMatching(/fractional/)]);
  });
});

describe("trace", () => {
  function traced(theCase, parameters) {
    const answer = study(theCase, "trace", parameters);
    expect(mismatches(answer, describeModel(ID).studies[0].answer)).toEqual([]);
    return answer;
  }

  test.each([
    ["glover", 240, "1000000000"],
    ["lawler-bell", 246, "0000000001"],
  ])("%s accounts for every vector once", (method, count, second) => {
    const { order, complete, steps } = traced(thesis, { method });
    expect(order.map(({ name }) => name)).toEqual(ops(10, 9, 8, 7, 6, 5, 4, 3, 2, 1));
    expect([complete, steps.length, steps[0].verdict, steps[1].vector]).toEqual([true, count, "start", second]);
    expect(steps.reduce((sum, step) => sum + 1 + step.skipped, 0)).toBe(2 ** 10);
    expect(steps.findLast((step) => step.verdict === "improved").vector).toBe("0100110000");
    for (const step of steps) {
      expect(step.verdict === "breaksLimit").toBe(step.outgoingDefectRate > 0.01);
      if (step.verdict === "cannotImprove") expect(step.bound).toBeGreaterThanOrEqual(step.best);
    }
  });

  test("forced stations have no digit, and a trace stops at its length", () => {
    const { order, complete, steps } = traced(changed(thesis, { "/inputs/operations/9/inspect": "always" }), {
      maxSteps: 5,
    });
    expect([order[0].name, complete, steps.length, steps[0].vector]).toEqual(["Op9", false, 5, "000000000"]);
  });

  test("an unreachable limit ends it at the null vector", () => {
    const { complete, steps } = traced(changed(thesis, { [LIMIT]: 0.001 }), {});
    expect(complete).toBe(true);
    expect(steps).toMatchObject([{ verdict: "breaksLimit", skipped: 1023 }]);
  });

  test("a network too large to show is refused", () => {
    expect(errorPaths(study(networkCase("tree", 201, 1), "trace", {}))).toEqual(["/inputs/operations"]);
  });
});
