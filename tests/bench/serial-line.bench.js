// The serial line's default method beside the paper's own algorithms, in one build.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio, timed } from "./measure.js";
import { caseOf, families, familyLine } from "./serial-line-cases.js";

const AIMS = { cost: "least cost", linear: "linear revenue", squareRoot: "square-root revenue" };
/** The accuracy at which the paper ran Algorithm 4.1. The default method is held to 1e-6 beside it. */
const PAPER = { method: "penn-raviv", relativeGap: 1e-3, timeLimit: 120 };

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The whole `solve` call, JSON in and out included, on a core of its own. */
async function measure(theCase) {
  const core = await freshCore();
  const { result, seconds } = timed(() => core.call("solve", theCase));
  if (result.status !== "optimal") throw new Error(`The status is ${result.status}.`);
  return { seconds, result, bytes: core.heapBytes() };
}

async function compare(theCase) {
  const fast = await measure(theCase);
  const paper = await measure({ ...theCase, options: PAPER });
  if (Math.abs(paper.result.objective / fast.result.objective - 1) > PAPER.relativeGap)
    throw new Error("The methods disagree.");
  return { fast, paper };
}

function summary(label, pairs) {
  const mean = (pick) => geometricMean(pairs.map(pick));
  const most = (pick) => Math.max(...pairs.map(pick));
  return {
    Cases: label,
    Default: duration(mean(({ fast }) => fast.seconds)),
    Slowest: duration(most(({ fast }) => fast.seconds)),
    "Paper's": duration(mean(({ paper }) => paper.seconds)),
    Faster: ratio(mean(({ fast, paper }) => paper.seconds / fast.seconds)),
    "Fewer states": ratio(mean(({ fast, paper }) => paper.result.stats.nodes / fast.result.stats.nodes)),
    Memory: megabytes(most(({ fast }) => fast.bytes)),
    "Paper's memory": megabytes(most(({ paper }) => paper.bytes)),
  };
}

/** Equal machines leave the most states undominated. */
function equalLine(size) {
  const [machine] = familyLine("LRR", size, 1).machines;
  const machines = Array.from({ length: size }, (_, i) => ({
    ...machine,
    name: `M${i + 1}`,
    yield: 0.4 ** (1 / size),
  }));
  return { machines, escapePenalty: size };
}

async function wholeCalls() {
  const rows = [];
  for (const size of [1000, 10000]) {
    for (const [aim, words] of Object.entries(AIMS)) {
      // The paper's search over rates takes many seconds on a long line.
      const chosen = size > 1000 && aim !== "cost" ? ["LIR", "HRD"] : families;
      const pairs = [];
      for (const [seed, family] of chosen.entries())
        pairs.push(await compare(caseOf(familyLine(family, size, seed), aim)));
      rows.push(summary(`${size} machines, ${words}, ${chosen.length} families`, pairs));
    }
    rows.push(summary(`${size} equal machines, least cost`, [await compare(caseOf(equalLine(size), "cost"))]));
  }
  printTable("Serial line: the whole solve call (geometric means; profit to 1e-6, the paper's to 1e-3)", rows);
}

async function sameAccuracy() {
  const core = await freshCore();
  const rows = [1000, 10000].map((size) => {
    const theCase = caseOf(familyLine("LIR", size, 1), "linear");
    const fast = timed(() => core.call("solve", theCase));
    const paper = timed(() => core.call("solve", { ...theCase, options: { method: "penn-raviv", timeLimit: 20 } }));
    const over = paper.result.status === "optimal" ? "" : "over ";
    return {
      Line: `${size} machines, LIR`,
      Default: duration(fast.seconds),
      "Paper's": over + duration(paper.seconds),
      Faster: over + ratio(paper.seconds / fast.seconds),
    };
  });
  printTable("Serial line: the whole solve call, with linear revenue and both methods to 1e-6", rows);
}

/**
 * One recursion without the JSON around it. The default one is too quick to find by subtracting, so the curve over
 * rates runs it many times; the paper's is its solve less the default's, whose JSON is the same.
 */
async function recursionAlone() {
  const core = await freshCore();
  const seconds = (...call) => timed(() => core.call(...call)).seconds;
  const rows = [];
  for (const size of [1000, 10000]) {
    const lines = { LIR: familyLine("LIR", size, 1), HRD: familyLine("HRD", size, 1), equal: equalLine(size) };
    for (const [name, line] of Object.entries(lines)) {
      const theCase = caseOf(line, "cost");
      const curve = (points) => seconds("study", theCase, { name: "rates", parameters: { points } });
      const fast = (curve(200) - curve(2)) / 198;
      const paper = seconds("solve", { ...theCase, options: PAPER }) - seconds("solve", theCase) + fast;
      rows.push({
        Line: `${size} machines, ${name}`,
        Default: duration(fast),
        "Paper's": duration(paper),
        Faster: ratio(paper / fast),
      });
    }
  }
  printTable("Serial line: one recursion alone", rows);
}

export default async function run(args) {
  await wholeCalls();
  await sameAccuracy();
  await recursionAlone();
  const rows = [];
  for (const path of args.filter((arg) => arg.endsWith(".json") && read(arg).model === "serial-line")) {
    rows.push(summary(basename(path), [await compare(read(path))]));
  }
  if (rows.length > 0) printTable("Serial line: the given cases", rows);
}
