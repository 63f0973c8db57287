import type { ScaleOptions } from "chart.js";
import { formatNumber, formatPercent } from "../../wasm/files/format.js";

export interface Axis {
  /** With its unit: see `format.titled`. */
  label: string;
  /** Values are fractions, shown as percentages. */
  percent?: boolean;
  whole?: boolean;
  log?: boolean;
  min?: number;
  max?: number;
}

export const formatOn = (axis: Axis, value: number): string =>
  axis.percent ? formatPercent(value, 4) : formatNumber(value, 6);

export function scaleOf(axis: Axis, extra: object = {}): ScaleOptions {
  return {
    type: axis.log ? "logarithmic" : "linear",
    title: { display: true, text: axis.label },
    min: axis.min,
    max: axis.max,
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
