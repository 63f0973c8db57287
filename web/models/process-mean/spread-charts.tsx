import type { JSX } from "preact";
import { formatNumber } from "../../../wasm/case/format.js";
import { around } from "../../kit/bell/scale.js";
import { Picker } from "../../kit/boxes/typed-input.js";
import { seriesTone } from "../../kit/charts/tones.js";
import { XYChart } from "../../kit/charts/xy-chart.js";
import { type AnswerProps, changeSetting, setting, useStudy } from "../../kit/model.js";
import { TaskStatus } from "../../kit/ui/task-status.js";

type Props = AnswerProps<"process-mean">;

const SPREADS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2];
const FEW_SPREADS = [0.25, 0.5, 0.75, 1, 1.5, 2];
const PRICES = [1, 0.5, 2, 4];
const MOST_OFFERED = 50;
const CUT_SHORT = "The time limit cut this chart short.";

/** Each point is a whole solve, so a large case gets fewer. */
const spreadsFor = ({ theCase }: Props): number[] => (theCase.inputs.products.length > 300 ? FEW_SPREADS : SPREADS);

/** What a smaller σ would be worth, with the mean set afresh for each. */
export function SpreadWorth(props: Props): JSX.Element {
  const { theCase, format, best } = props;
  const sigma = theCase.inputs.standardDeviation;
  const task = useStudy(theCase, "spread", { spreadFactors: spreadsFor(props) });
  const points = task.value?.points ?? [];
  const [halved, now] = [0.5, 1].map((factor) => points.find(({ spreadFactor }) => spreadFactor === factor));
  const gain = halved && now && halved.profit - now.profit;
  const worth =
    gain === undefined
      ? "The best profit at each σ."
      : Math.abs(gain) <= 1e-6 * Math.abs(best.objective)
        ? "Halving σ would change almost nothing."
        : `Halving σ would ${gain > 0 ? "raise" : "lower"} the profit by ${format.money(Math.abs(gain))}, with the mean set afresh.`;
  return (
    <XYChart
      title="What a steadier process is worth"
      stale={task.stale}
      controls={
        <>
          <p>{task.value?.complete === false ? `${worth} ${CUT_SHORT}` : worth}</p>
          <TaskStatus task={task} label="Solving for each σ" />
        </>
      }
      x={{ ...format.axis("Standard deviation σ", "{measure}") }}
      y={{ ...format.axis("Best profit", "{currency}") }}
      series={[
        {
          label: "Best profit",
          tone: "best",
          points: points.map(({ spreadFactor, profit }) => ({
            x: spreadFactor * sigma,
            y: Number(profit.toPrecision(10)),
          })),
        },
      ]}
      marks={[{ x: sigma, y: best.objective, tone: "best", label: "Now" }]}
    />
  );
}

/** The paper's Figure 1. */
export function MeanAgainstVariance(props: Props): JSX.Element {
  const { theCase, format, best } = props;
  const { products, standardDeviation: sigma } = theCase.inputs;
  const dearest = [...products].sort((a, b) => (b.price ?? 0) - (a.price ?? 0)).slice(0, MOST_OFFERED);
  const chosen = setting("repriced", "");
  const product = (dearest.find(({ name }) => name === chosen) ?? dearest[0])?.name;
  const task = useStudy(theCase, "spread", { spreadFactors: spreadsFor(props), priceFactors: PRICES, product });
  const series = PRICES.map((factor, index) => ({
    label: factor === 1 ? "Price as now" : `Price ×${formatNumber(factor)}`,
    tone: seriesTone(index),
    dashed: factor !== 1,
    points: (task.value?.points ?? [])
      .filter(({ priceFactor }) => priceFactor === factor)
      .map(({ spreadFactor, mean }) => ({ x: (spreadFactor * sigma) ** 2, y: mean })),
  }));
  // Between two limits the best mean may not move at all, and the axis would then magnify its rounding.
  const { from, to } = around(best.plan.mean, sigma);
  const isLevel = task.value?.points.every(({ mean }) => Math.abs(mean - best.plan.mean) < sigma / 100);
  return (
    <XYChart
      title="The best mean against variance and price"
      caption={task.value?.complete === false && CUT_SHORT}
      stale={task.stale}
      controls={
        <>
          {products.length > 1 && (
            <label class="row muted">
              Change the price of
              <Picker
                options={dearest.map(({ name }) => ({ key: name, label: name }))}
                value={product}
                onValue={(name) => changeSetting("repriced", name ?? "")}
              />
            </label>
          )}
          <TaskStatus task={task} label="Solving for each variance and price" />
        </>
      }
      x={{ label: format.measure ? `Variance σ² (${format.measure}²)` : "Variance σ²" }}
      y={{ ...format.axis("Best mean", "{measure}"), ...(isLevel && { min: from, max: to }) }}
      series={series}
      marks={[{ x: sigma ** 2, y: best.plan.mean, tone: "best", label: "Now" }]}
    />
  );
}
