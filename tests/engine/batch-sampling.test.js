import { describe, expect, test } from "vitest";
import { callSpread } from "../../dist/engine/spread.js";
import paper from "../../wasm/examples/batch-sampling/bouslah.json";
import moulding from "../../wasm/examples/batch-sampling/moulding.json";
import { seeded } from "../random.js";
import { changed, core, describeModel, engine, errorPaths, expectWellFormed, mismatches, study } from "./support.js";

const ID = "batch-sampling";
const constant = (value) => ({ type: "constant", value });
const patient = (theCase) => changed(theCase, { "/options/timeLimit": 600 });
const withInputs = (inputs) => patient({ ...paper, inputs: { ...paper.inputs, ...inputs } });
const untimed = (result) => changed(result, { "/stats/seconds": 0 });
/** The light search of a sweep's point. */
const briefly = (theCase) => core.call("scenarios", theCase, { scenarios: [{ changes: [] }] }).scenarios[0].best;
const remedied = (theCase, { remedies }) =>
  changed(theCase, Object.fromEntries(remedies.map(({ path, value }) => [path, value])));
const onWorkers = (workers, operation, theCase) =>
  callSpread(async (name, args) => core.call(name, theCase, args), workers, operation);

/** Runs of a given length go to the pool, where the usual ones are made on the spot. */
const pooled = (theCase) => changed(patient(theCase), { "/options/horizon": 20000 });
const uncapped = ({ inputs: { maxBatchSize, maxHedgingLevel, maxSampleSize, ...inputs }, ...rest }) => ({
  ...rest,
  inputs,
});

const published = engine.evaluate(paper);
const best = engine.solve(patient(paper));

describe("the paper's case", () => {
  test("its policy costs about 517, not the 530 of its fitted quadratic", () => {
    expectWellFormed(published, ID);
    expect(published.status).toBe("estimated");
    expect(Math.abs(published.objective - 516.6)).toBeLessThan(1);
    expect(published.halfWidth).toBeGreaterThan(0);
    expect(published.halfWidth).toBeLessThan(1);
    expect(published.details).toMatchObject({ seed: 1, replications: 20, availability: expect.closeTo(0.9091, 4) });
    expect(published.details.acceptanceProbability).toBeCloseTo(0.857, 3);
    expect(published.warnings).toEqual([]);
  });

  test("the optimiser beats it by over 1% on the same random numbers, which its search never saw", () => {
    expectWellFormed(best, ID);
    expect(best.objective).toBeLessThan(0.99 * published.objective);
    expect(engine.evaluate({ ...paper, plan: best.plan }).objective).toBe(best.objective);
    expect(best.warnings.join()).toMatch(/hardly ever rejects/);
  });

  test("a seed repeats exactly, and another gives other figures", () => {
    expect(untimed(engine.evaluate(paper))).toEqual(untimed(published));
    const other = engine.evaluate(changed(paper, { "/options/seed": 2 }));
    expect(other.objective).not.toBe(published.objective);
    expect(Math.abs(other.objective - published.objective)).toBeLessThan(3 * published.halfWidth);
  });

  test("simulating lot by lot confirms the formulas for quality", () => {
    const theCase = withInputs({ costing: "perLot" });
    const [priced, checked] = [engine.evaluate(theCase), engine.simulate(theCase)];
    expectWellFormed(checked, ID, "simulation");
    expect(priced.objective).toBeLessThan(published.objective - 0.5);
    expect(Math.abs(checked.objective - priced.objective)).toBeLessThan(2 * checked.halfWidth);
    for (const key of ["acceptedShare", "shippedDefectRate", "availability"]) {
      expect(Math.abs(checked.details[key] - priced.details[key])).toBeLessThan(2 * checked.details[`${key}HalfWidth`]);
    }
  });
});

