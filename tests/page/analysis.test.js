import { expect, test } from "vitest";
import { differences, inUnits } from "../../web/features/analysis/differences.ts";
import { evenDraws, rateFromCount, robustnessOf } from "../../web/features/analysis/robustness.ts";
import { changed, core, describeModel } from "../engine/support.js";
import { example } from "../examples.js";

const thesis = changed(example("assembly-network/thesis"), { "/inputs/products/0/maxOutgoingDefectRate": 0.2 });

test("the draws fill each pair of dimensions evenly", () => {
  const draws = Array.from({ length: 400 }, (_, index) => evenDraws(3)(index));
  const inCorner = draws.filter(([x, , z]) => x > 0 && z < 0).length;
  expect(Math.abs(inCorner - 100)).toBeLessThan(8);
});

test("a plan stays best in the share of a range that lies above its breakpoint", () => {
  const parameter = "/inputs/products/0/externalFailureCost";
  const plan = core.call("solve", thesis).plan;
  const draw = evenDraws(1);
  const scenarios = Array.from({ length: 400 }, (_, i) => ({
    changes: [{ parameter, value: 200 + 100 * draw(i)[0] }],
  }));
  const tally = robustnessOf(core.call("scenarios", { ...thesis, plan }, { scenarios }).scenarios, "cost", 1e-6);
  expect(tally.staysBest / tally.trials).toBeCloseTo((300 - 180.732) / 200, 2);
  expect(tally.regrets).toHaveLength(400 - tally.staysBest);
  expect(tally.breaksLimit).toBe(0);
});

test("trials are sorted into broken limits, hopeless ones and unusable ones", () => {
  const priced = (objective) => ({ status: "optimal", objective });
  const outcomes = [
    { best: priced(10), own: priced(7) },
    { best: priced(10), own: { status: "infeasible", objective: 12 } },
    { best: { status: "infeasible" }, own: { status: "infeasible" } },
    { best: { status: "invalid" }, own: { status: "invalid" } },
  ];
  expect(robustnessOf(outcomes, "profit", 0)).toEqual({
    trials: 3,
    unusable: 1,
    staysBest: 0,
    breaksLimit: 2,
    hopeless: 1,
    regrets: [3],
    slightRegrets: [],
  });
});

test("two cases differ by name, not by position, and a default equals its absence", () => {
  const { fields } = describeModel("assembly-network").inputs;
  const other = changed(thesis, { "/inputs/operations/2/unitCost": 3, "/inputs/products/0/volume": 1 });
  other.inputs.flows.shift();
  expect(
    differences(fields, thesis.inputs, other.inputs).map(({ label, before, after }) => [label, before, after]),
  ).toEqual([
    ["Unit cost, Op3", 2.6, 3],
    ["Flows: Op1 → Op3", "present", "absent"],
  ]);
});

test("a counted rate is drawn from what its count allows", () => {
  // Jeffreys's 95% intervals for 12 of 4,000 and for 20 of 100.
  expect([0.025, 0.975].map((quantile) => rateFromCount(0.003, 4000, quantile))).toEqual([
    expect.closeTo(0.00164, 4),
    expect.closeTo(0.00507, 4),
  ]);
  expect([0.025, 0.975].map((quantile) => rateFromCount(0.8, 100, quantile))).toEqual([
    expect.closeTo(0.714, 2),
    expect.closeTo(0.869, 2),
  ]);
  expect(rateFromCount(0, 50, 0.5)).toBeGreaterThan(0);
});

test("a pinned case is the same plant after the unit of time has changed", () => {
  const [model, line] = [describeModel("serial-line"), example("serial-line/circuit-board-line")];
  const pinned = { ...line, units: { time: "min" } };
  const restated = inUnits({ time: "s" }, pinned, model);
  expect(restated.inputs.machines[0].processTime).toBeCloseTo(60 * line.inputs.machines[0].processTime);
  expect(inUnits({ time: "min" }, pinned, model)).toBe(pinned);
  const unitless = { ...line, units: undefined };
  expect(inUnits({ time: "s" }, unitless, model)).toBe(unitless);
});
