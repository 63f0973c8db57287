// Whole calls beside the least that JSON can cost: V8 writing and reading the same case and the same result.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { largeCases } from "./calls-cases.js";
import { duration, freshCore, printTable, processorSeconds, ratio } from "./measure.js";

const ROUNDS = 11;
const WARM_UP_SECONDS = 0.8;
// Quick work is repeated for this long, so that each timing has its share of garbage collection.
const BATCH_SECONDS = 0.02;
const FIRST_CALLS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const throughJson = (...values) => values.map((value) => JSON.parse(JSON.stringify(value)));

function secondsEach(work) {
  const start = processorSeconds();
  let calls = 0;
  for (; processorSeconds() - start < BATCH_SECONDS; calls++) work();
  return (processorSeconds() - start) / calls;
}

/** Medians of a call's time, V8's, and their ratio. The two take turns, so that a busy spell slows them alike. */
function besideV8(call, ...values) {
  const round = () => [secondsEach(call), secondsEach(() => throughJson(...values))];
  for (const start = processorSeconds(); processorSeconds() - start < WARM_UP_SECONDS; ) round();
  const rounds = Array.from({ length: ROUNDS }, round);
  const of = (pick) => median(rounds.map(pick));
  return { seconds: of(([own]) => own), v8: of(([, v8]) => v8), times: of(([own, v8]) => own / v8) };
}

async function warmCalls(name, theCase) {
  const core = await freshCore();
  const solved = core.call("solve", theCase);
  if (solved.status !== "optimal") throw new Error(`${name}: the status is ${solved.status}.`);
  const planned = { ...theCase, plan: solved.plan };
  const priced = core.call("evaluate", planned);
  const validate = besideV8(() => core.call("validate", theCase), theCase);
  const evaluate = besideV8(() => core.call("evaluate", planned), planned, priced);
  const solve = besideV8(() => core.call("solve", theCase), theCase, solved);
  const cell = ({ seconds, times }) => `${duration(seconds)}, ${ratio(times)}`;
  return { Case: name, V8: duration(solve.v8), validate: cell(validate), evaluate: cell(evaluate), solve: cell(solve) };
}

function firstCall(name, theCase) {
  const options = { input: JSON.stringify(theCase), encoding: "utf8" };
  const script = [join(import.meta.dirname, "first-call.js")];
  const runs = Array.from({ length: FIRST_CALLS }, () =>
    JSON.parse(spawnSync(process.execPath, script, options).stdout),
  );
  const of = (key) => duration(median(runs.map((run) => run[key])));
  return { Case: name, Loading: of("loading"), Waited: of("waited"), "Processor, all threads": of("processor") };
}

/** Arguments narrow the cases to those whose names contain one of them. */
export default async function (words = []) {
  const core = await freshCore();
  const chosen = ([name]) => words.length === 0 || words.some((word) => name.includes(word));
  const cases = Object.entries(largeCases)
    .filter(chosen)
    .map(([name, make]) => [name, make(core)]);
  if (cases.length === 0) return;
  const rows = [];
  for (const entry of cases) rows.push(await warmCalls(...entry));
  printTable("Whole calls in processor time, and as multiples of V8's time for their JSON", rows);
  printTable(
    "A process's first call, to solve",
    cases.map((entry) => firstCall(...entry)),
  );
}
