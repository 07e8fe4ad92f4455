// Two columns with all arrows in the gap between them, so that none passes behind a wide label.

import type { Edge } from "../drawing.ts";
import { type Box, enclosing, type Layout, type Point, type SizedNode } from "./geometry.ts";

const rowHeight = 40;
const gap = 76;
const clearance = 2;
/** The arrowheads at one node fan out over this much of its side. */
const fanHeight = 18;

/** Centred on y = 0. The nodes touch the line at `x`, and reach to that `side` of it. */
const column = (nodes: readonly SizedNode[], x: number, side: -1 | 1): (SizedNode & Point)[] =>
  nodes.map((node, row) => ({
    ...node,
    x: x + (side * node.width) / 2,
    y: (row - (nodes.length - 1) / 2) * rowHeight,
  }));

function endsOf(from: Box, to: Box, sources: readonly Box[]): readonly [Point, Point] {
  const place = sources.filter(({ y }) => y < from.y).length - (sources.length - 1) / 2;
  return [
    { x: from.x + from.width / 2 + clearance, y: from.y },
    { x: to.x - to.width / 2 - clearance, y: to.y + (place * fanHeight) / sources.length },
  ];
}

/** Nothing if an arrow does not lead from the left column to the right one. */
export function columns(nodes: readonly SizedNode[], edges: readonly Edge[]): Layout | undefined {
  const [left, right] = [nodes.filter(({ strong }) => !strong), nodes.filter(({ strong }) => strong)];
  const isOnRight = (name: string): boolean => right.some(({ id }) => id === name);
  if (edges.length === 0 || edges.some(({ from, to }) => isOnRight(from) || !isOnRight(to))) return undefined;

  const layout = enclosing([...column(left, 0, -1), ...column(right, gap, 1)]);
  const ends = edges.flatMap((edge) => {
    const [from, to] = [layout.boxes.get(edge.from), layout.boxes.get(edge.to)];
    const sources = edges.flatMap((other) => (other.to === edge.to && layout.boxes.get(other.from)) || []);
    return from && to ? [[edge, endsOf(from, to, sources)] as const] : [];
  });
  return { ...layout, ends: new Map(ends) };
}
