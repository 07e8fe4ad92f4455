import { cliqueColouring, dimacs, quantifiedPigeonhole, seeded, upTo } from "../support.js";
import { compare, instance, printTable, saved, time, times, wasm } from "./measure.js";

const slowest = (runs) => runs.reduce((a, b) => (a.milliseconds > b.milliseconds ? a : b));
const decide = ({ path, answer }, className, options = {}) =>
  compare(answer, [() => wasm("member", path, [className], { timeout: 10, ...options })], 1)[0];

export function slur() {
  const row = printTable("SLUR membership in WebAssembly, the slowest of five seeds", ["instance", "member", "time"]);
  for (const name of [
    "xor-chain 500",
    "xor-ring 100",
    "padded-chain 100",
    "gate-tree 200",
    "needle 30",
    "needle 100",
    "nearly-horn 1000",
    "nearly-horn-renamed 1000",
    "nearly-horn-trap 1000",
  ]) {
    const runs = [1, 2, 3, 4, 5].map((seed) => decide(instance(...name.split(" "), seed), "slur"));
    const decided = runs.filter(({ answer }) => answer !== null);
    const worst = slowest(decided.length > 0 ? decided : runs);
    const others = decided.length < runs.length ? `; ${runs.length - decided.length} undecided in 10 s` : "";
    row(name, { true: "yes", false: "no" }[worst.answer] ?? "unknown", time(worst) + others);
  }
  const horn = decide({ path: instance("renamable-horn", 1_000_000).path, answer: true }, "slur");
  row("renamable-horn 1000000, one seed", "yes", time(horn));

  const levels = printTable("Levels 1 to 4 on 12 variables, the slowest of 20 formulas", ["hierarchy", "time"]);
  const files = Array.from({ length: 20 }, (_, seed) => ({ path: instance("small-mixed", 12, seed).path }));
  for (const name of ["slur", "slur-star", "canon"])
    levels(name, time(slowest(files.flatMap((file) => [1, 2, 3, 4].map((level) => decide(file, `${name}:${level}`))))));
}

export function trees() {
  const row = printTable("Extended Horn in WebAssembly, the slowest of 40 random formulas", [
    "variables",
    "extended-horn",
    "hidden-extended-horn",
  ]);
  for (const variables of [10, 20]) {
    const paths = upTo(40).map((seed) => {
      const below = seeded(seed);
      const literal = () => (below(3) === 0 ? 1 : -1) * (1 + below(variables));
      const clauses = upTo(3 + below(2 * variables)).map(() => upTo(2 + below(4)).map(literal));
      return saved(`tree-${seed}.cnf`, dimacs(variables, clauses));
    });
    const cells = ["extended-horn", "hidden-extended-horn"].map((name) => {
      const runs = paths.map((path) => decide({ path }, name, { timeout: 10 }));
      return `${time(slowest(runs))} (${runs.filter(({ answer }) => answer).length} members)`;
    });
    row(variables, ...cells);
  }
}

export function implicates() {
  const row = printTable("Prime implicates of 40,000 clauses in WebAssembly, against a tenth of them", [
    "family",
    "time",
    "time grew",
    "with derivations",
    "time grew",
  ]);
  for (const family of ["unrelated", "shared-variable", "sparse-ring"]) {
    const cells = [false, true].flatMap((derivations) => {
      const runs = [4000, 40_000].map(
        (size) => () => wasm("implicates", instance(family, size).path, [], { derivations }),
      );
      const [small, large] = compare(true, runs);
      return [time(large), times(large.milliseconds / small.milliseconds)];
    });
    row(family, ...cells);
  }
}

export { encodings } from "./encodings.js";

/** Each variable is one hidden value plus its own offset, for a few hidden values that ∀ chooses. */
export function constraints() {
  const below = seeded(1);
  const tuples = (shift) => Array.from({ length: 8 }, (_, value) => `(${value}, ${(value + shift) % 8})`);
  const offsets = Array.from({ length: 1000 }, () => below(8));
  const names = (from, to) => Array.from({ length: to - from }, (_, i) => `x${from + i}`).join(" ");
  const lines = [
    "domain 0..7",
    ...Array.from({ length: 8 }, (_, shift) => `relation plus${shift} = {${tuples(shift)}}`),
    `forall ${names(0, 10)} exists ${names(10, 1000)}:`,
  ];
  while (lines.length < 10_010) {
    const a = below(1000);
    const b = 10 * below(100) + (a % 10);
    lines.push(`plus${(offsets[b] - offsets[a] + 8) % 8}(x${a}, x${b})`);
  }
  const path = saved("constraints.txt", lines.join("\n"));
  const [run] = compare(true, [() => wasm("solve", path, [], { solver: "arc-consistency" })]);
  printTable("Arc consistency in WebAssembly", ["instance", "time"])(
    "1,000 variables, 10,000 constraints, 8 values",
    time(run),
  );
}

export function timeouts() {
  const row = printTable("A time-out of 1 s, in WebAssembly", ["call", "returned after"]);
  const [pigeons, counter] = [instance("pigeonhole", 13).path, instance("totalizer-both-ways", 64).path];
  const adder = instance("ripple-adder-with-inputs", 64).path;
  const game = saved("game.qdimacs", quantifiedPigeonhole(14));
  for (const [title, call, path, ...leading] of [
    ["solve", "solve", pigeons],
    ["solve a general QBF", "solve", game],
    ["solve constraints", "solve", saved("colouring.txt", cliqueColouring(14))],
    ["play", "play", game],
    ["core", "core", pigeons],
    ["models", "models", pigeons],
    ["implicates", "implicates", pigeons],
    ["repair slur", "repair", pigeons, "slur"],
    ["repair gac", "repair", adder, "gac"],
    ["encode", "encode", adder],
    ["classify", "classify", counter],
    ...["slur", "canon:4"].map((name) => [`member ${name}`, "member", counter, name]),
    ...["pc", "slur-star:3", "uc:3"].map((name) => [`member ${name}`, "member", pigeons, name]),
  ]) {
    row(title, `${Math.round(wasm(call, path, leading, { timeout: 1 }).milliseconds)} ms`);
  }
}
