// A tree whose arcs have the labels: each runs from its parent's end, through its label, to an end of its own.

import type { Size } from "../../ui/size.ts";
import { type Box, bestFitting, type Point, textWidth } from "./geometry.ts";
import { tidyTree } from "./tidy.ts";

export interface Arc {
  readonly label: string;
  /** The index of an earlier arc. The first is the root, which only has an end. */
  readonly parent?: number;
}

export interface PlacedArc {
  readonly label: Box;
  readonly line: string;
  readonly end: Point;
}

const labelHeight = 20;
/** How much of an arc shows on either side of its label. */
const stub = 9;

export function layOutArcs(
  arcs: readonly Arc[],
  room: Size,
  fontFamily: string,
): Size & { readonly arcs: readonly PlacedArc[] } {
  const widths = arcs.map(({ label }) => Math.max(labelHeight, textWidth(label, fontFamily) + 10));
  const layouts = [true, false].map((isDownward) => {
    const [wider, higher] = isDownward ? [0, 2 * stub] : [2 * stub, 0];
    const sized = arcs.map(({ parent }, place) => ({
      parent,
      width: (widths[place] ?? 0) + wider,
      height: labelHeight + higher,
    }));
    return tidyTree(sized, isDownward);
  });
  const { boxes, isDownward, width, height } = bestFitting(layouts, room);
  const tip = (box: Box, side: number): Point =>
    isDownward ? { x: box.x, y: box.y + (side * box.height) / 2 } : { x: box.x + (side * box.width) / 2, y: box.y };
  const placed = boxes.map((box, place) => {
    const parent = boxes[arcs[place]?.parent ?? -1];
    const points = parent ? [tip(parent, 1), tip(box, -1), tip(box, 1)] : [];
    return {
      label: { ...box, width: widths[place] ?? 0, height: labelHeight },
      line: points.map(({ x, y }, order) => `${order === 0 ? "M" : "L"}${x} ${y}`).join(""),
      end: tip(box, 1),
    };
  });
  return { width, height, arcs: placed };
}