describe("the worker pool", () => {
  test.each([1, 3, 64])("%i workers price a policy alike", async (workers) => {
    expect(untimed(await onWorkers(workers, "evaluate", pooled(paper)))).toEqual(
      untimed(engine.evaluate(pooled(paper))),
    );
  });

  test("a pool finds the same optimum", async () => {
    const theCase = pooled(withInputs({ minServiceLevel: 0.97 }));
    expect(untimed(await onWorkers(4, "solve", theCase))).toEqual(untimed(engine.solve(theCase)));
  });

  test("the usual search needs no pool, and its first report is within 1% of its answer", () => {
    const reports = [];
    const result = core.call("solve", patient(paper), { rounds: [] }, (report) => reports.push(report));
    expect(untimed(result)).toEqual(untimed(best));
    expect(engine.evaluate({ ...paper, plan: reports[0].plan }).objective).toBeLessThan(1.01 * best.objective);
  });

  test("malformed jobs and answers are refused", () => {
    const [{ values }] = core.call("evaluate", pooled(paper), { rounds: [] }).pending;
    expect(core.call("work", paper, { jobs: [{ values }] }).answers).toHaveLength(1);
    const spoilt = [[], values.slice(1), [...values, 0]];
    for (let i = 0; i < values.length; i++) spoilt.push(...[null, -1, 1e300].map((bad) => values.with(i, bad)));
    for (const job of spoilt) expect(core.call("work", paper, { jobs: [{ values: job }] }).status).toBe("invalid");
    const answers = Array(20).fill({ values: [1] });
    expect(core.call("evaluate", pooled(paper), { rounds: [{ answers, seconds: 0 }] }).status).toBe("invalid");
  });
});

describe("whether sampling pays", () => {
  test("it does when lots differ", () => {
    const result = engine.solve(patient(moulding));
    expect(result.details.samplingPays).toBe(true);
    expect(result.objective).toBeLessThan(0.8 * result.details.costWithoutSampling);
    expect(result.details.samplingSaving).toBeCloseTo(result.details.costWithoutSampling - result.objective, 9);
    expect(result.warnings).toEqual([]);
  });

  test("it does not when inspection is dear", () => {
    const result = engine.solve(withInputs({ inspectionCost: 1 }));
    expect(result.plan).toMatchObject({ sampleSize: 0, acceptanceNumber: 0 });
    expect(result.details.samplingPays).toBe(false);
    expect(result.warnings.join()).toMatch(/Sampling does not pay/);
  });

  test("a limit can call for it all the same", () => {
    const result = engine.solve(withInputs({ inspectionCost: 1, maxOutgoingDefectRate: 0.02 }));
    expect(result.details.outgoingDefectRate).toBeLessThanOrEqual(0.02);
    expect(result.details.outgoingDefectRate).toBeGreaterThan(0.019);
    expect(result.details.samplingSaving).toBeLessThan(0);
    expect(result.warnings.join()).toMatch(/only the limits/);
  });
});

describe("a sample's defectives", () => {
  test("cost n·p·Pa times the rectification cost more when rectified", () => {
    const { objective, details } = engine.evaluate(withInputs({ sampleDefectives: "rectified" }));
    const perLot = 92 * 0.03 * details.acceptanceProbability * 5;
    expect(objective - published.objective).toBeCloseTo(perLot * details.lotRate, 9);
  });

  test("make a sample of the whole lot look best only when free", () => {
    expect(briefly(uncapped(patient(paper))).plan).toSatisfy((plan) => plan.sampleSize === plan.batchSize);
    const result = engine.solve(uncapped(withInputs({ sampleDefectives: "rectified" })));
    expectWellFormed(result, ID);
    expect(result.plan.sampleSize).toBe(0);
    expect(result.details.bindingCaps).toBeUndefined();
  });
});

describe("the least service level", () => {
  test("is kept, with hardly any stock to spare", () => {
    const theCase = withInputs({ minServiceLevel: 0.99 });
    const { plan, details, objective } = engine.solve(theCase);
    expect(details.serviceLevel).toBeGreaterThanOrEqual(0.99);
    expect(engine.evaluate({ ...theCase, plan })).toMatchObject({ status: "estimated", objective });
    const checked = engine.simulate({ ...theCase, plan }).details;
    expect(Math.abs(checked.serviceLevel - 0.99)).toBeLessThan(0.001);
    const lower = { ...plan, hedgingLevel: Math.round(0.98 * plan.hedgingLevel) };
    expect(engine.evaluate({ ...theCase, plan: lower }).reason).toMatch(/service level is 98.*limit of 99%/);
  });

  test("is kept by smaller lots when the stock target cannot rise", () => {
    const { plan, details } = briefly(withInputs({ minServiceLevel: 0.97, maxHedgingLevel: 2600 }));
    expect(details.serviceLevel).toBeGreaterThanOrEqual(0.97);
    expect(details.serviceLevel).toBeLessThan(0.973);
    expect(plan.batchSize).toBeLessThan(0.9 * best.plan.batchSize);
  });

  test("out of reach, it is refused with a stock target that works", () => {
    const theCase = withInputs({ minServiceLevel: 0.99, maxHedgingLevel: 1000 });
    const result = engine.solve(theCase);
    expect(result).toMatchObject({ status: "infeasible", remedies: [{ path: "/inputs/maxHedgingLevel" }] });
    expect(briefly(remedied(theCase, result)).status).toBe("estimated");
  });
});

