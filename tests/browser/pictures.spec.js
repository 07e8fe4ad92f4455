import { pigeonhole, seeded, upTo } from "../support.js";
import { expect, playground, test } from "./fixtures.js";

const open = (page, site, text, fields = "") => page.goto(`${site}#formula=${encodeURIComponent(text)}${fields}`);
const labels = (page, selector = ".node") => page.locator(`svg.graph ${selector} text`);
const trap = "x|y|a; x|!y|b; !x|y|c; !x|!y|d";

const tooManyFunctions = "let n = 300\nforall x[1..n] exists y[1..n]: all i in 1..n: x[i] <-> y[i]";

test("every kind of answer opens on its picture", async ({ page, site }) => {
  for (const [text, fields, shown] of [
    ["a; b; a & b -> c; d -> c", "", ["a", "b", "c", "∧", "d"]],
    ["a; a -> b; !b", "", ["a", "b", "⊥"]],
    ["a xor b; a <-> b", "", ["a", "¬a", "b", "¬b"]],
    ["a | b", "", ["a", "¬a", "b", "¬b"]],
    ["∀x ∀z ∃y: x & z <-> y", "", ["∀x", "∀z", "y = x ∧ z"]],
    ["∀x: x", "", ["¬x", "⊥"]],
    ["a xor b xor c; a xor b xor d; c xor d", "&solver=affine", ["a ⊕ b ⊕ c = 1", "a ⊕ b ⊕ d = 1", "c ⊕ d = 1"]],
    ["a; !a", "&solver=general", ["a", "¬a", "⊥"]],
    ["domain r g\nrelation ne = {(r, g)}\nne(x, y)", "", ["ne(x, y)", "x = r", "y = g"]],
    ["a | b | c; !a | !b | !c", "&class=renamable-horn", undefined],
    ["a | b; b | c; c | a", "&class=balanced", ["a", "b", "c", "a ∨ b", "b ∨ c", "c ∨ a"]],
    ["∀x ∃y ∃z: x | y | z; !x | !y | !z", "", ["∀x", "y = 0", "z = 1"]],
    [tooManyFunctions, "&solver=general", ["∀ sets x₁, x₂, x₃, …", "∃ sets y₁, y₂, y₃, …", "Do all clauses hold?"]],
  ]) {
    await open(page, site, text, fields);
    await expect(playground(page).editor).toContainText(text.slice(0, 9));
    await expect(labels(page).first(), text).toBeVisible();
    if (shown) await expect.poll(async () => (await labels(page).allTextContents()).sort(), text).toEqual(shown.sort());
  }
});

test("a model is painted onto the formula", async ({ page, site }) => {
  await open(page, site, "a | b | c; !a | !b | !c; !a; !b", "&solver=general");
  await expect(page.locator(".painting mark")).toHaveText(["c", "¬a", "¬b", "¬a", "¬b"]);
  await expect(page.locator(".painting s")).toHaveText(["a", "b", "¬c"]);
  await expect(page.locator(".understood mark")).toHaveCount(5);
});

test("the clauses shrink under a trap, step by step", async ({ page, site }) => {
  await open(page, site, trap, "&class=slur");
  await expect(page.locator(".shrinks .open s")).toHaveText(["a", "b", "c", "d"]);
  for (const count of [1, 2]) {
    await playground(page).press("Forward");
    await expect(page.locator(".shrinks s")).toHaveCount(count);
  }
});

test("the picture lights the current step, also in a proof that it shows in parts", async ({ page, site }) => {
  await open(page, site, pigeonhole(4), "&run=solve&step=1");
  for (const step of [2, 3]) {
    await playground(page).press("Forward");
    await expect(page.locator(".now")).toContainText(`Step ${step}`);
    await expect(labels(page, ".node.lit")).toHaveText(await page.locator(".now strong").textContent());
  }
});

/** With a hidden model, or else with so many clauses that it is unlikely to have one. */
function twoCnf(variables, clauses, isPlanted) {
  const below = seeded(clauses);
  const literal = (sign = below(2)) => `${sign ? "" : "!"}x${below(variables)}`;
  return upTo(clauses)
    .map(() => `${literal(isPlanted ? 1 : undefined)} | ${literal()}`)
    .join("\n");
}

const chain = (name) => upTo(48).map((place) => `${name}${place} -> ${name}${place + 1}`);
const longCycle = [...chain("x"), "x49 -> !x1", "x1 | y1", ...chain("y"), "y49 -> x1"].join("\n");

test("graphs of 30 and 100 clauses fit the stage, and stay readable", async ({ page, site }) => {
  for (const text of [
    twoCnf(20, 30, true),
    twoCnf(60, 100, true),
    twoCnf(25, 100, false),
    longCycle,
    ["x1", ...chain("x")].join("\n"),
  ]) {
    await page.goto("about:blank");
    await open(page, site, text);
    await expect(labels(page).first()).toBeVisible();
    const { scale, outside, overlapping } = await page.locator("svg.graph").evaluate((svg) => {
      const room = svg.getBoundingClientRect();
      const boxes = [...svg.querySelectorAll("rect")].map((each) => each.getBoundingClientRect());
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return {
        scale: svg.getScreenCTM().a,
        outside: boxes.filter(
          (box) => box.left < room.left || box.right > room.right || box.top < room.top || box.bottom > room.bottom,
        ).length,
        overlapping: boxes.filter((a) => boxes.some((b) => meet(a, b))).length,
      };
    });
    expect(15 * scale, "the size of the type").toBeGreaterThan(10);
    expect([outside, overlapping]).toEqual([0, 0]);
  }
});

test("a cycle is laid out round its middle, with the rest of the graph a tab away", async ({ page, site }) => {
  await open(page, site, "a|b; !a|!b; b|c; !b|!c; c|a; !c|!a; u|v");
  await expect(labels(page)).toHaveCount(6);
  const points = await labels(page).evaluateAll((all) =>
    all.map((each) => ["x", "y"].map((axis) => Number(each.getAttribute(axis)))),
  );
  const turns = points.map(([x, y], place) => {
    const [[nextX, nextY], [lastX, lastY]] = [1, 2].map((ahead) => points[(place + ahead) % points.length]);
    return Math.sign((nextX - x) * (lastY - y) - (nextY - y) * (lastX - x));
  });
  expect(new Set(turns)).toEqual(new Set([1]));
  await playground(page).press("Whole graph");
  await expect(labels(page)).toHaveCount(10);
});

test("a picture zooms, pans and fits again", async ({ app, page }) => {
  const node = labels(page).first();
  const fitted = await node.boundingBox();
  await app.press("Zoom in");
  await expect.poll(async () => (await node.boundingBox()).width).toBeGreaterThan(1.4 * fitted.width);
  const zoomed = await node.boundingBox();
  const room = await page.locator(".room").boundingBox();
  await page.mouse.move(room.x + 200, room.y + 100);
  await page.mouse.down();
  await page.mouse.move(room.x + 300, room.y + 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await node.boundingBox()).x).toBeGreaterThan(zoomed.x + 80);
  await app.press("Fit the picture");
  await expect.poll(() => node.boundingBox()).toEqual(fitted);
});
