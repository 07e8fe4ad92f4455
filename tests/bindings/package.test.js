// The real WebAssembly module, through its typed wrapper.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ClausewiseError, load } from "clausewise";
import { pigeonhole, readExamples } from "../support.js";

const engine = await load();

test("results have the documented fields", () => {
  const { answer, solver, checked, warnings, names, assignment } = engine.solve("a & !b");
  assert.deepEqual(
    { answer, solver, checked, warnings, names, assignment },
    { answer: true, solver: "horn", checked: true, warnings: [], names: ["a", "b"], assignment: [1, -2] },
  );
  assert.deepEqual(engine.solve("forall a b exists y z w: (a & b <-> y) & !z & w").strategy, [
    { variable: 3, conjunction: [1, 2] },
    { variable: 4, conjunction: null },
    { variable: 5, conjunction: [] },
  ]);
  assert.deepEqual(engine.solve("forall a b exists y: a | b <-> y").strategy, [{ variable: 3, disjunction: [1, 2] }]);
  assert.deepEqual(engine.member("1 2 3 0\n1 -2 3 0\n-1 2 4 0\n-1 -2 4 0", "slur").witness.assignment, [-3, -4]);
  assert.deepEqual(engine.implicates("1 2 3 0\n1 -2 4 0").implicates.at(-1), {
    clause: [1, 3, 4],
    depth: 1,
    text: "x₁ ∨ x₃ ∨ x₄",
  });
});

test("bad input throws an error with its position, and the next call works", () => {
  const text = "% 𝔽\na ^ b";
  assert.throws(
    () => engine.solve(text),
    (error) =>
      error instanceof ClausewiseError &&
      error.kind === "input" &&
      error.line === 2 &&
      error.column === 3 &&
      text.slice(error.from, error.to) === "^",
  );
  assert.throws(() => engine.solve("a | b", { solver: "horn" }), { kind: "not-applicable" });
  for (const options of [
    { solver: "magic" },
    { timeout: -1 },
    { timeout: "5" },
    { seed: 1.5 },
    { choices: [7] },
    { syntax: "c++" },
  ]) {
    assert.throws(() => engine.solve("a", options), { kind: "option" });
  }
  assert.throws(() => engine.member("a", "slur:0"), { kind: "option" });
  assert.throws(() => engine.solve(42), { kind: "option" });
  assert.equal(engine.solve("a").answer, true);
});

test("bytes are decoded, in any encoding", () => {
  const bytes = Buffer.from("\uFEFF¬größe", "utf16le");
  assert.deepEqual(engine.solve(bytes).names, ["größe"]);
  assert.deepEqual(engine.decode(bytes), { text: "¬größe", encoding: "utf-16" });
});

test("a long search reports progress and ends in unknown", () => {
  const reports = [];
  const result = engine.solve(pigeonhole(14), { timeout: 0.6, onProgress: (progress) => reports.push(progress) });
  assert.deepEqual([result.answer, result.checked, result.reason], [null, false, "the time budget of 0.6 s ran out"]);
  assert.ok(reports.length > 0 && reports[0].seconds > 0);
});

test("the deepest nesting that is allowed does not overflow the stack", () => {
  assert.equal(engine.solve(`${"(a | !".repeat(100_000)}b${")".repeat(100_000)}`).answer, true);
});

test("there are enough examples, and their titles differ", () => {
  assert.ok(
    new Set(readExamples().map(({ title }) => title)).size === readExamples().length && readExamples().length >= 12,
  );
});

for (const { name, text, title, notice, expect } of readExamples()) {
  test(`the example ${name} has the answers that it states`, () => {
    assert.ok(title && notice);
    for (const [question, answer] of expect.split(", ").map((claim) => claim.split(" "))) {
      const isSolve = question === "solve" || question === "valid";
      const result = isSolve ? engine.solve(text, { valid: question === "valid" }) : engine.member(text, question);
      assert.equal(result.answer, answer === "yes", question);
      assert.deepEqual(result.warnings, []);
    }
  });
}
