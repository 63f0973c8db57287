import { expect, test } from "vitest";
import { AQLS, aqlsAround } from "../../web/kit/sampling/aqls.ts";
import { fitted, formOf, naivePlan } from "../../web/kit/sampling/buildable.ts";
import { describePlan } from "../../web/kit/sampling/words.ts";
import { changed, engine, study } from "../engine/support.js";
import { example } from "../examples.js";

const fasteners = example("aql-plan/fasteners");

test("the AQLs that mend one outside the series are its neighbours in the core's table", () => {
  const { aqls } = study(fasteners, "table", {});
  expect(AQLS).toHaveLength(aqls.length);
  expect(aqlsAround(1e-6)).toEqual([aqls[0]]);
  for (let at = 1; at < aqls.length; at++) expect(aqlsAround(0.99 * aqls[at])).toEqual([aqls[at - 1], aqls[at]]);
});

test("a plan that counts defects does not speak of more defective units than it draws", () => {
  const { plan, details } = engine.solve(changed(fasteners, { "/inputs/aql": 2.5 }));
  expect(describePlan(plan, details.countsDefects)).toMatch(/accept if they have at most \d+ defects$/);
});

function* casesOfEveryForm() {
  for (const stages of [1, 2]) {
    for (const lotSize of [2, 3, 15, 250, 4000]) {
      yield changed(example("sampling-plan/two-samples"), { "/inputs/stages": stages, "/inputs/lotSize": lotSize });
      for (const severity of ["normal", "tightened", "reduced"]) {
        for (const aql of [0.001, 0.01, 0.065, 0.4, 10])
          yield { ...fasteners, inputs: { lotSize, aql, severity, stages } };
      }
    }
  }
}

test("a student starts from a valid plan, whose parts are enough to build the answer", () => {
  const built = [];
  for (const theCase of casesOfEveryForm()) {
    const [start, best, { inputs }] = [naivePlan(theCase), engine.solve(theCase), theCase];
    expect(engine.evaluate({ ...theCase, plan: start }).errors, JSON.stringify(inputs)).toBeUndefined();
    if (!best.plan) continue;
    const plan = fitted(best.plan, formOf(theCase), inputs.lotSize);
    expect(Object.keys(start)).toEqual(expect.arrayContaining(Object.keys(plan)));
    expect(engine.evaluate({ ...theCase, plan }).plan, JSON.stringify(inputs)).toEqual(best.plan);
    built.push(...Object.keys(best.plan));
  }
  expect(built).toContain("secondRejectionNumber");
});

test("a double plan's later numbers give way to its earlier ones, and no second sample makes it single", () => {
  const double = {
    sampleSize: 50,
    acceptanceNumber: 1,
    rejectionNumber: 4,
    secondSampleSize: 60,
    secondAcceptanceNumber: 3,
  };
  const fit = (change) => fitted({ ...double, ...change }, { isDouble: true, hasGap: false }, 120);
  expect(fit({})).toEqual(double);
  expect(fit({ acceptanceNumber: 5 })).toMatchObject({ rejectionNumber: 7, secondAcceptanceNumber: 5 });
  expect(fit({ sampleSize: 100 }).secondSampleSize).toBe(20);
  expect(fit({ secondSampleSize: 0 })).toEqual({ sampleSize: 50, acceptanceNumber: 1 });
});
