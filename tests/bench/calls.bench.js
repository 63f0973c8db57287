// Whole calls beside the least that JSON can cost: V8 writing and reading the same case and the same result.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { largeCases } from "./calls-cases.js";
import { duration, freshCore, printTable, processorSeconds, ratio } from "./measure.js";

const ROUNDS = 11;
const WARM_UP_SECONDS = 0.6;
// Quick work is repeated for this long, so that each timing has its share of garbage collection.
const BATCH_SECONDS = 0.02;
const FIRST_CALLS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const throughJson = (...values) => values.map((value) => JSON.parse(JSON.stringify(value)));

/** The median processor time of each piece of work. They take turns, so that a busy spell slows them alike. */
function inTurns(works) {
  const round = () =>
    works.map((work) => {
      const start = processorSeconds();
      let calls = 0;
      for (; processorSeconds() - start < BATCH_SECONDS; calls++) work();
      return (processorSeconds() - start) / calls;
    });
  for (const start = processorSeconds(); processorSeconds() - start < WARM_UP_SECONDS; ) round();
  const rounds = Array.from({ length: ROUNDS }, round);
  return works.map((_, i) => median(rounds.map((times) => times[i])));
}

async function warmCalls(name, theCase) {
  const core = await freshCore();
  const solved = core.call("solve", theCase);
  if (solved.status !== "optimal") throw new Error(`${name}: the status is ${solved.status}.`);
  const planned = { ...theCase, plan: solved.plan };
  const priced = core.call("evaluate", planned);
  const [validate, evaluate, solve, ofCase, ofEvaluate, ofSolve] = inTurns([
    () => core.call("validate", theCase),
    () => core.call("evaluate", planned),
    () => core.call("solve", theCase),
    () => throughJson(theCase),
    () => throughJson(planned, priced),
    () => throughJson(theCase, solved),
  ]);
  const beside = (seconds, least) => `${duration(seconds)}, ${ratio(seconds / least)}`;
  return {
    Case: name,
    V8: duration(ofSolve),
    validate: beside(validate, ofCase),
    evaluate: beside(evaluate, ofEvaluate),
    solve: beside(solve, ofSolve),
  };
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
