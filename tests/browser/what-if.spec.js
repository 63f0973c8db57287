import { encodeLink } from "../../dist/case/link.js";
import { box, button, expect, open, settled, shareLink, test } from "./support.js";

const stretches = (page) => page.getByRole("table", { name: "The best plan in each stretch" }).locator("tbody tr");

test("the thesis's Figure 5-5 comes from a few clicks, and travels in the link", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await box(page, "/inputs/products/0/maxOutgoingDefectRate").fill("20%");
  await box(page, "/inputs/products/0/externalFailureCost").click();
  await page.getByRole("button", { name: /What if\? Cost of a defect shipped/ }).click();
  await page.getByLabel("To", { exact: true }).fill("400");
  await page.getByLabel("Also show").selectOption({ label: "Outgoing defect rate" });
  await settled(page);
  const link = await shareLink(page);
  await page.goto("about:blank");
  await page.goto(link);

  await expect(stretches(page)).toHaveText([
    /0\.0035\.99Inspect after Op1, Op2, Op3, Op7 and Op8/,
    /35\.99180\.73Inspect after Op1, Op2, Op3, Op4, Op7 and Op8/,
    /180\.73400\.00Inspect after Op1, Op2, Op3, Op4, Op7, Op8 and Op10None/,
  ]);
  await expect(page.getByText("The best plan holds down to 180.73")).toBeVisible();
  await button(page, "Show the data").click();
  // Table 5-6: the outgoing defect rate steps from 0.125 to 0.121 to 0.004.
  const rows = page.getByRole("table", { name: /^Data/ }).locator("tbody tr");
  await expect(rows.first()).toHaveText(/^057\.1\d*12\.4\d%$/);
  await expect(rows.filter({ hasText: /^4062\.1/ })).toHaveText(/12\.1\d%$/);
  await page.getByRole("group", { name: /^Data/ }).evaluate((table) => table.scrollTo(0, 1e6));
  await expect(rows.last()).toHaveText(/^40079\.96\d*0\.36\d*%$/);
});

test("a row of the cost-of-quality paper's Figure 5 comes from two clicks", async ({ page }) => {
  await open(page, "cost-of-quality/order-entry");
  await box(page, "/inputs/checkpoints/1/cost").click();
  await page
    .getByRole("button", { name: /^What if\? ./ })
    .first()
    .click();
  // The paper's grid search: checkpoint 2 stays best on [0, 7.1), and then checkpoint 4 replaces it.
  await expect(page.getByText(/The best plan holds up to 7\.04/)).toBeVisible();
  const [second, fourth] = await Promise.all(
    [1, 3].map((row) => box(page, `/inputs/checkpoints/${row}/name`).inputValue()),
  );
  await expect(stretches(page).last()).toContainText(`add ${fourth}; drop ${second}`);
});

test("the tornado ranks the inputs", async ({ page }) => {
  await open(page, "assembly-network/thesis", { tab: "what-if", analysis: "tornado" });
  await expect(page.getByText(/“Salvage share” matters most/)).toBeVisible();
});

test("uncertain inputs give the share of trials in which the plan stays best", async ({ page }) => {
  // Table 5-5: the plan changes where the first defect rate is between 2% and 2.5%.
  const doubts = [{ parameter: "/inputs/operations/0/defectRate", spread: 0.4 }];
  await open(page, "assembly-network/thesis", { tab: "what-if", analysis: "uncertainty", doubts });
  await expect(page.locator(".stats")).toContainText("Stays best100%of 400 trials");
  await page.getByLabel("Give or take").fill("100%");
  await expect(page.locator(".stats")).toContainText(/Stays best7\d%/);
  await expect(page.locator(".stats")).toContainText("on average; at worst");
});

test("a pinned case is compared with the present one, also through a link", async ({ page }) => {
  await open(page, "assembly-network/thesis", { tab: "what-if", analysis: "compare" });
  await button(page, "Pin this case").click();
  await box(page, "/inputs/operations/0/defectRate").fill("1%");
  const link = await shareLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("table", { name: "Inputs that differ" }).locator("tbody")).toHaveText(
    "Defect rate, Op15%1%",
  );
  await expect(page.getByRole("table", { name: "The two answers" })).toContainText("Cost79.3474.33−5.01");
  await expect(page.getByText("Inspect after: drop Op1.")).toBeVisible();
});

test("simulated figures stand beside the computed ones", async ({ page }) => {
  await open(page, "assembly-network/thesis", { tab: "what-if", analysis: "simulation" });
  await expect(page.getByText(/Simulation gives 79\.\d+ ± .*against 79\.34 computed/)).toBeVisible();
});

/** Lets the first share of trials reach a worker and no other, so that the analysis is long on any machine. */
function withholdTrials() {
  const send = Worker.prototype.postMessage;
  let shares = 0;
  Worker.prototype.postMessage = function (message, ...rest) {
    const isTrials = message.argumentList?.[0]?.value === "scenarios";
    if (!isTrials || shares++ === 0) send.call(this, message, ...rest);
  };
  window.releaseTrials = () => {
    Worker.prototype.postMessage = send;
  };
}

test("a long analysis draws as it goes, can be stopped, and runs again", async ({ page }) => {
  await page.addInitScript(withholdTrials);
  const view = { tab: "what-if", analysis: "uncertainty" };
  await page.goto(`./${encodeLink({ example: "batch-sampling/bouslah", view })}`);
  await expect(page.locator(".stats")).toContainText("Within 0.5% of the best");
  await button(page.locator(".task-status", { hasText: "Solving the trials" }), "Stop").click();
  await expect(page.getByText("Stopped before the end.")).toBeVisible();
  await expect(page.locator(".stats")).toContainText(/of \d+ trial/);
  await expect(page.locator(".stats")).not.toContainText("of 60 trials");

  await page.evaluate(() => window.releaseTrials());
  await button(page, "Run again").click();
  await settled(page);
  await expect(page.locator(".stats")).toContainText("of 60 trials");
});
