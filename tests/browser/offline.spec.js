import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { cardIds, firstExampleOf, modelIds } from "../examples.js";
import { SITE, serveSite } from "./site.js";
import { ANSWERED, box, button, choose, expect, sentence, settled, test } from "./support.js";

const RATE = "/inputs/operations/0/defectRate";
const untilKept = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

async function solveEveryModel(page) {
  for (const model of modelIds) {
    await button(page, "Qualopt: all questions").click();
    await expect(page.locator(".questions")).toBeVisible();
    await page.evaluate((id) => location.assign(`#example=${id}`), firstExampleOf(model));
    await expect(page.locator(".answer .badge")).toHaveText(ANSWERED);
    await button(page, "About the model").click();
    await expect(page.locator("math").first()).toBeVisible();
  }
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit every model works with the server gone", async ({ page }) => {
    const site = await serveSite();
    await page.goto(site.url);
    await untilKept(page);
    site.close();
    await page.goto("about:blank");
    await page.goto(site.url);
    await solveEveryModel(page);
  });

  test("a new version waits for the user, and keeps the work", async ({ page }) => {
    let release = 1;
    const site = await serveSite((request, response) => {
      if (!request.url.endsWith("/sw.js")) return false;
      response.writeHead(200, { "Content-Type": "text/javascript" });
      return response.end(`${readFileSync(`${SITE}/sw.js`)}\n// ${release}`);
    });
    await page.goto(`${site.url}#example=assembly-network/thesis`);
    await untilKept(page);
    await box(page, RATE).fill("2e-");
    release = 2;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent("load"), button(page, "Update").click()]);
    await expect(box(page, RATE)).toHaveValue("2e-");
    site.close();
  });
});

test("the single file runs every model from file://, with no other file", async ({ page, context }) => {
  const address = pathToFileURL(`${SITE}/qualopt.html`).href;
  const files = new Set();
  context.on("request", (request) => /^(file|http)/.test(request.url()) && files.add(request.url().split("#")[0]));
  await page.goto(`${address}#example=assembly-network/thesis`);
  await box(page, RATE).fill("20%");
  await expect(sentence(page)).toContainText("87.62");
  await Promise.all([page.waitForEvent("download"), choose(page, "Export", "Case as a workbook")]);
  await solveEveryModel(page);
  expect([...files]).toEqual([address]);
});

for (const [card] of cardIds.entries()) {
  test(`a first visit answers question ${card + 1} in 300 KB compressed, and has its charts in 400`, async ({
    page,
  }) => {
    const files = new Set();
    const site = await serveSite((request) => void files.add(request.url.split("/qualopt/")[1] || "index.html"));
    const bytesSoFar = () =>
      [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`${SITE}/${file}`)).length, 0);
    let letChartsIn;
    const held = new Promise((resolve) => {
      letChartsIn = resolve;
    });
    await page.route(/chart-library/, (route) => held.then(() => route.continue()));
    await page.goto(site.url);
    await page.locator(".question").nth(card).click();
    await expect(page.locator(".answer .badge")).toHaveText(ANSWERED);
    const toAnswer = bytesSoFar();
    letChartsIn();
    await settled(page);
    console.log(
      `${page.url().split("=")[1]}: ${Math.round(toAnswer / 1000)} KB, then ${Math.round(bytesSoFar() / 1000)} KB`,
    );
    expect(toAnswer).toBeLessThan(300_000);
    expect(bytesSoFar()).toBeLessThan(400_000);
    site.close();
  });
}

test("the site carries its libraries' licence notices and the JSON Schema", async ({ request }) => {
  const notices = await (await request.get("./licences.txt")).text();
  for (const name of ["chart.js", "preact", "fflate", "temml", "nlohmann/json", "Emscripten"])
    expect(notices).toContain(name);
  expect((await (await request.get("./case.schema.json")).json()).oneOf).toHaveLength(modelIds.length);
});
