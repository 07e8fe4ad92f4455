// The picture that goes with a result's steps, following the player.

import { useSignal } from "@preact/signals";
import type { Picture, Step } from "clausewise";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { derivationDrawing, implicationDrawing } from "./drawing.ts";
import type { GraphView } from "./graph.tsx";

export function Pictures({
  steps,
  graph,
  current,
}: {
  steps: readonly Step[];
  graph?: Picture;
  current?: Step;
}): JSX.Element | null {
  const drawing = useMemo(() => (graph ? implicationDrawing(graph) : derivationDrawing(steps)), [graph, steps]);
  // The implication graph is the argument itself; a derivation's only repeats the list.
  const isOpen = useSignal(graph !== undefined);
  const loaded = useSignal<{ GraphView: typeof GraphView } | "failed" | undefined>(undefined);
  const isWanted = isOpen.value && drawing !== undefined;
  useEffect(() => {
    const keep = (outcome: typeof loaded.value): void => {
      loaded.value = outcome;
    };
    if (isWanted) import("./graph.tsx").then(keep, () => keep("failed"));
  }, [isWanted, loaded]);
  if (!drawing) return null;

  const view = loaded.value;
  const onToggle = (event: Event): void => {
    isOpen.value = (event.currentTarget as HTMLDetailsElement).open;
  };
  return (
    <details class="picture" open={isOpen.value} onToggle={onToggle}>
      <summary>{drawing.title}</summary>
      {view === "failed" && <p class="caption">The picture could not be loaded.</p>}
      {isWanted && typeof view === "object" && (
        <view.GraphView drawing={drawing} lit={!current ? [] : graph ? current.literals : [current.number]} />
      )}
    </details>
  );
}
