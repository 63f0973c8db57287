// The assembly network's default method beside the thesis's Glover scheme, and alone at sizes beyond that one's reach.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { asPlant, heldTo, networkCase, remade, withBindingLimits } from "./assembly-network-cases.js";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio, timed } from "./measure.js";

const seeds = (count) => Array.from({ length: count }, (_, i) => 101 + i);
const family = (shape, size, count, products) => seeds(count).map((seed) => networkCase(shape, size, seed, products));

/** Whole `solve` calls, JSON in and out included, on a core of their own. */
async function measure(cases, options) {
  const core = await freshCore();
  const runs = cases.map((theCase) => timed(() => core.call("solve", { ...theCase, options })));
  const times = runs.map(({ seconds }) => seconds);
  return { results: runs.map(({ result }) => result), times, bytes: core.heapBytes() };
}

async function besideGlover(label, cases) {
  const fast = await measure(cases, {});
  const glover = await measure(cases, { method: "glover", timeLimit: 60 });
  for (const [i, { status, objective }] of glover.results.entries()) {
    const other = fast.results[i];
    if (status !== other.status || Math.abs(objective / other.objective - 1) > 1e-6)
      throw new Error(`The methods disagree on ${label}.`);
  }
  return {
    Cases: label,
    Default: duration(geometricMean(fast.times)),
    Glover: duration(geometricMean(glover.times)),
    Faster: ratio(geometricMean(glover.times) / geometricMean(fast.times)),
    "Glover's vectors": Math.round(geometricMean(glover.results.map(({ stats }) => stats.nodes))),
  };
}

async function alone(label, cases) {
  const { results, times, bytes } = await measure(cases, { timeLimit: 10 });
  const open = results.filter(({ status }) => status !== "optimal" && status !== "infeasible");
  const gap = Math.max(...open.map(({ objective, bound }) => (objective ? 1 - bound / objective : 1)));
  return {
    Cases: label,
    Proved: `${results.length - open.length} of ${results.length}`,
    Mean: duration(geometricMean(times)),
    Slowest: duration(Math.max(...times)),
    "Widest gap": open.length ? `${(100 * gap).toPrecision(2)}%` : "",
    Memory: megabytes(bytes),
  };
}

/** The solver was tuned on all but the last four of these, which are held out. */
const TIGHT_SEEDS = [...seeds(4), 201, 202, 203, 204, 205, 206, 301, 302, 303, 304];

async function withinThreeSeconds(label, caseOf) {
  const { results, times, bytes } = await measure(TIGHT_SEEDS.map(caseOf), { timeLimit: 3 });
  const ratios = results.map(({ objective, bound }) => (objective ? bound / objective : 0));
  return {
    Cases: label,
    Proved: `${results.filter(({ status }) => status === "optimal").length} of ${results.length}`,
    "Within 1%": ratios.filter((share) => share >= 0.99).length,
    "Bound ÷ cost, by seed": ratios.map((share) => share.toFixed(4)).join(" "),
    Mean: duration(geometricMean(times)),
    Memory: megabytes(bytes),
  };
}

async function table(title, entries, toRow) {
  const rows = [];
  for (const entry of entries) rows.push(await toRow(...entry));
  printTable(title, rows);
}

export default async function run(files) {
  await table(
    "Assembly network: beside Glover's scheme (geometric means of 3 seeds)",
    [10, 15, 20, 23].map((size) => ["network", size]),
    (shape, size) => besideGlover(`${shape}, ${size}`, family(shape, size, 3)),
  );

  const sizes = { network: [60, 100, 500, 1000], tree: [120, 300, 3000], wide: [100, 300, 1000] };
  await table(
    "Assembly network: the default method, with 10 s",
    Object.entries(sizes).flatMap(([shape, list]) => list.map((size) => [shape, size])),
    (shape, size) => alone(`${shape}, ${size}`, family(shape, size, size > 500 ? 5 : 10)),
  );

  const core = await freshCore();
  await table(
    "Assembly network: binding limits, with 10 s",
    [
      ["network", 100, "70% of the stations", { stations: 0.7 }],
      ["network", 100, "40% of the stations", { stations: 0.4 }],
      ["network", 500, "70% of the stations", { stations: 0.7 }],
      ["network", 500, "tight outgoing limit", { outgoing: 0.2 }],
      ["network", 100, "3 products, all limits", { stations: 0.9, outgoing: 0.7 }, 3],
      ["tree", 300, "30% of the stations", { stations: 0.3 }],
      ["tree", 300, "tight outgoing limit", { outgoing: 0.2 }],
      ["wide", 100, "70% of the stations", { stations: 0.7 }],
    ],
    (shape, size, label, limits, products) =>
      alone(
        `${shape}, ${size}, ${label}`,
        family(shape, size, 5, products).map((theCase) => withBindingLimits(core, theCase, limits)),
      ),
  );

  const plants = (scrap, ...rest) => family(...rest).map((theCase, i) => asPlant(theCase, scrap, i + 1));
  const limited = (cases, limits) => cases.map((theCase) => withBindingLimits(core, theCase, limits));
  await table(
    "Assembly network: rework, fixed costs and remade scrap, with 10 s",
    [
      ...[
        ["network", 40],
        ["network", 100],
        ["tree", 120],
        ["tree", 500],
      ].flatMap(([shape, size]) => [
        [`${shape}, ${size}, plant, replaced`, plants("replaced", shape, size, 10)],
        [`${shape}, ${size}, remade`, family(shape, size, 10).map(remade)],
        [`${shape}, ${size}, plant, remade`, plants("remade", shape, size, 10)],
      ]),
      [
        "network, 40, plant, remade, 70% of the stations",
        limited(plants("remade", "network", 40, 5), { stations: 0.7 }),
      ],
      ["tree, 120, plant, remade, tight outgoing limit", limited(plants("remade", "tree", 120, 5), { outgoing: 0.2 })],
      ["network, 500, plant, remade", plants("remade", "network", 500, 2)],
      ["tree, 3000, plant, remade", plants("remade", "tree", 3000, 2)],
    ],
    alone,
  );

  await table(
    "Assembly network: tight station limits, with 3 s",
    [
      ...["network", "tree", "wide"].flatMap((shape) =>
        [
          [200, 30],
          [300, 40],
        ].map(([size, most]) => [
          `${shape}, ${size}, ${most} stations`,
          (seed) => heldTo(networkCase(shape, size, seed), most),
        ]),
      ),
      [
        "network, 500, 25% of the stations",
        (seed) => withBindingLimits(core, networkCase("network", 500, seed), { stations: 0.25 }),
      ],
    ],
    withinThreeSeconds,
  );

  const given = files.map((path) => [basename(path), [JSON.parse(readFileSync(path, "utf8"))]]);
  const own = given.filter(([, [theCase]]) => theCase.model === "assembly-network");
  if (own.length) await table("Assembly network: given cases", own, alone);
}
