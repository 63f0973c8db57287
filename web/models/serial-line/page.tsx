import type { JSX } from "preact";
import { rowsAt, valueAt } from "../../../wasm/case/edit.js";
import { capitalised, formatNumber, formatPercent, MONEY_PER_TIME, UNITS_PER_TIME } from "../../../wasm/case/format.js";
import { regret } from "../../../wasm/engine/outcome.js";
import { BreakdownChart } from "../../kit/charts/breakdown-chart.js";
import type { AnswerProps, ModelPage } from "../../kit/model.js";
import { describeStationChange, stationsInWords } from "../../kit/plans.js";
import { DescribedTable } from "../../kit/ui/data-table.js";
import { Stats } from "../../kit/ui/stats.js";
import { Advice, Checks } from "./checks.js";
import {
  bottleneckOf,
  choosesRate,
  demandKey,
  type LineCase,
  type LineDetails,
  objectiveOf,
  unitsPerTime,
} from "./line.js";
import { LineDiagram } from "./line-diagram.js";
import { RateCharts } from "./rate-charts.js";

type Props = AnswerProps<"serial-line">;

function Answer({ theCase, best, format }: Props): JSX.Element {
  const { arrivalRate, baselines } = best.details;
  if (choosesRate(theCase) && arrivalRate === 0) {
    // The core's warning, shown under this, gives the reason.
    return (
      <strong>{best.status === "optimal" ? "Shut the line down." : "No rate that pays has been found yet."}</strong>
    );
  }
  const comparisons = baselines.flatMap(({ plan, total, breaksLimit }) => {
    if (total === undefined || breaksLimit) return [];
    const gain = regret(best.goal, total, best.objective);
    if (gain <= 1e-9 * Math.abs(total)) return [];
    return `${format.money(format.shown(MONEY_PER_TIME, gain))} ${best.goal === "profit" ? "better" : "less"} than inspecting ${plan}`;
  });
  const overloading = baselines.filter(({ total }) => total === undefined).map(({ plan }) => plan);
  if (overloading.length > 0) comparisons.push(`inspecting ${overloading.join(" or ")} would overload it`);
  const stations = stationsInWords(best.plan.inspect);
  const rate = unitsPerTime(format, arrivalRate);
  const releases = demandKey(theCase) === "goodOutput";
  const output = unitsPerTime(format, best.details.goodOutput, "good unit");
  const verb = best.goal === "cost" ? "costs" : best.objective < 0 ? "loses" : "earns";
  return (
    <>
      <strong>{choosesRate(theCase) ? `Release ${rate}, and ${stations}` : capitalised(stations)}.</strong>{" "}
      {releases && `Release ${rate} to make ${output}. `}
      {choosesRate(theCase) || releases ? "The line then" : `At ${rate}, the line then`} {verb}{" "}
      <strong>{format.moneyPerTime(Math.abs(best.objective))}</strong>
      {comparisons.length > 0 && ` (${comparisons.join("; ")})`}.
    </>
  );
}

type Figure = "goodOutput" | "escapedDefects" | "reworkLoad" | "workInProcess" | "flowTime";

function Figures({ model, best, own, format }: Props): JSX.Element {
  const { goodOutput, escapedDefects, utilisation, arrivalRate } = best.details;
  const per = `units per ${format.time(UNITS_PER_TIME)}`;
  const figure = (details: LineDetails, key: Figure): string =>
    formatNumber(format.shown(model.details.fields.find((field) => field.key === key)?.unit, details[key] ?? 0), 3);
  const item = (label: string, key: Figure, note: string) => ({
    label,
    value: figure(best.details, key),
    note: own ? `${note}; yours ${figure(own.details, key)}` : note,
  });
  const shipped = goodOutput + escapedDefects;
  const items = [
    item("Good output", "goodOutput", per),
    item(
      "Escaped defects",
      "escapedDefects",
      shipped > 0 ? `${per}, ${formatPercent(escapedDefects / shipped, 2)} of all shipped` : per,
    ),
    ...(best.details.reworkLoad > 0 ? [item("Reworked", "reworkLoad", per)] : []),
    item("Work in process", "workInProcess", "units in the line"),
    item("Flow time", "flowTime", `${format.time().replace("time unit", "time units")} from start to end`),
  ];
  const bottleneck = {
    label: "Bottleneck",
    value: bottleneckOf(best.details),
    note: `busy ${formatPercent(utilisation, 2)} of the time`,
  };
  return <Stats items={arrivalRate > 0 ? [...items, bottleneck] : items} />;
}

