// Where the diagram's boxes and arrows go.

import { graphlib, layout } from "@dagrejs/dagre";

export interface Point {
  x: number;
  y: number;
}

export interface Graph {
  count: number;
  /** From one operation's index to another's. */
  links: [number, number][];
  box: { width: number; height: number };
}

export interface Layout {
  width: number;
  height: number;
  /** Which way parts flow. "stairs" gives each operation a row of its own, for a phone. */
  shape: "across" | "down" | "stairs";
  centres: Point[];
  /** For each link, the points that it passes between its two boxes. */
  bends: Point[][];
}

const MARGIN = 16;
const STAIR = 44;
const MOST_ON_STAIRS = 16;
const PHONE_WIDTH = 480;
const GAP = 14;
const RANK_GAP = 52;
/** Dagre takes a tenth of a second at this size, and grows much faster than the network. */
const MOST_FOR_DAGRE = 130;

/** The links less those that would close a cycle, as a network that is being typed may have. */
export function withoutCycles(links: Graph["links"]): Graph["links"] {
  const users = new Map<number, number[]>();
  return links.filter(([from, to]) => {
    const reached = new Set([to]);
    for (const node of reached) for (const user of users.get(node) ?? []) reached.add(user);
    if (reached.has(from) || users.get(from)?.includes(to)) return false;
    users.set(from, [...(users.get(from) ?? []), to]);
    return true;
  });
}

function byDagre({ count, links, box }: Graph, down: boolean): Layout {
  const graph = new graphlib.Graph();
  const spacing = { nodesep: GAP, edgesep: GAP, ranksep: RANK_GAP, marginx: MARGIN, marginy: MARGIN };
  graph.setGraph({ rankdir: down ? "TB" : "LR", ...spacing });
  for (let node = 0; node < count; node++) graph.setNode(`${node}`, { ...box });
  for (const [from, to] of links) graph.setEdge(`${from}`, `${to}`, {});
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    shape: down ? "down" : "across",
    centres: Array.from({ length: count }, (_, node) => graph.node(`${node}`) as Point),
    // Dagre's points alternate between gaps and ranks; only those beside other boxes need keeping.
    bends: links.map(([from, to]) =>
      (graph.edge(`${from}`, `${to}`).points as Point[]).slice(1, -1).filter((_, at) => at % 2 === 1),
    ),
  };
}

/** Linear in the network: each operation as late as its users allow, and beside them as far as there is room. */
function byRanks({ count, links, box }: Graph, down: boolean): Layout {
  const users = Array.from({ length: count }, (): number[] => []);
  const parts = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of links) {
    users[from]?.push(to);
    parts[to]?.push(from);
  }
  const waiting = users.map(({ length }) => length);
  const ranks: number[][] = [];
  for (let rank = [...waiting.keys()].filter((node) => waiting[node] === 0); rank.length > 0; ) {
    ranks.push(rank);
    rank = rank.flatMap((node) => (parts[node] ?? []).filter((part) => --(waiting[part] as number) === 0));
  }
  const [along, across] = down ? [box.height, box.width] : [box.width, box.height];
  const breadth = Math.max(...ranks.map(({ length }) => length));
  const centres: Point[] = [];
  ranks.forEach((rank, depth) => {
    rank.forEach((node, place) => {
      const far = MARGIN + (ranks.length - 1 - depth) * (along + RANK_GAP) + along / 2;
      const side = MARGIN + (place + (breadth - rank.length) / 2) * (across + GAP) + across / 2;
      centres[node] = down ? { x: side, y: far } : { x: far, y: side };
    });
  });
  const length = 2 * MARGIN + ranks.length * (along + RANK_GAP) - RANK_GAP;
  const girth = 2 * MARGIN + breadth * (across + GAP) - GAP;
  const [width, height] = down ? [girth, length] : [length, girth];
  return { width, height, shape: down ? "down" : "across", centres, bends: links.map(() => []) };
}

/** Whether a phone would have to scroll sideways over a drawing that needs this width. */
export const needsStairs = ({ count }: Graph, room: number, needed: number): boolean =>
  room > 0 && room < Math.min(PHONE_WIDTH, needed) && count <= MOST_ON_STAIRS;

/** One operation a row, each after its parts and a step further right, so that no line crosses a box. */
export function stairsOf({ count, links, box }: Graph, width: number): Layout {
  const order = new Set<number>();
  const visit = (node: number): void => {
    if (order.has(node)) return;
    for (const [from, to] of links) if (to === node) visit(from);
    order.add(node);
  };
  for (let node = 0; node < count; node++) if (links.every(([from]) => from !== node)) visit(node);
  const step = Math.min(STAIR, (width - box.width - MARGIN - 2) / Math.max(count - 1, 1));
  const centres: Point[] = [];
  [...order].forEach((node, row) => {
    centres[node] = { x: MARGIN + box.width / 2 + row * step, y: MARGIN + box.height / 2 + row * (box.height + GAP) };
  });
  return { width, height: 2 * MARGIN + count * (box.height + GAP) - GAP, shape: "stairs", centres, bends: [] };
}

/** Both directions, so that the diagram can take whichever fits its space. */
export const layoutsOf = (graph: Graph): Layout[] =>
  [false, true].map((down) =>
    (graph.count + graph.links.length <= 2 * MOST_FOR_DAGRE ? byDagre : byRanks)(graph, down),
  );

/** A smooth line from one box's edge to another's, and a spot on it for a label. */
export function routeOf(layout: Layout, { links, box }: Graph, link: number): { path: string; label: Point } {
  const [from, to] = (links[link] ?? []).map((node) => layout.centres[node]) as [Point, Point];
  if (layout.shape === "stairs") {
    const [start, corner] = [from.x + box.width / 2, to.x + box.width / 2 - 7];
    const path = `M${start} ${from.y}H${corner - 4}q4 0 4 4V${to.y}`;
    return { path, label: { x: Math.max(start + 16, corner - 16), y: from.y - 9 } };
  }
  const half = layout.shape === "down" ? { x: 0, y: box.height / 2 } : { x: box.width / 2, y: 0 };
  const sides = (centre: Point): Point[] =>
    [-1, 1].map((sign) => ({ x: centre.x + sign * half.x, y: centre.y + sign * half.y }));
  const points = [from, ...(layout.bends[link] ?? []), to].flatMap(sides).slice(1, -1);
  const steps = points.map((point, at) => {
    const last = points[at - 1];
    if (!last) return `M${point.x} ${point.y}`;
    const middle = { x: (last.x + point.x) / 2, y: (last.y + point.y) / 2 };
    const controls =
      layout.shape === "down" ? [last.x, middle.y, point.x, middle.y] : [middle.x, last.y, middle.x, point.y];
    return `C${controls.join(" ")} ${point.x} ${point.y}`;
  });
  // Lines lie apart on a straight stretch, and near the end at which fewer of them meet.
  const [start, end] = points.slice(points.length > 2 ? 1 : 0) as [Point, Point];
  const fansOut = links.some(([other], at) => at !== link && other === links[link]?.[0]);
  const t = points.length > 2 || fansOut ? 0.5 : 0.2;
  const [along, aside] = [1.5 * t * (1 - t) + t ** 3, t * t * (3 - 2 * t)];
  const [x, y] = layout.shape === "down" ? [aside, along] : [along, aside];
  return { path: steps.join(""), label: { x: start.x + x * (end.x - start.x), y: start.y + y * (end.y - start.y) } };
}
