// The result of Solve: its picture, the model or the refutation, the steps, and what one can ask next.

import type { CoreResult, SolveResult } from "clausewise";
import type { JSX } from "preact";
import { currentStep } from "../../state/inquiry.ts";
import { nameOf } from "../../state/notation.ts";
import { useWorkbench } from "../../state/workbench.ts";
import { CopyButton } from "../../ui/copy-button.tsx";
import { Explained } from "../../ui/explained.tsx";
import { Table } from "../../ui/table.tsx";
import { AskButton } from "../ask-button.tsx";
import { CertificateExports } from "../certificates.tsx";
import { ClauseList } from "../clauses.tsx";
import { Stage } from "../stage.tsx";
import { stepsTab } from "../steps.tsx";
import { type Tab, usePictureTabs } from "../tabs.ts";
import { Assignment, AssignmentExports, Strategy, StrategyExports } from "../values.tsx";
import type { ViewProps } from "../view.ts";
import { OtherWays } from "../ways.tsx";

function Core({ core }: { core: CoreResult }): JSX.Element {
  return (
    <>
      <h2>{core.minimal ? "A minimal unsatisfiable subset" : "An unsatisfiable subset"}</h2>
      <Explained class="caption" text={`${core.summary} ${core.answer ? "See the marks in the editor." : ""}`} />
      {core.answer && <ClauseList clauses={core.clauses} total={core.clauses.length} source="result" />}
    </>
  );
}

function witnessTab(result: SolveResult): Tab | undefined {
  const { assignment, counterexample, values, strategy, functions, replies, move, names } = result;
  const entries = strategy ?? functions;
  if (entries?.length && !counterexample) {
    const title = result.answer ? "Winning strategy" : "Winning strategy of ∀";
    return { title: "Strategy", content: <Strategy report={result} entries={entries} title={title} /> };
  }
  if (replies)
    return { title: "Strategy", content: replies.map((table, place) => <Table key={place} table={table} />) };
  if (values) {
    // A value that is written as an argument is listed too, under its own name.
    const rows = values.flatMap((value, place) =>
      names?.[place] === value ? [] : [[nameOf(result, place + 1), value]],
    );
    return {
      title: "Solution",
      content: <Table table={{ title: "Solution", columns: ["variable", "value"], rows }} />,
    };
  }
  const literals = assignment ?? counterexample ?? move;
  if (!literals?.length) return undefined;
  const title = assignment ? "Model" : counterexample ? "Counterexample" : "Winning first move";
  return { title, content: <Assignment report={result} literals={literals} title={title} /> };
}

export default function Solved({ inquiry, result }: ViewProps<"solve">): JSX.Element {
  const { question, core } = inquiry;
  const workbench = useWorkbench();
  const step = currentStep(inquiry);
  const seed = question.seed ?? 1;
  const isSolving = question.kind === "solve";
  const { universalCount, domain, quantified } = workbench.analysis.description.value ?? {};
  const hasUniversals = Boolean(universalCount);
  const isPropositional =
    !hasUniversals && !domain && result.tree?.kind !== "game" && !(quantified && question.kind === "valid");
  const { latex } = result;
  const literals = result.assignment ?? result.counterexample;
  const entries = result.strategy ?? result.functions;
  const chooseAfresh = (): void => workbench.ask({ ...question, seed: seed + 1, choices: undefined, step: undefined });
  const exports = [
    latex && (
      <CopyButton key="latex" class="item" text={() => latex}>
        {result.tree ? "Copy the tree as LaTeX" : "Copy the proof as LaTeX"}
      </CopyButton>
    ),
    literals?.length && <AssignmentExports key="values" report={result} literals={literals} />,
    entries?.length && <StrategyExports key="strategy" report={result} entries={entries} />,
    (result.hasProof || result.hasAiger) && <CertificateExports key="files" inquiry={inquiry} result={result} />,
  ].filter(Boolean);
  return (
    <Stage
      inquiry={inquiry}
      tabs={[
        ...usePictureTabs(result, step),
        witnessTab(result),
        stepsTab(result, step),
        core && { title: "Core", content: <Core core={core} /> },
      ]}
      steps={result.steps}
      exports={exports.length > 0 && exports}
    >
      {isPropositional && <OtherWays question={question} result={result} />}
      {isSolving && result.assignment && (
        <button
          type="button"
          class="small"
          onClick={() => workbench.ask({ kind: "models" }, { after: result.assignment })}
        >
          Next model
        </button>
      )}
      {question.kind !== "valid" && !question.of && result.answer !== null && hasUniversals && (
        <AskButton question={{ kind: "game" }}>Play against it</AskButton>
      )}
      {question.solver && result.seeded && (
        <button type="button" class="small" aria-label="Other choices" title="Other choices" onClick={chooseAfresh}>
          {result.tree ? "↻" : "Other choices"}
        </button>
      )}
    </Stage>
  );
}
