// One sentence for each term of art. Where two patterns overlap, the earlier one wins.

type Glossary = readonly (readonly [pattern: string, meaning: string])[];

export const glossary: Glossary = [
  [
    "extended set (?:polymorphism|function)",
    "An extended set function takes a set of values and one more value; it is a polymorphism if, applied column by column to a set of rows and one more row of a relation, it always gives a row.",
  ],
  [
    "polymorphisms?",
    "A polymorphism is an operation that, applied column by column to rows of a relation, always gives a row.",
  ],
  [
    "function g",
    "The function g takes a set and a value, and gives the set’s member if there is just one, and otherwise the value.",
  ],
  [
    "closed under",
    "A relation is closed under an operation if applying it column by column to any rows gives a row again.",
  ],
  ["relations?", "A relation is a table whose rows are the allowed combinations of values."],
  [
    "arc consistency",
    "Arc consistency removes each value that fits no row of some constraint, until all that are left do.",
  ],
  [
    "Q-unit resolution",
    "Q-unit resolution is resolution in which one clause is a rule from universals to one existential; it also drops a universal that comes after all of a clause’s existentials.",
  ],
  [
    "BSZ model",
    "The BSZ model, after Kleine Büning, Subramani and Zhao, is the strategy that sets each existential to the conjunction of the universals that it needs, or to 0 if nothing forces it.",
  ],
  [
    "canonical model",
    "The canonical model is the winning strategy that answers 1 only where every winning strategy does.",
  ],
  ["their meet", "The meet of two strategies joins the two functions of each existential by ∧."],
  [
    "expansion Φ∃poly",
    "Φ∃poly has a copy of the clauses for each play of ∀ with at most one 0, which is enough for Horn clauses.",
  ],
  ["expansion Φ∃exp", "Φ∃exp has a copy of the clauses for every play of ∀."],
  [
    "K₂ model",
    "A K₂ model is a winning strategy that sets each existential to a constant or to a conjunction of universals.",
  ],
  [
    "Z≤1-partial model",
    "A Z≤1-partial model is a strategy that has to win only the plays in which at most one universal is 0.",
  ],
  ["monotone", "A function is monotone if it can be written with ∧ and ∨ alone, without ¬."],
  ["NP-complete", "NP-complete means as hard as SAT on arbitrary formulas, for which no fast algorithm is known."],
  [
    "PSPACE-complete",
    "PSPACE-complete means as hard as deciding arbitrary quantified formulas, which is believed to be harder than SAT.",
  ],
  ["SAT solvers?", "A SAT solver is a program that searches for a model of any set of clauses."],
  ["SAT", "SAT is the problem of deciding whether a formula has a model."],
  ["QBF", "A QBF is a formula with the quantifiers ∀ and ∃ in front; the problem QBF is to decide whether it is true."],
  [
    "hidden extended Horn",
    "A formula is hidden extended Horn if negating some variables everywhere makes it extended Horn.",
  ],
  [
    "extended Horn",
    "A formula is extended Horn if its variables can be made the arcs of a tree so that each clause fits: its positive literals form one downward path, and its negative ones form paths from the root, plus at most one from where the positive path starts.",
  ],
  ["arcs", "The arcs of a tree are its lines, each from one node down to the next."],
  ["linear strategy", "In a linear strategy each move is a sum modulo 2, written ⊕, of earlier moves."],
  ["dual Horn", "A formula is dual Horn if each clause has at most one negative literal."],
  ["renamable Horn", "A formula is renamable Horn if negating some variables everywhere makes it Horn."],
  ["q-Horn", "A formula is q-Horn if, after a renaming, one part of it is Horn, and solving that part leaves a 2-CNF."],
  [
    "Horn",
    "A clause is Horn if it has at most one positive literal, as a rule a ∧ b → c does, and a formula is Horn if all its clauses are.",
  ],
  ["2-CNF", "A formula is a 2-CNF if each clause has at most two literals."],
  ["affine", "A formula is affine if it consists of parity constraints, such as a ⊕ b ⊕ c = 1."],
  [
    "balanced",
    "A formula is balanced if, with +1 for a positive literal and −1 for a negative one, every chordless cycle sums to a multiple of 4.",
  ],
  [
    "SLUR",
    "SLUR, or single look-ahead unit resolution, sets one variable at a time to a value that survives propagation, and gives up if neither does; its class holds the formulas on which it never has to.",
  ],
  ["CANON", "CANON(i) holds the formulas whose prime implicates all have resolution depth at most i."],
  ["traps?", "A trap is a partial assignment that leaves no model, although propagation finds no conflict."],
  ["implication graph", "The implication graph has the arrows ¬a → b and ¬b → a for each clause a ∨ b."],
  [
    "Gaussian elimination",
    "Gaussian elimination solves linear equations by adding them to each other until variables cancel.",
  ],
  ["DIMACS", "DIMACS is the file format of SAT solvers, in which a clause is a line of numbers that ends in 0."],
  ["NNF", "In negation normal form there are only ∧, ∨ and ¬, and each ¬ stands directly before a variable."],
  ["CNF", "A formula in conjunctive normal form is a conjunction of clauses, each a disjunction of literals."],
  ["DNF", "A formula in disjunctive normal form is a disjunction of terms, each a conjunction of literals."],
  [
    "Tseitin’s form",
    "Tseitin’s form gives each subformula a new variable, with clauses that tie it to the subformula’s value.",
  ],
  ["equivalent", "Two formulas are equivalent if they have the same value under every assignment."],
  [
    "backdoors?",
    "A backdoor is a set of variables such that striking them out of every clause leaves a formula in an easy fragment.",
  ],
  ["inputs", "The inputs are the variables that an encoding is about. The others only help to write it down."],
  [
    "GAC",
    "An encoding keeps generalised arc consistency, or GAC, if unit propagation finds every input value that the inputs set so far imply.",
  ],
  ["clause form", "Clause form is a conjunction of clauses, also called conjunctive normal form or CNF."],
  ["empty clause", "The empty clause has no literal that could make it true, so deriving it refutes the formula."],
  ["least model", "The least model makes a variable true only if every model does."],
  ["greatest model", "The greatest model makes a variable false only if every model does."],
  [
    "prime implicates?",
    "A prime implicate is a clause that the formula implies, and from which no literal can be dropped.",
  ],
  [
    "resolution depth",
    "The resolution depth of a clause is the height of the shallowest tree of resolution steps that derives it.",
  ],
  ["resolvents?", "The resolvent of a ∨ x and b ∨ ¬x is a ∨ b: all their literals, but for the pair that clashes."],
  ["pivot", "The pivot of a resolution step is the variable that is positive in one parent and negative in the other."],
  [
    "DPLL",
    "DPLL, after Davis, Putnam, Logemann and Loveland, propagates, decides a variable, and after a conflict goes back to try the other value.",
  ],
  [
    "CDCL",
    "CDCL, or conflict-driven clause learning, searches like DPLL, but turns each conflict into a new clause and jumps back as far as that allows.",
  ],
  ["learned clauses?", "A learned clause follows from the formula, and forbids the values that led to a conflict."],
  [
    "decisions?",
    "A decision gives a value to a variable that no clause forces; its level counts the decisions in force.",
  ],
  ["backtracks?", "To backtrack is to take back the latest decision that has a value left, and to try that value."],
  ["resolution", "Resolution combines a ∨ x and b ∨ ¬x into a ∨ b."],
  [
    "propagation complete",
    "A formula is propagation complete if, under any partial assignment, propagation finds a conflict or all that is implied.",
  ],
  [
    "propagation nested",
    "Propagation nested 0 deep only looks for a false clause; nested k deep, it keeps setting any literal whose opposite fails when nested k − 1 deep.",
  ],
  [
    "(?:unit )?propagation",
    "Unit propagation repeats one step: if all literals of a clause but one are false, it makes that one true.",
  ],
  ["parity constraints?", "A parity constraint says whether an odd or an even number of its variables is true."],
  ["partial assignments?", "A partial assignment gives values to some of the variables."],
  [
    "chordless cycles?",
    "A chordless cycle goes from variable to clause to variable, and has no shortcut between its members.",
  ],
  ["tractable", "A class is tractable if one algorithm solves all its formulas in polynomial time."],
  ["linear time", "Linear time means that twice the formula takes twice as long."],
  ["exponential time", "Exponential time means that each further variable may multiply the time."],

  ["irredundant", "A formula is irredundant if no clause follows from the others."],
  ["canonical", "A formula is canonical if its clauses are exactly its prime implicates."],
  [
    "hardness",
    "The hardness is the deepest that propagation must be nested to refute any assignment that leaves no model.",
  ],
  ["unsatisfiable", "A formula is unsatisfiable if every assignment makes it false."],
  ["satisfiable", "A formula is satisfiable if some assignment makes it true."],
  ["valid", "A formula is valid if every assignment makes it true."],
  ["premises?", "The premises are the formulas before ⊨, which are assumed to be true."],
  ["conclusion", "The conclusion is the formula after ⊨; it follows if it is true whenever all premises are."],
  ["counterexamples?", "A counterexample is an assignment that makes the claim false."],
  ["free variables?", "A variable is free if no ∀ or ∃ binds it."],
  ["tautology", "A tautology is true under every assignment."],
  ["universals?", "A universal variable is set by the player ∀, who tries to make the formula false."],
  [
    "existentials?",
    "An existential variable is set by the player ∃, who sees all earlier moves and tries to make the formula true.",
  ],
  [
    "strateg(?:y|ies)",
    "A strategy gives each existential variable as a function of the universal ones before it, and wins if that always makes the formula true.",
  ],
  ["refutation", "A refutation is a proof that a formula cannot be made true."],
  ["witness", "A witness is evidence for an answer that can be checked without repeating the search."],
  ["renaming", "A renaming replaces some variables by their negations, everywhere."],
  ["conflict", "A conflict is a clause whose literals are all false."],
  ["literals?", "A literal is a variable, which is positive, or its negation, which is negative."],
  ["clauses?", "A clause is a disjunction of literals, such as ¬a ∨ b."],
  ["models?", "A model is an assignment of 0 or 1 to each variable that makes the formula true."],
];

/** These come before `glossary` when the formula has universal quantifiers. */
export const quantifiedGlossary: Glossary = [
  // Only the classes that ignore the quantifiers speak in this way.
  [
    "(?:no|every) model",
    "Here the quantifiers are left out, so a model is an assignment that makes every clause true.",
  ],
  [
    "models?",
    "A model of a quantified formula is a winning strategy: for each existential, a function of the universals before it, such that the formula holds whatever ∀ plays.",
  ],
  ["valid", "A quantified formula is valid if it is true for all values of its free variables."],
  ["counterexamples?", "A counterexample gives the free variables values under which the claim is false."],
];
