// With no network: after one visit, and from disk.

import { expect, playground, test } from "./fixtures.js";
import { serveSite, withoutIndex } from "./server.js";

test.use({ serviceWorkers: "allow" });

const withPicture = "#formula=a%20xor%20b&run=solve";
const needingRest = "#formula=a%20%7C%20b&run=implicates";

async function visitOnce(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

async function expectAnswer(page, address, verdict) {
  // A change of the fragment alone would load nothing.
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page.getByRole("status").first()).toContainText(verdict);
}

test("after one visit it works with the server gone, and a half-deployed update changes nothing", async ({ page }) => {
  let alter = (_, body) => body;
  const { url, close } = await serveSite((path, body) => alter(path, body));
  await visitOnce(page, url);

  // A new service worker arrives, but the page that it is to store is not the one that it lists.
  alter = (path, body) =>
    path.endsWith("service-worker.js")
      ? String(body).replace('"version":"', '"version":"next')
      : path.endsWith("/index.html")
        ? "broken"
        : body;
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) =>
      installing.addEventListener("statechange", () => installing.state === "redundant" && resolve()),
    );
  });
  close();

  await expectAnswer(page, `${url}course-notes/`, "Satisfiable");
  await expectAnswer(page, url + needingRest, "prime implicate");
  await expectAnswer(page, url + withPicture, "Satisfiable");
  await expect(page.locator(".picture").first()).toBeVisible();
});

const hosts = {
  "index.html to its folder": { habits: { redirect: withoutIndex }, pages: ["", "index.html", "embed.html"] },
  "x.html to x": {
    habits: {
      redirect: (path) => withoutIndex(path) || (path.endsWith(".html") && path.replace(/\.html$/, "")),
      bareNames: true,
    },
    pages: ["", "embed.html", "embed"],
  },
};

for (const [name, { habits, pages }] of Object.entries(hosts)) {
  test(`offline use survives a host that redirects ${name}`, async ({ page }) => {
    const { url, close } = await serveSite(undefined, habits);
    await visitOnce(page, `${url}index.html`);
    await expectAnswer(page, `${url}index.html${withPicture}`, "Satisfiable");
    expect(new URL(page.url()).pathname).not.toContain("index.html");
    close();
    for (const each of pages) await expectAnswer(page, url + each + withPicture, "Satisfiable");
  });
}

test("the single file works from disk, with all of the engine", async ({ page }) => {
  const file = new URL("../../dist/clausewise.html", import.meta.url).href;
  await expectAnswer(page, file + needingRest, "prime implicate");
  await expectAnswer(page, file + withPicture, "Satisfiable");
  await expect(playground(page).editor).toHaveText("a xor b");
  await expect(page.locator(".picture").first()).toBeVisible();
});
