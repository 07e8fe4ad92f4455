import { test as base, expect } from "@playwright/test";
import { serveSite } from "./server.js";

/** The page, or an embed, as a user sees it. */
export function playground(page, root = page) {
  const editor = root.getByRole("textbox", { name: "Formula" });
  const button = (name) => root.getByRole("button", { name, exact: true });
  return {
    editor,
    button,
    status: root.getByRole("status"),
    result: root.locator(".result"),
    classRow: (name) => root.locator(`li[data-class="${name}"]`),
    press: (name) => button(name).click(),
    openExample: (title) => root.getByLabel("Examples").selectOption(title),
    openFile: (name, content) =>
      root.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    async type(text) {
      await editor.click();
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.insertText(text);
    },
    async share() {
      await button("Share").click();
      await expect(root.getByText("Link copied.")).toBeVisible();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { url, close } = await serveSite();
      await use(url);
      close();
    },
    { scope: "worker" },
  ],
  /** Any uncaught error fails the test. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
  /** Opened on its first example. */
  app: async ({ page, site }, use) => {
    await page.goto(site);
    const app = playground(page);
    await expect(app.status).toContainText("Satisfiable");
    await use(app);
  },
});

export { expect };
