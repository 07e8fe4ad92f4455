// A study's tables, steps and files.

import type { ResultTable, StudyResult } from "clausewise";
import type { JSX } from "preact";
import { AskButton } from "../panels/actions.tsx";
import { Explained } from "../results/explained.tsx";
import { Scrolling } from "../results/scrolling.tsx";
import { Steps } from "../results/steps.tsx";
import { TextOutput } from "../results/text-output.tsx";
import { Assignment } from "../results/values.tsx";
import { useWindow } from "../results/window.tsx";
import type { Question } from "../state/question.ts";

const longestUnwrapped = 40;

export function Table({ table }: { table: ResultTable }): JSX.Element {
  const [rows, more] = useWindow(table.rows, 40);
  return (
    <>
      <h3>{table.title}</h3>
      {table.note && <Explained class="caption" text={table.note} />}
      <Scrolling>
        <table class="study">
          <thead>
            <tr>
              {table.columns.map((column, place) =>
                column ? (
                  <th key={place} scope="col">
                    {column}
                  </th>
                ) : (
                  <td key={place} />
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, place) =>
                  place === 0 ? (
                    <th key={place} scope="row">
                      {cell}
                    </th>
                  ) : (
                    <td key={place} class={cell.length > longestUnwrapped ? "prose" : undefined}>
                      {cell}
                    </td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolling>
      {more}
    </>
  );
}

export function Study({ question, result }: { question: Question; result: StudyResult }): JSX.Element {
  return (
    <>
      {result.counterexample && (
        <Assignment report={result} literals={result.counterexample} title="The play that beats it" />
      )}
      {result.tables.map((table) => (
        <Table key={table.title} table={table} />
      ))}
      {(question.run === "eliminate" || question.study === "sizes") && (
        <div class="row next">
          <AskButton question={{ run: "eliminate", method: "poly" }}>Build Φ∃poly</AskButton>
          <AskButton question={{ run: "eliminate", method: "exp" }}>Build Φ∃exp</AskButton>
          <AskButton question={{ run: "eliminate", method: "all" }}>Eliminate ∃ as well</AskButton>
        </div>
      )}
      <Steps steps={result.steps} total={result.stepCount} />
      {result.outputs.map((output) => [
        <h3 key={output.title}>{output.title}</h3>,
        <TextOutput
          key={`text ${output.title}`}
          text={output.text}
          fileName={output.fileName}
          opens={output.isFormula}
        />,
      ])}
    </>
  );
}
