// The exact search beside a plain scan, in JavaScript, over every sample size in turn.
import { seeded } from "../random.js";
import { duration, freshCore, geometricMean, megabytes, printTable, ratio, timed } from "./measure.js";

/** The binomial chance of at most c in n, summed downwards from the term at c. */
function accepts(n, c, p, logChoose) {
  let term = Math.exp(logChoose + c * Math.log(p) + (n - c) * Math.log1p(-p));
  let sum = term;
  for (let x = c; x > 0 && term > 1e-16 * sum; x--) {
    term *= (x * (1 - p)) / ((n - x + 1) * p);
    sum += term;
  }
  return sum;
}

function scan({ acceptableQuality, producerRisk, rejectableQuality, consumerRisk }) {
  let c = 0;
  let logChoose = 0;
  for (let n = 1; ; n++) {
    logChoose -= Math.log1p(-c / n);
    while (accepts(n, c, acceptableQuality, logChoose) < 1 - producerRisk) {
      logChoose += Math.log((n - c) / (c + 1));
      c++;
    }
    if (accepts(n, c, rejectableQuality, logChoose) <= consumerRisk) return n;
  }
}

function requirement(quality, apart, seed) {
  const random = seeded(seed);
  const acceptableQuality = quality * random.uniform(0.8, 1.2);
  const inputs = {
    acceptableQuality,
    rejectableQuality: acceptableQuality * apart,
    producerRisk: random.uniform(0.03, 0.07),
    consumerRisk: random.uniform(0.05, 0.1),
  };
  return { version: 1, model: "sampling-plan", inputs };
}

export default async function () {
  const rows = [];
  for (const [family, quality, apart] of [
    ["1% against 4%", 0.01, 4],
    ["0.1% against 0.4%", 0.001, 4],
    ["10 ppm against 40 ppm", 1e-5, 4],
    ["1 ppm against 4 ppm", 1e-6, 4],
    ["1% against 1.1%", 0.01, 1.1],
    ["1% against 1.03%", 0.01, 1.03],
  ]) {
    const core = await freshCore();
    const cases = [1, 2, 3].map((seed) => requirement(quality, apart, seed));
    const solves = cases.map((theCase) => timed(() => core.call("solve", theCase)));
    const scans = cases.map(({ inputs }) => timed(() => scan(inputs)));
    const [seconds, scanSeconds] = [solves, scans].map((runs) => geometricMean(runs.map((run) => run.seconds)));
    const same = solves.filter(({ result }, i) => result.status === "optimal" && result.objective === scans[i].result);
    rows.push({
      Family: family,
      "Typical n": Math.round(geometricMean(scans.map((run) => run.result))),
      "Proved, and the scan's n": `${same.length} of ${cases.length}`,
      Solver: duration(seconds),
      "Peak memory": megabytes(core.heapBytes()),
      Scan: duration(scanSeconds),
      Ratio: ratio(scanSeconds / seconds),
    });
  }
  printTable("Sampling plan: whole calls, JSON included, beside a scan over n in JavaScript", rows);
}
