// The SLUR laboratory: the hierarchies level by level, and their algorithms to run.

import { useSignal } from "@preact/signals";
import type { JSX, TargetedEvent } from "preact";
import { useId } from "preact/hooks";
import { AskButton } from "../results/ask-button.tsx";
import { useWorkbench } from "../state/workbench.ts";
import { Grid } from "./grid.tsx";

export function Laboratory(): JSX.Element {
  const solver = useSignal("slur");
  const id = useId();
  // These classes are named for the algorithm that never gives up on them.
  const algorithms = useWorkbench().analysis.classes.value.filter((entry) => entry.algorithm === entry.class);
  const chosen = algorithms.some((entry) => entry.class === solver.value) ? solver.value : "slur";
  const choose = (event: TargetedEvent<HTMLSelectElement>): void => {
    solver.value = event.currentTarget.value;
  };
  return (
    <>
      <Grid />
      <span class="field">
        <label for={id}>Algorithm</label>
        <select id={id} value={chosen} onChange={choose}>
          {algorithms.map(({ class: name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </span>
      <div class="row">
        <AskButton question={{ kind: "solve", solver: chosen }}>Run it</AskButton>
        <AskButton question={{ kind: "run", solver: chosen }}>Make it give up</AskButton>
      </div>
    </>
  );
}
