import { withValue } from "../../dist/case/edit.js";
import { createEngine } from "../../dist/index.js";
import { example } from "../examples.js";
import { user } from "./actions.js";
import {
  box,
  button,
  dialog,
  drop,
  expect,
  expectAccessible,
  fixtures,
  open,
  sentence,
  settled,
  stored,
  test,
} from "./support.js";

const engine = await createEngine();
const phrase = (page, words) => page.locator(".switches").getByLabel(words);
const whole = (amount) => Math.round(amount).toLocaleString("en");

test("a pump goes from its files to an answer in 10 actions, and to a report of the yearly saving in 12 more", async ({
  page,
}) => {
  await page.goto("./");
  await settled(page);
  const me = user(page);
  await me.other(() => drop(page, fixtures("pump-bill.csv", "pump-log.csv")));
  await me.type("0.8", dialog(page).getByLabel("Inspection cost, for 7 rows"));
  await me.type("400", dialog(page).getByLabel("Cost of a defect shipped"));
  await settled(page);
  await me.click(button(dialog(page), "Open as a new case"));
  await expect(page.getByText("Proved best", { exact: true })).toBeVisible();
  await expect(box(page, "/inputs/scrap")).toHaveValue("remade");
  me.tookAtMost(10);

  await me.type("12 in 4,000", box(page, "/inputs/operations/2/defectRate"));
  await me.click(phrase(page, "A station has a fixed cost"));
  await me.type("18,000 a year", box(page, "/inputs/operations/1/inspectionFixedCost"));
  await expect(page.locator(".answer")).toContainText("volume is 1");
  await me.type("1000/month", box(page, "/inputs/products/0/volume"));
  await me.click(phrase(page, "Some rejects are reworked"));
  await me.type("80", box(page, "/inputs/operations/0/reworkShare"));
  await me.type("6");
  await me.click(button(page, "What we do today"));
  await me.click(page.locator(".ticks").getByLabel("Rotor"));
  await settled(page);

  const pump = await stored(page);
  const [assembly, rotor, shaft] = pump.inputs.operations;
  expect([assembly.reworkShare, assembly.reworkCost, rotor.inspectionFixedCost]).toEqual([0.8, 6, 18000]);
  expect([shaft.defectRate, pump.inputs.products[0].volume]).toEqual([0.003, 12000]);
  const best = engine.solve(pump);
  const saving = engine.evaluate({ ...pump, plan: pump.today }).objective - best.objective;
  await expectAccessible(page);

  await me.click(button(page, "Export"));
  await me.click(page.locator(".menu-list").getByRole("button", { name: "Report" }));
  me.tookAtMost(12);
  await expect(page.locator(".report-first")).toContainText(`That saves ${whole(saving)} per year`);
  await expect(page.getByRole("table", { name: "Units to start per year" })).toContainText(
    whole(best.details.operations[2].unitsStarted),
  );
});

test("a line in seconds, with doubled machines, costs by the hour and an output a shift, needs no sum by hand", async ({
  page,
}) => {
  const steps = [
    ["Saw", "99", "40 s", "1", "10 s"],
    ["Turn", "97", "1:50", "2", "20 s"],
    ["Mill", "98", "95 s", "2", "25 s"],
    ["Drill", "99.5", "50 s", "1", "15 s"],
    ["Grind", "96", "58 s", "1", "30 s"],
    ["Wash", "99.9", "30 s", "1", "12 s"],
  ];
  await page.goto("./");
  await page.getByRole("button", { name: /^Start blank: .*line/ }).click();
  await phrase(page, "paid by the hour").check();
  for (const [row, [name, ...cells]] of steps.entries()) {
    if (row === 0) await box(page, "/inputs/machines/0/name").fill(name);
    else await user(page).type(name, page.getByLabel("Name of a new machine"));
    for (const [at, key] of ["yield", "processTime", "count", "inspectionTime"].entries())
      await box(page, `/inputs/machines/${row}/${key}`).fill(cells[at]);
    if (row > 0) continue;
    await box(page, "/inputs/machines/0/runningCost").fill("60");
    await box(page, "/inputs/machines/0/inspectionRunningCost").fill("36");
  }
  await box(page, "/inputs/escapePenalty").fill("25");
  await box(page, "/inputs/goodOutput").fill("400 a shift");
  await settled(page);

  await expect(box(page, "/inputs/machines/1/processTime")).toHaveValue("110");

  // Without stations, every step works on all that is released, at 60 an hour.
  const released = 50 / steps.reduce((good, [, share]) => (good * share) / 100, 1);
  const line = await stored(page);
  const { details, objective } = engine.solve(line);
  expect(details.goodOutput * 480).toBeCloseTo(400, 9);
  expect(details.arrivalRate * 60).toBeCloseTo(released, 9);
  const idle = engine.evaluate({ ...line, plan: { inspect: [] } });
  expect(idle.breakdown.processing * 60).toBeCloseTo((released * (40 + 110 + 95 + 50 + 58 + 30) * 60) / 3600, 9);
  await expect(sentence(page)).toContainText(
    `to make 400 good units per shift. The line then costs ${(objective * 60).toFixed(2)} per h`,
  );
  await button(page, "Try plans").click();
  await expect(page.locator(".line-server .parallel")).toHaveText(["×2", "×2"]);
});

test("approximate queues are said to be so, and one click simulates the best plan and its rivals", async ({ page }) => {
  const line = example("serial-line/board-assembly");
  await open(page, { ...line, options: { replications: 4, measuredUnits: 2000, warmUpUnits: 500 } });
  await expect(page.locator(".line-rework")).toHaveCount(engine.solve(line).details.stations);
  await button(page, "Check it by simulation").click();
  const rivals = page.getByRole("table", { name: "The best plan and its nearest rivals" });
  await expect(rivals.locator("tbody tr")).toHaveCount(4);
  await expect(rivals.locator("tbody tr").first()).toContainText(/\d ± \d/);
  await expect(page.getByRole("table", { name: "Formula and simulation" })).toContainText("Work in process");
  await expectAccessible(page);
});

test("an overloaded line offers one more machine, which mends it", async ({ page }) => {
  const machine = (name, processTime) => ({ name, yield: 1, processTime, processCost: 1, inspectionTime: 5 });
  const inputs = { machines: [machine("Cut", 20), machine("Weld", 60)], goodOutput: 0.025 };
  await open(page, { version: 1, model: "serial-line", units: { currency: "€", time: "s" }, inputs });
  await expect(sentence(page)).toContainText("No plan fits");
  await expect(page.locator(".line-options li").first()).toContainText(
    "makes 90 good units per h and costs €180.00 per h, with the bottleneck busy 75% of the time",
  );
  await button(page, "Add one machine at Weld").click();
  await expect(box(page, "/inputs/machines/1/count")).toHaveValue("2");
  await expect(sentence(page)).toContainText("costs €180.00 per h");
  await expect(page.locator("main")).not.toContainText(/per s\b/);
});

test("a line that chooses its rate is told what one more machine is worth", async ({ page }) => {
  const line = example("serial-line/circuit-board-line");
  const { objective, details } = engine.solve(line);
  const at = line.inputs.machines.findIndex(({ name }) => name === details.bottleneck);
  const gain = engine.solve(withValue(line, `/inputs/machines/${at}/count`, 2)).objective - objective;
  await open(page, line);
  await button(page, "Work it out").click();
  await expect(page.locator(".line-options li").first()).toContainText(
    `Worth €${gain < 1 ? Number(gain.toPrecision(3)) : gain.toFixed(2)} per min`,
  );
});
