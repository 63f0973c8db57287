// The batch search beside a slow one, and the simulation beside SimPy. Arguments name further case files.
// QUALOPT_BASELINE names the dist folder of another build, to solve the same cases beside this one.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { findSimPy } from "../../wasm/tasks/toolchain.mjs";
import { randomLine, randomPlant } from "./batch-sampling-cases.js";
import { excesses, searchFurther } from "./batch-sampling-further.js";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio } from "./measure.js";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const example = (name) => read(join(import.meta.dirname, `../../wasm/examples/batch-sampling/${name}.json`));
const policyText = (plan) => `${plan.batchSize}, ${plan.hedgingLevel}, ${plan.sampleSize}, ${plan.acceptanceNumber}`;
const interval = (mean, halfWidth) => `${mean.toFixed(2)} ± ${halfWidth.toFixed(2)}`;

const percent = (share) => `${(100 * share).toFixed(2)}%`;
const patient = (theCase, method) => ({ ...theCase, options: { method, timeLimit: 600 } });

// The search was tuned on the plants of seeds 1 to 16.
const PLANT_SEEDS = [101, 102, 103, 104, 105, 106, 107, 108, 109, 110];
const REPLICATIONS = 10;
const STUDENT_T = 2.262; // 95%, 9 degrees of freedom

/** Like `timed`, in processor time, and with `work` given that clock. */
function processorTimed(work, most = 9) {
  const times = [];
  let result;
  do {
    const start = process.cpuUsage();
    const elapsed = () => Object.values(process.cpuUsage(start)).reduce((sum, time) => sum + time) / 1e6;
    result = work(elapsed);
    times.push(elapsed());
  } while (times.length < most && times.reduce((sum, time) => sum + time) < 1);
  return { result, seconds: times.sort((a, b) => a - b)[(times.length - 1) >> 1] };
}

async function coreIn(dist) {
  const { loadCore } = await import(pathToFileURL(resolve(dist, "engine/core.js")).href);
  return loadCore(readFileSync(resolve(dist, "generated/core.wasm")));
}

function besideSimPy(core, name, theCase, lotsPerRun) {
  const { inputs, plan } = theCase;
  const horizon = Math.round((lotsPerRun * plan.batchSize) / inputs.demandRate);
  const effort = { replications: REPLICATIONS, horizon, warmUp: horizon / 10 };
  const peer = JSON.parse(
    execFileSync(findSimPy(), [join(import.meta.dirname, "batch-sampling.py")], {
      input: JSON.stringify({ inputs, plan, ...effort }),
    }),
  );
  const mean = peer.costs.reduce((sum, cost) => sum + cost) / REPLICATIONS;
  const variance = peer.costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / (REPLICATIONS - 1);
  const halfWidth = STUDENT_T * Math.sqrt(variance / REPLICATIONS);

  const run = (operation) => processorTimed(() => core.call(operation, { ...theCase, options: effort }));
  const faster = ({ result, seconds }) => result.stats.nodes / seconds / (peer.lots / peer.seconds);
  const { result, seconds } = run("evaluate");
  const speedUp = faster({ result, seconds });
  const plainSpeedUp = faster(run("simulate"));
  // Half as much again as a 95% interval, so that chance alone seldom fails a table of several rows.
  const agrees = Math.abs(result.objective - mean) <= 1.5 * Math.hypot(result.halfWidth, halfWidth);
  if (!agrees) process.exitCode = 1;
  const row = {
    Case: name,
    Lots: result.stats.nodes.toLocaleString("en"),
    "Lots/s": Math.round(result.stats.nodes / seconds).toLocaleString("en"),
    "SimPy lots/s": Math.round(peer.lots / peer.seconds).toLocaleString("en"),
    Faster: ratio(speedUp),
    "Lot by lot": ratio(plainSpeedUp),
    Cost: interval(result.objective, result.halfWidth),
    "SimPy cost": interval(mean, halfWidth),
    Agree: agrees ? "yes" : "NO",
  };
  return { row, speedUp, plainSpeedUp };
}

/** The same plant as a blank case would have it. */
function uncapped({ inputs: { maxBatchSize, maxHedgingLevel, maxSampleSize, ...inputs }, ...rest }) {
  return { ...rest, inputs: { ...inputs, sampleDefectives: "rectified" } };
}

