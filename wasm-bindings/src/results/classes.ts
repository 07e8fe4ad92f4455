// The results of `member` and `classify`.

import type { Literal, Location, Report, Verdict } from "./common.js";

/** Which fields are present depends on the class and the answer. */
export interface Witness {
  readonly assignment?: readonly Literal[];
  /** Implied under the assignment, yet not propagated. */
  readonly missed?: Literal;
  /** The choices of a run that gives up. */
  readonly choices?: readonly Literal[];
  readonly renamed?: readonly number[];
  readonly twoCnfPart?: readonly number[];
  readonly clause?: readonly Literal[];
  readonly cycle?: readonly Literal[];
  readonly depth?: number;
  /** For `consistent` and `gac`: the input variables. */
  readonly inputs?: readonly number[];
  /** The literals on the inputs that propagation does find under the assignment. */
  readonly propagated?: readonly Literal[];
  /** For extended Horn: in the tree, `variable` starts where `above` ends. All other arcs start at the root. */
  readonly arcs?: readonly { readonly variable: number; readonly above: number }[];
  /** For a "no" to extended Horn: already on these variables, the result's `clauses` fit no tree. */
  readonly variables?: readonly number[];
}

export interface MemberResult extends Verdict {
  readonly class: string;
  readonly title: string;
  /** The class's definition in one sentence. */
  readonly about: string;
  /** Whether it is recognised in polynomial time. */
  readonly quick: boolean;
  /** What decided it, for the classes that have several methods. */
  readonly method?: string;
  /** For `uc:K`, the least K that holds. */
  readonly hardness?: number;
  readonly witness: Witness;
  /** The summary without its "Yes", "No" or "Unknown". */
  readonly finding: string;
  /** For a class of a hierarchy. */
  readonly level?: number;
  /** Present if the formula has universal quantifiers, under which the class is no longer tractable. */
  readonly ignoresQuantifiers?: true;
  /** For a class in or around SLUR: the solver of that family which never gives up on its members. */
  readonly algorithm?: string;
}

export interface SolverStatus {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly applies: boolean;
  readonly reason?: string;
  readonly location?: Location;
  /** The class whose own algorithm it is, if any. */
  readonly class?: string;
}

export interface StudyStatus extends SolverStatus {
  readonly topic: "quantifiers" | "polymorphisms" | "exercises";
  /** For a study that reads the option `input`: what to type, and something to start from. */
  readonly prompt?: string;
  readonly starter?: string;
  /** For functions: the starter with nothing filled in, which gives no answer away. */
  readonly blank?: string;
  /** `input` may hold the user's own model, to be studied in place of the study's, even where `applies` is false. */
  readonly optionalInput?: true;
}

export interface ClassifyResult extends Report {
  readonly classes: readonly MemberResult[];
  readonly solvers: readonly SolverStatus[];
  readonly studies: readonly StudyStatus[];
  /** Every formula of the smaller class is in the larger one. */
  readonly inclusions: readonly { readonly smaller: string; readonly larger: string }[];
}
