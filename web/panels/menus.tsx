// The other questions, and the tools. Each menu offers what suits the formula.

import type { ComponentChildren, JSX } from "preact";
import { stepwise } from "../state/exercises.ts";
import { kindNames, kinds } from "../state/question.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { FormItems } from "./form-items.tsx";
import { PropagationTools, Studies, topics } from "./studies.tsx";

function Questions(): ComponentChildren {
  const workbench = useWorkbench();
  const formula = workbench.analysis.description.value ?? {};
  const items = kindNames.flatMap((kind) => {
    const { title, about, settings } = kinds[kind];
    const shown = title?.(formula);
    const ask = (): void => workbench.ask({ kind, ...settings?.(formula) });
    const isCurrent = workbench.inquiry.value?.question.kind === kind;
    return shown ? <MenuItem key={kind} title={shown} about={about} isCurrent={isCurrent} onPress={ask} /> : [];
  });
  if (items.length > 0) return items;
  return <p class="caption">The other questions are about clauses, and this text has constraints.</p>;
}

export function AskMenu(): JSX.Element {
  return (
    <Menu title="Ask" width={320}>
      <Questions />
      <FormItems />
    </Menu>
  );
}

function Exercises(): JSX.Element | null {
  const workbench = useWorkbench();
  const formula = workbench.analysis.description.value;
  const offered = formula?.exercises ?? [];
  const asked = workbench.inquiry.value?.question;
  const isProving = asked?.exercise === "resolution" && asked.goal === "valid";
  const prove = (): void => workbench.ask({ kind: "exercise", exercise: "resolution", goal: "valid" });
  if (offered.length === 0) return null;
  return (
    <section>
      <h2>Do it yourself</h2>
      {offered.map((exercise) => {
        const current = asked?.kind === "exercise" && asked.exercise === exercise && !isProving ? asked : undefined;
        const { title, about } = stepwise[exercise];
        // Pressed again, it keeps the goal, and the work too unless that cannot be read.
        const input = workbench.inquiry.value?.error ? undefined : current?.input;
        const begin = (): void => workbench.ask({ kind: "exercise", exercise, goal: current?.goal, input });
        return (
          <MenuItem key={exercise} title={title} about={about} isCurrent={current !== undefined} onPress={begin} />
        );
      })}
      {offered.includes("rewrite") && formula?.syntax !== "dimacs" && (
        <MenuItem
          title="Prove it valid"
          about="Resolve the clauses of its negation."
          isCurrent={isProving}
          onPress={prove}
        />
      )}
    </section>
  );
}

export function StudyMenu(): JSX.Element {
  const formula = useWorkbench().analysis.description.value ?? {};
  return (
    <Menu title="Study" class="small" width={640}>
      <Exercises />
      {topics.lab.suits(formula) && (
        <section>
          <h2>Propagation</h2>
          <PropagationTools />
        </section>
      )}
      {(["quantifiers", "polymorphisms"] as const)
        .filter((topic) => topics[topic].suits(formula))
        .map((topic) => (
          <section key={topic}>
            <h2>{topics[topic].title}</h2>
            <Studies topic={topic} />
          </section>
        ))}
    </Menu>
  );
}
