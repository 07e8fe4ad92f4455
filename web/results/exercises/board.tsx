// What the boards of all exercises share.

import type { BoardClause, ExerciseResult } from "clausewise";
import type { ComponentChildren, JSX } from "preact";
import { usePointing } from "../../state/pointing.ts";
import type { Moves } from "./moves.ts";

export interface BoardProps {
  readonly result: ExerciseResult;
  readonly moves: Moves;
}

/** The steps that declare the end. */
export function Endings({ result, moves }: BoardProps): ComponentChildren {
  if (result.state === "done") return null;
  return result.offered
    .filter(({ literal }) => literal === 0)
    .map(({ step, label }) => (
      <button key={step} type="button" class="small ending" onClick={() => moves.play(step)}>
        {label}
      </button>
    ));
}

export function RowOfEndings({ result, moves }: BoardProps): JSX.Element {
  return (
    <fieldset class="row" hidden={result.state === "done"}>
      <legend>Or end</legend>
      <Endings result={result} moves={moves} />
    </fieldset>
  );
}

/** Whether the verdict is about it, and how. */
export function emphasisOf({ clauses, state }: ExerciseResult, { number }: BoardClause): string {
  if (!clauses.some((cited) => cited.number === number)) return "";
  return state === "wrong" ? "blamed" : "cited";
}

interface ChipsProps {
  readonly result: ExerciseResult;
  readonly label: string;
  readonly dress: (clause: BoardClause) => ComponentChildren;
  readonly classOf?: (clause: BoardClause) => string;
}

/** Clauses to look at. */
export function Chips({ result, label, dress, classOf }: ChipsProps): JSX.Element {
  const pointAt = usePointing("result");
  return (
    <ul class="chips math" aria-label={label}>
      {result.board.map((clause) => (
        <li
          key={clause.number}
          class={`${classOf?.(clause) ?? ""} ${emphasisOf(result, clause)}`}
          {...pointAt([clause])}
        >
          {dress(clause)}
        </li>
      ))}
    </ul>
  );
}