describe("caps and the textbook", () => {
  const steady = (inputs) =>
    uncapped(
      withInputs({
        ...{ maxProductionRate: 200, demandRate: 40, holdingCost: 0.02, backlogCost: 1000, transportCost: 120 },
        ...{ defectRate: constant(0), timeToRepair: constant(0), ...inputs },
      }),
    );
  const steadyCost = (size) => (120 * 40) / size + 0.02 * size;

  test("a case with nothing random gets its proved optimum, beside the textbook's", () => {
    const result = engine.solve(steady());
    expectWellFormed(result, ID);
    expect(result).toMatchObject({ status: "optimal", halfWidth: 0, plan: { batchSize: 490, hedgingLevel: 490 } });
    expect(result.objective).toBeCloseTo(steadyCost(490), 10);
    expect(result.details).toMatchObject({
      textbookBatchSize: Math.round(Math.sqrt((2 * 120 * 40) / (0.02 * (1 - 40 / 200)))),
      textbookCost: expect.closeTo(steadyCost(775), 10),
      textbookSteps: [{ reason: "wholeLots", batchSize: 490 }],
    });
  });

  test("a largest lot that binds is named first, with what lifting it saves", () => {
    const { details, warnings } = engine.solve(changed(steady(), { "/inputs/maxBatchSize": 200 }));
    const saving = expect.closeTo(steadyCost(200) - steadyCost(490), 10);
    expect(details.bindingCaps).toMatchObject([{ path: "/inputs/maxBatchSize", limit: 200, batchSize: 490, saving }]);
    expect(details.textbookSteps.at(-1)).toEqual({ reason: "limits", batchSize: 200 });
    expect(details.textbookPolicies).toMatchObject([{ batchSize: 775, meetsLimits: false }]);
    expect(warnings[0]).toMatch(/largest lot, 200.*lots of 490 would save 30%/);
  });

  test.each([
    ["maxHedgingLevel", 3000],
    ["maxSampleSize", 0],
  ])("lifting %s from %i saves what was promised", (key, limit) => {
    const { details, objective } = engine.solve(changed(patient(moulding), { [`/inputs/${key}`]: limit }));
    expect(details.bindingCaps).toMatchObject([{ path: `/inputs/${key}`, limit }]);
    expect(Math.abs(objective - details.bindingCaps[0].saving - 121.7)).toBeLessThan(0.4);
  });

  test("with breakdowns, the steps lead from the textbook's lot size to the answer", () => {
    const { textbookBatchSize, textbookSteps, textbookPolicies, textbookCost } = best.details;
    expect(textbookBatchSize).toBe(2449);
    expect(textbookSteps.slice(0, 2).map((step) => step.batchSize)).toEqual([1000, 1016]);
    expect(textbookSteps.at(-1).batchSize).toBe(best.plan.batchSize);
    const [{ meetsLimits, ...plan }] = textbookPolicies;
    expect(Math.abs(engine.evaluate({ ...paper, plan }).objective - textbookCost)).toBeLessThan(0.5);
  });

  test("with no holding cost, a case needs a largest lot", () => {
    expect(errorPaths(engine.solve(uncapped(withInputs({ holdingCost: 0 }))))).toEqual(["/inputs/holdingCost"]);
  });
});

