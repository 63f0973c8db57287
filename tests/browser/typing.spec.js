import {
  box,
  button,
  confirm,
  dialog,
  expect,
  expectAccessible,
  exported,
  open,
  paste,
  sentence,
  settled,
  stored,
  test,
} from "./support.js";

async function type(page, pointer, text) {
  await box(page, pointer).fill("");
  await box(page, pointer).pressSequentially(text);
  await box(page, pointer).blur();
}
const RATE = "/inputs/operations/0/defectRate";
const COST = "/inputs/products/0/externalFailureCost";

test("a bare number means what its box shows, and the case keeps fractions", async ({ page }) => {
  await open(page, "assembly-network/bicycle");
  for (const [text, shown] of [
    ["0.5", "0.5%"],
    ["0.005", "0.005%"],
    ["12 of 4,000", "0.3%"],
  ]) {
    await type(page, RATE, text);
    await expect(box(page, RATE)).toHaveValue(shown);
  }
  await type(page, COST, "40,000");
  await type(page, "/inputs/operations/0/unitCost", "=18000/12");
  const { inputs } = await stored(page);
  expect([
    inputs.operations[0].defectRate,
    inputs.operations[0].unitCost,
    inputs.products[0].externalFailureCost,
  ]).toEqual([0.003, 1500, 40000]);

  await open(page, "sampling-plan/incoming-lots");
  await type(page, "/inputs/acceptableQuality", "0.65");
  await expect(box(page, "/inputs/acceptableQuality")).toHaveValue("0.65%");
  await type(page, "/inputs/acceptableQuality", "50 ppm");
  await box(page, "/inputs/acceptableQuality").fill("80");
  await box(page, "/inputs/acceptableQuality").blur();
  await expect(box(page, "/inputs/acceptableQuality")).toHaveValue("80 ppm");
});

test.describe("in German", () => {
  test.use({ locale: "de-DE", permissions: ["clipboard-read", "clipboard-write"] });

  test("numbers go in and come out with decimal commas, until the switch is used", async ({ page }) => {
    await open(page, "assembly-network/thesis");
    await expect(sentence(page)).toContainText("79,34");
    expect((await exported(page, "Results as CSV")).buffer.toString()).toMatch(/Cost;79,3/);
    await type(page, RATE, "1,25");
    await box(page, RATE).focus();
    await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.press("Control+c");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Op1\t1,25%");
    await type(page, COST, "18.000");
    await expect(box(page, COST)).toHaveValue("18000");

    await page.getByRole("button", { name: /Use decimal points/ }).click();
    await page.reload();
    await expect(box(page, RATE)).toHaveValue("1.25%");
  });
});

test("pasted rates without a sign are asked about, and a broken block is refused", async ({ page }) => {
  await open(page, "assembly-network/thesis");
  await box(page, RATE).click();
  await paste(box(page, RATE), "0.02\n0.035\n");
  await dialog(page).getByLabel("Fractions").check();
  await expectAccessible(page);
  await confirm(page, "Paste");
  await expect(box(page, "/inputs/operations/1/defectRate")).toHaveValue("3.5%");

  await box(page, "/inputs/operations/0/name").click();
  await paste(box(page, "/inputs/operations/0/name"), '"Big gear\t1%\nNut\t2%');
  await expect(page.locator(".notice")).toContainText("Nothing was pasted: row 1 opens a quotation mark");
  await expect(box(page, "/inputs/operations/0/name")).toHaveValue("Op1");
});

test("times and rates are typed with their units, and shown in units of their own", async ({ page }) => {
  const TIME = "/inputs/machines/0/processTime";
  await open(page, "serial-line/circuit-board-line");
  await type(page, TIME, "45 s");
  await expect(box(page, TIME)).toHaveValue("0.75");
  await box(page, "/inputs/arrivalRate").fill("96/shift");
  await expect(page.getByText("Read as 0.2 units/min, with a shift of 8 h.")).toBeVisible();
  await box(page, "/inputs/arrivalRate").blur();

  await page.getByLabel("Unit of time for Process time").selectOption("s");
  await page.getByLabel("Unit of time for Arrival rate").selectOption("shift");
  await page.getByLabel("Unit of time for Holding cost").selectOption("h");
  await expect(box(page, "/inputs/arrivalRate")).toHaveValue("96");
  await type(page, TIME, "30");
  await expect(sentence(page)).toContainText(/96 units per shift.* per h/);
  await settled(page);
  await expectAccessible(page);
  expect((await stored(page)).inputs.machines[0].processTime).toBe(0.5);
});

test("another unit of time offers to convert the numbers", async ({ page }) => {
  await open(page, "serial-line/circuit-board-line");
  await type(page, "/inputs/arrivalRate", "0.2");
  await page.getByText("Title, notes and units").click();
  await type(page, "/units/time", "hour");
  await button(page, "Convert").click();
  await expect(box(page, "/inputs/arrivalRate")).toHaveValue("12");
  await expect(sentence(page)).toContainText(/Selective soldering.*83\.\d\d per hour/);
  await type(page, "/units/time", "day");
  await button(page, "Keep the numbers").click();
  await expect(box(page, "/inputs/arrivalRate")).toHaveValue("12");
});

test("a case's first time sets the unit of the others, and a later one does not", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: /^Start blank: .*line/ }).click();
  const [process, inspection] = ["processTime", "inspectionTime"].map((key) => `/inputs/machines/0/${key}`);
  await type(page, process, "40/h");
  await expect(box(page, process)).toHaveValue("1.5");
  await type(page, process, "45 s");
  await type(page, inspection, "2 min");
  await expect(box(page, process)).toHaveValue("45");
  await expect(box(page, inspection)).toHaveValue("120");
  expect((await stored(page)).inputs.machines[0]).toMatchObject({ processTime: 0.75, inspectionTime: 2 });
});

test("a first time sets the unit from the picture's editor too", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: /^Start blank: .*line/ }).click();
  await type(page, "sketch:/inputs/machines/0/processTime", "45 s");
  await expect(box(page, "/inputs/machines/0/processTime")).toHaveValue("45");
});
