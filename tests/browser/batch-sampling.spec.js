import { example } from "../examples.js";
import { box, button, choose, expect, expectAccessible, open, ownPlan, sentence, settled, test } from "./support.js";

// The time limit is raised so that a busy machine cannot cut a search short.
const patient = (name) => ({ ...example(`batch-sampling/${name}`), options: { timeLimit: 600 } });

test.beforeEach(() => test.slow());

test("the page's workers give the figures of the engine alone", async ({ page }) => {
  const { createEngine } = await import("../../dist/index.js");
  const engine = await createEngine();
  const { objective, plan } = engine.solve(patient("bouslah"));
  await open(page, patient("bouslah"));
  await expect(sentence(page)).toContainText(`Make lots of ${plan.batchSize.toLocaleString("en")}`);
  await expect(sentence(page)).toContainText(`${objective.toFixed(2)} ±`);
  await expect(ownPlan(page)).toContainText(engine.evaluate(patient("bouslah")).objective.toFixed(2));
  await expect(page.getByText("The seed is 1.")).toBeVisible();
  for (const name of ["through a breakdown", "Cost by lot size and stock", "(OC curve)", "(AOQ curve)"]) {
    await expect(page.getByRole("img", { name })).toBeVisible();
  }
});

test("a plan is built by keyboard, or picked on the map", async ({ page }) => {
  await open(page, patient("moulding"));
  await page.getByRole("slider", { name: "Sample size (n)" }).press("Home");
  await expect(page.getByRole("textbox", { name: "Defectives allowed (c)" })).toHaveValue("0");
  await expect(ownPlan(page)).toContainText(/€16\d\.\d\d.*more than the best/);

  await page.locator(".contour-map .picks").click({ position: { x: 2, y: 2 } });
  await expect(page.locator(".contour-map")).toContainText("Yours");
  expect(Number(await page.getByRole("slider", { name: "Lot size (Q)" }).inputValue())).toBeLessThan(800);
  await expect(page.getByRole("textbox", { name: "Sample size (n)" })).not.toHaveValue("0");
  await expect(ownPlan(page)).toContainText("more than the best");
});

test("the picker draws a distribution, and keeps its mean through a change of type", async ({ page }) => {
  await open(page, patient("bouslah"));
  const repair = page.getByRole("group", { name: "Time to repair" });
  await expect(repair).toContainText("Mean 5Standard deviation 1.58");
  await box(page, "/inputs/timeToRepair").selectOption("lognormal");
  await expect(box(page, "/inputs/timeToRepair/standardDeviation")).toHaveValue("1.58");
  await box(page, "/inputs/demandRate").fill("many");
  await box(page, "/inputs/timeToRepair/mean").fill("8");
  await expect(repair).toContainText("Mean 8");
  await expect(repair.locator(".bars")).toBeVisible();
});

test("a line that cannot keep up says so, and one click mends it", async ({ page }) => {
  await open(page, patient("moulding"));
  await box(page, "/inputs/demandRate").fill("280");
  await expect(sentence(page)).toContainText("cannot keep up");
  await page.getByRole("button", { name: /^Set “Demand/ }).click();
  await expect(sentence(page)).toContainText("Make lots of");
});

test("the paper's method shows its table, effects and contours, over a region that can be changed", async ({
  page,
}) => {
  await open(page, { ...patient("bouslah"), options: { timeLimit: 600, horizon: 50000 } });
  await button(page, "The paper's response surfaces").click();
  await settled(page);
  await expect(page.getByRole("table", { name: "each acceptance number" }).locator(".highlight")).toHaveCount(1);
  await expect(page.getByRole("img", { name: "Pareto chart of effects" })).toBeVisible();
  await expect(page.getByRole("table", { name: "Analysis of variance" })).toContainText("Lack of fit");
  await button(page, "Z and n").click();
  await expect(page.getByRole("img", { name: "Contours of the fitted cost" })).toContainText("Sample size (n)");
  await expectAccessible(page);

  await button(page, "Change the region").click();
  await expect(box(page, "/options/region/minBatchSize")).toBeFocused();
  await page.keyboard.type("900");
  await expect(page.getByText("with Q from 900 to")).toBeVisible();
});

test("the playback walks through a breakdown, forward and back", async ({ page }) => {
  await open(page, patient("bouslah"), { tab: "steps" });
  const told = [];
  for (const forward = button(page, "Step forward"); await forward.isEnabled(); await forward.click()) {
    told.push(await page.locator(".stock-event").textContent());
  }
  expect(told.join(" ")).toMatch(/keeps pace.*breaks down.*is repaired.*flat out.*keeps pace/);
  await button(page, "Step back").click();
  await expect(page.locator(".stock-event")).toHaveText(told.at(-1));
});

test("a student sees neither the best plan nor the map until it is revealed", async ({ page }) => {
  await open(page, patient("moulding"), { mode: "challenge" });
  await expect(ownPlan(page)).toContainText("€");
  await expect(page.locator(".contour-map")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText("€121.");
  for (const [name, value] of Object.entries({ "(Q)": "1600", "(Z)": "3750", "(n)": "120", "(c)": "2" })) {
    await page.getByRole("textbox", { name }).fill(value);
  }
  await expect(ownPlan(page)).toContainText("€121.");
  await button(page, "Reveal the best plan").click();
  await expect(sentence(page)).toContainText("You matched the solver.");
});

test("a cap that binds is named and can be lifted, and the textbook's lot size stands beside ours", async ({
  page,
}) => {
  const theCase = patient("moulding");
  await open(page, { ...theCase, inputs: { ...theCase.inputs, maxBatchSize: 600 } });
  await expect(page.locator(".answer .warning")).toContainText(/The largest lot, 600, .* would save 10%/);
  await button(page, "Lift “Largest lot”").click();
  await expect(page.locator(".answer .warning")).toHaveCount(0);
  await settled(page);
  const { transportCost, demandRate, holdingCost, maxProductionRate } = theCase.inputs;
  const epq = Math.sqrt((2 * transportCost * demandRate) / (holdingCost * (1 - demandRate / maxProductionRate)));
  await expect(page.getByText("The economic production quantity")).toContainText(Math.round(epq).toLocaleString("en"));
  await button(page, "Try it as your plan").click();
  await expect(ownPlan(page)).toContainText("more than the best");

  await choose(page, "Open", "A blank case");
  await expect(box(page, "/inputs/sampleDefectives")).toHaveValue("rectified");
});
