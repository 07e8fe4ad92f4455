// Which call of the engine answers which question.

import type * as engine from "clausewise";
import type { Call } from "../worker/channel.ts";
import type { Question, SyntaxChoice } from "./question.ts";

export type Answer =
  | { readonly kind: "solve"; readonly result: engine.SolveResult; readonly core?: engine.CoreResult }
  | { readonly kind: "member"; readonly result: engine.MemberResult }
  | { readonly kind: "models"; readonly result: engine.ModelsResult }
  | { readonly kind: "table"; readonly result: engine.TruthTable }
  | { readonly kind: "convert"; readonly result: engine.Conversion }
  | { readonly kind: "implicates"; readonly result: engine.ImplicatesResult }
  | { readonly kind: "repair"; readonly result: engine.RepairResult }
  | { readonly kind: "play"; readonly result: engine.RunResult }
  | { readonly kind: "study"; readonly result: engine.StudyResult }
  | { readonly kind: "game"; readonly result: engine.GameResult };

export const defaultSeconds = 30;
const mostModels = 1000;

export function optionsFor(question: Question, syntax: SyntaxChoice): engine.AnyOptions {
  const { solver, seed, choices, derive, input, method, moves, timeout = defaultSeconds } = question;
  return {
    syntax,
    solver,
    seed,
    choices,
    derive,
    input,
    method,
    moves,
    timeout,
    graph: true,
    valid: question.run === "valid",
  };
}

export async function answer(call: Call, text: string, syntax: SyntaxChoice, question: Question): Promise<Answer> {
  const options = optionsFor(question, syntax);
  // The engine itself refuses a name that it does not know, so these casts hide nothing.
  switch (question.run) {
    case "solve":
    case "valid":
      return { kind: "solve", result: await call("solve", [text], options) };
    case "member":
      return { kind: "member", result: await call("member", [text, question.class ?? "slur"], options) };
    case "models":
      return { kind: "models", result: await call("models", [text], { ...options, limit: mostModels }) };
    case "table":
      return { kind: "table", result: await call("truthTable", [text], options) };
    case "convert":
      return { kind: "convert", result: await call("convert", [text, (question.to ?? "dimacs") as "dimacs"], options) };
    case "implicates":
      return { kind: "implicates", result: await call("implicates", [text], options) };
    case "repair":
      return { kind: "repair", result: await call("repair", [text, (question.class ?? "slur") as "slur"], options) };
    case "study":
      return { kind: "study", result: await call("study", [text, question.study ?? "sizes"], options) };
    case "eliminate":
      return { kind: "study", result: await call("eliminate", [text], options) };
    case "game":
      return { kind: "game", result: await call("play", [text], options) };
    case "play":
      return { kind: "play", result: await call("run", [text, question.solver ?? "slur"], options) };
  }
}
