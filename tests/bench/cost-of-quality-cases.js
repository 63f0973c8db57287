// Seeded families of cost-of-quality cases, for the benchmark and the engine's tests. `core` is a loaded core.
import { seeded } from "../random.js";

const KINDS = ["prevention", "appraisal", "internalFailure", "externalFailure"];
const caseOf = (inputs) => ({ version: 1, model: "cost-of-quality", inputs });
const named = (count, stem, columns) =>
  Array.from({ length: count }, (_, k) => ({ name: stem + (k + 1), ...columns() }));

/** The paper's assembly tree of 2^levels parts. */
export function paperTree(core, levels, seed) {
  const blank = caseOf({ failures: [{ name: "None", probability: 0 }] });
  return caseOf(core.call("study", blank, { name: "tree", parameters: { levels, seed } }).inputs);
}

/**
 * Sets all four budgets to `slack` times the costs of a plan that is best when the kinds of cost are weighted at
 * random. Just above 1 few plans fit, and the cheapest is not among them; well below 1 none does.
 */
export function withTightBudgets(core, { inputs }, seed, slack = 1.03) {
  const random = seeded(seed + 1000);
  const scaled = (rows, key) => {
    const weight = random.uniform(1, 3);
    return rows.map((row) => ({ ...row, [key]: row[key] * weight }));
  };
  const weighted = caseOf({
    failures: scaled(inputs.failures, "preventionCost"),
    checkpoints: scaled(inputs.checkpoints, "cost"),
    detections: scaled(inputs.detections, "correctionCost"),
    externalFailures: scaled(inputs.externalFailures, "cost"),
    escapes: inputs.escapes,
  });
  const { plan } = core.call("solve", { ...weighted, options: { relativeGap: 1e-3, timeLimit: 600 } });
  const { breakdown } = core.call("evaluate", { ...caseOf(inputs), plan });
  return caseOf({ ...inputs, budgets: Object.fromEntries(KINDS.map((kind) => [kind, slack * breakdown[kind]])) });
}

const preventable = (random) => ({
  preventionCost: random.uniform(0.5, 4),
  preventionEffectiveness: random.uniform(0.7, 1),
  recurrence: random.chance(0.5) ? random.uniform(0, 0.15) : 0,
});

/** The paper's tree with prevention that is cheap enough to matter, imperfect repairs, and tight budgets. */
export function tightTree(core, levels, seed, slack) {
  const random = seeded(seed);
  const { inputs } = paperTree(core, levels, seed);
  const failures = inputs.failures.map((failure) => ({ ...failure, ...preventable(random) }));
  return withTightBudgets(core, caseOf({ ...inputs, failures }), seed, slack);
}

/** No tree structure: each failure is seen by up to five checkpoints anywhere. Spending is limited. */
export function scattered(failureCount, checkpointCount, seed) {
  const random = seeded(seed);
  const failures = named(failureCount, "F", () => ({ probability: random.uniform(0.02, 0.4), ...preventable(random) }));
  const checkpoints = named(checkpointCount, "C", () => ({ cost: random.uniform(1, 6) }));
  const externalFailures = named(4, "E", () => ({ cost: random.uniform(10, 40) }));
  const pairs = (rows, most, columns) =>
    failures.flatMap(({ name: failure }) => {
      const names = new Set(Array.from({ length: random.integer(1, most) }, () => random.pick(rows).name));
      return [...names].map((name) => ({ failure, ...columns(name) }));
    });
  const total = (rows, key) => rows.reduce((sum, row) => sum + row[key], 0);
  return caseOf({
    failures,
    checkpoints,
    externalFailures,
    detections: pairs(checkpoints, 5, (checkpoint) => ({
      checkpoint,
      probability: random.uniform(0.3, 0.95),
      correctionCost: random.uniform(0.5, 6),
    })),
    escapes: pairs(externalFailures, 3, (externalFailure) => ({
      externalFailure,
      probability: random.uniform(0.1, 0.6),
    })),
    budgets: {
      prevention: random.uniform(0.08, 0.15) * total(failures, "preventionCost"),
      appraisal: random.uniform(0.15, 0.3) * total(checkpoints, "cost"),
    },
  });
}
