// A cost over two decisions, as contours of how much it exceeds the least.

import type { JSX, TargetedMouseEvent } from "preact";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import { Diagram } from "../../kit/charts/diagram.js";
import type { FigureProps } from "../../kit/charts/figure.js";
import { roundTicks } from "../../kit/charts/ticks.js";
import { type Tone, toneVar } from "../../kit/charts/tones.js";
import { DataTable } from "../../kit/ui/data-table.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { contourOf, type Grid, type Point } from "./contours.js";

interface ContourMapProps extends FigureProps {
  grid?: Grid;
  xLabel: string;
  yLabel: string;
  money(value: number): string;
  marks: { at: Point; label: string; tone: Tone }[];
  onPick?(point: Point): void;
}

const EXCESSES = [0.5, 0.2, 0.1, 0.05, 0.02, 0.01];
const [LEFT, RIGHT, TOP, BOTTOM] = [66, 12, 10, 42];

function Drawing(props: ContourMapProps & { grid: Grid; width: number }): JSX.Element {
  const { grid, width, xLabel, yLabel, marks, onPick } = props;
  const height = Math.min(340, 0.75 * width + 40);
  const [x0 = 0, x1 = 1, y0 = 0, y1 = 1] = [grid.xs[0], grid.xs.at(-1), grid.ys[0], grid.ys.at(-1)];
  const [across, down] = [width - LEFT - RIGHT, height - TOP - BOTTOM];
  const place = ([x, y]: Point): Point => [LEFT + (across * (x - x0)) / (x1 - x0), TOP + (down * (y1 - y)) / (y1 - y0)];
  const pathOf = (pieces: Point[][]): string =>
    pieces.map((piece) => `M${piece.map((point) => place(point).map((at) => at.toFixed(1))).join("L")}`).join("");

  const least = Math.min(...grid.values.flat());
  const contours = EXCESSES.map((excess) => ({ excess, ...contourOf(grid, least + excess * Math.abs(least)) }));
  const shownMarks = marks.filter(({ at: [x, y] }) => x >= x0 && x <= x1 && y >= y0 && y <= y1);
  const topmost = shownMarks.toSorted((a, b) => b.at[1] - a.at[1])[0]?.at;

  // Each contour is labelled as near the bottom centre as it can be without covering anything.
  const taken = shownMarks.map(({ at }) => place(at));
  const labels = contours.toReversed().flatMap(({ excess, lines }) => {
    const distance = ([x, y]: Point): number => 3 * Math.abs(x - LEFT - across / 2) + height - y;
    const spot = lines
      .flatMap((line) => line.map(place))
      .filter(([x, y]) => x > LEFT + 22 && x < width - RIGHT - 22 && y > TOP + 8 && y < TOP + down - 8)
      .filter(([x, y]) => taken.every(([tx, ty]) => Math.abs(tx - x) > 44 || Math.abs(ty - y) > 16))
      .sort((a, b) => distance(a) - distance(b))[0];
    if (spot) taken.push(spot);
    return spot ? [{ spot, text: `+${formatPercent(excess)}` }] : [];
  });

  function pick({ currentTarget, clientX, clientY }: TargetedMouseEvent<SVGRectElement>): void {
    const box = currentTarget.getBoundingClientRect();
    const share = (offset: number, size: number): number => Math.min(Math.max(offset / size, 0), 1);
    const x = x0 + (x1 - x0) * share(clientX - box.left, box.width);
    onPick?.([Math.round(x), Math.round(y1 - (y1 - y0) * share(clientY - box.top, box.height))]);
  }

  const summary = `${props.title}. The least on the map is ${props.money(least)}.`;
  return (
    <svg class="contour-map" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={summary}>
      {contours.map(({ excess, areas, lines }) => (
        <g key={excess}>
          <path d={pathOf(areas)} fill={toneVar("best")} fill-opacity="0.085" />
          <path d={pathOf(lines)} fill="none" stroke={toneVar("best")} stroke-opacity="0.7" />
        </g>
      ))}
      {labels.map(({ spot: [x, y], text }) => (
        <text key={text} class="on-map" x={x} y={y}>
          {text}
        </text>
      ))}
      {shownMarks.map(({ at, label, tone }) => {
        const [x, y] = place(at);
        const isAbove = at === topmost ? y > TOP + 24 : y > TOP + down - 24;
        return (
          <g key={label}>
            <circle cx={x} cy={y} r="6" fill={toneVar(tone)} stroke="var(--surface)" stroke-width="2" />
            <text class="on-map" x={Math.min(Math.max(x, LEFT + 22), width - RIGHT - 22)} y={y + (isAbove ? -15 : 16)}>
              {label}
            </text>
          </g>
        );
      })}
      <g class="axes">
        {roundTicks(x0, x1, across / 70, 1).map((tick) => (
          <text key={tick} x={place([tick, y0])[0]} y={TOP + down + 12}>
            {formatNumber(tick)}
          </text>
        ))}
        {roundTicks(y0, y1, down / 45, 1).map((tick) => (
          <text key={tick} class="end" x={LEFT - 6} y={place([x0, tick])[1]}>
            {formatNumber(tick)}
          </text>
        ))}
        <text x={LEFT + across / 2} y={height - 9}>
          {xLabel}
        </text>
        <text transform={`translate(8 ${TOP + down / 2}) rotate(-90)`}>{yLabel}</text>
      </g>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a short cut for what the picture's sliders do */}
      <rect class={onPick ? "frame picks" : "frame"} x={LEFT} y={TOP} width={across} height={down} onClick={pick} />
    </svg>
  );
}

export function ContourMap(props: ContourMapProps): JSX.Element {
  const { grid, xLabel, yLabel, money, title, caption, controls, stale } = props;
  const [box, width] = useWidth();
  const table = (): JSX.Element => (
    <DataTable
      label={`Data: ${title}`}
      rows={grid?.xs.flatMap((x, i) => grid.ys.map((y, j) => ({ x, y, cost: grid.values[i]?.[j] ?? 0 }))) ?? []}
      columns={[
        { label: xLabel, cell: ({ x }) => formatNumber(x) },
        { label: yLabel, numeric: true, cell: ({ y }) => formatNumber(y) },
        { label: "Cost", numeric: true, cell: ({ cost }) => money(cost) },
      ]}
    />
  );
  const isDrawable = grid !== undefined && grid.xs.length > 1 && grid.ys.length > 1;
  return (
    <Diagram {...{ title, caption, controls, stale, table }}>
      <div ref={box} class={grid ? "" : "contour-room"}>
        {isDrawable && width > 0 && <Drawing {...props} grid={grid} width={width} />}
        {grid && !isDrawable && <p class="muted">The limits leave too little room for a map.</p>}
      </div>
    </Diagram>
  );
}
