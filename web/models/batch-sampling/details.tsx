import type { JSX } from "preact";
import { formatNumber, formatPercent, MONEY_PER_TIME } from "../../../wasm/case/format.js";
import { AoqChart, OcChart, type PlanCurve } from "../../kit/charts/acceptance.js";
import type { Mark } from "../../kit/charts/annotations.js";
import { BreakdownChart } from "../../kit/charts/breakdown-chart.js";
import { type AnswerProps, setPlan, setValue, solving, useStudy } from "../../kit/model.js";
import { Stats } from "../../kit/ui/stats.js";
import { Tabs } from "../../kit/ui/tabs.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import { ContourMap } from "./contour-map.js";
import { fitted } from "./policy.js";
import { ResponseSurfaces } from "./response-surfaces.js";
import { Textbook } from "./textbook.js";

type Props = AnswerProps<"batch-sampling">;

const share = (value: number): string => (value > 0.9999 && value < 1 ? "over 99.99%" : formatPercent(value));

/** Studies of a plan that the search is about to better would only take workers from it. */
const onceSolved = (): Record<string, never> | null => (solving.value === "running" ? null : {});

function Figures({ best: { details }, format }: Props): JSX.Element {
  const { serviceLevel, serviceLevelHalfWidth = 0, outgoingDefectRate, meanDefectRate, samplingSaving } = details;
  const saving = samplingSaving && {
    label: samplingSaving > 0 ? "Sampling saves" : "Sampling adds",
    value: format.money(format.shown(MONEY_PER_TIME, Math.abs(samplingSaving))),
    note: `± ${formatNumber(format.shown(MONEY_PER_TIME, details.samplingSavingHalfWidth ?? 0), 1)} per ${format.time(MONEY_PER_TIME)}`,
  };
  return (
    <Stats
      items={[
        {
          label: "Time with stock",
          value: formatPercent(serviceLevel),
          note: serviceLevelHalfWidth > 0 ? `± ${formatPercent(serviceLevelHalfWidth, 1)}` : undefined,
        },
        { label: "Machine up", value: formatPercent(details.availability) },
        { label: "Lots accepted", value: share(details.acceptanceProbability) },
        {
          label: "Defects shipped",
          value: formatPercent(outgoingDefectRate),
          note: `AOQ; ${formatPercent(meanDefectRate)} as made`,
        },
        ...(saving ? [saving] : []),
      ]}
    />
  );
}

function CostMap({ theCase, best, plan, format }: Props): JSX.Element {
  const task = useStudy(theCase, "costMap", onceSolved(), best.plan);
  const grid = task.value && {
    xs: task.value.columns.map(({ batchSize }) => batchSize),
    ys: task.value.hedgingLevels,
    values: task.value.columns.map(({ costs }) => costs),
  };
  return (
    <ContourMap
      title="Cost by lot size and stock"
      caption="With the best plan's sampling. Darker is cheaper, and each line says how far above the least cost it lies. Click a point to price it."
      controls={<TaskStatus task={task} label="Mapping" />}
      stale={task.stale}
      grid={grid}
      xLabel="Lot size (Q)"
      yLabel="Stock up to (Z)"
      money={(cost) => format.money(format.shown(MONEY_PER_TIME, cost))}
      marks={[
        { at: [best.plan.batchSize, best.plan.hedgingLevel], label: "Best", tone: "best" },
        ...(plan
          ? [{ at: [plan.batchSize, plan.hedgingLevel] as [number, number], label: "Yours", tone: "own" as const }]
          : []),
      ]}
      onPick={([batchSize, hedgingLevel]) => setPlan(fitted({ ...best.plan, batchSize, hedgingLevel }))}
    />
  );
}