function searched(core, baseline, name, theCase) {
  const { result, seconds } = processorTimed(() => core.call("solve", patient(theCase)), 3);
  const before = baseline && processorTimed(() => baseline.call("solve", patient(theCase)), 3);
  const reports = [];
  processorTimed((elapsed) => {
    const note = ({ plan }) => reports.push({ plan, seconds: elapsed() });
    note(core.call("solve", patient(theCase), undefined, note));
  }, 1);

  const { horizon } = result.details;
  const found = [result.plan, before?.result.plan ?? result.plan];
  const plans = [...found, searchFurther(core, theCase, found, horizon), ...reports.map(({ plan }) => plan)];
  const [excess, excessBefore, , ...early] = excesses(core, theCase, plans, horizon);
  const speedUp = before && before.seconds / seconds;
  const row = {
    Case: name,
    "Q, Z, n, c": policyText(result.plan),
    Cost: interval(result.objective, result.halfWidth),
    Time: duration(seconds),
    "Within 1% after": duration(reports[early.findIndex((share) => share <= 0.01)]?.seconds ?? Infinity),
    "Above the best known": percent(excess),
    "Time without caps": duration(processorTimed(() => core.call("solve", patient(uncapped(theCase))), 1).seconds),
    ...(before && {
      "Baseline's time": duration(before.seconds),
      Faster: ratio(speedUp),
      "Interval, of baseline's": ratio(result.halfWidth / before.result.halfWidth),
      "Baseline above the best": percent(excessBefore),
    }),
  };
  return { row, speedUp };
}

function bySurfaces(core, name, theCase) {
  const { result, seconds } = processorTimed(() => core.call("solve", patient(theCase, "response-surface")), 1);
  return {
    Case: name,
    Time: duration(seconds),
    "Q, Z, n, c": policyText(result.plan),
    "Above the default search": percent(result.objective / core.call("solve", patient(theCase)).objective - 1),
  };
}

function printRows(title, entries) {
  printTable(
    `Batch sampling: ${title}`,
    entries.map(({ row }) => row),
  );
}

const meanOf = (entries, key) => ratio(geometricMean(entries.map((entry) => entry[key])));

export default async function (args) {
  const examples = [
    ["The paper's", example("bouslah")],
    ["Moulding", example("moulding")],
  ];
  const plants = PLANT_SEEDS.map((seed) => [`Plant ${seed}`, randomPlant(seed)]);
  const named = args.map((path) => [basename(path), read(path)]).filter(([, { model }]) => model === "batch-sampling");
  const cases = [...examples, ...plants, ...named];
  const core = await freshCore();
  const baseline = process.env.QUALOPT_BASELINE && (await coreIn(process.env.QUALOPT_BASELINE));
  let firstReport;
  const cold = processorTimed((elapsed) => {
    core.call("solve", patient(examples[0][1]), undefined, () => {
      firstReport ??= elapsed();
    });
  }, 1);

  const searches = cases.map(([name, theCase]) => searched(core, baseline, name, theCase));
  printRows("the search, on one thread", searches);
  if (baseline) console.log(`\nGeometric mean: ${meanOf(searches, "speedUp")} the baseline's speed.`);
  console.log(`\nA first call takes ${duration(cold.seconds)}, and reports a plan after ${duration(firstReport)}.`);
  console.log(`Memory: ${megabytes(core.heapBytes())}.`);
  printTable(
    "Batch sampling: the paper's procedure",
    examples.map(([name, theCase]) => bySurfaces(core, name, theCase)),
  );

  const lines = [1, 10].flatMap((scale) =>
    [1, 2].map((seed) => [`Line ${seed}, size ×${scale}`, randomLine(seed, scale)]),
  );
  const compared = [...examples, ...lines, ...plants.slice(0, 4), ...named].map(([name, theCase]) => {
    const plan = theCase.plan ?? core.call("solve", patient(theCase)).plan;
    return besideSimPy(core, name, { plan, ...theCase }, 20_000);
  });
  compared.splice(1, 0, besideSimPy(core, "The paper's, five times as long", cases[0][1], 100_000));
  printRows("the simulation beside SimPy", compared);
  console.log(
    `\nGeometric mean: ${meanOf(compared, "speedUp")} SimPy's speed, and ${meanOf(compared, "plainSpeedUp")} lot by lot.`,
  );
}
