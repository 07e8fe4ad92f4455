// "Make it give up": the user makes the algorithm's choices. The engine replays them all each time,
// so undoing one is just asking again without it.

import { useSignal } from "@preact/signals";
import type { Literal, RunResult } from "clausewise";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { usePointing } from "../results/clauses.tsx";
import { nameOf } from "../results/notation.ts";
import { Steps } from "../results/steps.tsx";
import { useWindow } from "../results/window.tsx";
import type { Question } from "../state/question.ts";
import { useWorkbench } from "../state/workbench.ts";

function Reduced({ clause }: { clause: RunResult["reduced"][number] }): JSX.Element {
  const pointing = usePointing([clause], "result");
  return <li {...pointing}>{clause.rest || <s title="Satisfied">{clause.text}</s>}</li>;
}

export function Game({ question, result }: { question: Question; result: RunResult }): JSX.Element {
  const workbench = useWorkbench();
  const { choices = [], solver = "slur" } = question;
  const [offered, more] = useWindow(result.offered, 24);
  const noLosingRun = useSignal<{ about: Question; summary: string } | undefined>(undefined);

  // The pressed button goes away with its variable, so the focus moves to those that are left.
  const board = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (choices.length > 0 && document.activeElement === document.body) board.current?.focus({ preventScroll: true });
  }, [choices]);

  const play = (next: readonly Literal[]): void => workbench.ask({ ...question, choices: next }, { keep: true });
  const showLosingRun = (): void =>
    workbench.perform(async (call) => {
      const found = await call("member", [workbench.text.value, solver], { syntax: workbench.syntax.value, steps: 0 });
      const none = found.answer ? `There is none: the formula is in ${found.title}.` : found.summary;
      if (found.witness.choices) play(found.witness.choices);
      else noLosingRun.value = { about: question, summary: none };
    });

  return (
    <div ref={board} tabIndex={-1} class="game" inert={workbench.isOutOfDate.value}>
      <p class="caption">You make the choices for the algorithm. Can you lead it to a point where it has to give up?</p>
      <div class="row">
        {offered.map((variable) => (
          <span key={variable} class="pair">
            {[-variable, variable].map((literal) => (
              <button key={literal} type="button" class="small math" onClick={() => play([...choices, literal])}>
                {nameOf(result, literal)} = {literal > 0 ? 1 : 0}
              </button>
            ))}
          </span>
        ))}
        {more}
      </div>
      <div class="row next">
        <button type="button" class="small" disabled={choices.length === 0} onClick={() => play(choices.slice(0, -1))}>
          Undo
        </button>
        <button type="button" class="small" disabled={choices.length === 0} onClick={() => play([])}>
          Start over
        </button>
        <button type="button" class="small" onClick={showLosingRun}>
          Show a losing run
        </button>
        <span class="caption" aria-live="polite">
          {noLosingRun.value?.about === question && noLosingRun.value.summary}
        </span>
      </div>
      <h3>What is left of the clauses</h3>
      <ul class="reduced math">
        {result.reduced.map((clause) => (
          <Reduced key={clause.number} clause={clause} />
        ))}
      </ul>
      <Steps steps={result.steps} total={result.stepCount} title="The run so far" />
    </div>
  );
}
