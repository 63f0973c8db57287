import { createEngine } from "../../dist/index.js";
import { example } from "../examples.js";
import { user } from "./actions.js";
import { box, button, expect, expectAccessible, open, sentence, settled, stored, test } from "./support.js";

const engine = await createEngine();
const verdict = (page) => page.locator(".verdict");

async function start(page, label) {
  await page.goto("./");
  await button(page, label).click();
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("an inspector judges a lot of 3,200 at AQL 1.0 in 4 actions", async ({ page }) => {
    await page.goto("./");
    const me = user(page);
    await me.click(button(page, "An AQL and a lot size"));
    await me.type("3,200", box(page, "/inputs/lotSize"));
    await me.type("1.0", box(page, "/inputs/aql"));
    await expect(sentence(page)).toContainText("Inspect 125 units, and accept the lot if at most 3 are defective.");
    await me.type("4", page.getByLabel("Defectives found"));
    me.tookAtMost(4);
    await expect(verdict(page)).toContainText("Reject the lot.");
    await expect(verdict(page)).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
});

test("the table's arrow is drawn, and a doubtful lot is sampled again", async ({ page }) => {
  await open(page, "aql-plan/fasteners");
  await box(page, "/inputs/lotSize").fill("250");
  await expect(page.locator(".master-table :is(.passed, .used)")).toHaveText(["↓", "1/2"]);
  await box(page, "/inputs/stages").fill("2");
  await expect(sentence(page)).toContainText("In between, inspect 32 more, and accept with at most 1 in all.");
  await page.getByLabel("Defectives found").fill("1");
  await expect(verdict(page)).toContainText("Sample 32 more units.");
  await page.getByLabel("In the second sample").fill("0");
  await expect(verdict(page)).toContainText("Accept the lot.");
  await page.getByLabel("Defectives found").fill("");
  await page.getByLabel("Defectives found").fill("1");
  await expect(verdict(page)).toContainText("Sample 32 more units.");
  await expect(page.getByRole("img", { name: "(ASN curve)" })).toBeVisible();
  await box(page, "/inputs/aql").fill("1.2");
  await expect(page.locator(".answer .problem")).toContainText(/1.*1\.5/);
  await button(page, "Use 1.5%").click();
  await expect(box(page, "/inputs/aql")).toHaveValue("1.5%");
  await expect(page.locator(".answer .problem")).toHaveCount(0);
});

test("a confidence and a reliability are typed as such", async ({ page }) => {
  await start(page, "A confidence and a reliability");
  await expect(sentence(page)).toContainText("Inspect 59 units, and accept the lot if none is defective.");
  await page.getByLabel("Reliability", { exact: true }).fill("");
  await page.keyboard.type("99");
  await expect(sentence(page)).toContainText("Inspect 299 units");
  expect((await stored(page)).inputs).toEqual({ consumerRisk: 0.05, rejectableQuality: 0.01 });
});

test("a plan already gets its curves with no other input, judges a lot, and prints on one page", async ({ page }) => {
  await start(page, "A plan already");
  await box(page, "/plan/sampleSize").fill("25");
  await expect(sentence(page)).toContainText("Inspect 25 units, and accept the lot if at most 1 is defective.");
  await page.getByLabel("Defectives found").fill("1");
  await expect(verdict(page)).toHaveText("Accept the lot. You can be 95% sure that it has at most 17.6% defective.");
  await page.reload();
  await button(page, "Print for the bench").click();
  await expect(page.locator(".instruction")).toContainText("Inspect 25 units");
  await expectAccessible(page);
  expect((await page.locator("main").boundingBox()).height).toBeLessThan((271 / 25.4) * 96);
});

test("the same risks are carried over to a plan that measures, which judges pasted values", async ({ page }) => {
  await open(page, "sampling-plan/two-samples");
  await page.getByLabel("What do you have?").selectOption("I measure each unit");
  await expect(sentence(page)).toContainText(/Measure 42 units.*68 fewer than the 110/);
  await page.getByLabel("Upper limit").fill("12.5");
  // A mean of 10 and a standard deviation just over 1.
  await page.getByLabel(/Paste or type the 42/).fill("9\n11\n".repeat(21));
  await expect(verdict(page)).toContainText("Accept the lot.");
  await page.getByLabel("Upper limit").fill("11.5");
  await expect(verdict(page)).toContainText("Reject the lot.");
});

test("plans of every kind are priced for a year in one table", async ({ page }) => {
  const connectors = example("least-cost-sampling/connectors");
  const standard = engine.evaluate({ ...connectors, plan: { sampleSize: 125, acceptanceNumber: 3 } });
  await open(page, "least-cost-sampling/connectors");
  await button(page, "Compare").click();
  await page.getByLabel("The standard's plans for AQL").selectOption("1");
  const table = page.getByRole("table", { name: "Plans of every kind" });
  await expect(table.getByRole("row", { name: /Standard's single plan/ })).toContainText(
    `€${Math.round(standard.details.costPerPeriod).toLocaleString("en")}`,
  );
  await expect(table.getByRole("row", { name: /Measuring each unit/ })).toContainText("€");
  await expectAccessible(page);
});

test("an operation of the network opens as a sampling case, with its rate and downstream cost", async ({ page }) => {
  const [figures] = engine.solve(example("assembly-network/bicycle")).details.operations;
  await open(page, "assembly-network/bicycle");
  await page.getByLabel(/Would a sample from each lot do/).selectOption(figures.name);
  await box(page, "/inputs/lotSize").fill("500");
  await settled(page);
  await expect(page.locator(".answer")).toContainText("Sampling cannot pay");
  expect((await stored(page)).inputs).toMatchObject({
    defectRate: { value: expect.closeTo(figures.defectRate, 5) },
    escapeCost: expect.closeTo(figures.escapeCost, 1),
  });
});
