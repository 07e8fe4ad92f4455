// The game of a quantified formula: a winning strategy, or else the order of the moves.

import type { Literal, Scene, Verdict } from "clausewise";
import { counted, functionOf, nameOf, ownerOf, type Reply, settingOf } from "../../state/notation.ts";
import { type Drawing, Sketch } from "../drawing.ts";

const mostFunctions = 30;
const mostNamed = 4;
const longestFormula = 60;

/** "x₁ ⊕ x₂ ⊕ …". */
const abridged = (formula: string): string => `${formula.split(" ", mostNamed).join(" ")} …`;

const variablesIn = (reply: Reply): readonly number[] =>
  "reads" in reply ? reply.reads : (reply.disjunction ?? reply.conjunction ?? []).map(Math.abs);

function strategyCaption(isOfForall: boolean, hasUniversals: boolean): string {
  const arrows = "and an arrow shows which earlier move each looks at.";
  if (isOfForall) return `∃ sets the round ones. ∀ wins with the functions in the squares, ${arrows}`;
  return hasUniversals
    ? `∀ sets the squares. ∃ answers with these functions, ${arrows}`
    : "∃ makes all the moves, and wins with these values.";
}

export function strategyDrawing(result: Verdict, scene: Scene, entries: readonly Reply[]): Drawing {
  const sketch = new Sketch();
  const isOfForall = result.answer === false;
  const shown = entries.slice(0, mostFunctions);
  const own = new Set(shown.map(({ variable }) => variable));
  const losersMove = (variable: number): string =>
    sketch.node({
      id: String(variable),
      label: `${isOfForall ? "∃" : "∀"}${nameOf(result, variable)}`,
      shape: isOfForall ? "round" : "square",
    });
  const isLong = (reply: Reply): boolean => variablesIn(reply).length > 2 * mostNamed;
  const universals = scene.prefix.filter((variable) => variable < 0).map(Math.abs);
  if (!isOfForall && universals.length <= mostFunctions && !shown.some(isLong)) universals.forEach(losersMove);
  for (const entry of shown) {
    const inputs = variablesIn(entry);
    const steps = result.steps.filter(({ literals }) =>
      literals.some((literal) => Math.abs(literal) === entry.variable),
    );
    const style = { strong: true, steps: steps.map(({ number }) => number) };
    const formula = functionOf(result, entry);
    const isCut = isLong(entry) || formula.length > longestFormula;
    const to = sketch.node({
      id: String(entry.variable),
      label: `${ownerOf(result, entry)} = ${isCut ? abridged(formula) : formula}`,
      shape: isOfForall ? "square" : "round",
      clauses: steps.flatMap((step) => step.clauses),
      ...style,
    });
    const sources = isLong(entry)
      ? [sketch.fold(`before ${to}`, counted(inputs.length, "earlier move"))]
      : inputs.map((variable) => (own.has(variable) ? String(variable) : losersMove(variable)));
    for (const from of sources) sketch.edge({ from, to, ...style });
  }
  if (entries.length > mostFunctions) sketch.fold("rest", counted(entries.length - mostFunctions, "more function"));
  return sketch.finish("The winning strategy", "columns", strategyCaption(isOfForall, universals.length > 0));
}

export function turnsDrawing(result: Verdict, scene: Scene): Drawing {
  const blocks: Literal[][] = [];
  for (const variable of scene.prefix) {
    const last = blocks.at(-1);
    if (last && (last[0] ?? 0) * variable > 0) last.push(variable);
    else blocks.push([variable]);
  }
  const sketch = new Sketch();
  const turns = blocks.slice(0, mostFunctions).map((block, place) => {
    const isUniversal = (block[0] ?? 0) < 0;
    const move = scene.values.filter((literal) => block.some((variable) => Math.abs(variable) === Math.abs(literal)));
    const parts =
      move.length > 0 ? move.map((each) => settingOf(result, each)) : block.map((each) => nameOf(result, each));
    // The scene may have only some of the block, so there is no count to give.
    const named = parts.length > mostNamed ? [...parts.slice(0, mostNamed - 1), "…"] : parts;
    const label = `${isUniversal ? "∀" : "∃"} sets ${named.join(", ")}`;
    return sketch.node({ id: String(place), label, shape: isUniversal ? "square" : "round", strong: move.length > 0 });
  });
  if (blocks.length > turns.length) turns.push(sketch.fold("rest", counted(blocks.length - turns.length, "more turn")));
  turns.push(sketch.fold("end", "Do all clauses hold?"));
  for (const [place, to] of turns.entries()) sketch.edge({ from: turns[place - 1] ?? to, to });
  return sketch.finish(
    "The order of the moves",
    "downward",
    "The players move in this order, and ∃ wins if all clauses hold at the end.",
    scene.clauses.length < scene.clauseCount && "Only some of the variables are shown.",
    scene.values.length > 0 && "The filled move wins, whatever the reply.",
  );
}
