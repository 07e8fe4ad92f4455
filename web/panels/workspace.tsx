// The stage, with a topic's panel beside it and a study's box above it, when they are wanted.

import type { JSX } from "preact";
import { Result } from "../results/result.tsx";
import { isStepwise, stepwise } from "../state/exercises.ts";
import { useWorkbench } from "../state/workbench.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { Laboratory } from "./laboratory.tsx";
import { SecondFormula } from "./second-formula.tsx";
import { Studies, topics } from "./studies.tsx";
import { StudyInput } from "./study-input.tsx";

function SidePanel(): JSX.Element | null {
  const { panel, analysis } = useWorkbench();
  const topic = panel.value;
  const formula = analysis.description.value;
  if (topic === "classes" || (formula && !topics[topic].suits(formula))) return null;
  const close = (): void => {
    panel.value = "classes";
  };
  return (
    <section class="side" aria-label={topics[topic].title}>
      <div class="row">
        <h2>{topics[topic].title}</h2>
        <button type="button" class="close" aria-label="Close the panel" title="Close the panel" onClick={close}>
          ×
        </button>
      </div>
      {topic === "lab" ? <Laboratory /> : <Studies topic={topic} />}
    </section>
  );
}

function Input(): JSX.Element | null {
  const { analysis, inquiry, opened } = useWorkbench();
  const name = inquiry.value?.question.study;
  const study = analysis.studies.value.find((each) => each.name === name);
  const takesInput = study?.optionalInput || (study?.prompt && study.applies);
  return takesInput ? <StudyInput key={`${name} ${opened.value}`} study={study} /> : null;
}

const ExerciseGoal = onDemand(async () => (await import("./exercise-goal.tsx")).ExerciseGoal);

function Goal(): JSX.Element | null {
  const { inquiry, opened } = useWorkbench();
  const question = inquiry.value?.question;
  if (question?.kind !== "exercise" || !isStepwise(question.exercise) || !stepwise[question.exercise].isTyped)
    return null;
  return <ExerciseGoal key={`${question.exercise} ${opened.value}`} question={question} />;
}

export function Workspace(): JSX.Element {
  return (
    <div class="workspace">
      <Input />
      <SecondFormula />
      <Goal />
      <Result />
      <SidePanel />
    </div>
  );
}