describe("limits", () => {
  const risks = { acceptableQuality: 0.02, producerRisk: 0.05, rejectableQuality: 0.09, consumerRisk: 0.1 };

  test("both risks are kept", () => {
    const { details } = briefly(withInputs(risks));
    expect(details.acceptAtAcceptable).toBeGreaterThanOrEqual(0.95);
    expect(details.acceptAtRejectable).toBeLessThanOrEqual(0.1);
  });

  test("near capacity, screening is used to hold returns down", () => {
    const { status, details } = briefly(withInputs({ demandRate: 535 }));
    expect(status).toBe("estimated");
    expect(535 / (1 - details.outgoingDefectRate)).toBeLessThan(600 / 1.1);
  });

  test.each([
    [{ demandRate: 560 }, /at most 545.455 on average, but demand is 560/],
    [{ demandRate: 535, maxSampleSize: 0 }, /551.546 with returns/],
    [{ maxOutgoingDefectRate: 0.01, maxSampleSize: 0 }, /is 3%, above the limit of 1%/],
    [{ defectRate: constant(1), maxSampleSize: 0 }, /every unit shipped comes back/],
    [{ ...risks, maxSampleSize: 40, maxBatchSize: 60 }, /No sample of up to 40 .* It takes a sample of 87/],
    [{ ...risks, rejectableQuality: 0.0201, demandRate: 600 }, /The least is .* cannot keep up/],
  ])("%j is infeasible, and its remedies work", (inputs, reason) => {
    const result = engine.solve(withInputs(inputs));
    expect(result).toMatchObject({ status: "infeasible", reason: expect.stringMatching(reason) });
    expect(briefly(remedied(withInputs(inputs), result)).status).toBe("estimated");
  });

  test("a policy that breaks limits is priced and told which", () => {
    const result = engine.evaluate(withInputs({ maxBatchSize: 1000, maxOutgoingDefectRate: 0.01 }));
    expect(result).toMatchObject({ status: "infeasible", objective: published.objective });
    expect(result.reason).toMatch(/lot size is 1127, above the limit of 1000.*outgoing defect rate is 2.36/);
  });

  test("a policy that cannot keep up has no price", () => {
    const result = engine.evaluate(withInputs({ demandRate: 540 }));
    expect(result.status).toBe("infeasible");
    expect(result.objective).toBeUndefined();
  });

  test("the time limit cuts the search short, and the result says so", () => {
    const result = engine.solve(changed(paper, { "/options/timeLimit": 1e-6 }));
    expectWellFormed(result, ID);
    expect(result.warnings.join()).toMatch(/time limit/);
  });

  test.each(["evaluate", "simulate"])("the time limit ends %s after two replications", (operation) => {
    const { details, warnings } = engine[operation](changed(paper, { "/options/timeLimit": 1e-9 }));
    expect(details.replications).toBe(2);
    expect(warnings.join()).toMatch(/time limit/);
  });

  test.each([
    [{ inspectionTime: 0.01 }, /still being inspected/],
    [{ demandRate: 532.4 }, /to settle/],
    [{ timeToFailure: constant(1e7) }, /too few/],
  ])("%j is priced with a warning", (inputs, warning) => {
    expect(engine.evaluate(withInputs(inputs)).warnings.join()).toMatch(warning);
  });
});

describe("bad input", () => {
  test.each([
    [{ "/inputs/defectRate": { type: "uniform", min: 0.5, max: 1.2 } }, "/inputs/defectRate/max"],
    [{ "/inputs/defectRate": { type: "exponential", mean: 0.3 } }, "/inputs/defectRate"],
    [{ "/inputs/defectRate": { type: "empirical", values: [0.1, 3] } }, "/inputs/defectRate/values/1"],
    [{ "/inputs/defectRate/min": 0.05 }, "/inputs/defectRate/max"],
    [{ "/inputs/timeToRepair": { type: "triangular", min: 1, mode: 5, max: 3 } }, "/inputs/timeToRepair/mode"],
    [{ "/inputs/timeToFailure/standardDeviation": 1e9 }, "/inputs/timeToFailure/standardDeviation"],
    [{ "/inputs/timeToFailure": constant(0), "/inputs/timeToRepair": constant(0) }, "/inputs/timeToFailure"],
    [{ "/inputs/timeToFailure": constant(1e-9), "/inputs/timeToRepair": constant(1e-10) }, "/inputs/timeToFailure"],
    [{ "/inputs/acceptableQuality": 0.01 }, "/inputs/producerRisk"],
    [{ "/plan/batchSize": 50 }, "/plan/sampleSize"],
    [{ "/plan/acceptanceNumber": 93 }, "/plan/acceptanceNumber"],
    [{ "/options/horizon": 1e12 }, "/options/horizon"],
    [{ "/options/horizon": 1e-9, "/options/warmUp": 1e6 }, "/options/warmUp"],
  ])("%j is refused at %s", (changes, path) => {
    expect(errorPaths(engine.evaluate(changed(paper, changes)))).toEqual([path]);
  });

  test("extreme numbers give an answer or an error, and always a policy within the limits", () => {
    const random = seeded(1);
    const size = () => random.pick([0, 1e-300, 1e-9, 1e-3, 1, 7, 1e4, 1e9, 1e15]);
    const rate = () => random.pick([0, 1e-300, 1e-6, 0.03, 0.5, 1]);
    const shape = () => random.pick([0.01, 0.2, 1, 30, 1e7]);
    const distribution = (value) =>
      random.pick([
        constant(value()),
        { type: "triangular", min: 0, mode: 0, max: value() },
        { type: "lognormal", mean: value(), standardDeviation: value() },
        { type: random.pick(["gamma", "weibull"]), shape: shape(), scale: value() },
        { type: "beta", alpha: shape(), beta: shape() },
        { type: "empirical", values: [value(), value(), 0] },
      ]);
    const statuses = new Set();
    for (let trial = 0; trial < 300; trial++) {
      const theCase = changed(paper, { "/options/timeLimit": 1e-6, "/options/replications": 2 });
      theCase.inputs.costing = random.pick(["perLot", "meanQuality"]);
      if (random.chance(0.2)) theCase.inputs.maxOutgoingDefectRate = rate();
      for (const [key, value] of Object.entries(paper.inputs)) {
        if (key === "costing" || random.chance(0.8)) continue;
        theCase.inputs[key] = value.type ? distribution(key === "defectRate" ? rate : size) : size();
      }
      if (random.chance(0.2)) theCase.inputs.minServiceLevel = rate();
      if (random.chance(0.2)) theCase.inputs = uncapped(theCase).inputs;
      const result = engine.solve(theCase);
      statuses.add(result.status);
      if (!result.plan) continue;
      expectWellFormed(result, ID);
      expect(result.plan.batchSize).toBeLessThanOrEqual(theCase.inputs.maxBatchSize ?? 1e9);
      expect(result.details.outgoingDefectRate).toBeLessThanOrEqual((theCase.inputs.maxOutgoingDefectRate ?? 1) + 1e-9);
    }
    expect([...statuses]).toEqual(expect.arrayContaining(["estimated", "infeasible", "invalid"]));
  });
});

