// The objects that the engine returns. `clausewise --json` prints the same ones.

export type * from "./results/classes.js";
export type * from "./results/common.js";
export type * from "./results/reading.js";
export type * from "./results/slur.js";
export type * from "./results/solving.js";
export type * from "./results/studies.js";
