// The top of the right-hand column: the classes, or a laboratory.

import type { JSX } from "preact";
import { Laboratory } from "../laboratory/laboratory.tsx";
import { type Panel, panels } from "../state/question.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Classes } from "./classes.tsx";

const views: Record<Panel, readonly [title: string, View: () => JSX.Element]> = {
  classes: ["Classes", Classes],
  lab: ["SLUR laboratory", Laboratory],
};

export function Panels(): JSX.Element {
  const { panel, analysis } = useWorkbench();
  const isQuantified = (analysis.description.value?.universalCount ?? 0) > 0;
  const offered = panels.filter((name) => name === panel.value || name !== "lab" || !isQuantified);
  const [title, View] = views[panel.value];
  const show = (name: Panel): void => {
    panel.value = name;
  };
  const isUnreadable = analysis.error.value !== undefined;
  return (
    <section aria-label={title}>
      <div class="tabs">
        {offered.map((name) => (
          <button key={name} type="button" aria-pressed={name === panel.value} onClick={() => show(name)}>
            {views[name][0]}
          </button>
        ))}
      </div>
      <div class={isUnreadable ? "faded" : undefined} inert={isUnreadable}>
        <View />
      </div>
    </section>
  );
}
