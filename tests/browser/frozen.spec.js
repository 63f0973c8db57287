import { readFileSync } from "node:fs";
import { frozenClass, frozenRoutes, frozenSamples } from "../frozen.js";
import { button, choose, expect, ownPlan, test } from "./support.js";

async function expectWhole(page, theCase) {
  await expect(ownPlan(page)).toContainText("as good as the best");
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "Export", "Case as a file")]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(theCase);
}

for (const [model, { link, stored }] of frozenSamples) {
  test(`a version 1 link and stored case of ${model} open whole`, async ({ page }) => {
    await page.goto(`./${link}`);
    await expectWhole(page, stored.case);

    await page.evaluate(
      (record) =>
        new Promise((resolve) => {
          const request = indexedDB.open("qualopt");
          request.onupgradeneeded = () => request.result.createObjectStore("cases");
          request.onsuccess = () => {
            const transaction = request.result.transaction("cases", "readwrite");
            transaction.objectStore("cases").put(record, "00112233aabbccdd");
            transaction.oncomplete = resolve;
          };
        }),
      stored,
    );
    await page.goto("./");
    await page.locator(".saved-case").click();
    await expectWhole(page, stored.case);
  });
}

test("every version 1 link route still leads to its view", async ({ page }) => {
  for (const { link, shows } of frozenRoutes.routes) {
    await page.goto("about:blank");
    await page.goto(`./${link}`);
    await expect(page.locator("main")).toContainText(shows);
  }
});

test("what a version 1 classroom stored is still there, for the lecturer and the student", async ({ page }) => {
  const [{ exercise, code, contents }] = frozenClass.handIns;
  await page.goto("./");
  await page.evaluate((stored) => Object.assign(localStorage, stored) && undefined, frozenClass.storage);
  await page.goto(`./${frozenClass.links[exercise]}`);
  await expect(page.getByLabel("Your code")).toHaveValue(code);
  await expect(page.getByRole("table", { name: "Plans that you tried" }).locator("tbody tr")).toHaveCount(
    contents.triesUsed,
  );
  await choose(page, "Open", "My class");
  await page.getByRole("button", { name: /^Week 3/ }).click();
  await expect(button(page, contents.name)).toBeVisible();
  await choose(page, "Open", "My class");
  await page.getByRole("button", { name: /^Why not/ }).click();
  await expect(page.getByLabel("Heading").first()).toHaveValue("One check at the end");
});
