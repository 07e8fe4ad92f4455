// Chooses the layout in which a drawing is easiest to read in the room that it has.

import type { Size } from "../../ui/size.ts";
import type { Drawing } from "../drawing.ts";
import { columns } from "./columns.ts";
import { bestFitting, type Layout, scaleToFit, sized } from "./geometry.ts";
import { layers } from "./layers.ts";
import { grid, ring } from "./ring.ts";

/** Layers take more than linear time, on the thread that also takes the keys. */
const mostPartsInLayers = 220;
/** Scales at which the labels are comfortable, and at which they are about to become too small. */
const comfortable = 0.95;
const legible = 0.68;

export function arrange(drawing: Drawing, room: Size, fontFamily: string): Layout {
  const nodes = drawing.nodes.map((node) => sized(node, fontFamily));
  if (drawing.layout === "ring") return ring(nodes, room);
  if (nodes.length + drawing.edges.length > mostPartsInLayers) return grid(nodes, room);

  const inColumns = drawing.layout === "columns" && columns(nodes, drawing.edges);
  if (inColumns && scaleToFit(inColumns, room) >= legible) return inColumns;

  const [wanted, other] = drawing.layout === "downward" ? (["TB", "LR"] as const) : (["LR", "TB"] as const);
  const first = layers(nodes, drawing.edges, wanted, room);
  if (scaleToFit(first, room) >= comfortable) return first;
  const layered = bestFitting([first, layers(nodes, drawing.edges, other, room)], room);
  if (drawing.needsLayers || scaleToFit(layered, room) >= legible) return layered;
  // A grid says less about the structure, so it has to gain much in size.
  const compact = grid(nodes, room);
  return scaleToFit(compact, room) > 1.25 * scaleToFit(layered, room) ? compact : layered;
}
