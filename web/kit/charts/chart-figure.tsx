import type { Chart, ChartConfiguration } from "chart.js";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { theme } from "../../state/preferences.js";
import { view } from "../../state/view.js";
import { download } from "../ui/download.js";
import { LoadFailure, useLoaded } from "../ui/lazy.js";
import { Figure, type FigureProps } from "./figure.js";
import { colourOf } from "./tones.js";

const loadLibrary = () => import("./chart-library.js");

interface ChartFigureProps extends FigureProps {
  /** Called at each drawing, so that it reads the present theme's colours. */
  config(): ChartConfiguration;
  table(): ComponentChildren;
  /** In rem. */
  height?: number;
}

function savePng(canvas: HTMLCanvasElement, title: string): void {
  const scale = canvas.width / canvas.clientWidth;
  const [margin, head] = [16 * scale, 44 * scale];
  const sheet = Object.assign(document.createElement("canvas"), {
    width: canvas.width + 2 * margin,
    height: canvas.height + head + margin,
  });
  const pen = sheet.getContext("2d");
  if (!pen) return;
  pen.fillStyle = colourOf("surface");
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.fillStyle = colourOf("ink");
  pen.font = `600 ${15 * scale}px ${getComputedStyle(canvas).fontFamily}`;
  pen.fillText(title, margin, 28 * scale, canvas.width);
  pen.drawImage(canvas, margin, head);
  sheet.toBlob((blob) => blob && download(title, "png", blob, "image/png"));
}

/** Any Chart.js chart, in the page's type and colours. Most views want `XYChart` or `BarChart` instead. */
export function ChartFigure({ config, height = 18, ...figure }: ChartFigureProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart | null>(null);
  const Library = useLoaded(loadLibrary);
  const look = `${theme.value} ${view.value.mode}`;

  // Defaults are read when a chart is made, so a change of theme or type size makes it anew.
  useLayoutEffect(
    () => () => {
      chart.current?.destroy();
      chart.current = null;
    },
    [look],
  );
  useLayoutEffect(() => {
    if (!canvas.current || !Library || Library instanceof Error) return;
    if (chart.current) {
      const { data, options = {} } = config();
      Object.assign(chart.current, { data, options });
      chart.current.update();
      return;
    }
    const style = getComputedStyle(canvas.current);
    Object.assign(Library.defaults.font, { family: style.fontFamily, size: Number.parseFloat(style.fontSize) });
    Object.assign(Library.defaults, { color: colourOf("muted"), borderColor: colourOf("line", 0.7) });
    // At least twice the screen's resolution, for print and for the PNG.
    Library.defaults.devicePixelRatio = Math.max(2, devicePixelRatio);
    chart.current = new Library(canvas.current, config());
  });

  const save = { label: "Save as PNG", run: () => canvas.current && savePng(canvas.current, figure.title) };
  return (
    <Figure {...figure} save={save}>
      {Library instanceof Error && <LoadFailure />}
      <div class="chart" aria-busy={!Library} style={{ height: `calc(${height}rem + var(--long-legend, 0px))` }}>
        <canvas ref={canvas} role="img" aria-label={`Chart: ${figure.title}`} />
      </div>
    </Figure>
  );
}
