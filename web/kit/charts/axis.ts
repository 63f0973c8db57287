import type { Scale, ScaleOptions } from "chart.js";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import { wrapTitle } from "./small-screens.js";

export interface Axis {
  /** With its unit: see `format.axis`. */
  label: string;
  /** Values are fractions, shown as percentages. */
  percent?: boolean;
  /** From the values that are given, limits included, to those that are shown. */
  factor?: number;
  whole?: boolean;
  log?: boolean;
  min?: number;
  max?: number;
}

export const along = (axis: Axis, value: number): number => value * (axis.factor ?? 1);

export const formatOn = (axis: Axis, value: number): string =>
  axis.percent ? formatPercent(value, 4) : formatNumber(value, 6);

/** Ends an axis where the data end. Chart.js's own option for that also counts the ticks from there: 0.16, 20.16. */
export function endingAtData(): object {
  let ends = { min: 0, max: 0 };
  return {
    beforeBuildTicks({ min, max }: Scale): void {
      ends = { min, max };
    },
    afterBuildTicks(scale: Scale): void {
      const slack = 1e-9 * (ends.max - ends.min);
      const ticks = scale.ticks.filter(({ value }) => value >= ends.min - slack && value <= ends.max + slack);
      if (ticks.length >= 2) Object.assign(scale, ends, { ticks });
    },
  };
}

export function scaleOf(axis: Axis, extra: object = {}): ScaleOptions {
  return {
    type: axis.log ? "logarithmic" : "linear",
    title: { display: true, text: axis.label },
    beforeFit: (scale: Scale) => wrapTitle(scale, axis.label),
    min: axis.min && along(axis, axis.min),
    max: axis.max && along(axis, axis.max),
    ticks: {
      maxTicksLimit: 8,
      maxRotation: 0,
      autoSkipPadding: 12,
      includeBounds: false,
      precision: axis.whole ? 0 : undefined,
      // Enough digits to tell close ticks apart, such as 500.001 from 500.002.
      callback: (value: number) => (axis.percent ? formatPercent(value, 8) : formatNumber(value, 10)),
    },
    ...extra,
  } as ScaleOptions;
}
