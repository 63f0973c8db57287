import { describe, expect, test } from "vitest";
import boards from "../../wasm/examples/process-mean/circuit-boards.json";
import jars from "../../wasm/examples/process-mean/jar-filling.json";
import plating from "../../wasm/examples/process-mean/plating-bath.json";
import { seeded } from "../random.js";
import { changed, describeModel, engine, errorPaths, expectWellFormed, mismatches, study } from "./support.js";

const at = (theCase, mean) => engine.evaluate({ ...theCase, plan: { mean } });

function described(theCase, name, parameters) {
  const answer = study(theCase, name, parameters);
  const { answer: field } = describeModel("process-mean").studies.find((each) => each.name === name);
  expect(mismatches(answer, field)).toEqual([]);
  return answer;
}

describe("the paper's example", () => {
  const best = engine.solve(boards);

  test("has the published mean and profits", () => {
    expect(best.status).toBe("optimal");
    expect(best.plan.mean).toBeCloseTo(37.88, 2);
    expect(best.objective).toBeCloseTo(479969, 0);
    expect(best.details.targetMean).toBe(40);
    expect(best.details.profitAtTarget).toBeCloseTo(354998.5, 6);
    expect(at(boards, 40).objective).toBe(best.details.profitAtTarget);
    expectWellFormed(best, "process-mean");
  });

  test("gives up product C, and says so", () => {
    expect(best.warnings).toEqual([expect.stringContaining("gives up “C”")]);
    expect(at(boards, 40).warnings).toEqual([]);
  });

  test("moves above 40 when C is dear, and away from 40 as σ grows", () => {
    const { points } = described(boards, "spread", { product: "C", priceFactors: [1, 2], spreadFactors: [1, 2] });
    const [given, wider, dear, dearAndWider] = points.map(({ mean }) => mean);
    expect(given).toBe(best.plan.mean);
    expect(wider).toBeLessThan(given);
    expect(dear).toBeGreaterThan(40);
    expect(dearAndWider).toBeGreaterThan(dear);
  });
});

test("a product's figures at a mean 2σ above its limit", () => {
  const result = at(jars, 508);
  const short = 0.022750131948179;
  expect(result.details.products).toEqual([
    {
      name: "Jar",
      yield: expect.closeTo(1 - short, 12),
      ppmOutOfLimits: expect.closeTo(1e6 * short, 6),
      shareBelow: expect.closeTo(short, 12),
      shareAbove: 0,
      cpk: expect.closeTo(2 / 3, 12),
      profit: expect.closeTo(1e5 * (3 * (1 - short) + 1.2 * short - 0.002 * 508), 6),
    },
  ]);
  expectWellFormed(result, "process-mean");
});

test("without a target, loss is measured from the middle of the limits", () => {
  expect(at(changed(plating, { "/inputs/products/0/target": 10 }), 11).objective).toBe(at(plating, 11).objective);
});

test("an optimum on the edge of the range is pointed out", () => {
  const free = engine.solve(changed(jars, { "/inputs/products/0/materialCost": 0 }));
  expect(free.plan.mean).toBe(532);
  expect(free.warnings).toEqual([expect.stringContaining("highest searched")]);
  const held = engine.solve(changed(jars, { "/inputs/minMean": 520 }));
  expect(held).toMatchObject({ status: "optimal", plan: { mean: 520 } });
  expect(held.warnings).toEqual([expect.stringContaining("lowest that you allow")]);
  expect(held.details.profitAtTarget).toBeUndefined();
});

test("a mean outside the allowed range is priced, but infeasible", () => {
  expect(at(changed(jars, { "/inputs/maxMean": 510 }), 515)).toMatchObject({
    status: "infeasible",
    reason: expect.stringContaining("510"),
    objective: at(jars, 515).objective,
  });
});

test("a mean beyond the default range stands, unless it beats the best inside", () => {
  expect(at(jars, 600).status).toBe("feasible");
  // An empty jar costs no material, and here sells for nearly the full price.
  const dearSeconds = changed(jars, { "/inputs/products/0/secondsPrice": 2.5 });
  expect(at(dearSeconds, 0)).toMatchObject({
    status: "infeasible",
    reason: expect.stringContaining("lowest searched, 468"),
  });
  expect(engine.solve(changed(dearSeconds, { "/inputs/minMean": 0 })).plan.mean).toBe(0);
});

