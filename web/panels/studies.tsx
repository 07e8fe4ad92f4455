// The tools of each topic. Those for quantifiers and for relations come from the engine's table.

import type { Description, StudyStatus } from "clausewise";
import type { JSX } from "preact";
import type { Question } from "../state/question.ts";
import type { Panel } from "../state/snapshot.ts";
import { useWorkbench } from "../state/workbench.ts";
import { MenuItem } from "../ui/menu.tsx";

export type Topic = Exclude<Panel, "classes">;

export const topics: Readonly<Record<Topic, { title: string; suits: (formula: Partial<Description>) => boolean }>> = {
  lab: { title: "SLUR laboratory", suits: ({ domain, universalCount }) => !domain && !universalCount },
  quantifiers: { title: "Quantifiers", suits: ({ domain, quantified }) => !domain && quantified === true },
  polymorphisms: { title: "Polymorphisms", suits: () => true },
};

type Tool = readonly [title: string, about: string, question: Question];

const propagationTools: readonly Tool[] = [
  ["Prime implicates", "The shortest clauses that follow, each with its derivation.", { kind: "implicates" }],
  [
    "Make it SLUR",
    "Adds clauses that follow, until the algorithm cannot be trapped.",
    { kind: "repair", class: "slur" },
  ],
  [
    "Make it propagation complete",
    "Adds clauses that follow, until propagation misses nothing.",
    { kind: "repair", class: "pc" },
  ],
];

/** For a text that names its inputs. */
const inputRepair: Tool = [
  "Make it complete on the inputs",
  "Adds clauses that follow, until propagation misses no input.",
  { kind: "repair", class: "gac" },
];

const encoding: Tool = [
  "Encode it afresh",
  "Few clauses on the inputs alone, with which propagation misses nothing.",
  { kind: "encode" },
];

export function PropagationTools(): JSX.Element {
  const workbench = useWorkbench();
  const hasInputs = workbench.analysis.classes.value.some((entry) => entry.class === "gac");
  const tools = [...propagationTools, ...(hasInputs ? [inputRepair] : []), encoding];
  const open = (): void => {
    workbench.panel.value = "lab";
  };
  return (
    <>
      <MenuItem
        title={topics.lab.title}
        about="Every level of the hierarchies, and runs in which you make the choices."
        onPress={open}
      />
      {tools.map(([title, about, question]) => (
        <MenuItem key={title} title={title} about={about} onPress={() => workbench.ask(question)} />
      ))}
    </>
  );
}

export function Studies({ topic }: { topic: StudyStatus["topic"] }): JSX.Element {
  const workbench = useWorkbench();
  const studies = workbench.analysis.studies.value.filter((study) => study.topic === topic);
  return (
    <>
      {studies.map(({ name, title, about, reason, applies, starter, optionalInput }) => (
        <MenuItem
          key={name}
          title={title}
          about={reason && optionalInput ? `${reason} You can still type a model of your own.` : (reason ?? about)}
          unsuited={!applies && !optionalInput}
          isCurrent={workbench.inquiry.value?.question.study === name}
          onPress={() => {
            // A study that has a result of its own opens on that, and what was typed waits in its box.
            const input = optionalInput && applies ? undefined : (workbench.typedForStudies.get(name) ?? starter);
            workbench.ask({ kind: "study", study: name, input });
          }}
        />
      ))}
    </>
  );
}
