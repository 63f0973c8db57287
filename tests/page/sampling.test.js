import { expect, test } from "vitest";
import { AQLS, aqlsAround } from "../../web/kit/sampling/aqls.ts";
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
