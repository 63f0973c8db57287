import type { JSX } from "preact";
import { PlanCount } from "../../kit/boxes/plan-count.js";
import { changeSetting, type PictureProps, setPlan, view } from "../../kit/model.js";
import {
  describePolicy,
  fitted,
  LARGEST_QUANTITY,
  LARGEST_SAMPLE,
  naivePolicy,
  type Policy,
  reachOf,
} from "./policy.js";
import { StockChart } from "./stock-chart.js";
import { MOST_RUNS, useTrace } from "./use-trace.js";

type Props = PictureProps<"batch-sampling">;

function PolicyControls({ theCase, best, plan }: Props): JSX.Element {
  const shown = plan ?? best?.plan ?? naivePolicy(theCase);
  const reach = { ...reachOf(theCase), acceptanceNumber: Math.max(20, Math.ceil(shown.sampleSize / 8)) };
  const count = (key: keyof Policy, label: string, min: number, max: number): JSX.Element => (
    <PlanCount
      part={key}
      label={label}
      value={shown[key]}
      min={min}
      max={max}
      reach={reach[key]}
      onValue={(value) => setPlan(fitted({ ...shown, [key]: value }), key)}
    />
  );
  return (
    <div class="plan-controls policy-controls screen-only">
      {count("batchSize", "Lot size (Q)", 1, LARGEST_QUANTITY)}
      {count("hedgingLevel", "Stock up to (Z)", 0, LARGEST_QUANTITY)}
      {count("sampleSize", "Sample size (n)", 0, Math.min(shown.batchSize, LARGEST_SAMPLE))}
      {count("acceptanceNumber", "Defectives allowed (c)", 0, shown.sampleSize)}
    </div>
  );
}

/** A policy's stock through a breakdown, with the user's own policy on sliders. */
export function StockPicture(props: Props): JSX.Element {
  const { run, chart, whose } = useTrace(props);
  const isPresenting = view.value.mode === "present";
  return (
    <StockChart
      {...chart}
      title={`${whose} through a breakdown`}
      caption={
        <>
          Each tooth is a lot, and the position counts it while it is still being inspected. Below zero, customers wait.
          Move a slider to price a plan of your own.{" "}
          <button type="button" class="link" onClick={() => changeSetting("run", (run % MOST_RUNS) + 1)}>
            Show another breakdown
          </button>
        </>
      }
      controls={
        <>
          <PolicyControls {...props} />
          {isPresenting && (
            <p class="muted">Best plan: {props.best ? describePolicy(props.best.plan) : "none fits"}.</p>
          )}
        </>
      }
      height={isPresenting ? 17 : 22}
    />
  );
}
