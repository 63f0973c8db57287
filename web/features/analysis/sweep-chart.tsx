import type { ComponentChildren, JSX } from "preact";
import { isNumeric, valueAt } from "../../../wasm/case/edit.js";
import type { Field } from "../../../wasm/engine/description.js";
import type { Figures, Plan, Sweep } from "../../../wasm/engine/types.js";
import { Picker } from "../../kit/boxes/typed-input.js";
import type { Axis } from "../../kit/charts/axis.js";
import type { Tone } from "../../kit/charts/tones.js";
import { type Series, XYChart, type XYPoint } from "../../kit/charts/xy-chart.js";
import { objectiveField } from "../../kit/objective.js";
import { formatParameter, type Parameter } from "../../kit/parameters.js";
import type { PictureProps } from "../../state/contract.js";
import { changeSetting, setting } from "../../state/view.js";
import type { Stretch } from "./run-sweep.js";

export interface NamedStretch extends Stretch {
  letter: string;
  tone: Tone;
}

interface SweepChartProps extends PictureProps {
  parameter: Parameter;
  sweep: Sweep;
  stretches: NamedStretch[];
  status: ComponentChildren;
}

const MOST_LABELLED = 12;

/** The sweep's points, with both sides of each breakpoint so that kinks and jumps fall where they really are. */
function pointsOf(sweep: Sweep, pointer: string): XYPoint[] {
  const point = (x: number, figures: Figures & { plan?: Plan | null }): XYPoint => {
    const y = valueAt(figures, pointer);
    return { x, y: typeof y === "number" ? y : null, halfWidth: pointer === "/objective" ? figures.halfWidth : 0 };
  };
  const sides = sweep.breakpoints.flatMap(({ value, before, after, justBefore, justAfter }) => [
    ...(justBefore || !before ? [point(value, { ...justBefore, plan: before })] : []),
    ...(justAfter || !after ? [point(value, { ...justAfter, plan: after })] : []),
  ]);
  const solved = sweep.points.map((each) => point(each.value, each.plan ? each : {}));
  return [...solved, ...sides].sort((a, b) => a.x - b.x);
}

/** The objective against the input, over a band for each plan, with one more figure of the user's choice. */
export function SweepChart({ parameter, sweep, stretches, status, ...props }: SweepChartProps): JSX.Element {
  const { model, format, best } = props;
  const axisOf = (field: Field, label = field.label): Axis => ({
    ...format.axis(label, field.unit),
    percent: field.kind === "probability",
    whole: field.kind === "integer",
  });
  const figures = (["plan", "details"] as const)
    .flatMap((part) =>
      model[part].fields.filter(isNumeric).map((field) => ({ ...field, key: `/${part}/${field.key}` })),
    )
    .filter(({ label }) => label !== objectiveField(props).label)
    .filter(({ key }) => sweep.points.some((point) => valueAt(point, key) !== undefined));
  const usual = figures.find(({ key }) => key.startsWith("/plan/") && !parameter.pointer.endsWith(key.slice(5)));
  const second = figures.find(
    ({ key }) => key === setting("beside", (best?.status !== "estimated" && usual?.key) || ""),
  );
  const objective = objectiveField(props);
  const series: Series[] = [{ label: objective.label, tone: "best", points: pointsOf(sweep, "/objective") }];
  if (second) {
    series.push({
      label: second.label,
      tone: "external",
      dashed: true,
      right: true,
      points: pointsOf(sweep, second.key),
    });
  }
  const widest = Math.max(...sweep.points.map(({ halfWidth = 0 }) => halfWidth));
  const breakpoints = sweep.breakpoints.length <= MOST_LABELLED ? sweep.breakpoints : [];
  return (
    <XYChart
      title={`What if “${parameter.label}” changes?`}
      caption={
        widest > 0 &&
        `Simulated on the same random numbers throughout. The band is the 95% interval, up to ± ${format.cell(objective, widest)}.`
      }
      controls={
        <>
          <div class="row screen-only">
            <label class="control">
              <span>Also show</span>
              <Picker
                options={figures}
                none="Nothing"
                value={second?.key}
                onValue={(key) => changeSetting("beside", key ?? "")}
              />
            </label>
          </div>
          {status}
        </>
      }
      x={{
        ...axisOf(parameter.field, parameter.isColumn ? `Factor on: ${parameter.label}` : parameter.label),
        min: sweep.points[0]?.value,
        max: sweep.points.at(-1)?.value,
      }}
      y={axisOf(objective)}
      right={second && axisOf(second)}
      series={series}
      bands={stretches
        .filter(({ letter }) => letter !== "")
        .map(({ from, to, letter, tone }) => ({ from, to, tone, label: letter }))}
      marks={[
        ...(best && parameter.value !== undefined
          ? [{ x: parameter.value, y: best.objective, label: "As entered", tone: "best" as const }]
          : []),
        ...breakpoints.map(({ value }) => ({ x: value, label: formatParameter(props, parameter, value) })),
      ]}
      height={20}
    />
  );
}
