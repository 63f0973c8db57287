import { example } from "../examples.js";
import { box, button, choose, expect, open, ownPlan, sentence, shareLink, test } from "./support.js";

test("a presentation has the lecturer's sliders and nothing else, all in its link", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await choose(page, "Teach", "Present");
  await button(page, "Sliders").click();
  for (let left = 3; left > 1; left--) await button(page, "Remove this slider").last().click();
  await page.getByRole("combobox", { name: "Input" }).selectOption({ label: "Operations: Defect rate" });
  await page.getByLabel("To", { exact: true }).fill("20%");
  await button(page, "Close").click();
  await page.getByRole("slider").press("End");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cost: 87.62");

  const link = await shareLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cost: 87.62");
  await expect(page.getByRole("slider")).toHaveCount(1);
  await expect(page.getByRole("slider")).toHaveAttribute("max", "0.2");
  await expect(page.locator("input[type=text], table")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(box(page, "/inputs/operations/0/defectRate")).toHaveValue("20%");
});

test("beat the solver hides the best plan until the student asks", async ({ page }) => {
  await open(page, { ...example("assembly-network/bicycle"), notes: "Mind the brakes.", plan: { inspect: ["Fork"] } });
  const link = await shareLink(page, "Beat the solver");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(ownPlan(page)).toContainText("€42.77");
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(0);
  await expect(page.getByText("Mind the brakes.")).toBeVisible();
  await expect(button(page, "Reveal the best plan")).toBeDisabled();
  for (const name of ["Frame painting", "Wheel building"]) await page.getByRole("switch", { name }).click();
  await expect(ownPlan(page)).toContainText("€21.88");
  await expect(page.locator("body")).not.toContainText("17.82");
  await expect(page.locator(".station.best")).toHaveCount(0);
  await button(page, "Export").click();
  await expect(page.locator(".menu-list")).not.toContainText(/Report|Results/);
  await page.keyboard.press("Escape");
  await button(page, "Reveal the best plan").click();
  await expect(sentence(page)).toContainText("€17.82");
  await expect(ownPlan(page)).toContainText("€4.06 (23%) more than the best");

  for (const name of ["Fork", "Brake"]) await page.getByRole("switch", { name }).click();
  await expect(ownPlan(page)).toContainText("as good as the best");
  await expect(sentence(page)).toContainText("The solver wins");
  const own = await shareLink(page);
  await page.goto("about:blank");
  await page.goto(own);
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(4);
});

test("an embed works in a course page, and opens in full with its state", async ({ page, context, site }) => {
  await open(page, "assembly-network/thesis");
  const code = await shareLink(page, "Embed");
  const course = new URL("/course.html", site).href;
  await context.route(course, (route) => route.fulfill({ contentType: "text/html", body: `<h1>Week 3</h1>${code}` }));
  await page.goto(course);
  const frame = page.frameLocator("iframe");
  await expect(sentence(frame)).toContainText("79.34");
  await frame.getByRole("slider", { name: "Defect rate, Op1" }).fill("0.1");
  await frame.getByRole("switch", { name: "Inspect after Op5" }).click();
  await expect(sentence(frame)).toContainText("82.11");

  const [full] = await Promise.all([
    context.waitForEvent("page"),
    frame.getByRole("link", { name: "Open in full" }).click(),
  ]);
  await expect(box(full, "/inputs/operations/0/defectRate")).toHaveValue("10%");
  await expect(full.getByRole("switch", { name: "Inspect after Op5" })).toBeChecked();
});

test("the share dialog gives the length, a QR code, and warns of long and local links", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await button(page, "Share").click();
  await expect(page.getByText("points at this computer")).toBeVisible();
  await page.getByLabel("Where other people open Qualopt").fill("https://example.org/q/");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(
    "https://example.org/q/#example=assembly-network/thesis",
  );
  await expect(page.getByText("54 characters")).toBeVisible();
  await expect(page.getByText("points at this computer")).toBeHidden();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();

  const notes = Array.from({ length: 600 }, (_, i) => Math.sin(i)).join();
  await open(page, { ...example("assembly-network/thesis"), notes });
  await button(page, "Share").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save the case as a file").click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.json$/);
});
