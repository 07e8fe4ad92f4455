// Constraints, and the variables that tie them together.

import type { Scene, SolveResult, Verdict } from "clausewise";
import { counted, nameOf } from "../../state/notation.ts";
import { type Drawing, Sketch } from "../drawing.ts";
import { excerptCaption, excerptOf } from "../excerpt.ts";

const mostConstraints = 30;
const longestLabel = 36;

export function parityDrawing(result: Verdict, scene: Scene, current: number | undefined): Drawing {
  const equations = result.steps.filter(({ clauses }) => clauses.length > 0);
  const isRefutation = equations.length < result.steps.length;
  const sum = result.steps.at(-1);
  const excerpt = excerptOf(equations, mostConstraints, current);
  const sketch = new Sketch();
  const lastSeen = new Map<number, string>();
  const shared = new Map<string, { from: string; to: string; names: string[] }>();
  for (const { number, statement, clauses } of excerpt.steps) {
    const label = statement.length > longestLabel ? `equation ${number}` : statement;
    const to = sketch.node({ id: String(number), label, shape: "square", strong: true, steps: [number], clauses });
    const clause = scene.clauses.find((each) => clauses.some((cited) => cited.number === each.number));
    for (const variable of clause?.literals.map(Math.abs) ?? []) {
      const from = lastSeen.get(variable);
      // In a sum, the occurrences of a variable cancel in pairs.
      if (from && isRefutation) lastSeen.delete(variable);
      else lastSeen.set(variable, to);
      if (!from) continue;
      const link = shared.get(`${from} ${to}`) ?? { from, to, names: [] };
      shared.set(`${from} ${to}`, { ...link, names: [...link.names, nameOf(result, variable)] });
    }
  }
  for (const { from, to, names } of shared.values()) sketch.edge({ from, to, label: names.join(", "), plain: true });
  return sketch.finish(
    "The parity constraints",
    "ring",
    "A line joins equations that share a variable.",
    isRefutation &&
      (sum?.literals.length
        ? `In their sum each variable cancels with its partner. ∀ sets the last one that is left, and makes ${sum.statement} false.`
        : "In their sum each variable cancels with its partner, which leaves 0 on the left and 1 on the right."),
    excerptCaption(excerpt),
  );
}

export function constraintsDrawing(result: Verdict & Pick<SolveResult, "values">, scene: Scene): Drawing {
  const sketch = new Sketch();
  const shown = scene.clauses.slice(0, mostConstraints);
  for (const constraint of shown) {
    const citing = result.steps.filter(({ clauses }) => clauses.some(({ number }) => number === constraint.number));
    const style = { steps: citing.map(({ number }) => number), clauses: [constraint] };
    const to = sketch.node({ id: `constraint ${constraint.number}`, label: constraint.text, shape: "fold", ...style });
    for (const variable of constraint.literals.map(Math.abs)) {
      const [name, value] = [nameOf(result, variable), result.values?.[variable - 1]];
      const from = sketch.node({
        id: String(variable),
        label: value === undefined || value === name ? name : `${name} = ${value}`,
        shape: scene.prefix.includes(-variable) ? "square" : "round",
        strong: true,
      });
      sketch.edge({ from, to, plain: true, ...style });
    }
  }
  if (scene.clauseCount > shown.length)
    sketch.fold("rest", counted(scene.clauseCount - shown.length, "more constraint"));
  return sketch.finish(
    "The constraints and their variables",
    "downward",
    "A line joins each variable to the constraints that have it.",
    scene.prefix.some((variable) => variable < 0) && "Squares are universal.",
  );
}