function Details(props: Props): JSX.Element {
  const { theCase, best, model, format } = props;
  const others = best.details.baselines
    .filter(({ total }) => total !== undefined)
    .map((baseline) => ({
      label: `Inspect ${baseline.plan}${baseline.breaksLimit ? " (breaks the limit)" : ""}`,
      breakdown: baseline,
    }));
  const columns = model.details.fields
    .find(({ key }) => key === "machines")
    ?.fields.flatMap(({ key }) => (key === "rework" && !best.details.reworkLoad ? [] : key));
  const isRunning = best.details.arrivalRate > 0;
  return (
    <>
      {isRunning && <Figures {...props} />}
      <RateCharts {...props} />
      {(isRunning || props.own) && (
        <BreakdownChart
          {...props}
          others={others}
          title={choosesRate(theCase) ? "Where the money goes, each plan at its own rate" : undefined}
        />
      )}
      {isRunning && <Checks {...props} />}
      <DescribedTable
        group={model.details}
        format={format}
        table="machines"
        title="Each machine under the best plan"
        keys={columns}
        rows={best.details.machines}
        highlight={(row) => row.stationUtilisation !== undefined}
      />
    </>
  );
}

/** A revenue of the chosen type that roughly pays for the line, so that the first answer is not "shut down". */
function startingRevenue(type: string, theCase: LineCase): Record<string, unknown> {
  let [cost, good, slowest] = [0, 1, 0];
  for (const machine of rowsAt(theCase, "/inputs/machines")) {
    const read = (key: string): number => Number(valueAt(machine, `/${key}`)) || 0;
    cost += read("processCost") + 5 * read("holdingCost") * read("processTime");
    good *= read("yield");
    slowest = Math.max(slowest, read("processTime") / (read("count") || 1));
  }
  const round = (value: number): number => (value > 0 && value < 1e14 ? Number(value.toPrecision(2)) : 1);
  const [price, output] = [round((1.5 * cost) / good), round(good / slowest)];
  if (type !== "table") return { coefficient: type === "linear" ? price : round(price * Math.sqrt(output)) };
  return {
    points: [
      { output: output / 2, revenue: round((price * output) / 2) },
      { output, revenue: round(0.9 * price * output) },
    ],
  };
}

const page: ModelPage<"serial-line"> = {
  Answer,
  Advice,
  Picture: LineDiagram,
  Details,
  describePlan: ({ inspect, arrivalRate }) =>
    arrivalRate === 0 && !inspect?.length ? "shut the line down" : stationsInWords(inspect),
  objective: objectiveOf,
  tones: {
    revenue: "prevention",
    processing: "production",
    inspection: "appraisal",
    rework: "internal",
    stationFixed: "other",
    holding: "holding",
    externalFailure: "external",
  },
  naivePlan(theCase) {
    const { machines } = theCase.inputs;
    const inspect = machines.filter((machine) => machine.inspect === "always").map(({ name }) => name);
    const slowest = machines.reduce((most, { processTime }) => Math.max(most, processTime), 1e-15);
    // With the rate left out, the plan would be priced at its best rate, which is half of the puzzle.
    return choosesRate(theCase) ? { inspect, arrivalRate: Number((0.3 / slowest).toPrecision(1)) } : { inspect };
  },
  keyInputs(theCase) {
    const { revenue } = theCase.inputs;
    const price = revenue?.type === "table" ? `points/${revenue.points.length - 1}/revenue` : "coefficient";
    const others = ["/inputs/escapePenalty", "/inputs/machines/0/yield"];
    return choosesRate(theCase)
      ? [...others, `/inputs/revenue/${price}`]
      : [`/inputs/${demandKey(theCase)}`, ...others];
  },
  exactInputs: ["/inputs/machines/*/count", "/inputs/machines/*/inspectors"],
  // A rate that the case fixes, or that follows from its output, is no part of a plan.
  hides: (pointer, theCase) => pointer === "/today/arrivalRate" && !choosesRate(theCase),
  variantValues: (_, type, theCase) => startingRevenue(type, theCase),
  blank: {
    units: { time: "min", showRatesPer: "shift", showCostsPer: "h" },
    inputs: { machines: [{ name: "Machine 1" }] },
  },
  failureRates: "/inputs/machines/*/yield",
  describeChange: describeStationChange,
  hasWideInputs: true,
  sketch: () => import("./sketch.js"),
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
  steps: () => import("./steps.js"),
};

export default page;
