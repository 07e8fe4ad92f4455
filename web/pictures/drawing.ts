// What to draw, before it has a layout.

import type { Picture, Step } from "clausewise";

export interface Drawing {
  readonly title: string;
  readonly caption: string;
  readonly direction: "LR" | "TB";
  readonly nodes: readonly {
    readonly id: number;
    readonly label: string;
    readonly group?: number;
    readonly square?: boolean;
  }[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly bold?: boolean }[];
}

const mostSteps = 40;
const longestLabel = 28;

export function implicationDrawing({ nodes, edges, partial }: Picture): Drawing {
  const isShared = (component: number): boolean => nodes.filter((node) => node.component === component).length > 1;
  const sentences = [
    "The clause a ∨ b gives the arrows ¬a → b and ¬b → a.",
    nodes.some(({ component }) => isShared(component)) && "Literals in one dashed box imply each other.",
    nodes.some(({ universal }) => universal) && "Square ones are universal.",
    edges.some(({ onPath }) => onPath) && "The thick arrows are the refutation.",
    partial && "The graph is large, so this is only a part of it.",
  ];
  return {
    title: "The implication graph",
    caption: sentences.filter(Boolean).join(" "),
    direction: "LR",
    nodes: nodes.map(({ literal, label, component, universal }) => ({
      id: literal,
      label,
      square: universal,
      group: isShared(component) ? component : undefined,
    })),
    edges: edges.map(({ from, to, onPath }) => ({ from, to, bold: onPath })),
  };
}

/** Of a long derivation, the steps nearest its end. Nothing if no step rests on another. */
export function derivationDrawing(steps: readonly Step[]): Drawing | undefined {
  const byNumber = new Map(steps.map((step) => [step.number, step]));
  const wanted = new Set(steps.length <= mostSteps ? byNumber.keys() : steps.slice(-1).map(({ number }) => number));
  for (const number of wanted) {
    for (const premise of byNumber.get(number)?.premises ?? []) {
      if (wanted.size < mostSteps && byNumber.has(premise)) wanted.add(premise);
    }
  }
  const shown = steps.filter(({ number }) => wanted.has(number));
  const edges = shown.flatMap(({ number, premises }) =>
    premises.filter((from) => wanted.has(from)).map((from) => ({ from, to: number })),
  );
  if (edges.length === 0) return undefined;
  const shortened = (text: string): string =>
    text.length > longestLabel ? `${[...text].slice(0, longestLabel).join("")}…` : text;
  return {
    title: "The derivation as a graph",
    caption: `An arrow leads to each step from those that it rests on.${shown.length < steps.length ? " It is long, so this is only its end." : ""}`,
    direction: "TB",
    nodes: shown.map(({ number, statement }) => ({ id: number, label: `${number}.  ${shortened(statement)}` })),
    edges,
  };
}
