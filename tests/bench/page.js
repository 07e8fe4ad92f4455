// The page itself, in Chromium.

import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser/chromium.js";
import { serveSite } from "../browser/server.js";
import { instance, middle, printTable, readText } from "./measure.js";

export async function page() {
  const row = printTable("The page", ["measure", "result"]);
  const sizes = new Map();
  const site = await serveSite((path, body) => sizes.set(path, gzipSync(body, { level: 9 }).length) && body);
  const browser = await chromium.launch(launchOptions);
  const tab = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  const verdict = (text) => tab.getByRole("status").getByText(text).first().waitFor({ timeout: 120_000 });
  await tab.goto(site.url);
  await verdict("checked");
  row("first load, gzipped", `${Math.round([...sizes.values()].reduce((a, b) => a + b) / 1000)} KB`);

  // A minus sign in the last clause switches Horn on and off.
  await tab.locator("input[type=file]").setInputFiles({
    name: "f.cnf",
    mimeType: "text/plain",
    buffer: Buffer.from(`${readText(instance("horn-true", 1000).path)}1 0 `),
  });
  // The first example's verdict stands until the file is read.
  await tab.getByRole("status").getByText("rain").waitFor({ state: "hidden" });
  await verdict("checked");
  await tab.getByRole("textbox", { name: "Formula" }).press("ControlOrMeta+End");
  await tab.keyboard.type("1 2 ");
  await tab.keyboard.press("ArrowLeft");
  await tab.keyboard.press("ArrowLeft");
  await tab.evaluate(() => {
    globalThis.delays = [];
    let pressed;
    addEventListener("keydown", () => (pressed = performance.now()), true);
    new MutationObserver(() => pressed && delays.push(performance.now() - pressed)).observe(
      document.querySelector('li[data-class="horn"]'),
      { attributeFilter: ["data-answer"] },
    );
  });
  for (let press = 0; press < 20; press++) {
    await tab.waitForTimeout(300);
    await tab.keyboard.press(press % 2 === 0 ? "-" : "Backspace");
  }
  const delays = await tab.evaluate(() => globalThis.delays);
  if (delays.length === 0) throw new Error("The keystrokes did not change the class panel.");
  row(
    "keystroke to class panel, 1,000 clauses: median, slowest",
    `${Math.round(middle(delays))} ms, ${Math.round(Math.max(...delays))} ms`,
  );

  const { path } = instance("horn-true", 1_150_000);
  await tab.evaluate(() => {
    globalThis.longest = 0;
    new PerformanceObserver(
      (list) => (globalThis.longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration))),
    ).observe({ type: "longtask" });
  });
  const start = performance.now();
  await tab.locator("input[type=file]").setInputFiles(path);
  await tab.getByText("too large to edit").waitFor();
  await verdict("checked");
  row(
    `a file of ${Math.round(readText(path).length / 1e6)} MB: to the checked answer, longest pause of the page`,
    `${Math.round(performance.now() - start)} ms, ${await tab.evaluate(() => globalThis.longest)} ms`,
  );
  await browser.close();
  site.close();
}
