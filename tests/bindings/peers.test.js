// Formulas too large for brute force, against CaDiCaL and DepQBF.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { load } from "clausewise";
import { dimacs, seeded } from "../support.js";

const engine = await load();

function peerAnswer(command, text) {
  const { status, error } = spawnSync(command, { input: text, stdio: ["pipe", "ignore", "inherit"] });
  assert.ifError(error);
  assert.ok(status === 10 || status === 20);
  return status === 10;
}

function assertAgreement(command, draw) {
  const seen = { true: 0, false: 0 };
  for (let seed = 0; seed < 120; seed++) {
    const text = draw(seeded(seed));
    const { answer } = engine.solve(text, { solver: "general" });
    assert.equal(answer, peerAnswer(command, text), `seed ${seed}`);
    seen[answer] += 1;
  }
  assert.ok(seen.true > 15 && seen.false > 15, JSON.stringify(seen));
}

const literal = (below, first, count) => (first + below(count)) * (below(2) ? 1 : -1);
const times = (count, make) => Array.from({ length: count }, make);
const randomCnf = (below, size) => times(Math.round(4.4 * size), () => times(3, () => literal(below, 1, size)));

test("general SAT agrees with CaDiCaL", () => {
  assertAgreement("cadical", (below) => {
    const size = 60 + below(80);
    return dimacs(size, randomCnf(below, size));
  });
});

test("general QBF agrees with DepQBF", () => {
  assertAgreement("depqbf", (below) => {
    const blocks = 2 + below(5);
    const isUniversal = (block) => (blocks - block) % 2 === 0;
    const from = (universal) => {
      const block = below(blocks);
      return isUniversal(block) === universal ? literal(below, 10 * block + 1, 10) : from(universal);
    };
    const prefix = times(
      blocks,
      (_, block) => `${isUniversal(block) ? "a" : "e"} ${times(10, (_, i) => 10 * block + i + 1).join(" ")} 0`,
    );
    const clauses = times(15 * blocks + below(40 * blocks), () => [
      from(true),
      from(true),
      from(false),
      from(false),
      from(false),
    ]);
    return dimacs(10 * blocks, clauses, prefix);
  });
});

/** Unit propagation from scratch, with none of the hints that the engine's own checker uses. */
function propagatesToConflict(clauses, assumed) {
  const isTrue = new Set(assumed);
  for (let known = -1; known < isTrue.size; ) {
    known = isTrue.size;
    for (const clause of clauses) {
      const open = new Set(clause.filter((each) => !isTrue.has(-each)));
      if (open.size === 0) return true;
      if (open.size === 1) isTrue.add([...open][0]);
    }
  }
  return false;
}

test("a DRAT proof stands on its own", () => {
  let proofs = 0;
  for (let seed = 0; seed < 20; seed++) {
    const clauses = randomCnf(seeded(seed), 50);
    const { proof } = engine.solve(dimacs(50, clauses), { proof: true });
    for (const line of proof?.trim().split("\n") ?? []) {
      const lemma = line.split(" ").map(Number).slice(0, -1);
      assert.ok(
        propagatesToConflict(
          clauses,
          lemma.map((each) => -each),
        ),
      );
      clauses.push(lemma);
    }
    proofs += clauses.at(-1).length === 0 ? 1 : 0;
  }
  assert.ok(proofs > 3);
});
