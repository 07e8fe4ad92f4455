// The student answers first. The engine then judges, and its result explains.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Question } from "../state/question.ts";
import { useWorkbench } from "../state/workbench.ts";
import { StudyInput } from "../studies/input.tsx";
import type { ExerciseKind } from "./settings.ts";

function Prediction({ question }: { question: Question }): JSX.Element {
  const workbench = useWorkbench();
  const guess = useSignal<boolean | undefined>(undefined);
  const className =
    workbench.analysis.classes.value.find((entry) => entry.class === question.class)?.title ?? question.class;
  const truth = workbench.analysis.description.value?.quantified ? "true" : "satisfiable";
  const claim = question.run === "member" ? `in the class ${className}` : question.run === "valid" ? "valid" : truth;
  const result = workbench.inquiry.value?.answer?.result;
  const answer = result && "answer" in result ? result.answer : null;
  const predict = (value: boolean) => (): void => {
    guess.value = value;
    workbench.ask(question);
  };
  return (
    <div class="row exercise">
      <strong>Is this formula {claim}?</strong>
      {[true, false].map((value) => (
        <button
          key={String(value)}
          type="button"
          class="small"
          aria-pressed={guess.value === value}
          onClick={predict(value)}
        >
          {value ? "Yes" : "No"}
        </button>
      ))}
      <strong aria-live="polite">
        {answer !== null && (answer === guess.value ? "✓ Right." : "✗ Not quite. Here is why:")}
      </strong>
    </div>
  );
}

export function Exercise({ kind, question }: { kind: ExerciseKind; question: Question }): JSX.Element {
  const workbench = useWorkbench();
  if (kind === "predict") return <Prediction question={question} />;
  const isModel = kind === "model";
  const study = workbench.analysis.studies.value.find(
    ({ name }) => name === (isModel ? "check-model" : "check-renaming"),
  );
  const solution: Question = isModel ? { run: "solve" } : { run: "member", class: "renamable-horn" };
  return (
    <div class="exercise">
      <strong>{isModel ? "Give a model." : "Which variables have to be negated to make it Horn?"}</strong>
      {study && (
        <StudyInput study={study}>
          <button type="button" class="small" onClick={() => workbench.ask(solution)}>
            Show a solution
          </button>
        </StudyInput>
      )}
    </div>
  );
}
