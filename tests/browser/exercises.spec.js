import { pathToFileURL } from "node:url";
import { encodeLink } from "../../dist/case/link.js";
import { createEngine } from "../../dist/index.js";
import { readCsv } from "../../dist/sheets/csv.js";
import { readXlsx } from "../../dist/sheets/xlsx-read.js";
import { shapeOf, writeCode } from "../../web/features/classroom/exercise/code.ts";
import { example, firstExampleOf, modelIds } from "../examples.js";
import { exerciseOn, handInOf } from "../page/classroom.js";
import { SITE } from "./site.js";
import {
  button,
  choose,
  dialog,
  downloaded,
  drop,
  expect,
  expectAccessible,
  open,
  ownPlan,
  paste,
  sentence,
  settled,
  test,
} from "./support.js";

const BEST = ["Frame painting", "Fork", "Wheel building", "Brake"];
const table = (page) => page.getByRole("table", { name: "Students" });
const codeBox = (page) => page.getByLabel("Paste your students' codes");

async function handOut(page) {
  await button(page, "Hand it out").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await button(dialog(page), "Close").click();
  return link;
}

async function begin(page, link, name) {
  await page.goto(link);
  await page.getByLabel("Your name or student number").fill(name);
  await button(page, "Start").click();
  await expect(button(page, "Hand in")).toBeVisible();
}

async function toggle(page, names) {
  for (const name of names) await page.getByRole("switch", { name }).click();
}

async function handIn(page) {
  await page.getByRole("button", { name: /^Hand in/ }).click();
  return page.getByLabel("Your code").inputValue();
}

/** Six students in ten find the best plan of the bicycle. */
async function codesFor(exercise, count) {
  const shape = shapeOf(
    exercise,
    (await createEngine()).describe().models.find(({ id }) => id === "assembly-network"),
  );
  return Array.from({ length: count }, (_, number) =>
    writeCode(handInOf(exercise, `S${number}`, { inspect: BEST.filter((_, at) => number % 10 !== at) }), shape),
  );
}

