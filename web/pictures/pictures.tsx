// The pictures that go with a result, the most telling first. Loaded after the first answer.

import type { MemberResult, Scene, SearchTree, SolveResult, Step, Verdict } from "clausewise";
import type { JSX } from "preact";
import { ArcTree, arcTreeCaption } from "./arc-tree.tsx";
import type { Drawing } from "./drawing.ts";
import { conflictDrawing } from "./drawings/conflict.ts";
import { balanceDrawing, contradictionDrawing, headsDrawing } from "./drawings/cycles.ts";
import { fewLiterals, implicationDrawing } from "./drawings/implications.ts";
import { constraintsDrawing, parityDrawing } from "./drawings/networks.ts";
import { strategyDrawing, turnsDrawing } from "./drawings/quantifiers.ts";
import { refutationDrawing } from "./drawings/refutation.ts";
import { resolutionDrawing } from "./drawings/resolution.ts";
import { rulesDrawing } from "./drawings/rules.ts";
import { GraphView } from "./graph.tsx";
import { Painting } from "./painting.tsx";
import { trailAt } from "./trees/branch.ts";
import { TreeView, treeCaption } from "./trees/tree.tsx";

export interface Figure {
  /** Its tab, if it is not the first. */
  readonly title: string;
  readonly caption: string;
  readonly content: JSX.Element;
  readonly isGraph: boolean;
}

type Subject = Verdict &
  Partial<Pick<SolveResult, "graph" | "strategy" | "functions" | "resolution" | "closure" | "tree">> &
  Partial<Pick<MemberResult, "class" | "witness">>;

const shrinkingCaption =
  "False literals are struck out, and a clause with a true one is done. The framed clauses are left to satisfy.";

const known = new WeakMap<Subject, Map<string, Drawing>>();

/** Most steps leave a drawing as it is. It then stays the same object, and so keeps its layout and its zoom. */
function kept(result: Subject, drawing: Drawing): Drawing {
  const drawings = known.get(result) ?? new Map<string, Drawing>();
  const key = [drawing.title, ...drawing.nodes.map(({ id }) => id)].join();
  known.set(result, drawings.set(key, drawings.get(key) ?? drawing));
  return drawings.get(key) ?? drawing;
}

function marksCaption({ class: name, answer, witness }: Subject): string {
  const blame = answer === false ? " The outlined clause is the one at fault." : "";
  if (name === "2cnf") return `A clause may have at most two literals.${blame}`;
  if (name === "affine") return `A parity constraint needs all of its clauses.${blame}`;
  if (witness?.variables) return "No tree fits all the outlined clauses, even if only the marked literals count.";
  if (name === "q-horn")
    return `The marked literals belong to the 2-CNF part, and a clause may have at most two.${blame}`;
  const marked =
    name === "dual-horn" ? "negative" : witness?.renamed?.length ? "positive after the renaming" : "positive";
  return `The marked literals are ${marked}, and a clause may have at most one.${blame}`;
}

