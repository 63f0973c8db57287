// On a narrow screen Chart.js squeezes a long title, and takes a long legend's room from the plot.
import type { Chart, Plugin, Scale } from "chart.js";
import { wrapped } from "../ui/text-width.js";

/** In lines of text: the legend that a chart's own height allows for. */
const USUAL_LEGEND = 4;

const textSizeOf = ({ options }: Chart): number => Number(options.font?.size);

export function wrapTitle(scale: Scale, title: string): void {
  const room = scale.isHorizontal() ? scale.maxWidth : scale.maxHeight;
  const size = textSizeOf(scale.chart);
  (scale.options as unknown as { title: { text: string[] } }).title.text = wrapped(title, room, size, 400);
}

export const roomForLegend: Plugin = {
  id: "roomForLegend",
  afterLayout(chart) {
    const excess = (chart.legend?.height ?? 0) - USUAL_LEGEND * textSizeOf(chart);
    chart.canvas.parentElement?.style.setProperty("--long-legend", `${Math.max(0, excess)}px`);
  },
};