for (const where of ["site", "single file"]) {
  test(`from the ${where}, a lecturer sets an exercise, three students hand in, and the marks are exported`, async ({
    page,
    visitor,
    site,
  }) => {
    await page.goto(
      `${where === "site" ? site : pathToFileURL(`${SITE}/qualopt.html`).href}#example=assembly-network/bicycle`,
    );
    await choose(page, "Teach", "Set an exercise");
    await dialog(page).getByLabel("Title", { exact: true }).fill("Week 3");
    await page.getByLabel("Instructions").fill("By Friday. <b>No</b> solver.");
    await page.getByLabel("Limit the plans").check();
    await page.getByLabel("Plans", { exact: true }).fill("2");
    await page.getByLabel("Show the best plan").selectOption("handIn");
    await expect(dialog(page)).toContainText("a determined student can run the solver");
    const link = await handOut(page);

    // The first uses both tries, and can get no more by reloading.
    const first = await visitor();
    await begin(first, link, "Student A");
    await expect(first.locator("main")).toContainText("By Friday. <b>No</b> solver.");
    await toggle(first, ["Frame painting", "Wheel building"]);
    await expect(ownPlan(first)).not.toContainText("€");
    const price = first.getByRole("button", { name: /^Price it/ });
    await price.click();
    await expect(ownPlan(first)).toContainText("€21.88");
    await toggle(first, ["Fork"]);
    await price.click();
    await expect(price).toContainText("0 tries left");
    await toggle(first, ["Brake"]);
    await first.reload();
    await expect(first.getByRole("switch", { checked: true })).toHaveCount(4);
    await expect(price).toBeDisabled();
    await expect(first.locator("body")).not.toContainText(/17\.82|Show the best|Teach|Export/);
    const a = await handIn(first);

    // The second hands in, looks at the best and copies it, which earns neither praise nor a new code.
    const second = await visitor();
    await begin(second, link, "=1+1");
    await toggle(second, ["Frame painting", "Wheel building"]);
    const b = await handIn(second);
    await button(second, "Show the best plan").click();
    await toggle(second, ["Fork", "Brake"]);
    await expect(ownPlan(second)).toContainText("as good as the best");
    await expect(sentence(second)).toContainText("The solver wins");
    await expect(second.getByRole("button", { name: /^Hand in/ })).toHaveCount(0);
    await second.reload();
    await expect(second.getByLabel("Your code")).toHaveValue(b);

    // The third is on a phone, and the mail cuts a first code short.
    const third = await visitor({ viewport: { width: 360, height: 740 } });
    await begin(third, link, "Student C");
    await toggle(third, ["Final assembly"]);
    const c = await handIn(third);

    await choose(page, "Teach", "My class");
    await paste(
      codeBox(page),
      `Hello,\nmine is ${a}. Thanks\n"x","${b}"\nFrom C: ${c.slice(0, -6)}\n> ${c}\nAgain: ${a}`,
    );
    await expect(table(page).locator("tbody tr")).toHaveText([
      /Student A100Best€17.822/,
      /=1\+15423%€21.880/,
      /Student C0153%€45.120/,
    ]);
    await expect(page.getByRole("table", { name: "Codes set aside" }).locator("tbody tr")).toHaveText([
      /Cut off.*Probably Student C/,
      /same code twice.*Student A/,
    ]);
    await button(page, "Show the data").click();
    await expect(page.getByRole("row", { name: "Brake: left out 2" })).toBeVisible();
    await button(page, "Student A").click();
    await expect(dialog(page).locator("tbody tr").first()).toContainText("€21.88");
    await button(dialog(page), "Close").click();
    await page.getByLabel("Hide names").check();
    await page.reload();
    await expect(table(page)).toContainText("Student 3");
    await expect(page.locator("body")).not.toContainText(/Student [AC]|=1\+1|From C/);

    const csv = (await downloaded(page, () => button(page, "Marks as CSV").click())).buffer.toString();
    expect(csv).toContain(`"'=1+1",54,22.`);
    const [sheet] = await readXlsx(
      new Uint8Array((await downloaded(page, () => button(page, "Marks as a workbook").click())).buffer),
    );
    for (const { rows } of [sheet, readCsv(csv.slice(1), "marks", ",")]) {
      expect(rows.slice(1, 4).map(([name, mark]) => `${name} ${mark}`)).toEqual([
        "=1+1 54",
        "Student A 100",
        "Student C 0",
      ]);
    }
  });
}

test("on every model, a student with their own numbers is marked on those", async ({ page, visitor }) => {
  test.slow();
  const student = await visitor();
  for (const model of modelIds) {
    await open(page, model === "sampling-plan" ? "sampling-plan/incoming-lots" : firstExampleOf(model));
    await choose(page, "Teach", "Set an exercise");
    await page.getByLabel("their own numbers").check();
    await page.getByLabel("Show the best plan").selectOption("handIn");
    await student.goto("about:blank");
    await begin(student, await handOut(page), "20260042");
    const code = await handIn(student);
    await button(student, "Show the best plan").click();
    await expect(sentence(student)).toBeVisible();
    await expect(ownPlan(student)).not.toContainText("being priced");
    // A starting plan that overloads a line has no price.
    const [, price = "Breaks a limit"] = await ownPlan(student).locator("strong").allTextContents();

    await paste(page.locator("body"), code);
    await expect(table(page).locator("tbody tr"), model).toContainText(price);
    await expect(table(page)).not.toContainText("Remarks");
  }
});

test("a part of the plan that is set stays set, and sliders do not change what is handed in", async ({
  page,
  visitor,
}) => {
  await open(page, "cost-of-quality/order-entry");
  await choose(page, "Teach", "Set an exercise");
  await page.getByText("What students may change").click();
  await dialog(page)
    .getByRole("checkbox", { name: /Inspect|Check/ })
    .uncheck();
  await button(page, "Add a slider").click();
  await expectAccessible(page);
  const student = await visitor();
  await begin(student, await handOut(page), "Student A");
  await student.getByRole("switch", { name: /Order review/ }).click();
  await expect(student.locator(".notice")).toContainText("for you");
  await expect(ownPlan(student)).toContainText("14.01");
  await student.getByRole("slider").press("End");
  await expect(ownPlan(student)).not.toContainText("14.01");
  const code = await handIn(student);
  await expectAccessible(student);
  await drop(page, { "responses.csv": `Time,Code\r\n09:00,${code}\r\n` });
  await expect(table(page).locator("tbody tr")).toContainText("Best14.01");
});

