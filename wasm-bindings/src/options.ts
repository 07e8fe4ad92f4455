import { ClausewiseError } from "./error.js";
import type { Literal, Syntax } from "./results.js";

export interface Progress {
  /** "12,000 conflicts", or empty if there is nothing to count yet. */
  readonly text: string;
  readonly seconds: number;
}

export interface Options {
  /** Detected from the text by default. */
  readonly syntax?: Syntax | "auto";
  /** A name that ends in `.boole` selects the Limboole syntax. */
  readonly fileName?: string;
  /** In seconds. The default is 10 for `classify` and 60 for the rest. */
  readonly timeout?: number;
  /** In MiB, for the structures that can grow faster than the input. The default is 1024. */
  readonly memory?: number;
  /** The most steps of an explanation. The default is 1000. */
  readonly steps?: number;
  /** Return what a picture needs: the scene, and the implication graph if a 2-CNF solver runs. */
  readonly graph?: boolean;
  /** Called a few times a second during a long search. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface ChoiceOptions extends Options {
  /** For the SLUR algorithms: the literals to choose, in order. */
  readonly choices?: readonly Literal[];
}

export interface LatexOptions extends Options {
  /** Add the refutation, the tree, the steps or the table as LaTeX. */
  readonly latex?: boolean;
}

export interface TableOptions extends LatexOptions {
  /** Add a column for each subformula. */
  readonly subformulas?: boolean;
}

export interface GenerateOptions extends Options {
  /** The classes that the formula is in, and those that it is not in. */
  readonly in?: readonly string[];
  readonly not?: readonly string[];
  /** Whether it is satisfiable. */
  readonly answer?: boolean;
  /** The most that it may have. */
  readonly variables?: number;
  /** Shrink it until no clause can go. */
  readonly minimal?: boolean;
  /** Another seed gives another formula. The default is 1. */
  readonly seed?: number;
}

export interface CircuitOptions extends Options {
  /** Of an AIGER circuit. The default is `compact`; `qbfcert` keeps the numbers of the formula's variables. */
  readonly numbering?: "compact" | "qbfcert";
}

export interface SolveOptions extends ChoiceOptions, LatexOptions, CircuitOptions {
  /** The default, `auto`, takes the cheapest solver that applies. */
  readonly solver?: string;
  /** Ask whether the formula is true under every assignment. */
  readonly valid?: boolean;
  /** Return a refutation in the DRAT format. */
  readonly proof?: boolean;
  /** Return the winner's strategy as a circuit. */
  readonly aiger?: boolean;
  /** Return the clauses that the proof or the circuit is about, even if they are the text itself. */
  readonly cnf?: boolean;
  /** Add a refutation in binary steps to an unsatisfiable result. */
  readonly resolution?: boolean;
  /** Add the search as a tree, or the game as one. */
  readonly tree?: boolean;
  /** For the SLUR algorithms' choices, after the given ones. The default is 1. */
  readonly seed?: number;
}

export interface ClassifyOptions extends Options {
  /** Leave out the classes that may take exponential time. */
  readonly quick?: boolean;
  /** The highest level of the hierarchies to list, from 1 to 30. The default is 4. */
  readonly levels?: number;
}

export interface ListOptions extends Options {
  /** The most models or clauses to list. The default is 100. */
  readonly limit?: number;
}

export interface ImplicatesOptions extends Options {
  /** Give a derivation of every implicate. */
  readonly derivations?: boolean;
  /** Give a derivation of just this one. */
  readonly derive?: readonly Literal[];
}

export interface MethodOptions extends Options {
  /** For `eliminate`: `poly`, `exp` or `all`. For `member` of `slur` or `pc`: `exhaustive`. */
  readonly method?: string;
}

export interface StudyOptions extends CircuitOptions {
  /** The functions or the table that the user typed. It is an error for a study that takes none. */
  readonly input?: string;
}

export interface GameOptions extends ListOptions {
  /** The user's moves so far, as places in the domain. For clauses those are 0 and 1. */
  readonly moves?: readonly number[];
}

export interface ExerciseOptions extends Options {
  /** The work so far. */
  readonly input?: string;
  /** What the lecturer asks for, where the kind leaves that open. */
  readonly goal?: string;
  /** Add a hint for the next step. */
  readonly hint?: boolean;
  /** With "generate", the text is an order for a formula, such as "auto" or "not-horn 4". */
  readonly method?: string;
  /** For "generate". The default is 1. */
  readonly seed?: number;
}

export type AnyOptions = SolveOptions &
  ExerciseOptions &
  TableOptions &
  GenerateOptions &
  ClassifyOptions &
  ImplicatesOptions &
  MethodOptions &
  StudyOptions &
  GameOptions;

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isWhole = (value: unknown, least: number, most: number): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;

const text: Rule = ["a string", (value) => typeof value === "string"];
const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
const amount: Rule = ["a number", (value) => typeof value === "number"];
const count: Rule = ["a whole number from 0", (value) => isWhole(value, 0, 2 ** 32 - 1)];
const literals: Rule = [
  "an array of whole numbers",
  (value) => Array.isArray(value) && value.every((literal) => isWhole(literal, 1 - 2 ** 31, 2 ** 31 - 1)),
];
const names: Rule = [
  "an array of strings",
  (value) => Array.isArray(value) && Array.from(value).every((name) => typeof name === "string"),
];

const rules: Record<keyof AnyOptions, Rule> = {
  syntax: text,
  fileName: text,
  timeout: amount,
  memory: amount,
  steps: count,
  onProgress: ["a function", (value) => typeof value === "function"],
  choices: literals,
  solver: text,
  valid: flag,
  proof: flag,
  aiger: flag,
  numbering: text,
  cnf: flag,
  resolution: flag,
  tree: flag,
  goal: text,
  hint: flag,
  seed: count,
  quick: flag,
  levels: count,
  limit: count,
  derivations: flag,
  derive: literals,
  graph: flag,
  method: text,
  input: text,
  moves: literals,
  latex: flag,
  subformulas: flag,
  in: names,
  not: names,
  answer: flag,
  variables: count,
  minimal: flag,
};

/** embind would throw from inside the engine, and leak its memory, so types are checked out here. */
export function checkOptions(options: AnyOptions): void {
  for (const [key, [expected, holds]] of Object.entries(rules)) {
    const value: unknown = options[key as keyof AnyOptions];
    if (value !== undefined && value !== null && !holds(value)) {
      throw new ClausewiseError({ kind: "option", message: `The option ${key} must be ${expected}.` });
    }
  }
}
