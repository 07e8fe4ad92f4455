// Shared by the tests that run in Node and those that drive a browser.

import { readdirSync, readFileSync } from "node:fs";

/** A small seeded generator (xorshift32). Returns a function that draws a whole number below its bound. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export function dimacs(variableCount, clauses, prefixLines = []) {
  return [
    `p cnf ${variableCount} ${clauses.length}`,
    ...prefixLines,
    ...clauses.map((clause) => `${[...clause, 0].join(" ")}`),
    "",
  ].join("\n");
}

/** With twelve holes or more, no solver here finishes it. */
export function pigeonhole(holes) {
  const seats = Array.from({ length: holes + 1 }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => pigeon * holes + hole + 1),
  );
  const apart = seats.flatMap((own, pigeon) =>
    seats.slice(0, pigeon).flatMap((other) => own.map((seat, hole) => [-seat, -other[hole]])),
  );
  return dimacs((holes + 1) * holes, [...seats, ...apart]);
}

export function readExamples() {
  const folder = new URL("../examples/", import.meta.url);
  return readdirSync(folder)
    .filter((name) => name.includes("."))
    .map((name) => {
      const text = readFileSync(new URL(name, folder), "utf8");
      const header = Object.fromEntries(
        [...text.matchAll(/^[%c] (\w+): (.*)$/gm)].map(([, key, value]) => [key, value]),
      );
      return { name, text, ...header };
    });
}
