import type { JSX } from "preact";
import { formatList, formatNumber } from "../../../wasm/case/format.js";
import type { StudyAnswer } from "../../../wasm/engine/core.js";
import { Diagram } from "../../kit/charts/diagram.js";
import { roundTicks } from "../../kit/charts/ticks.js";
import type { AnswerProps } from "../../kit/model.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { demandKey, markOf, namesAt, rateAxis, shortened } from "./line.js";

type Point = StudyAnswer<"serial-line", "rates">["points"][number];
type Props = AnswerProps<"serial-line"> & { points: Point[]; end: number; stale: boolean };

const MOST_NAMED = 16;
const PLOT = { top: 18, height: 240 };

function Drawing({ theCase, format, best, points, end }: Props): JSX.Element {
  const [frame, room] = useWidth();
  const { machines } = theCase.inputs;
  const key = demandKey(theCase);
  const isNamed = machines.length <= MOST_NAMED;
  const letters = Math.min(
    room < 340 ? 13 : 20,
    Math.max(...machines.slice(0, MOST_NAMED).map(({ name }) => name.length)),
  );
  const left = isNamed ? 12 + 6 * letters : 58;
  const width = Math.max(room, 240);
  const span = width - left - 12;
  const xOf = (rate: number): number => Number((left + (span * rate) / end).toFixed(1));
  const pitch = PLOT.height / machines.length;
  const yOf = (position: number): number => Math.round(PLOT.top + (position - 0.5) * pitch);
  const bottom = PLOT.top + PLOT.height;

  // Stations that fall on one row of pixels are drawn once. Each rate stands for the stretch around it.
  const edgeOf = (at: number): number => Math.round(xOf((at + 0.5) * (points[1]?.[key] ?? end)));
  const bars = points
    .slice(1)
    .flatMap(({ positions }, at) =>
      [...new Set(positions.map(yOf))].map((y) => `M${edgeOf(at)} ${y}H${edgeOf(at + 1)}`),
    );
  const rows = isNamed
    ? machines.map(({ name }, at) => ({ position: at + 1, text: shortened(name, letters) }))
    : roundTicks(0, machines.length, 5).map((tick) => ({ position: tick || 1, text: formatNumber(tick || 1) }));
  const { label, factor } = rateAxis(format, key);
  const now = xOf(Math.min(best.details[key], end));
  return (
    <div class="line-drawing line-map" ref={frame}>
      <svg viewBox={`0 0 ${width} ${bottom + 42}`} width="100%" role="img" aria-label="The best stations at each rate">
        {rows.map(({ position, text }) => (
          <g key={position}>
            <path class="rule" d={`M${left} ${yOf(position)}h${span}`} />
            <text class="small" x={left - 6} y={yOf(position)} data-end>
              {text}
            </text>
          </g>
        ))}
        {!isNamed && (
          <text class="small" transform={`translate(8 ${PLOT.top + PLOT.height / 2}) rotate(-90)`}>
            After machine
          </text>
        )}
        <path class="bars" d={bars.join("")} stroke-width={Math.max(1, Math.min(14, pitch * (isNamed ? 0.55 : 0.9)))} />
        <path class="now" d={`M${now} ${PLOT.top - 3}V${bottom}`} />
        <text class="small" x={Math.max(left + 28, Math.min(now, width - 32))} y="7">
          {markOf(theCase)}
        </text>
        <path class="axis" d={`M${left} ${bottom}h${span}`} />
        {roundTicks(0, end * factor, span < 260 ? 4 : 6).map((rate) => (
          <text key={rate} class="small" x={xOf(rate / factor)} y={bottom + 12}>
            {formatNumber(rate)}
          </text>
        ))}
        <text class="small" x={left + span / 2} y={bottom + 32}>
          {label}
        </text>
      </svg>
    </div>
  );
}

/** The paper's Figures 1 to 3, turned so that the rate runs the same way as in the chart beside it. */
export function StationMap(props: Props): JSX.Element {
  const { theCase, format, points, stale } = props;
  const key = demandKey(theCase);
  const axis = rateAxis(format, key);
  const table = (): JSX.Element => (
    <DataTable
      label="Data: the best stations at each rate"
      rows={points}
      columns={[
        { label: axis.label, cell: (point) => formatNumber(point[key] * axis.factor) },
        { label: "Stations", numeric: true, cell: ({ positions }) => formatNumber(positions.length) },
        { label: "Inspect after", cell: ({ positions }) => formatList(namesAt(theCase, positions), 20) },
      ]}
    />
  );
  return (
    <Diagram
      title="The best stations at each rate"
      caption="A bar marks the rates at which a station after that machine pays."
      stale={stale}
      table={table}
    >
      <Drawing {...props} />
    </Diagram>
  );
}