function SamplingCurves({ theCase, best, own }: Props): JSX.Element | null {
  const plans = [
    { name: "Best", tone: "best" as const, result: best },
    { name: "Yours", tone: "own" as const, result: own },
  ].map(({ name, tone, result }) => {
    const plan = result?.plan.sampleSize ? result.plan : undefined;
    return { tone, plan, label: `${name} (n = ${plan?.sampleSize}, c = ${plan?.acceptanceNumber})` };
  });
  const tasks = [
    useStudy(theCase, "curves", plans[0]?.plan ? onceSolved() : null, plans[0]?.plan),
    useStudy(theCase, "curves", plans[1]?.plan ? {} : null, plans[1]?.plan),
  ];
  const shown = plans.flatMap(({ plan, ...look }, i) => {
    const task = tasks[i];
    return plan && task?.value ? [{ ...look, ...task.value, stale: task.stale }] : [];
  });
  const [first] = shown;
  if (!first) return tasks.some(({ running }) => running) ? <span hidden aria-busy="true" /> : null;

  const { acceptableQuality, producerRisk = 0, rejectableQuality, consumerRisk = 0 } = theCase.inputs;
  const { maxOutgoingDefectRate: limit } = theCase.inputs;
  const curves: PlanCurve[] = shown.map(({ label, tone, points }) => ({ label, tone, points }));
  const simulated: PlanCurve = {
    label: "Simulated lots",
    tone: "ink",
    shape: "dots",
    points: first.simulated.map(({ defectRate, acceptedShare }) => ({
      defectRate,
      acceptProbability: acceptedShare,
      outgoingQuality: 0,
    })),
  };
  const mean: Mark = { x: best.details.meanDefectRate, label: "Mean", tone: "neutral" };
  const risks: Mark[] = [
    ...(acceptableQuality === undefined ? [] : [{ x: acceptableQuality, y: 1 - producerRisk, label: "Good lots" }]),
    ...(rejectableQuality === undefined ? [] : [{ x: rejectableQuality, y: consumerRisk, label: "Bad lots" }]),
  ];
  const stale = shown.some((curve) => curve.stale);
  const accepted = (plans[0]?.plan ? best : own)?.details.acceptedShare ?? 0;
  return (
    <div class="pair">
      <OcChart
        caption={`The dots are simulated lots. Over all lots, ${share(accepted)} are accepted.`}
        stale={stale}
        curves={[simulated, ...curves]}
        marks={[...risks, mean]}
      />
      <AoqChart
        caption="Very bad lots are screened, so they do no harm."
        stale={stale}
        curves={curves}
        marks={limit === undefined ? [mean] : [mean, { y: limit, label: "Limit on the average" }]}
      />
    </div>
  );
}

function Method({ theCase, best: { details, stats, halfWidth }, format }: Props): JSX.Element {
  const time = (value: number): string =>
    `${formatNumber(format.shown("{time}", value))} ${format.time().replace("time unit", "time units")}`;
  return (
    <div class="card">
      <h2>How it was found</h2>
      <Tabs
        pills
        label="Method"
        options={[
          { value: "auto", label: "Direct search" },
          { value: "response-surface", label: "The paper's response surfaces" },
        ]}
        value={theCase.options?.method ?? "auto"}
        onChange={(method) => setValue("/options/method", method)}
      />
      {!halfWidth ? (
        <p>Nothing that moves the cost is random here, so it comes from a formula and not from runs.</p>
      ) : (
        <p>
          About {formatNumber(Number(stats.nodes.toPrecision(2)))} lots were simulated. The cost shown comes from{" "}
          {details.replications} further runs of {time(details.horizon)} after a warm-up of {time(details.warmUp)}, on
          random numbers that the search never saw. Your own plan meets the same ones. The seed is{" "}
          <strong>{details.seed}</strong>.{" "}
          <button
            type="button"
            class="link screen-only"
            onClick={() => setValue("/options/seed", (details.seed % 1e9) + 1)}
          >
            Try another seed
          </button>
        </p>
      )}
    </div>
  );
}

export function Details(props: Props): JSX.Element {
  const { plan, details } = props.best;
  const baselines = plan.sampleSize > 0 ? (details.baselines ?? []) : [];
  const others = baselines.map((breakdown) => ({
    label: `No sampling${breakdown.meetsLimits ? "" : " (breaks a limit)"}`,
    breakdown,
  }));
  return (
    <>
      <Figures {...props} />
      <BreakdownChart {...props} others={others} />
      <Textbook {...props} />
      <CostMap {...props} />
      <SamplingCurves {...props} />
      <Method {...props} />
      <ResponseSurfaces {...props} />
    </>
  );
}
