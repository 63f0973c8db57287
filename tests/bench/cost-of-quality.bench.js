// The solver beside HiGHS on the chain linearisation: both in WebAssembly, to the same gap, each timed from its
// input text to its answer. Ours includes finding the binding budgets or the remedies. Arguments: more case files.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import loadHighs from "highs";
import { paperTree, scattered, tightTree, withTightBudgets } from "./cost-of-quality-cases.js";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio, timed } from "./measure.js";

const GAP = 1e-6;
const PEER_SECONDS = 10;

const family = (label, seeds, make) => seeds.map((seed) => [`${label}, seed ${seed}`, make(seed)]);

function checkAgreement(label, ours, theirs) {
  const agrees = {
    Optimal: ours.status === "optimal" && Math.abs(ours.objective / theirs.ObjectiveValue - 1) <= 3 * GAP,
    Infeasible: ours.status === "infeasible",
  }[theirs.Status];
  if (agrees === false) throw new Error(`${label}: ${ours.status} ${ours.objective}, HiGHS ${theirs.ObjectiveValue}`);
  return agrees === true;
}

async function compare(core, cases) {
  const highs = await loadHighs();
  const solveByPeer = (text) => highs.solve(text, { mip_rel_gap: GAP, mip_abs_gap: 0, time_limit: PEER_SECONDS });
  const lpOf = (theCase) => core.call("study", theCase, { name: "lp" }).text;
  timed(() => solveByPeer(lpOf(paperTree(core, 3, 1)))); // so that neither side is timed while it is being compiled
  timed(() => core.call("solve", cases[0][1]));

  const ratios = [];
  const rows = cases.map(([label, theCase]) => {
    const ours = timed(() => core.call("solve", { ...theCase, options: { relativeGap: GAP } }));
    const text = lpOf(theCase);
    const theirs = timed(() => solveByPeer(text));
    const over = checkAgreement(label, ours.result, theirs.result) ? "" : "over ";
    ratios.push(theirs.seconds / ours.seconds);
    return {
      Case: label,
      Result: ours.result.status,
      Qualopt: duration(ours.seconds),
      HiGHS: over + duration(theirs.seconds),
      Faster: over + ratio(ratios.at(-1)),
    };
  });
  printTable("Cost of quality beside HiGHS", rows);
  console.log(`\nGeometric mean ${ratio(geometricMean(ratios))}, least ${ratio(Math.min(...ratios))}.`);
}

export default async function bench(files) {
  const core = await freshCore();
  await compare(core, [
    ...family("Paper's tree, 32 parts", [1, 2], (seed) => paperTree(core, 5, seed)),
    ...family("Paper's tree, 64 parts", [1, 2], (seed) => paperTree(core, 6, seed)),
    ...family("Paper's tree, 128 parts", [1, 2, 3], (seed) => paperTree(core, 7, seed)),
    ...family("Tight tree, 32 parts", [1, 2], (seed) => tightTree(core, 5, seed)),
    ...family("Tight tree, 64 parts", [1, 2], (seed) => tightTree(core, 6, seed)),
    ...family("Tight tree, 128 parts", [1], (seed) => tightTree(core, 7, seed)),
    ...family("Tree with too little money, 64 parts", [1], (seed) => tightTree(core, 6, seed, 0.97)),
    ...family("Tree with far too little, 128 parts", [1], (seed) => tightTree(core, 7, seed, 0.6)),
    ...family("Scattered, 60 failures", [1, 2], (seed) => scattered(60, 30, seed)),
    ...family("Scattered, 200 failures", [1], (seed) => scattered(200, 60, seed)),
    ...family("Scattered and tight, 60", [1], (seed) => withTightBudgets(core, scattered(60, 30, seed), seed)),
    ...family("Scattered with far too little, 200", [1], (seed) =>
      withTightBudgets(core, scattered(200, 60, seed), seed, 0.7),
    ),
    ...files
      .map((file) => [basename(file, ".json"), JSON.parse(readFileSync(file, "utf8"))])
      .filter(([, { model }]) => model === "cost-of-quality"),
  ]);

  const rows = [];
  for (const [label, theCase] of [
    ...family("Paper's tree, 1,024 parts", [1, 2, 3, 4], (seed) => paperTree(core, 10, seed)),
    ...family("Paper's tree, 2,048 parts", [1], (seed) => paperTree(core, 11, seed)),
    ...family("Tight tree, 1,024 parts", [1, 2], (seed) => tightTree(core, 10, seed)),
    ...family("Scattered, 2,000 failures", [1], (seed) => scattered(2000, 600, seed)),
  ]) {
    const own = await freshCore();
    const { result, seconds } = timed(() => own.call("solve", theCase));
    rows.push({
      Case: label,
      Result: result.status,
      Gap: (1 - result.bound / result.objective).toExponential(0),
      Nodes: result.stats.nodes,
      Time: duration(seconds),
      Memory: megabytes(own.heapBytes()),
    });
  }
  printTable("Cost of quality at ten times the size", rows);
}
