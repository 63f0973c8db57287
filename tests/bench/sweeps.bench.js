import { example } from "../examples.js";
import { duration, freshCore, printTable, timed } from "./measure.js";

const SWEEPS = [
  ["assembly-network/thesis", "/inputs/products/0/externalFailureCost", 0, 400],
  ["assembly-network/thesis", "/inputs/operations/*/defectRate", 0, 3],
  ["cost-of-quality/order-entry", "/inputs/externalFailures/*/cost", 0, 10],
  ["serial-line/four-machines", "/inputs/arrivalRate", 0.01, 0.99],
  ["serial-line/system-1", "/inputs/arrivalRate", 0.01, 0.99],
  ["serial-line/system-2", "/inputs/arrivalRate", 0.017, 1.697],
  ["process-mean/circuit-boards", "/inputs/standardDeviation", 0.1, 5],
  ["sampling-plan/incoming-lots", "/inputs/consumerRisk", 0.001, 0.3],
];

export default async function () {
  const core = await freshCore();
  const rows = SWEEPS.map(([id, parameter, from, to]) => {
    const theCase = example(id);
    const { result, seconds } = timed(() => core.call("sweep", theCase, { parameter, from, to, points: 100 }));
    if (!result.complete) throw new Error(`The sweep of ${id} did not finish: ${JSON.stringify(result.errors)}`);
    return { Example: id, Input: `\`${parameter}\``, Breakpoints: result.breakpoints.length, Time: duration(seconds) };
  });
  printTable("Sweeps of 100 points, breakpoints included", rows);
}
