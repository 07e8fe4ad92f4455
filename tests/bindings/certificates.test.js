// What other tools get from us, on the command line and from the module.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { load } from "clausewise";

const folder = mkdtempSync(join(tmpdir(), "clausewise-"));
after(() => rmSync(folder, { recursive: true }));

const solve = (input, ...words) =>
  spawnSync(resolve("build/native/clausewise"), ["solve", "-", ...words], { input, encoding: "utf8", cwd: folder });
const read = (name) => readFileSync(join(folder, name), "utf8");
const answerLines = (input) =>
  solve(input)
    .stdout.split("\n")
    .filter((line) => /^[sV] /.test(line));
const peirce = "((p -> q) -> p) -> p";

test("V lines are the outermost block’s, and only if its player wins", () => {
  assert.deepEqual(answerLines("p cnf 3 2\na 1 2 0\ne 3 0\n-1 3 0\n2 -3 0"), ["s cnf 0 3 2", "V 1 0", "V -2 0"]);
  // Variable 3 is declared, and nowhere else.
  assert.deepEqual(answerLines("p cnf 3 1\na 1 0\ne 2 0\n1 2 0"), ["s cnf 1 3 1"]);
  // Variable 2 is free, so ∃ moves first.
  assert.deepEqual(answerLines("p cnf 2 1\na 1 0\n1 2 0"), ["s cnf 1 2 1", "V 2 0"]);
  assert.deepEqual(answerLines("p cnf 2 2\na 1 0\n1 2 0\n-1 -2 0"), ["s cnf 0 2 2"]);
});

test("a proof of validity gets its clauses beside it, or where they are asked for", async () => {
  const { proof, cnf } = (await load()).solve(peirce, { valid: true, proof: true });
  assert.match(cnf, /^p cnf 2 /m);
  for (const _ of ["first", "again"]) {
    assert.match(solve(peirce, "--valid", "--proof", "p.drat").stderr, /refutes the clauses in p\.drat\.cnf/);
    assert.deepEqual([read("p.drat"), read("p.drat.cnf")], [proof, cnf]);
  }
  assert.equal(solve(peirce, "--valid", "--proof", "q.drat", "--cnf", "q.cnf").stderr, "");
  assert.deepEqual([read("q.cnf"), existsSync(join(folder, "q.drat.cnf"))], [cnf, false]);
});

test("a file that nobody named is never replaced", () => {
  writeFileSync(join(folder, "mine.cnf"), "1 0\n");
  assert.match(solve(peirce, "--valid", "--proof", "mine").stderr, /warning: .*--cnf FILE/);
  assert.equal(read("mine.cnf"), "1 0\n");
});

test("the command line prints either player’s strategy, and writes it as the module does", async () => {
  const text = "exists y forall x: x <-> y";
  const { aiger, cnf } = (await load()).solve(text, { aiger: true, numbering: "qbfcert" });
  assert.match(solve(text, "--aiger", "s.aag", "--numbering", "qbfcert").stdout, /∀’s winning strategy:\n +x = ¬y/);
  assert.deepEqual([read("s.aag"), read("s.aag.qdimacs")], [aiger, cnf]);
  assert.match(solve("forall a b exists y: y <-> a xor b").stdout, /^y = a ⊕ b$/m);
  assert.match(solve("a | b", "--aiger", "none.aag").stderr, /no strategy as a circuit/);
});
