// The line of an edge, from the rim of one node to the rim of the other.

import type { Drawing, Edge } from "../drawing.ts";
import type { Box, Layout, Point } from "./geometry.ts";

export interface Route {
  readonly line: string;
  readonly head: string;
  readonly label: Point;
}

const between = (a: Point, b: Point, share = 0.5): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});
const written = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** Where the way from the box's middle towards the point leaves it. Its corners count as rounded. */
function rim(box: Box, towards: Point): Point {
  const [across, down] = [(towards.x - box.x) / (box.width / 2 + 2), (towards.y - box.y) / (box.height / 2 + 2)];
  return between(box, towards, Math.min(1, (across ** 4 + down ** 4) ** -0.25));
}

function crosses(from: Box, to: Box, other: Box): boolean {
  const length = (to.x - from.x) ** 2 + (to.y - from.y) ** 2;
  const share = ((other.x - from.x) * (to.x - from.x) + (other.y - from.y) * (to.y - from.y)) / length;
  const nearest = between(from, to, share);
  const isInside = Math.abs(nearest.x - other.x) < other.width / 2 && Math.abs(nearest.y - other.y) < other.height / 2;
  return other !== from && other !== to && share > 0 && share < 1 && isInside;
}

/** A straight line would hide its opposite, or seem to end at a node that it only passes. */
function bowOf(edge: Edge, from: Box, to: Box, { edges }: Drawing, { boxes }: Layout): Point[] {
  const hasOpposite = edges.some((other) => other.from === edge.to && other.to === edge.from);
  const depth = [...boxes.values()].some((other) => crosses(from, to, other)) ? 44 : hasOpposite ? 16 : 0;
  if (depth === 0) return [];
  const share = depth / Math.hypot(to.x - from.x, to.y - from.y);
  const middle = between(from, to);
  return [{ x: middle.x + share * (to.y - from.y), y: middle.y - share * (to.x - from.x) }];
}

export function routeOf(edge: Edge, drawing: Drawing, layout: Layout): Route | undefined {
  const [from, to] = [layout.boxes.get(edge.from), layout.boxes.get(edge.to)];
  if (!from || !to) return undefined;
  const given = layout.bends?.get(edge) ?? [];
  const ends = layout.ends?.get(edge);
  const bends = given.length > 0 || ends ? given : bowOf(edge, from, to, drawing, layout);
  const [start, end] = ends ?? [rim(from, bends[0] ?? to), rim(to, bends.at(-1) ?? from)];
  // Curving through the midpoints rounds the corners.
  const curves = bends.map((bend, place) => {
    const next = bends[place + 1];
    return `Q${written(bend)} ${written(next ? between(bend, next) : end)}`;
  });
  const before = bends.at(-1) ?? start;
  const angle = Math.atan2(end.y - before.y, end.x - before.x);
  const barb = (turn: number): Point => ({
    x: end.x - 7 * Math.cos(angle + turn),
    y: end.y - 7 * Math.sin(angle + turn),
  });
  return {
    line: `M${written(start)}${curves.join("") || `L${written(end)}`}`,
    head: edge.plain ? "" : `M${written(barb(0.42))}L${written(end)}L${written(barb(-0.42))}`,
    // Off the middle, where the lines across a ring would all meet.
    label: bends.length > 0 ? between(between(start, end), bends[bends.length >> 1] ?? end) : between(start, end, 0.38),
  };
}
