// Round numbers for the axes and bins that are drawn without Chart.js.

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
export function stepAbove(rough: number): number {
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
}

/** About `count` round values from `low` to `high`, no closer than `finest`. */
export function roundTicks(low: number, high: number, count: number, finest = 0): number[] {
  const step = stepAbove(Math.max(finest, (high - low) / count));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, at) => (first + at) * step);
}
