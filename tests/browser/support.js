import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { encodeLink } from "../../dist/case/link.js";
import { serveSite } from "./site.js";

export { expectAccessible } from "./accessibility.js";
export { expect };

function watchForFaults(context, faults) {
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    const isOwn = /^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url());
    if (!isOwn) faults.push(`Request to ${request.url()}`);
  });
}

/** Every test also fails on a script error, a breach of the page's security policy, or a request to another origin. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  faults: [
    async ({ context }, use) => {
      const faults = [];
      watchForFaults(context, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  /** Opens a page for another person, who shares no storage with the first. */
  visitor: async ({ browser, faults }, use) => {
    const contexts = [];
    await use(async (settings) => {
      contexts.push(await browser.newContext(settings));
      watchForFaults(contexts.at(-1), faults);
      return contexts.at(-1).newPage();
    });
    for (const context of contexts) await context.close();
  },
});

/** Waits until nothing is being loaded, solved or analysed. */
export async function settled(page) {
  await page.locator("main").waitFor();
  await page.evaluate(async () => {
    for (let calm = 0; calm < 4; ) {
      await new Promise((resolve) => setTimeout(resolve, 40));
      calm = document.querySelector('[aria-busy="true"]') ? 0 : calm + 1;
    }
  });
}

/** Opens an example ("model/name") or a whole case, with a view such as { tab: "what-if" }. */
export async function open(page, what, view = {}) {
  await page.goto("about:blank");
  await page.goto(`./${encodeLink({ ...(typeof what === "string" ? { example: what } : { case: what }), view })}`);
  await settled(page);
}

export const sentence = (page) => page.locator(".sentence").first();
export const ownPlan = (page) => page.locator(".own-plan");
/** The box of an input or a cell, by its JSON Pointer. */
export const box = (page, pointer) => page.locator(`[data-pointer="${pointer}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.locator(".menu-list").getByRole("button", { name: item }).click();
}

export async function shareLink(page, kind) {
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog");
  if (kind) await button(dialog, kind).click();
  const link = await dialog.locator("textarea").inputValue();
  await button(dialog, "Close").click();
  return link;
}

export const dialog = (page) => page.getByRole("dialog");

export async function confirm(page, name) {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toBeHidden();
  await settled(page);
}

export const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** Drops text files, given by name, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

/** The file that `act` saves. */
export async function downloaded(page, act) {
  const download = page.waitForEvent("download");
  await act();
  return {
    name: (await download).suggestedFilename(),
    mimeType: "",
    buffer: readFileSync(await (await download).path()),
  };
}

export const exported = (page, item) => downloaded(page, () => choose(page, "Export", item));

/** The texts of files in tests/fixtures, by name, for `drop`. */
export const fixtures = (...names) =>
  Object.fromEntries(
    names.map((name) => [name, readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8")]),
  );

/** The open case, as its file has it. */
export const stored = async (page) => JSON.parse((await exported(page, "Case as a file")).buffer);

/** What the badge of a finished answer says. */
export const ANSWERED = /Proved best|Simulated|From MIL-STD/;
