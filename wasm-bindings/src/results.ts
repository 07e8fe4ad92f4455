// The objects that the engine returns. `clausewise --json` prints the same ones.

import type { ExerciseKind } from "./exercises.js";
import type { Parameter } from "./families.js";
import type { ProofLine, SearchTree } from "./proofs.js";

/** A signed number: in DIMACS the file's own, otherwise a position from 1 in `names`, then `definitions`. */
export type Literal = number;

export type Syntax = "dimacs" | "formula" | "limboole";

export interface Location {
  /** From 1. */
  readonly line: number;
  readonly column: number;
  /** Indices into the text as a JavaScript string, not counting a byte-order mark. */
  readonly from: number;
  readonly to: number;
}

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Rewrites the text to what was probably meant. */
export interface Fix {
  readonly title: string;
  /** In the order of the text, and all with its positions before the first. */
  readonly edits: readonly Edit[];
}

export interface Warning extends Location {
  readonly message: string;
  readonly fix?: Fix;
}

export interface CitedClause extends Location {
  /** Its place in the clause form, from 1. */
  readonly number: number;
  readonly text: string;
  /** Present if it has several literals, and so needs brackets beside an "and". */
  readonly disjunction?: true;
  /** "i = 1, j = 3", for a clause of a family. */
  readonly indices?: string;
}

export interface Step {
  readonly number: number;
  /** Starts a new part of the argument. */
  readonly heading?: string;
  /** What is established, in mathematical notation. */
  readonly statement: string;
  /** Why, as a sentence. */
  readonly text: string;
  readonly literals: readonly Literal[];
  readonly clauses: readonly CitedClause[];
  /** The numbers of earlier steps. */
  readonly premises: readonly number[];
  /** What it does with its literals. "implies" has two, "derives" those of a clause, and "conflict" none. */
  readonly effect?: "sets" | "rejects" | "undoes" | "implies" | "derives" | "conflict";
}

export interface SceneClause extends CitedClause {
  /** For a constraint, its variables. */
  readonly literals: readonly Literal[];
}

/** What a picture of a result needs besides its steps. */
export interface Scene {
  /** What suits the witness. */
  readonly kind:
    | "rules"
    | "implications"
    | "resolution"
    | "model"
    | "strategy"
    | "parity"
    | "turns"
    | "constraints"
    | "shrinking"
    | "marks"
    | "heads"
    | "balance"
    | "arcs";
  /** Of the formula that the algorithm worked on, in its order. If there are many, those that the steps cite. */
  readonly clauses: readonly SceneClause[];
  readonly clauseCount: number;
  /** The literals of these clauses' variables that the witness makes true, added variables included. */
  readonly values: readonly Literal[];
  /** The literals that a class's definition counts, such as the positive ones for Horn. */
  readonly marked: readonly Literal[];
  /** Their quantified variables, from the outermost, with the universal ones negated. */
  readonly prefix: readonly Literal[];
}

export interface Report {
  readonly warnings: readonly Warning[];
  /** Conventions that were applied, such as how free variables count. */
  readonly notes: readonly string[];
  /** Absent for DIMACS. */
  readonly names?: readonly string[];
  /** The variables that clause form added. */
  readonly definitions?: readonly string[];
}

export interface Verdict extends Report {
  /** `null` for unknown, with a `reason`. */
  readonly answer: boolean | null;
  readonly reason?: string;
  /** One sentence. */
  readonly summary: string;
  /** Whether an independent checker verified a witness for the answer. */
  readonly checked: boolean;
  /** The clauses that the summary is about. */
  readonly clauses: readonly CitedClause[];
  /** If there are more than the option `steps` allows, some are left out. */
  readonly steps: readonly Step[];
  readonly stepCount: number;
  /** Present if a longer time-out might turn "unknown" into an answer. */
  readonly outOfTime?: true;
  /** With the option `graph`, from `solve`, `member` and `models`, if there is a witness to draw. */
  readonly scene?: Scene;
}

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

export interface Description extends Report {
  readonly syntax: Syntax;
  readonly variableCount: number;
  readonly universalCount: number;
  readonly clauseCount: number;
  readonly quantified: boolean;
  readonly prefix: string;
  /** Present for a text with constraints, which then stand in for the clauses. */
  readonly domain?: readonly string[];
  /** The formula with all its brackets, if it is short and not already in clause form. */
  readonly reading?: string;
  /** Whether the text asks if a conclusion follows. The clauses are then the premises' and the negated conclusion's. */
  readonly entailment: boolean;
  /** For a text in another tool's notation. */
  readonly dialect?: "prolog" | "qcir" | "lists";
  /** The input variables, if the text names them. Models have only these. */
  readonly inputs?: readonly number[];
  /** The first `limit` of them. */
  readonly clauses: readonly CitedClause[];
  /** Whether `truthTable` would give one. */
  readonly hasTruthTable: boolean;
  /** The numbers that `let` names. */
  readonly parameters?: readonly Parameter[];
  /** The kinds of `exercise` that suit the formula. */
  readonly exercises: readonly ExerciseKind[];
}

export interface ModelsResult extends Verdict {
  readonly models: readonly (readonly Literal[])[];
  readonly count: number;
  /** Whether there are no others. */
  readonly complete: boolean;
}

export interface TruthTable extends Report {
  readonly summary: string;
  readonly rows: readonly { readonly assignment: readonly Literal[]; readonly value: boolean }[];
}

/** The subset is in `clauses`. */
export interface CoreResult extends Verdict {
  readonly minimal: boolean;
}

export interface Conversion extends Report {
  readonly text: string;
}

export interface Implicate {
  readonly clause: readonly Literal[];
  readonly depth: number;
  readonly text: string;
  readonly steps?: readonly Step[];
}

/** The optional fields are absent if the budget ran out. */
export interface ImplicatesResult extends Verdict {
  readonly implicates?: readonly Implicate[];
  /** The least i with the formula in CANON(i). */
  readonly canonLevel?: number;
  readonly prime?: boolean;
  readonly irredundant?: boolean;
  readonly canonical?: boolean;
  readonly canonicalForm?: string;
}

export interface RepairResult extends Verdict {
  readonly added: readonly (readonly Literal[])[];
  readonly dimacs?: string;
  /** Changes to the original text that add the clauses. */
  readonly edits: readonly Edit[];
  /** The budget ran out. The clauses found so far are implied, but may be too few, or more than are needed. */
  readonly unfinished?: true;
}

export interface RunResult extends Verdict {
  readonly state?: "choosing" | "satisfiable" | "unsatisfiable" | "gave up";
  readonly assigned: readonly Literal[];
  /** The variables that may be chosen next. */
  readonly offered: readonly number[];
  readonly reduced: readonly ReducedClause[];
}

export interface ReducedClause extends CitedClause {
  /** What is left of it: empty once it is satisfied, and "⊥" once it is false. */
  readonly rest: string;
  /** Absent while it is open. */
  readonly holds?: boolean;
}

export interface ResultTable {
  readonly title: string;
  readonly note?: string;
  readonly columns: readonly string[];
  /** The first cell of a row is its heading. */
  readonly rows: readonly (readonly string[])[];
}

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

export interface DecodedFile {
  readonly text: string;
  readonly encoding: "utf-8" | "utf-16" | "utf-32" | "windows-1252";
}
