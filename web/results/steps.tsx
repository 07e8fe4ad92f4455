import type { Step } from "clausewise";
import type { JSX } from "preact";
import { usePointing } from "./clauses.tsx";
import { counted } from "./notation.ts";
import { useWindow } from "./window.tsx";

function Gap({ count }: { count: number }): JSX.Element | null {
  return count > 0 ? <li class="aside">{counted(count, "step")} left out</li> : null;
}

function StepRow({ step }: { step: Step }): JSX.Element {
  const pointing = usePointing(step.clauses, "result");
  return (
    <li class="step" tabIndex={step.clauses.length > 0 ? 0 : undefined} {...pointing}>
      <span class="number">{step.number}</span>
      <span class="math">{step.statement}</span>
      <span class="why">{step.text}</span>
    </li>
  );
}

export function Steps({
  steps,
  total,
  title = "Steps",
}: {
  steps: readonly Step[];
  total: number;
  title?: string;
}): JSX.Element | null {
  const [shown, more] = useWindow(steps, 30);
  if (steps.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ol class="steps">
        {shown.map((step, place) => [
          <Gap key={`gap ${step.number}`} count={step.number - (shown[place - 1]?.number ?? 0) - 1} />,
          step.heading && (
            <li key={`heading ${step.number}`} class="aside">
              {step.heading}
            </li>
          ),
          <StepRow key={step.number} step={step} />,
        ])}
        {!more && <Gap count={total - (shown.at(-1)?.number ?? 0)} />}
      </ol>
      {more}
    </>
  );
}
