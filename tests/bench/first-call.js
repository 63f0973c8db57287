// Solves the case on the standard input as this process's first call, and prints the seconds that it took.
import { readFileSync, writeSync } from "node:fs";
import { freshCore, processorSeconds } from "./measure.js";

const seconds = () => performance.now() / 1000;

const theCase = JSON.parse(readFileSync(0, "utf8"));
const start = seconds();
const core = await freshCore();
const [loaded, used] = [seconds(), processorSeconds()];
core.call("solve", theCase);
const times = { loading: loaded - start, waited: seconds() - loaded, processor: processorSeconds() - used };
writeSync(1, JSON.stringify(times));
// Node 20 can hang as it shuts down, and the option that prevents this would change the times.
process.kill(process.pid);
