// The parts of a grid of values that lie below a level, by clipping each cell (marching squares).

/** `values[i][j]` is at `xs[i]`, `ys[j]`. Both rise, and have two entries at least. */
export interface Grid {
  xs: number[];
  ys: number[];
  values: number[][];
}

export type Point = [x: number, y: number];

export interface Contour {
  /** Polygons that tile the region at or below the level. */
  areas: Point[][];
  /** The pieces of its border that lie inside the grid. */
  lines: Point[][];
}

export function contourOf({ xs, ys, values }: Grid, level: number): Contour {
  const contour: Contour = { areas: [], lines: [] };
  const corner = (i: number, j: number) => ({ x: xs[i] ?? 0, y: ys[j] ?? 0, over: (values[i]?.[j] ?? 0) - level });
  for (let i = 1; i < xs.length; i++) {
    for (let j = 1; j < ys.length; j++) {
      const area: Point[] = [];
      const crossings: Point[] = [];
      let from = corner(i - 1, j);
      for (const to of [corner(i - 1, j - 1), corner(i, j - 1), corner(i, j), from]) {
        if (from.over > 0 !== to.over > 0) {
          const share = from.over / (from.over - to.over);
          const crossing: Point = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
          area.push(crossing);
          crossings.push(crossing);
        }
        if (to.over <= 0) area.push([to.x, to.y]);
        from = to;
      }
      if (area.length > 0) contour.areas.push(area);
      for (let k = 0; k < crossings.length; k += 2) contour.lines.push(crossings.slice(k, k + 2));
    }
  }
  return contour;
}
