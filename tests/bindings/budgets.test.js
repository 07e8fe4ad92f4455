// Each search is given an instance that it could not finish in hours, so a budget that is ignored hangs the test.
// How closely a time-out is kept is a matter for the benchmark.

import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "clausewise";
import { cliqueColouring, dimacs, pigeonhole, quantifiedPigeonhole, seeded, upTo } from "../support.js";

const engine = await load();

const pigeons = pigeonhole(14);
const pigeonsForAll = quantifiedPigeonhole(14);

/** Horn, with a last block that sees all universals. */
function horn(universals, existentials) {
  const below = seeded(1);
  const inner = upTo(existentials).map((place) => universals + place);
  const rules = inner.map((own) => [own, -1 - below(universals), ...(own > inner[0] ? [1 - own] : [])]);
  return dimacs(universals + existentials, rules, [`a ${upTo(universals).join(" ")} 0`, `e ${inner.join(" ")} 0`]);
}

const searches = [
  ["solve", pigeons],
  ["solve", pigeonsForAll],
  ["solve", cliqueColouring(14)],
  ["models", pigeons],
  ["core", pigeons],
  ["implicates", pigeons],
  ["repair", pigeons, "slur"],
  ["repair", pigeons, "pc"],
  ["play", pigeonsForAll],
  ["study", pigeonsForAll, "aiger"],
  ...["slur", "slur:3", "slur-star:3", "canon:9", "uc:9"].map((name) => ["member", pigeons, name]),
];

for (const [place, [call, ...leading]] of searches.entries()) {
  test(`search ${place + 1}, ${call} ${leading[1] ?? ""}, ends with its time-out`, () => {
    const { answer, reason } = engine[call](...leading, { timeout: 0.05 });
    assert.deepEqual([answer, reason], [null, "the time budget of 0.05 s ran out"]);
  });
}

test("a header's many variables and a very long clause count against the time-out", () => {
  const sparse = "p cnf 3000000 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0";
  assert.equal(engine.member(sparse, "slur:2", { timeout: 0.05 }).answer, null);
  const long = dimacs(300_000, [upTo(300_000)]);
  assert.equal(engine.solve(long, { solver: "slur:2", timeout: 0.001 }).answer, null);
});

test("once its time is up, classify finishes the quick classes and begins no search", () => {
  const { classes } = engine.classify(
    dimacs(
      100_000,
      upTo(100_000).map((own) => [own]),
    ),
    { timeout: 1e-4 },
  );
  for (const { quick, answer } of classes) assert.equal(answer, quick ? true : null);
});

test("whatever can outgrow its input keeps to the memory budget", () => {
  for (const [call, text, options] of [
    ["solve", pigeons],
    ["solve", pigeonsForAll],
    ["solve", horn(2000, 2000), { solver: "quantified-horn" }],
    ["solve", horn(2000, 2000), { solver: "quantified-horn-expansion" }],
    ["eliminate", horn(14, 30), { method: "exp" }],
    ["implicates", pigeons],
    ["core", pigeons],
  ]) {
    const { answer, reason } = engine[call](text, { ...options, memory: 1 });
    assert.deepEqual([answer, reason], [null, "the memory budget of 1 MiB was not enough"], call);
  }
});
