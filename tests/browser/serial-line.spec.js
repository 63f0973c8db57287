import { caseOf, familyLine } from "../bench/serial-line-cases.js";
import { box, button, expect, expectAccessible, open, ownPlan, sentence, settled, test } from "./support.js";

const BOARDS = "serial-line/circuit-board-line";
const station = (page, name) => page.getByRole("switch", { name: `Inspect after ${name}`, exact: true });
const picture = (page) => page.getByRole("group", { name: "The line of machines" });

test("a click prices the user's stations at their best rate, and a typed rate can overload them", async ({ page }) => {
  await open(page, BOARDS);
  await expect(sentence(page)).toContainText(
    "Release 0.8595 units per min, and inspect after Paste printing and Selective soldering",
  );
  await station(page, "Paste printing").click();
  await expect(ownPlan(page)).toContainText("less than the best");
  await page.getByRole("textbox", { name: /^Your arrival rate/ }).fill("1");
  await expect(ownPlan(page)).toContainText("overloads");
  await expect(station(page, "Selective soldering")).toContainText("105%");
  await button(page, "Best rate for my stations").click();
  await station(page, "Paste printing").click();
  await expect(ownPlan(page)).toContainText("as good as the best");
});

test("an overloaded line is drawn with its bottleneck, and offers a rate that works", async ({ page }) => {
  await open(page, "serial-line/four-machines");
  await box(page, "/inputs/arrivalRate").fill("1.2");
  await expect(station(page, "M1")).toContainText("Overloaded");
  await page.locator(".remedy").click();
  await expect(sentence(page)).toContainText("At 0.9999 units");
});

test("a student beats the solver by keyboard alone", async ({ page }) => {
  await open(page, BOARDS, { mode: "challenge" });
  await expect(page.locator("main")).not.toContainText(/0\.8595|Best rate for|best plan$/m);
  await station(page, "Paste printing").focus();
  for (const key of ["Space", "ArrowLeft", "ArrowLeft", "ArrowLeft", "Enter", "Tab", "ControlOrMeta+a"])
    await page.keyboard.press(key);
  await page.keyboard.type("0.8595");
  await button(page, "Reveal the best plan").press("Enter");
  await expect(sentence(page)).toContainText("You matched the solver");
});

test("any of 1,000 machines can be reached through the overview or its slider", async ({ page }) => {
  await open(page, caseOf(familyLine("LIR", 1000, 1), "linear"));
  expect(await page.getByRole("switch").count()).toBeLessThan(12);
  await page.getByRole("slider", { name: "Machines shown" }).press("Home");
  await station(page, "M1").press("Enter");
  await expect(ownPlan(page)).toContainText("less than the best");
  await picture(page).locator(".picker").click();
  await expect(station(page, "M500")).toBeVisible();
  await expectAccessible(page);
});

test("the map of stations against the rate has the paper's figure as its data", async ({ page }) => {
  await open(page, "serial-line/system-1");
  const map = page.getByRole("figure", { name: "The best stations at each rate" });
  await button(map, "Show the data").click();
  await expect(map.getByRole("row").nth(2)).toContainText("M95");
});

test("simulation stands beside the formula, and ranks every plan under even arrivals", async ({ page }) => {
  await open(page, "serial-line/four-machines");
  await button(page, "Simulate").click();
  await button(page, "Even arrivals").click();
  await settled(page);
  await expect(page.getByRole("row", { name: /^Work in process/ })).toContainText("±");
  await expect(page.getByText("Of the 16 plans that can take this rate")).toBeVisible();
  await expectAccessible(page);
});

test("the recursion and the rate segments can be stepped through, forward and back", async ({ page }) => {
  await open(page, BOARDS, { tab: "steps" });
  const verdict = page.locator(".line-verdict");
  await expect(verdict).toContainText("Machine 8, Coating and housing");
  await button(page, "Last step").click();
  await expect(verdict).toContainText("inspect after Paste printing and Selective soldering");
  await button(page, "Step back").click();
  await expect(verdict).toContainText("Machine 1, Paste printing");

  await button(page, "The search over rates").click();
  await expect(verdict).toContainText("The rates from 0 to 1.076");
  await button(page, "Last step").click();
  await expect(verdict).toContainText("No segment is left");
  await expectAccessible(page);
});
