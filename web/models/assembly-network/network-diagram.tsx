import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import { Canvas, Diagram, Key, switchProps, toggled } from "../../kit/charts/diagram.js";
import { ChangeMark, StationMark } from "../../kit/charts/station-mark.js";
import { type PictureProps, setPlan, view } from "../../kit/model.js";
import { IconButton } from "../../kit/ui/icon.js";
import { boxFor, fitted } from "../../kit/ui/text-width.js";
import { typeScale } from "../../kit/ui/type-scale.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { type Graph, type Layout, layoutsOf, needsStairs, routeOf, stairsOf } from "./layout.js";
import "./network.css";

type Props = PictureProps<"assembly-network">;

const MOST_DRAWN = 2000;
/** Below this the text is too small to read, so a larger network scrolls instead. */
const SMALLEST_SCALE = 0.7;

function useGraph({ inputs }: Props["theCase"]): { graph: Graph; layouts: Layout[] } {
  const indexOf = new Map(inputs.operations.map(({ name }, index) => [name, index]));
  const graph: Graph = {
    count: inputs.operations.length,
    links: (inputs.flows ?? []).map(({ from, to }) => [indexOf.get(from) ?? 0, indexOf.get(to) ?? 0]),
    box: boxFor([...indexOf.keys()]),
  };
  // Most edits change a number, and leave the shape alone.
  return useMemo(() => ({ graph, layouts: layoutsOf(graph) }), [JSON.stringify(graph)]);
}

function Drawing({ theCase, best, own, plan, today, zoom }: Props & { zoom: number }): JSX.Element {
  const { operations, flows = [], products } = theCase.inputs;
  const { graph, layouts } = useGraph(theCase);
  const [frame, room] = useWidth();
  const { mode, lesson } = view.value;
  const rem = typeScale();
  const tallest =
    mode === "report" ? 340 : lesson ? innerHeight - 335 * rem : mode === "present" ? innerHeight - 190 * rem : 620;
  const fitOf = ({ width, height }: Layout): number =>
    Math.min(room / width, tallest / height, (mode === "present" ? 1.6 : 1.1) * rem);
  const [across, down] = layouts as [Layout, Layout];
  const fitting = fitOf(down) > 1.15 * fitOf(across) && fitOf(across) < 1 ? down : across;
  const isCramped = needsStairs(graph, room, fitting.width * SMALLEST_SCALE);
  const layout = isCramped ? stairsOf(graph, room) : fitting;
  const scale = zoom * (isCramped ? 1 : mode === "report" ? fitOf(layout) : Math.max(fitOf(layout), SMALLEST_SCALE));
  const routes = useMemo(
    () => graph.links.map((_, link) => routeOf(layout, graph, link)),
    [graph, layout.shape, layout.width],
  );

  const rows = ((plan && own) || best)?.details.operations;
  const [inBest, inOwn] = [new Set(best?.plan.inspect), new Set(plan?.inspect)];
  const shipped = new Set(products.map(({ operation }) => operation));
  const names = operations.map(({ name }) => name);
  const { width, height } = graph.box;
  const badgeX = (width / 2 - 1) * (isCramped ? -1 : 1);

  return (
    <div class="network" ref={frame} style={{ maxHeight: isCramped ? "none" : `${Math.max(tallest, 320) + 20}px` }}>
      <Canvas label="The network of operations" size={layout} scale={scale}>
        <g class="flow">
          <path d={routes.map(({ path }) => path).join("")} />
          {routes.map(({ label }, link) => {
            const quantity = flows[link]?.quantity ?? 1;
            return quantity !== 1 && <text key={link} {...label}>{`×${formatNumber(quantity)}`}</text>;
          })}
        </g>
        {operations.map(({ name, defectRate }, index) => {
          const { x = 0, y = 0 } = layout.centres[index] ?? {};
          const row = rows?.[index];
          const rates = row?.inspected ? [row.defectRate, row.outgoingDefectRate] : [row?.defectRate ?? defectRate];
          const isOn = (plan ? inOwn : inBest).has(name);
          const toggle = (): void => setPlan({ inspect: toggled(names, (plan ?? best?.plan)?.inspect, name) });
          return (
            <g
              key={name}
              class={`operation ${isOn ? (plan ? "own" : "best") : ""}`}
              transform={`translate(${x} ${y})`}
              {...switchProps(`Inspect after ${name}`, isOn, index === 0, toggle)}
            >
              <title>{name}</title>
              <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={shipped.has(name) ? 14 : 5} />
              <text class="name" y="-7">
                {fitted(name, width - 28, 14)}
              </text>
              <text class="rate" y="10">
                {rates.map((rate) => formatPercent(rate, 2)).join(" → ")}
              </text>
              {inBest.has(name) && <StationMark x={badgeX} y={-height / 2 + 3} kind="best" />}
              <ChangeMark
                x={badgeX - Math.sign(badgeX) * 31}
                y={-height / 2 - 4}
                inBest={inBest.has(name)}
                today={best && today?.plan.inspect?.includes(name)}
              />
              {inOwn.has(name) && <StationMark x={badgeX} y={height / 2 - 3} kind="own" />}
            </g>
          );
        })}
      </Canvas>
    </div>
  );
}

/** The network with its stations, quantities and defect rates. A click on an operation changes the user's plan. */
export function NetworkDiagram(props: Props): JSX.Element {
  const [zoom, setZoom] = useState(1);
  if (props.theCase.inputs.operations.length > MOST_DRAWN) {
    return (
      <p class="callout">
        A network of over {formatNumber(MOST_DRAWN)} operations is not drawn. The table has the plan.
      </p>
    );
  }
  const key = [
    ...(props.best ? [{ label: "Station in the best plan", tone: "best" as const }] : []),
    ...(props.plan ? [{ label: "Station in your plan", tone: "own" as const }] : []),
  ];
  return (
    <Diagram
      title="The assembly and its stations"
      caption={`Click an operation to add or remove a station. Each shows the share of its units that are defective${props.plan ? " under your plan" : ""}, before → after inspection.`}
      tools={
        <>
          <IconButton icon="minus" label="Zoom out" disabled={zoom < 0.05} onClick={() => setZoom(zoom / 1.4)} />
          <IconButton icon="plus" label="Zoom in" disabled={zoom > 2.5} onClick={() => setZoom(zoom * 1.4)} />
        </>
      }
    >
      <Drawing {...props} zoom={zoom} />
      <Key items={key} />
    </Diagram>
  );
}
