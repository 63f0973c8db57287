import { box, button, choose, expect, open, sentence, settled, shareLink, test } from "./support.js";

const RATE = "/inputs/operations/0/defectRate";
const saved = (page) => expect(page.locator('[data-save="saved"]')).toBeAttached();
const myCases = async (page) => {
  await choose(page, "Open", "My cases");
  return page.getByRole("dialog").locator(".saved-case");
};

test("a reload in the middle of an edit keeps the half-typed cell", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await box(page, RATE).focus();
  await page.keyboard.type("2e-");
  await saved(page);
  await page.reload();
  await expect(box(page, RATE)).toHaveValue("2e-");
  await expect(box(page, RATE)).toHaveAttribute("aria-invalid", "true");
});

test("back and forward move between cases, and an example or a link overwrites nothing", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  const link = await shareLink(page);
  await box(page, RATE).fill("20%");
  await choose(page, "Open", "City bicycle");
  await expect(sentence(page)).toContainText("Frame painting");
  await page.goto(link);
  await expect(sentence(page)).toContainText("79.34");
  await page.goBack();
  await expect(sentence(page)).toContainText("Frame painting");
  await page.goBack();
  await expect(sentence(page)).toContainText("87.62");
  await page.goForward();
  await expect(sentence(page)).toContainText("Frame painting");
  await expect(await myCases(page)).toHaveCount(1);
});

test("cases are named, duplicated, deleted and brought back", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await page.getByLabel("Title of the case").fill("Gearbox");
  await choose(page, "Export", "Duplicate");
  await expect(page.getByLabel("Title of the case")).toHaveValue("Gearbox (copy)");
  await box(page, RATE).fill("20%");
  const cases = await myCases(page);
  await expect(cases).toHaveCount(2);
  await button(page, "Delete Gearbox").click();
  await expect(cases).toHaveCount(1);
  await button(page.getByRole("dialog"), "Undo").click();
  await cases.filter({ hasNotText: "copy" }).click();
  await expect(sentence(page)).toContainText("79.34");
});

test("two tabs on one case keep both versions", async ({ page, context }) => {
  await open(page, "assembly-network/thesis");
  await box(page, RATE).fill("10%");
  await saved(page);
  const other = await context.newPage();
  await other.goto("./");
  await other.locator(".saved-case").click();
  await box(other, RATE).fill("20%");
  await expect(sentence(other)).toContainText("87.62");
  await saved(other);

  await box(page, RATE).fill("1%");
  await expect(page.getByText("changed in another tab")).toBeVisible();
  await saved(page);
  await Promise.all([page.reload(), other.reload()]);
  await expect(box(page, RATE)).toHaveValue("1%");
  await expect(box(other, RATE)).toHaveValue("20%");
});

for (const [name, words] of [
  ["QuotaExceededError", "storage is full"],
  ["SecurityError", "does not let Qualopt store"],
]) {
  test(`storage that fails with ${name} is reported, and the work goes on`, async ({ page }) => {
    await page.addInitScript((fault) => {
      const [owner, method] = fault === "SecurityError" ? [IDBFactory, "open"] : [IDBObjectStore, "put"];
      owner.prototype[method] = () => {
        throw new DOMException("", fault);
      };
    }, name);
    await open(page, "assembly-network/thesis");
    await box(page, RATE).fill("20%");
    await expect(page.getByText(words)).toBeVisible();
    await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
    await expect(sentence(page)).toContainText("87.62");
    await choose(page, "Open", "City bicycle");
    await settled(page);
    await page.goBack();
    await expect(box(page, RATE)).toHaveValue("20%");
  });
}