test("a double plan is built, or made single, and handed in whole", async ({ page, visitor }) => {
  const theCase = {
    ...example("aql-plan/fasteners"),
    inputs: { lotSize: 2500, aql: 0.01, stages: 2, severity: "reduced" },
  };
  await open(page, theCase);
  await choose(page, "Teach", "Set an exercise");
  const link = await handOut(page);
  const codes = [];
  // The standard's reduced double plan for letter K: 32 + 32, with 0/4 and then 1/5.
  for (const [name, numbers] of Object.entries({
    "Student A": { "(n)": 32, "(n₂)": 32, "(c₂)": 1, "(r)": 4, "(r₂)": 5 },
    "Student B": { "(n)": 32, "(n₂)": 0, "(r)": 4 },
  })) {
    const student = await visitor();
    await begin(student, link, name);
    for (const [name, value] of Object.entries(numbers)) await student.getByRole("textbox", { name }).fill(`${value}`);
    await settled(student);
    await expectAccessible(student);
    codes.push(await handIn(student));
  }
  await paste(page.locator("body"), codes.join(" "));
  await expect(table(page).locator("tbody tr")).toHaveText([/Student A100Best/, /Student B0Not the standard's plan/]);
});

test("a number that is set cannot be moved, and a student may inspect nothing", async ({ page, visitor }) => {
  const supplier = example("least-cost-sampling/steady-supplier");
  const inputs = { lotSize: 500, defectRate: supplier.inputs.defectRate, inspectionCost: 100, escapeCost: 1 };
  await open(page, { ...supplier, inputs });
  await choose(page, "Teach", "Set an exercise");
  await page.getByText("What students may change").click();
  await dialog(page).getByLabel("Acceptance number").uncheck();
  const student = await visitor();
  await begin(student, await handOut(page), "Student A");
  await expect(student.getByRole("slider", { name: "(c)" })).toBeDisabled();
  await expect(student.getByRole("textbox", { name: "(c)" })).toBeDisabled();
  await student.getByRole("slider", { name: "(n)" }).press("Home");
  await paste(page.locator("body"), await handIn(student));
  await expect(table(page).locator("tbody tr")).toContainText("Student A100Best");
});

test("five hundred codes are marked on a computer that is given the exercise afterwards", async ({ page }) => {
  const exercise = exerciseOn("assembly-network/bicycle");
  const codes = await codesFor(exercise, 500);
  await page.goto("./");
  await choose(page, "Open", "My class");
  await paste(codeBox(page), codes.join("\n"));
  await expect(dialog(page)).toContainText("set in another browser");
  await paste(codeBox(page), `https://example.org/${encodeLink({ handout: exercise, view: { mode: "exercise" } })}`);
  await expect(page.locator(".stats")).toContainText("Students500Found the best30060%");
  await settled(page);
  expect(await table(page).locator("tr").count()).toBeLessThan(60);
  await expectAccessible(page);
});

test("an exercise's file may come with the codes, and undoing their removal keeps those pasted since", async ({
  page,
}) => {
  const exercise = exerciseOn("assembly-network/bicycle");
  const codes = await codesFor(exercise, 5);
  await page.goto("./");
  await choose(page, "Open", "My class");
  const other = encodeLink({ handout: { ...exercise, id: 5 }, view: { mode: "exercise" } });
  await paste(codeBox(page), `${codes[0]} quoted https://example.org/${other}`);
  await expect(dialog(page)).toContainText("set in another browser");
  await button(dialog(page), "Close").click();
  await drop(page, { "week.json": JSON.stringify(exercise), "responses.csv": codes.slice(0, 3).join("\n") });
  await expect(page.locator(".stats")).toContainText("Students3");
  await button(page, "Remove all codes").click();
  await paste(codeBox(page), codes.slice(3).join(" "));
  await expect(page.locator(".stats")).toContainText("Students2");
  await button(page, "Undo").click();
  await expect(page.locator(".stats")).toContainText("Students5");
});
