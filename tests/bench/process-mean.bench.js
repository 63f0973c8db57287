// The global search beside a dense grid: a plain JavaScript loop over means σ/20 apart, which proves nothing.
import { readFileSync } from "node:fs";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio, timed } from "./measure.js";
import { scattered, skewed } from "./process-mean-cases.js";

const density = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Abramowitz and Stegun 26.2.17: quick, and good to 1e-7, which is enough to rank a grid. */
function cdf(z, densityAtZ) {
  const t = 1 / (1 + 0.2316419 * Math.abs(z));
  const tail =
    densityAtZ * t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return z > 0 ? 1 - tail : tail;
}

function gridMean({ products, standardDeviation: sigma, lossBasis }) {
  const marks = products.flatMap((p) => [p.lowerLimit, p.upperLimit, p.target]).filter(Number.isFinite);
  const end = Math.max(...marks) + 8 * sigma;
  let best = { profit: -Infinity };
  for (let mean = Math.min(...marks) - 8 * sigma; mean <= end; mean += sigma / 20) {
    let profit = 0;
    for (const p of products) {
      const a = Math.max(-9, Math.min(9, ((p.lowerLimit ?? -Infinity) - mean) / sigma));
      const b = Math.max(-9, Math.min(9, ((p.upperLimit ?? Infinity) - mean) / sigma));
      const miss = mean - (p.target ?? 0);
      const allSquares = miss * miss + sigma * sigma;
      let share = 0;
      let squares = 0;
      if (a < b) {
        const atA = density(a);
        const atB = density(b);
        share = cdf(b, atB) - cdf(a, atA);
        squares = allSquares * share + sigma * ((2 * miss + sigma * a) * atA - (2 * miss + sigma * b) * atB);
      }
      profit += p.quantity * (p.price * share - (p.scrapCost ?? 0) * (1 - share) - (p.materialCost ?? 0) * mean);
      profit -= (p.lossCoefficient ?? 0) * (lossBasis === "perProduct" ? allSquares : p.quantity * squares);
    }
    if (profit > best.profit) best = { mean, profit };
  }
  return best.mean;
}

async function measure(family, cases, withGrid = true) {
  const core = await freshCore();
  const solves = cases.map((theCase) => timed(() => core.call("solve", theCase)));
  const seconds = geometricMean(solves.map((run) => run.seconds));
  const row = {
    Family: family,
    Proved: `${solves.filter(({ result }) => result.status === "optimal").length} of ${cases.length}`,
    Solver: duration(seconds),
    "Peak memory": megabytes(core.heapBytes()),
  };
  if (!withGrid) return row;
  const grids = cases.map(({ inputs }) => timed(() => gridMean(inputs)));
  const shortfalls = cases.map((theCase, i) => {
    const { objective } = core.call("evaluate", { ...theCase, plan: { mean: grids[i].result } });
    return (solves[i].result.objective - objective) / Math.abs(solves[i].result.objective);
  });
  const gridSeconds = geometricMean(grids.map((run) => run.seconds));
  return {
    ...row,
    Grid: duration(gridSeconds),
    Ratio: ratio(gridSeconds / seconds),
    "Grid's worst shortfall": Math.max(...shortfalls).toExponential(0),
  };
}

export default async function (files = []) {
  const family = (count, span) => [1, 2, 3].map((seed) => scattered(count, span, seed));
  const rows = [];
  for (const [count, span] of [
    [200, 100],
    [200, 2000],
    [2000, 100],
    [2000, 2000],
    [10000, 2000],
  ]) {
    rows.push(await measure(`${count} products over ${span}σ`, family(count, span), count <= 2000));
  }
  for (const [count, span, skewness, fates] of [
    [200, 100, 0.05],
    [200, 100, 0.8],
    [200, 100, -3],
    [200, 2000, 0.8],
    [200, 3, 0.8, true],
    [200, 3, 3, true],
    [2000, 100, 0.8],
  ]) {
    const cases = family(count, span).map((theCase) => skewed(theCase, skewness, fates));
    const name = `${count} products over ${span}σ, skewness ${skewness}${fates ? ", every fate" : ""}`;
    rows.push(await measure(name, cases, false));
  }
  for (const file of files) {
    const theCase = JSON.parse(readFileSync(file, "utf8"));
    if (theCase.model === "process-mean") rows.push(await measure(theCase.title ?? file, [theCase]));
  }
  printTable("Process mean: whole calls, JSON included, beside a grid of step σ/20 in JavaScript", rows);
}
