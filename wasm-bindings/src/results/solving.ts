// The results of `solve`, `models` and `core`.

import type { ProofLine, SearchTree } from "../proofs.js";
import type { Literal, ResultTable, Verdict } from "./common.js";

export interface StrategyEntry {
  readonly variable: number;
  /** `[]` is the constant 1, and `null` the constant 0. */
  readonly conjunction?: readonly Literal[] | null;
  /** In place of `conjunction`, and only from the solvers `dual-horn` and `renamable-horn`. */
  readonly disjunction?: readonly Literal[];
}

/** One of the winner's moves, as any formula over earlier moves. */
export interface StrategyFunction {
  readonly variable: number;
  /** "y" and "x₁ ⊕ x₂". The formula of a constant is "0" or "1". */
  readonly name: string;
  readonly formula: string;
  /** The variables in the formula. */
  readonly reads: readonly number[];
}

/** The implication graph of a 2-CNF, or with `partial` the part of it that matters. */
export interface Picture {
  /** Literals that imply each other share a `component`. */
  readonly nodes: readonly {
    readonly literal: Literal;
    readonly label: string;
    readonly component: number;
    readonly universal: boolean;
  }[];
  readonly edges: readonly {
    readonly from: Literal;
    readonly to: Literal;
    readonly onPath: boolean;
    /** The number of the clause that gives it. */
    readonly clause: number;
  }[];
  readonly partial: boolean;
}

export interface SolveResult extends Verdict {
  readonly solver: string;
  /** Why `auto` took this solver. */
  readonly choice?: string;
  readonly assignment?: readonly Literal[];
  readonly strategy?: readonly StrategyEntry[];
  /** The winner's strategy where `strategy` cannot hold it, unless it is long: ∃'s for a yes, and ∀'s for a no. */
  readonly functions?: readonly StrategyFunction[];
  /** The winning first move, if the player who moves first wins. */
  readonly move?: readonly Literal[];
  /** For a formula that is not valid, or a conclusion that does not follow. */
  readonly counterexample?: readonly Literal[];
  /** Whether the answer says if the text's conclusion follows. */
  readonly entailment: boolean;
  /** Whether the option `proof` would give one. */
  readonly hasProof: boolean;
  readonly proof?: string;
  /** Present if the option `aiger` would give a circuit. */
  readonly hasAiger?: true;
  /** The winner's strategy in ASCII AIGER. */
  readonly aiger?: string;
  /** Present if other tools need `cnf` beside a proof or a circuit, since the text is not those clauses. */
  readonly needsCnf?: true;
  /** The clauses that `proof` refutes, or whose numbers `aiger` keeps, if they are needed or asked for. */
  readonly cnf?: string;
  /** A solution of constraints: the value of each variable in `names`. */
  readonly values?: readonly string[];
  /** For constraints with universals: the winner's strategy as tables, if they are small. */
  readonly replies?: readonly ResultTable[];
  readonly graph?: Picture;
  /** Present if the solver makes choices, so that another seed gives another run. */
  readonly seeded?: true;
  /** With the option `resolution`, if there is no model. Line k is step k, unless there is a tree as well. */
  readonly resolution?: readonly ProofLine[];
  /** In its place for a small formula with a model: the clauses, and all that resolution can add to them. */
  readonly closure?: readonly ProofLine[];
  /** With the option `tree`. */
  readonly tree?: SearchTree;
  /** Those as LaTeX, with the option `latex`. */
  readonly latex?: string;
}

export interface ModelsResult extends Verdict {
  readonly models: readonly (readonly Literal[])[];
  readonly count: number;
  /** Whether there are no others. */
  readonly complete: boolean;
}

/** The subset is in `clauses`. */
export interface CoreResult extends Verdict {
  readonly minimal: boolean;
}
