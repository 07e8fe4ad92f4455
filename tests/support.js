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

export const upTo = (count) => Array.from({ length: count }, (_, place) => place + 1);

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

/** The same, with one more clause that makes it a QBF. */
export function quantifiedPigeonhole(holes) {
  const [x, y] = [1, 2].map((place) => (holes + 1) * holes + place);
  return `${pigeonhole(holes).replace(/^.*\n/, `a ${x} 0\ne ${y} 0\n`)}${x} ${y} 0\n`;
}

/** The same as constraints: one node more than there are colours, and all are neighbours. */
export function cliqueColouring(colours) {
  const pairs = upTo(colours).flatMap((a) => upTo(colours).flatMap((b) => (a === b ? [] : `(${a}, ${b})`)));
  const edges = upTo(colours + 1).flatMap((a) => upTo(a - 1).map((b) => `ne(x${a}, x${b})`));
  return [`domain 1..${colours}`, `relation ne = {${pairs.join(", ")}}`, ...edges].join("\n");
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