describe("the response-surface method", () => {
  const region = { minBatchSize: 800, maxBatchSize: 1500, minHedgingLevel: 2000, maxHedgingLevel: 3400 };
  const over = (samples, changes = {}) =>
    changed(patient(paper), {
      "/options/method": "response-surface",
      "/options/horizon": 50000,
      "/options/region": { ...region, minSampleSize: samples[0], maxSampleSize: samples[1] },
      ...changes,
    });

  test("with its own region it lands near the paper's lot size and level", () => {
    const theCase = changed(patient(paper), { "/options/method": "response-surface" });
    const result = engine.solve(theCase);
    expectWellFormed(result, ID);
    const { surfaces, anova, fittedCost } = result.details;
    expect(Math.abs(result.plan.batchSize / 1127 - 1)).toBeLessThan(0.1);
    expect(Math.abs(result.plan.hedgingLevel / 2680 - 1)).toBeLessThan(0.1);
    expect(result.objective).toBe(engine.evaluate({ ...paper, plan: result.plan }).objective);
    expect(surfaces.map((row) => row.acceptanceNumber)).toEqual([...surfaces.keys()]);
    expect(surfaces.every((row) => row.adjustedRSquared > 0.95)).toBe(true);
    expect(surfaces.find((row) => row.chosen)).toMatchObject({ ...result.plan, fittedCost });
    expect(fittedCost).toBe(Math.min(...surfaces.map((row) => row.fittedCost)));

    const { batchSize: q, hedgingLevel: z, sampleSize: n } = result.plan;
    const terms = [1, q, z, n, q * q, z * z, n * n, q * z, q * n, z * n];
    expect(terms.reduce((sum, term, i) => sum + term * anova[i].coefficient, 0)).toBeCloseTo(fittedCost, 6);
    expect(anova.slice(10).map((row) => row.degreesOfFreedom)).toEqual([50, 3, 47, 59]);
  });

  test("it steps back when the best sample passes the limit, as in the paper", () => {
    const { details, plan } = engine.solve(over([60, 150]));
    expect(details.ending).toBe("sampleTooLarge");
    expect(details.surfaces.at(-1).sampleSize).toBeGreaterThan(130);
    expect(details.surfaces.at(-2)).toMatchObject({ ...plan, chosen: true });
  });

  test("it keeps the limits on quality, on a pool as alone", async () => {
    const theCase = over([20, 130], { "/inputs/maxOutgoingDefectRate": 0.015 });
    const result = engine.solve(theCase);
    expect(result.details.outgoingDefectRate).toBeLessThanOrEqual(0.015);
    expect(untimed(await onWorkers(2, "solve", theCase))).toEqual(untimed(result));
  });

  test("a region that cannot work is refused", () => {
    expect(errorPaths(engine.solve(over([50, 51])))).toEqual(["/options/region/maxSampleSize"]);
    expect(errorPaths(engine.solve(over([50, 900])))).toEqual(["/options/region/maxSampleSize"]);
    expect(errorPaths(engine.solve(over([5, 50], { "/inputs/maxBatchSize": 500 })))).toEqual(["/options/region"]);
  });
});

