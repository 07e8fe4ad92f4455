import { upTo } from "../support.js";
import { downloaded, expect, expectUsable, test } from "./fixtures.js";

const names = upTo(30).map((place) => `x${place}`);
const [forall, parity] = [`forall ${names.join(" ")}`, `y <-> ${names.join(" xor ")}`];

test("a parity of 30 variables is solved and checked in either order, and can be played", async ({ app, page }) => {
  await app.type(`${forall} exists y: ${parity}`);
  await expect(app.status).toContainText(/True: .*linear strategy.*checked/);
  await expect(app.fragment("affine")).toHaveAttribute("data-answer", "yes");
  await app.press("Strategy");
  await expect(app.result).toContainText(`y = ${names.join(" ⊕ ")}`);
  await app.type(`exists y ${forall}: ${parity}`);
  await expect(app.status).toContainText(/False: .*checked/);
  await expect(app.result).toContainText("x30 = ¬y");
  await expectUsable(page);
  await app.press("Play against it");
  await expect(app.status).toContainText("Choose y");
});

test("general search shows its strategy, which downloads in both numberings", async ({ app, page }) => {
  await app.type("forall a b c exists y: y <-> (a xor b) & c");
  await expect(app.status).toContainText(/True: y can be .*checked/);
  await expect(app.result.locator("svg").first()).toContainText("∀a");
  const exported = (item) => downloaded(page, () => app.choose("Export", item));
  expect(await exported("Download the circuit (AIGER)")).toMatch(/^aag \d+ 3 0 1 /);
  expect(await exported("Download the circuit for QBFcert")).toMatch(/^aag .*\n2\n4\n6\n8\n/);
  expect(await exported("Download the clauses (QDIMACS)")).toContain("a 1 2 3 0\ne 4 0\n");
});

test("a proof of validity downloads with the clauses that it refutes", async ({ app, page }) => {
  await app.type("p | !p");
  await app.choose("Ask", "Is it valid?");
  await expect(app.status).toContainText("Valid");
  expect(await downloaded(page, () => app.choose("Export", "Download the proof (DRAT)"))).toBe("0\n");
  expect(await downloaded(page, () => app.choose("Export", "Download the clauses (DIMACS)"))).toContain("-1 0\n1 0\n");
});
