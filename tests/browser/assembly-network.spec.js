import { readFileSync } from "node:fs";
import { box, button, expect, open, ownPlan, sentence, shareLink, test } from "./support.js";

test("an edit changes the plan, and its link gives the same answer in a fresh browser", async ({ page, browser }) => {
  await page.goto("./");
  await page.getByRole("link", { name: /Where should I inspect in an assembly/ }).click();
  await expect(sentence(page)).toContainText("Inspect after Frame painting, Fork, Wheel building and Brake.");
  await expect(page.getByText("Proved best", { exact: true })).toBeVisible();

  const brakes = page.getByLabel("Defect rate, Brake", { exact: true });
  await brakes.click();
  await page.keyboard.type("0,2%");
  await expect(sentence(page)).toContainText(
    "Inspect after Frame painting, Fork and Wheel building. Quality then costs €16.82",
  );
  await expect(brakes).toBeFocused();

  const link = await shareLink(page);
  const fresh = await (await browser.newContext()).newPage();
  await fresh.goto(link);
  await expect(sentence(fresh)).toHaveText(await sentence(page).innerText());
  await expect(box(fresh, "/inputs/operations/9/defectRate")).toHaveValue("0.2%");
  await fresh.context().close();
});

test("a click or a key in the diagram prices the user's own plan", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await page.getByRole("switch", { name: "Inspect after Op10" }).click();
  await expect(ownPlan(page)).toContainText("85.10");
  await expect(ownPlan(page).locator(".error")).toContainText("limit");
  await page.keyboard.press("Space");
  await expect(ownPlan(page)).toContainText("79.34, as good as the best");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("switch", { name: "Inspect after Op9" })).toBeChecked();
  await expect(ownPlan(page)).toContainText("more than the best");
  await button(page, "Clear").click();
  await expect(ownPlan(page)).toContainText("Try a plan");
});

test("an unreachable limit offers the nearest value that works", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await box(page, "/inputs/products/0/maxOutgoingDefectRate").fill("0.1%");
  await expect(sentence(page)).toContainText("No plan fits");
  await page.getByRole("button", { name: /^Set “Outgoing limit/ }).click();
  await expect(sentence(page)).toContainText("Inspect after");
});

test("both classroom methods step forward and back to the thesis's counts", async ({ page }) => {
  await open(page, "assembly-network/thesis", { tab: "steps" });
  await button(page, "Step forward").click();
  await expect(page.locator(".step-verdict")).toContainText("Cut by the limit test");
  await button(page, "Step back").click();
  await expect(page.locator(".step-verdict")).toContainText("Start by inspecting everything");
  await button(page, "Last step").click();
  await expect(page.getByText("Step 240 of 240")).toBeVisible();
  await button(page, "Lawler and Bell's skips").click();
  await expect(page.getByText("of 246")).toBeVisible();
});

test("the diagram saves as SVG and the chart as PNG", async ({ page }) => {
  await open(page, "assembly-network/bicycle");
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).first().click()]);
    return readFileSync(await download.path());
  };
  const svg = String(await saved("Save as SVG"));
  expect(svg).toContain("Wheel building");
  expect(svg).not.toContain("var(--");
  expect(String((await saved("Save as PNG")).subarray(1, 4))).toBe("PNG");
});