test("errors come at their places, all at once", () => {
  const flawed = changed(jars, {
    "/inputs/products/0/upperLimit": 499,
    "/inputs/products/1": { name: "Tub", price: -1, quantity: 1, lowerLimit: 3, lossCoefficient: 2 },
    "/inputs/standardDeviation": 0,
    "/inputs/minMean": 5,
    "/inputs/maxMean": 4,
  });
  expect(errorPaths(engine.solve(flawed))).toEqual([
    "/inputs/maxMean",
    "/inputs/products/0/upperLimit",
    "/inputs/products/1/price",
    "/inputs/products/1/target",
    "/inputs/standardDeviation",
  ]);
  const aimless = changed(jars, { "/inputs/products": [{ name: "Jar", price: 1, quantity: 1 }] });
  expect(errorPaths(engine.solve(aimless))).toEqual(["/inputs/products/0/lowerLimit"]);
});

test.each([boards, jars, plating])("simulation agrees with the computed figures: $title", (theCase) => {
  const best = engine.solve(theCase);
  const simulated = engine.simulate({ ...theCase, plan: best.plan });
  expect(simulated.status).toBe("estimated");
  expect(Math.abs(simulated.objective - best.objective)).toBeLessThan(2 * simulated.halfWidth);
  expect(simulated.halfWidth).toBeLessThan(1e-3 * best.objective);
  simulated.details.products.forEach((row, i) => {
    expect(Math.abs(row.yield - best.details.products[i].yield)).toBeLessThan(2 * row.yieldHalfWidth);
  });
  expectWellFormed(simulated, "process-mean", "simulation");
});

test("the curve shows a peak far narrower than its even spacing", () => {
  const needle = { name: "Needle", price: 1000, quantity: 1e4, lowerLimit: 1234.5, upperLimit: 1234.6 };
  const theCase = changed(boards, { "/inputs/products/3": needle, "/inputs/standardDeviation": 0.01 });
  const { points } = described(theCase, "curve", { to: 5000 });
  expect(Math.max(...points.map(({ profit }) => profit)) / engine.solve(theCase).objective).toBeCloseTo(1, 4);
});

test("measurements give σ, a histogram and a test of normality", () => {
  const random = seeded(1);
  const draw = (value) => Array.from({ length: 300 }, value);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.uniform())) * Math.cos(random.uniform(0, 2 * Math.PI));
  const fit = described(jars, "measurements", { values: draw(() => 510 + 4 * normal()) });
  expect(fit.standardDeviation).toBeCloseTo(4, 0);
  expect(fit.pValue).toBeGreaterThan(0.05);
  expect(fit.bins.reduce((sum, { count }) => sum + count, 0)).toBe(300);
  const twoHeads = draw(() => random.pick([505, 515]) + normal());
  expect(described(jars, "measurements", { values: twoHeads }).pValue).toBeLessThan(1e-6);
  expect(errorPaths(study(jars, "measurements", { values: [5, 5, 5] }))).toEqual(["/parameters/values"]);
  const halves = { values: [1, 2, 3, 5], subgroupSizes: [2.5, 2.5] };
  expect(errorPaths(study(jars, "measurements", halves))).toEqual(["/parameters/subgroupSizes"]);
});

test("extreme numbers give a true bound, and a proof unless two limits all but touch", () => {
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const size = () => random.pick([0, 1e-300, 1e-9, 0.3, 1, 7, 1e6, 1e15]);
    const signed = () => size() * random.pick([1, -1]);
    const products = Array.from({ length: random.integer(1, 4) }, (_, i) => {
      const [low, high] = [signed(), signed()].sort((a, b) => a - b);
      const limits = low < high ? { lowerLimit: low, upperLimit: high } : { lowerLimit: low };
      const costs = { materialCost: size(), scrapCost: signed(), lossCoefficient: size() };
      return { name: `P${i}`, price: size(), quantity: size(), target: signed(), ...limits, ...costs };
    });
    const lossBasis = random.pick(["perProduct", "perUnitShipped"]);
    const theCase = { ...jars, inputs: { products, standardDeviation: size() || 5e-324, lossBasis } };
    const best = engine.solve(theCase);
    expectWellFormed(best, "process-mean");
    const touching = products.some((p) => p.upperLimit - p.lowerLimit < theCase.inputs.standardDeviation / 1000);
    if (!touching) expect(best.status, `seed ${seed}`).toBe("optimal");
    for (const mean of products.flatMap(({ target, lowerLimit }) => [target, lowerLimit])) {
      const { objective, breakdown } = at(theCase, mean);
      const turnover = Object.values(breakdown).reduce((sum, part) => sum + Math.abs(part), 1e-280);
      expect(objective, `seed ${seed}`).toBeLessThanOrEqual(best.bound + 1e-12 * turnover);
    }
  }
});
