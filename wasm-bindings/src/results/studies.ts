// The results of `study`, `eliminate` and `play`.

import type { Literal, ResultTable, Verdict } from "./common.js";
import type { ReducedClause } from "./slur.js";

export interface Output {
  readonly title: string;
  readonly fileName: string;
  readonly text: string;
  /** Whether the engine can read it again. */
  readonly isFormula: boolean;
}

export interface StudyResult extends Verdict {
  readonly tables: readonly ResultTable[];
  readonly outputs: readonly Output[];
  /** A play of the universals that beats the user's functions, or what the study built from them. */
  readonly counterexample?: readonly Literal[];
  /** Whether they survive all plays with at most one 0. */
  readonly isPartialModel?: boolean;
  /** For a typed equivalence model that is none: the values of the free variables in `counterexample`'s play. */
  readonly freeValues?: readonly Literal[];
  /** Whether the functions of a typed equivalence model are monotone. */
  readonly isMonotone?: boolean;
  /** The study's own model as the option `input` takes it, unless it is long. */
  readonly asInput?: string;
}

export interface EliminateResult extends StudyResult {
  readonly dimacs?: string;
}

/** The answer is the formula's, and decides which side the user plays. */
export interface GameResult extends Verdict {
  readonly user?: "forall" | "exists";
  readonly moves: readonly { readonly variable: string; readonly value: string; readonly byUser: boolean }[];
  /** The variable that the user is to set. Absent when the game is over. */
  readonly next?: string;
  readonly values: readonly string[];
  readonly reduced: readonly ReducedClause[];
}
