// Files as people save them, through JavaScript and the command line.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { load } from "clausewise";

const engine = await load();

const cleanFiles = {
  dimacs: "c größer\np cnf 3 3\na 1 0\ne 2 3 0\n-1 2 0\n1 -2 0\n-2 -3 0\n",
  formula: "% größer\nforall x exists y z:\nx <-> y\nnot y or not z\n",
};

const ways = {
  "with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "as UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "as big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "as Latin-1": (text) => Buffer.from(text, "latin1"),
  "with Windows line endings": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "with old Mac line endings": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "with keywords in capitals": (text) =>
    Buffer.from(text.replace(/\b(?:[a-w]+|exists)\b/g, (word) => word.toUpperCase())),
  "with stray spaces and empty lines": (text) =>
    Buffer.from(`\n${text.replaceAll(" ", "\u00A0\t").replaceAll("\n", " \n\n ")}`),
};

function solvedBothWays(bytes) {
  const { stdout } = spawnSync("build/native/clausewise", ["solve", "-", "--json"], { input: bytes, encoding: "utf8" });
  return [engine.solve(bytes), JSON.parse(stdout)];
}

for (const [way, save] of Object.entries(ways)) {
  test(`a file saved ${way} gives the clean file's result`, () => {
    for (const text of Object.values(cleanFiles)) {
      const { strategy } = engine.solve(text);
      assert.equal(strategy.length, 2);
      for (const result of solvedBothWays(save(text)))
        assert.deepEqual([result.strategy, result.warnings], [strategy, []]);
    }
  });
}

test("a title above a DIMACS header is skipped, with a warning", () => {
  for (const { strategy, warnings } of solvedBothWays(Buffer.from(`Homework 3\n${cleanFiles.dimacs}`))) {
    assert.deepEqual(strategy, engine.solve(cleanFiles.dimacs).strategy);
    assert.match(warnings[0].message, /above the header/);
  }
});

test("a title above a formula is an error that says how to make it a comment", () => {
  assert.throws(() => engine.solve(`My homework\n${cleanFiles.formula}`), { line: 1, message: /“%”/ });
});
