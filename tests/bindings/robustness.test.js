// Limits and memory, in the real module.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { load } from "clausewise";
import { pigeonhole, readExamples } from "../support.js";

/** Also gives the module's memory, which the package keeps to itself. */
async function loadWatched() {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...given) => {
    const instance = await instantiate(...given);
    memory = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Memory);
    return instance;
  };
  const engine = await load();
  WebAssembly.instantiate = instantiate;
  return { engine, memory };
}

/** The memory starts out larger than small calls need, so its size alone would hide a leak. */
const touchedBytes = (memory) => 4 * new Uint32Array(memory.buffer).findLastIndex((word) => word !== 0);

test("ten thousand calls, errors among them, leave the memory flat", async () => {
  const { engine, memory } = await loadWatched();
  // Padded, so that keeping even one copy of each text would show.
  const texts = readExamples().map(
    ({ text, name }) => `${name.endsWith(".txt") ? "%" : "c"} ${"x".repeat(4000)}\n${text}`,
  );
  const small = `% ${"x".repeat(4000)}\nforall x exists y z: (x -> y) & (y -> z)`;
  const plain = small.replace("forall x exists y z:", "");
  const others = [
    () => engine.decode(small),
    () => engine.member(plain, "slur-star:2"),
    () => engine.classify(plain, { quick: true }),
    () => engine.models(plain),
    () => engine.truthTable(plain),
    () => engine.core(`${plain} & x & !z`),
    () => engine.convert(small, "latex"),
    () => engine.implicates(plain),
    () => engine.repair(plain, "pc"),
    () => engine.run(plain, "slur", { choices: [1] }),
    () => engine.eliminate(small),
    () => engine.study(small, "check-model", { input: "y = x; z = x" }),
    () => engine.play(small, { moves: [1] }),
  ];
  const call = (number) => {
    const text = texts[number % texts.length];
    if (number % 3 === 0) assert.throws(() => engine.describe(`${text}\n^`));
    else if (number % 3 === 1) engine.solve(text, { steps: 5, onProgress() {} });
    else others[number % others.length]();
  };
  for (let number = 0; number < 500; number++) call(number);
  const [size, before] = [memory.buffer.byteLength, touchedBytes(memory)];
  for (let number = 0; number < 10_000; number++) call(number);
  assert.equal(memory.buffer.byteLength, size);
  assert.ok(touchedBytes(memory) - before < 100_000);
});

test("running out of memory is an error, and the next call works", async () => {
  const { engine, memory } = await loadWatched();
  memory.grow = () => {
    throw new RangeError("no more memory");
  };
  assert.throws(() => engine.solve("p cnf 19000000 1\n1 0"), { kind: "memory" });
  assert.throws(() => engine.solve(new Uint8Array(64 << 20).fill(32)), { kind: "memory" });
  assert.equal(engine.solve(pigeonhole(3)).answer, false);
});

test("each limit is refused by name under a cap on memory, and input just under it works", () => {
  const run = (command) =>
    spawnSync(
      "bash",
      ["-c", `ulimit -v 1500000; ${command} | build/native/clausewise solve - | tail -c 100; exit \${PIPESTATUS[1]}`],
      { encoding: "utf8", timeout: 60_000 },
    );
  const spaces = (count) => `perl -e 'print "1 0\\n", " " x (${count} - 4)'`;
  const nested = (depth) => `perl -e 'print "(" x ${depth}, "a", ")" x ${depth}'`;
  for (const [under, over, name] of [
    [spaces(2 ** 28), spaces(2 ** 28 + 1), "256 MiB"],
    ["echo 20000000 0", "echo 20000001 0", "20 million"],
    [nested(100_000), nested(100_001), "100,000"],
  ]) {
    assert.equal(run(under).status, 10, name);
    const { status, stderr } = run(over);
    assert.deepEqual([status, stderr.includes(name)], [1, true], stderr);
  }
});
