// Everything that a link, a draft or an example holds.

import type { Syntax } from "clausewise";
import type { Question } from "./question.ts";

export const panels = ["classes", "lab", "quantifiers", "polymorphisms"] as const;
export const syntaxes = ["auto", "dimacs", "formula", "limboole"] as const;

/** The last column of the grid of levels. */
export const usualLevels = 4;
export const mostLevels = 30;

export type Panel = (typeof panels)[number];
export type SyntaxChoice = Syntax | "auto";

export interface Snapshot {
  readonly text: string;
  readonly syntax: SyntaxChoice;
  readonly panel: Panel;
  readonly levels?: number;
  readonly question?: Question;
}
