import { readBinary } from "../../dist/engine/binary.js";
import { loadCore } from "../../dist/engine/core.js";

/** A core of its own, so that `heapBytes()` is the peak memory of the calls made on it. */
export const freshCore = async () => loadCore(await readBinary());

/** Calls `work`, again and again if it is quick, and gives its last result with the median time in seconds. */
export function timed(work) {
  const times = [];
  let result;
  do {
    const start = performance.now();
    result = work();
    times.push((performance.now() - start) / 1000);
  } while (times.length < 9 && times.reduce((sum, time) => sum + time) < 1);
  return { result, seconds: times.sort((a, b) => a - b)[(times.length - 1) >> 1] };
}

/** The processor time that this process has used so far, on all its threads. */
export function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const duration = (seconds) =>
  seconds < 0.9995 ? `${(seconds * 1000).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
export const ratio = (value) => `${Number(value.toPrecision(3))}×`;

/** Prints rows of like objects as a Markdown table. */
export function printTable(title, rows) {
  const headers = Object.keys(rows[0]);
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const body = rows.map((row) => line(headers.map((header) => row[header] ?? "")));
  console.log([`\n### ${title}\n`, line(headers), line(headers.map(() => "---")), ...body].join("\n"));
}
