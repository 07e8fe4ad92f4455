// Parts of the page that need no browser, bundled here because Node does not read TypeScript.

import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "vite";
import { seeded } from "../support.js";

async function importModule(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, lib: { entry, formats: ["es"] } },
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString("base64")}`);
}

const { readFragment, writeFragment } = await importModule("web/share/link.ts");
const { mathToLatex, proseToLatex } = await importModule("web/results/latex.ts");

const pieces = [...'ab01 &|=%+#\n"\\<>∀é', "𝔽", "\0", "%2", "run=", "&v=1", "data="];
const randomText = (below) => Array.from({ length: below(60) }, () => pieces[below(pieces.length)]).join("");
const plain = (sheet) => JSON.parse(JSON.stringify(sheet));

test("a link gives back any sheet", () => {
  for (let seed = 0; seed < 500; seed++) {
    const below = seeded(seed);
    const question = { run: "study", study: "meet", input: randomText(below), moves: [1, 0], step: below(9) };
    const sheet = { text: randomText(below), syntax: "limboole", panel: "lab", question };
    assert.deepEqual(plain(readFragment(writeFragment(sheet))), sheet);
    assert.equal(readFragment(`#formula=${encodeURIComponent(sheet.text)}`).text, sheet.text);
  }
});

test("a damaged link is refused with a message, or still gives its own text", () => {
  let refused = 0;
  for (let seed = 0; seed < 3000; seed++) {
    const below = seeded(seed);
    const text = randomText(below);
    const link = writeFragment({ text, syntax: "auto", panel: "classes" });
    const at = 2 + below(link.length - 2);
    const damaged =
      link.slice(0, at) +
      ["", `A${link.slice(at)}`, `_${link.slice(at + 1)}`, link.slice(at + 1), randomText(below)][below(5)];
    let found;
    try {
      found = readFragment(damaged).text;
    } catch (error) {
      assert.match(error.message, /^This link/, damaged);
      refused += 1;
      continue;
    }
    assert.equal(found, text, damaged);
  }
  assert.ok(refused > 2000);
});

test("names stay text in LaTeX", () => {
  assert.equal(mathToLatex("¬x₁₂ ∨ up_to$ ∨ y⁽⁰¹⁾"), "\\neg x_{12} \\lor  \\mathit{up\\_to}\\$ \\lor  y^{(01)}");
  assert.equal(
    proseToLatex("By \\input{a_b} → c₁, 5%"),
    `By $\\backslash$input\\{a\\_b\\} $\\rightarrow$ c$\{}_{1}$, 5\\%`,
  );
});