function figuresOfScene(result: Subject, scene: Scene, step: Step | undefined): (Figure | undefined)[] {
  const current = step?.number;
  const graph = (title: string, drawing: Drawing | undefined): Figure | undefined =>
    graphFigure(result, title, drawing, current);
  const painting = (caption: string, shrinks = false): Figure => ({
    title: "Clauses",
    caption,
    content: <Painting result={result} scene={scene} current={step} shrinks={shrinks} />,
    isGraph: false,
  });
  const model = painting(
    "Each clause has a marked literal, which is true and so satisfies it. False literals are struck out.",
  );
  const painted = scene.values.length > 0 ? model : undefined;
  const shrinking = painting(shrinkingCaption, true);
  const whole = result.graph && implicationDrawing(result.graph, scene, result.steps, "whole");
  const derivation = (): Drawing | undefined =>
    resolutionDrawing(
      result.steps.filter(({ effect }) => effect === "derives"),
      current,
    );

  switch (scene.kind) {
    case "rules":
      return [graph("Rules", rulesDrawing(result, scene, current)), painted];
    case "implications": {
      const isFolded = result.graph && painted && result.graph.nodes.length > fewLiterals;
      const part = isFolded
        ? implicationDrawing(result.graph, scene, result.steps, "true")
        : contradictionDrawing(result, scene, current);
      return [graph("Cycle", part), graph("Whole graph", whole), painted];
    }
    case "strategy":
    case "turns": {
      const entries = result.strategy ?? result.functions;
      const game = entries?.length ? strategyDrawing(result, scene, entries) : turnsDrawing(result, scene);
      return [graph("Strategy", game), graph("Implications", whole), painted && shrinking];
    }
    case "resolution":
      return [graph("Resolution", derivation()) ?? painting("These are the formula’s clauses.")];
    case "shrinking":
      // Once the steps go on from the run to its proof, so does the first picture.
      return step?.effect === "derives"
        ? [graph("Resolution", derivation()), shrinking]
        : [shrinking, graph("Resolution", derivation())];
    case "parity":
      return [graph("Equations", parityDrawing(result, scene, current)) ?? painting("There are no equations.")];
    case "constraints":
      return [graph("Constraints", constraintsDrawing(result, scene))];
    case "heads":
      return [graph("Cycle", headsDrawing(result, scene, current))];
    case "balance":
      return [graph("Cycle", balanceDrawing(result, current))];
    case "arcs": {
      const { witness = {} } = result;
      const content = <ArcTree report={result} witness={witness} scene={scene} current={step} />;
      return [{ title: "Tree", caption: arcTreeCaption(witness), content, isGraph: true }];
    }
    case "marks":
      return [painting(marksCaption(result))];
    case "model":
      return [model];
  }
}

function graphFigure(
  result: Subject,
  title: string,
  drawing: Drawing | undefined,
  current: number | undefined,
): Figure | undefined {
  if (!drawing || drawing.nodes.length === 0) return undefined;
  const content = <GraphView drawing={kept(result, drawing)} current={current} />;
  return { title, caption: drawing.caption, content, isGraph: true };
}

function figuresOfTree(result: Subject, tree: SearchTree, step: Step | undefined): (Figure | undefined)[] {
  const current = step?.number;
  const { scene, steps } = result;
  const trail = current === undefined ? undefined : trailAt(tree, current);
  return [
    {
      title: "Tree",
      caption: treeCaption(tree),
      content: <TreeView report={result} tree={tree} current={current} />,
      isGraph: true,
    },
    tree.kind === "cdcl" ? graphFigure(result, "Conflict", conflictDrawing(steps, current), current) : undefined,
    scene && {
      title: "Clauses",
      caption: shrinkingCaption,
      content: <Painting result={result} scene={scene} current={step} trail={trail} shrinks />,
      isGraph: false,
    },
  ];
}

/** Nothing if there is no resolvent to draw. */
function resolutionFigure(result: Subject, current: number | undefined): Figure | undefined {
  const clausesOf = (place: number): Step["clauses"] | undefined =>
    result.steps.find(({ number }) => number === place)?.clauses;
  const lines = result.resolution ?? result.closure ?? [];
  return graphFigure(result, "Resolution", refutationDrawing(result, lines, { current, clausesOf }), current);
}

function allFigures(result: Subject, step: Step | undefined): (Figure | undefined)[] {
  if (result.tree) return figuresOfTree(result, result.tree, step);
  const resolution = resolutionFigure(result, step?.number);
  if (resolution) return [resolution];
  if (!result.scene)
    return [graphFigure(result, "Derivation", resolutionDrawing(result.steps, step?.number), step?.number)];
  return figuresOfScene(result, result.scene, step);
}

export function figuresOf(result: Subject, step: Step | undefined): Figure[] {
  return allFigures(result, step).filter((figure) => figure !== undefined);
}