describe("studies", () => {
  const described = (name, theCase, parameters) => {
    const answer = study(theCase, name, parameters);
    expect(mismatches(answer, describeModel(ID).studies.find((item) => item.name === name).answer)).toEqual([]);
    return answer;
  };

  test("a shape has its distribution's mean and nearly all its chance", () => {
    const { mean, shares, low, high } = described("shape", paper, { distribution: paper.inputs.timeToRepair });
    expect(mean).toBe(5);
    const middle = (i) => low + ((i + 0.5) * (high - low)) / shares.length;
    expect(shares.reduce((sum, share, i) => sum + share * middle(i), 0)).toBeCloseTo(5, 1);
    expect(described("shape", paper, { distribution: constant(3) })).toMatchObject({ low: 3, shares: [1] });
  });

  test("a trace runs without a gap through its breakdowns, and ends recovered", () => {
    const { stretches, lots } = described("trace", paper, { breakdowns: 3 });
    for (const [i, next] of stretches.slice(1).entries()) {
      const { time, duration, position, drainRate } = stretches[i];
      expect(next.time).toBeCloseTo(time + duration, 9);
      const finished = lots.some((lot) => Math.abs(lot.finished - next.time) < 1e-9);
      expect(next.position).toBeCloseTo(position - drainRate * duration + (finished ? 1127 : 0), 6);
    }
    expect(stretches.filter((stretch, i) => !stretch.up && stretches[i - 1].up)).toHaveLength(3);
    expect(stretches.at(-1).productionRate).toBeCloseTo(400 / (1 - published.details.outgoingDefectRate), 9);
    expect(lots.some((lot) => !lot.accepted)).toBe(true);
  });

  test("the cost map agrees with pricing its points one by one", () => {
    const { hedgingLevels, columns } = described("costMap", paper);
    for (const [column, row] of [
      [0, 0],
      [7, 20],
      [14, 0],
      [14, 40],
    ]) {
      const plan = { ...paper.plan, batchSize: columns[column].batchSize, hedgingLevel: hedgingLevels[row] };
      expect(Math.abs(columns[column].costs[row] / engine.evaluate({ ...paper, plan }).objective - 1)).toBeLessThan(
        0.01,
      );
    }
  });

  test("simulated lots lie on the OC curve", () => {
    const plan = { batchSize: 1500, hedgingLevel: 3800, sampleSize: 100, acceptanceNumber: 2 };
    const { points, simulated } = described("curves", { ...moulding, plan });
    expect(points[0]).toMatchObject({ defectRate: 0, acceptProbability: 1 });
    expect(simulated.length).toBeGreaterThan(20);
    for (const { defectRate: p, acceptedShare, lots } of simulated) {
      const accepted = (1 - p) ** 100 + 100 * p * (1 - p) ** 99 + 4950 * p ** 2 * (1 - p) ** 98;
      expect(Math.abs(acceptedShare - accepted)).toBeLessThan(
        0.003 + 4 * Math.sqrt((accepted * (1 - accepted)) / lots),
      );
    }
  });

  test("a study needs a policy that can keep up", () => {
    expect(errorPaths(study(moulding, "trace"))).toEqual(["/plan"]);
    expect(errorPaths(study(withInputs({ demandRate: 540 }), "costMap"))).toEqual(["/plan"]);
  });
});

test("a sweep meets the same breakdowns at each point, so the cost rises smoothly with a price", () => {
  const { points } = engine.sweep(patient(paper), {
    parameter: "/inputs/transportCost",
    from: 240,
    to: 260,
    points: 3,
  });
  expect(points.map((point) => point.status)).toEqual(Array(3).fill("estimated"));
  for (const i of [1, 2]) expect(Math.abs(points[i].objective - points[i - 1].objective - 3.6)).toBeLessThan(1);
});
