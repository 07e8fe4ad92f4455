import { compare, native, printTable, saved, time, wasm } from "./measure.js";

const chain = (prefix) => `let n = 10000\n${prefix}:\ny[1] <-> x[1]\nall i in 2..n: y[i] <-> y[i-1] xor x[i]`;

export function parity() {
  const row = printTable("A chain of 10,000 quantified parities", ["prefix", "answer", "native", "WebAssembly"]);
  for (const [prefix, answer] of [
    ["forall x[1..n] exists y[1..n]", true],
    ["exists y[1..n] forall x[1..n]", false],
  ]) {
    const path = saved("parity-chain.txt", chain(prefix));
    row(`\`${prefix}\``, answer, ...compare(answer, [() => native(path), () => wasm("solve", path)]).map(time));
  }
}
