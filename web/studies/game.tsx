// The game between ∀ and ∃. The engine replays all moves each time, so undoing is asking again.

import type { GameResult } from "clausewise";
import type { JSX } from "preact";
import { ReducedClauses, Rewind, useBoardFocus } from "../results/board.tsx";
import type { Question } from "../state/question.ts";
import { useWorkbench } from "../state/workbench.ts";

const mostMovesShown = 60;

export function QuantifierGame({ question, result }: { question: Question; result: GameResult }): JSX.Element {
  const workbench = useWorkbench();
  const { moves = [] } = question;
  const board = useBoardFocus(moves.length);
  const play = (next: readonly number[]): void => workbench.ask({ ...question, moves: next }, { keep: true });
  return (
    <div ref={board} tabIndex={-1} class="game" inert={workbench.isOutOfDate.value}>
      <div class="row">
        {result.next &&
          result.values.map((value, place) => (
            <button key={value} type="button" class="small math" onClick={() => play([...moves, place])}>
              {result.next} = {value}
            </button>
          ))}
      </div>
      <ol class="row moves">
        {result.moves.slice(-mostMovesShown).map(({ variable, value, byUser }) => (
          <li key={variable} class={byUser ? undefined : "engine"}>
            <span class="caption">{byUser ? "you" : "engine"}</span>{" "}
            <span class="math">{`${variable} = ${value}`}</span>
          </li>
        ))}
      </ol>
      <div class="row next">
        <Rewind moves={moves} onPlay={play} />
      </div>
      <ReducedClauses clauses={result.reduced} />
    </div>
  );
}
