import { readFileSync } from "node:fs";
import { box, button, expect, expectAccessible, open, ownPlan, sentence, settled, test } from "./support.js";

const ORDER_ENTRY = "cost-of-quality/order-entry";
const KITCHENS = "cost-of-quality/kitchens";
const decision = (page, name) => page.getByRole("switch", { name, exact: true });

test("the order entry department is solved, and a click prices another plan", async ({ page }) => {
  await open(page, ORDER_ENTRY);
  await expect(sentence(page)).toContainText("Check at Order review and prevent nothing. Quality then costs 14.01");
  await expect(page.getByText(/Perfection does not pay here: it costs 38.00 in total/)).toBeVisible();
  await decision(page, "Prevent Paperwork slip").click();
  await expect(ownPlan(page)).toContainText("20.47"); // 14.011 + 10 − 3.544
  await expect(decision(page, "Check at Order review")).toBeChecked();
  await expectAccessible(page);
});

test("a student can build the best plan by keyboard alone, with nothing given away", async ({ page }) => {
  await open(page, KITCHENS, { mode: "challenge" });
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(0);
  await expect(page.getByText("Binding", { exact: true })).toHaveCount(0);
  await expect(page.getByText("(over)")).toBeVisible();
  await decision(page, "Check at Drawing review").focus();
  const right = (count) => Array(count).fill("ArrowRight");
  for (const key of ["Space", ...right(1), "Space", ...right(3), "Enter", "Tab", ...right(3), "Space"]) {
    await page.keyboard.press(key);
  }
  await expect(ownPlan(page)).toContainText("€1,855");
  await button(page, "Reveal the best plan").press("Enter");
  await expect(sentence(page)).toContainText("You matched the solver.");
  await expect(page.getByText("Binding", { exact: true })).toHaveCount(2);
  await expectAccessible(page);
});

test("a switch shows its column, and hiding one deletes nothing", async ({ page }) => {
  await open(page, "cost-of-quality/order-entry");
  const recurrence = box(page, "/inputs/failures/0/recurrence");
  await expect(recurrence).toHaveCount(0);
  await page.getByLabel("A corrected failure may come back").check();
  await recurrence.fill("90");
  await expect(sentence(page)).not.toContainText("14.01");
  await settled(page);
  const answer = await sentence(page).textContent();
  await page.getByLabel("A corrected failure may come back").uncheck();
  await expect(recurrence).toHaveCount(0);
  await expect(page.locator(".switches")).toContainText("come back (hidden, and still counted)");
  await expect(sentence(page)).toHaveText(answer);
});

test("budgets that no plan fits can be mended in one click", async ({ page }) => {
  const theCase = JSON.parse(
    readFileSync(new URL("../../wasm/examples/cost-of-quality/kitchens.json", import.meta.url)),
  );
  theCase.inputs.budgets.externalFailure = 700;
  await open(page, theCase);
  await expect(page.getByText(/The budgets are too small. Raise/)).toBeVisible();
  await page.locator(".remedy").click();
  await expect(sentence(page)).toContainText("Quality then costs");
});

test("a random tree of a chosen size is solved, paged and saved as an LP file", async ({ page }) => {
  await open(page, "cost-of-quality/tree");
  await page.getByText("Solver settings").click();
  await button(page, "Random tree…").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Parts").selectOption("256");
  await dialog.getByLabel("Seed").fill("7");
  await settled(page);
  await expectAccessible(page);
  await button(dialog, "Open as a new case").click();
  await page.getByLabel("Failures shown").selectOption("Failures 241 to 256 of 256");
  await button(page, "All checkpoints").click();
  await expect(decision(page, "Check at Part 256")).toBeAttached();
  await expect(page.getByText("Proved best", { exact: true })).toBeVisible();

  await page.getByText("Solver settings").click();
  await button(page, "LP file…").click();
  await button(dialog, "Monomials").click();
  await expect(dialog.getByText(/Use the chain form/)).toBeVisible();
  await button(dialog, "Chain").click();
  const [file] = await Promise.all([page.waitForEvent("download"), button(dialog, "Save the file").click()]);
  expect(file.suggestedFilename()).toBe("random-assembly-tree-256-parts-seed-7-chain.lp");
  expect(readFileSync(await file.path(), "utf8")).toMatch(/prevent .Defect 256.\nMinimize\n.*\nEnd\n$/s);
});

test("step by step adds the polynomial up to the plan's cost, makes it linear, and proves the optimum", async ({
  page,
}) => {
  await open(page, "cost-of-quality/order-entry", { tab: "steps" });
  await button(page, "Last step").click();
  await expect(page.locator(".stats")).toContainText("The plan's cost14.01");
  await page
    .getByRole("button", { name: /Order review/ })
    .first()
    .click();
  await expect(page.locator(".stats")).toContainText("The plan's cost18.27");
  await expect(ownPlan(page)).toContainText("18.27");
  await button(page, "2. Made linear").click();
  await expect(page.locator(".stands-for")).toHaveText("w1 stands for y2(1 − x1)");
  await expectAccessible(page);
  await button(page, "3. The search").click();
  await button(page, "Last step").click();
  await expect(page.locator(".search-verdict")).toContainText("14.01 is proved best");
  await expectAccessible(page);
});
