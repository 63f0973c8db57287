import { example, firstExampleOf, modelIds } from "../examples.js";
import {
  box,
  button,
  choose,
  dialog,
  downloaded,
  drop,
  expect,
  expectAccessible,
  open,
  ownPlan,
  sentence,
  settled,
  test,
} from "./support.js";

const COST = "/inputs/products/0/externalFailureCost";
const MARKUP = '<img src=x onerror="alert(1)"> & **bold**';
const card = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const step = (page, number) => dialog(page).getByRole("group", { name: `Step ${number}` });

test("a lesson changes the case step by step, saves nothing, and returns to the case that was open", async ({
  page,
}) => {
  await open(page, "assembly-network/thesis");
  await box(page, "/inputs/operations/0/defectRate").fill("20%");
  await choose(page, "Teach", "Guided lesson");
  await expect(ownPlan(page)).toContainText("€45.12");
  await button(page, "Next").click();
  await expect(box(page, COST)).toHaveValue("600");
  await expect(sentence(page)).toContainText("Final assembly");
  await button(page, "Back").click();
  await expect(ownPlan(page)).toContainText("€45.12");
  // A reload that races a change of address loses the entry's state.
  await page.evaluate(() => history.replaceState(null, ""));
  await page.reload();
  await button(page, "Leave the lesson").click();
  await expect(sentence(page)).toContainText("87.62");
  await box(page, "/inputs/operations/0/defectRate").fill("21%");
  await choose(page, "Open", "My cases");
  await expect(dialog(page).locator(".saved-case")).toHaveCount(1);
});

test("a lecturer writes a lesson over two models, and a student follows its link and its file", async ({
  page,
  visitor,
}) => {
  await open(page, "assembly-network/bicycle");
  await choose(page, "Teach", "Write a lesson");
  await page.getByLabel("question or title").fill("Two kinds of waste");
  await step(page, 1).getByLabel("Text").fill(MARKUP);
  await button(page, "Back to the page").click();
  await box(page, COST).fill("600");
  await button(page, "Sliders").click();
  await button(dialog(page), "Close").click();
  await button(page, "Add as a step").click();
  await expect(step(page, 2).getByLabel("Heading")).toBeFocused();
  await page.keyboard.type("Dearer");
  await button(page, "Back to the page").click();

  await open(page, "process-mean/jar-filling", { tab: "about" });
  await button(page, "Add as a step").click();
  await button(step(page, 2), "Delete this step").click();
  await button(dialog(page), "Undo").click();
  await expectAccessible(page);
  await button(page, "Hand it out").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  const file = await downloaded(page, () => button(page, "Save the lesson as a file").click());

  const student = await visitor();
  await student.goto(link);
  await expect(card(student)).toContainText(MARKUP);
  await expect(student.getByRole("slider")).toHaveCount(0);
  await button(student, "Next").click();
  await expect(card(student)).toContainText("Dearer.");
  await expect(box(student, COST)).toHaveValue("600");
  await expect(card(student).getByRole("slider")).toHaveCount(3);
  await button(student, "Next").click();
  await expect(button(student, "Finish")).toBeFocused();
  await student.reload();
  await expect(card(student)).toContainText("step 3 of 3");
  await expect(student.locator(".prose")).toContainText("Assumptions");

  await open(student, "sampling-plan/incoming-lots");
  const before = await sentence(student).textContent();
  await drop(student, { [file.name]: file.buffer.toString() });
  await expect(card(student)).toContainText("Two kinds of waste");
  await button(student, "Leave the lesson").click();
  await expect(sentence(student)).toHaveText(before);
});

test("a built-in lesson can be copied and changed, and waits under My class", async ({ page }) => {
  await open(page, "assembly-network/bicycle", { lesson: 1 });
  await button(page, "Copy and change").click();
  await step(page, 2).getByLabel("Heading").fill("Our own words");
  await button(step(page, 2), "Move up").click();
  await button(page, "Back to the page").click();
  await button(page, "Put the lesson away").click();
  await page.reload();
  await choose(page, "Teach", "My class");
  await page.getByRole("button", { name: /^Link to Why not/ }).click();
  await button(page, "Try it as a student").click();
  await expect(card(page)).toContainText("Our own words.");
  await expect(box(page, COST)).toHaveValue("600");
});

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("every lesson shows its words and its picture without scrolling", async ({ page }) => {
    test.slow();
    for (const model of modelIds) {
      await open(page, firstExampleOf(model));
      await choose(page, "Teach", "Guided lesson");
      await expect(button(page, "Next"), model).toBeInViewport({ ratio: 1 });
      await settled(page);
      await expect(
        page.locator(".figure-body").first().locator("canvas, svg[viewBox]:not(.icon)").first(),
        model,
      ).toBeInViewport({ ratio: 1 });
    }
  });

  test("the QR code is whole, and can fill the screen", async ({ page }) => {
    await open(page, { ...example("assembly-network/thesis"), title: "Ours" }, { mode: "present" });
    await button(page, "Share").click();
    const code = page.getByRole("img", { name: "QR code of the link" });
    await expect(code).toBeInViewport({ ratio: 1 });
    await button(page, "Fill the screen").click();
    expect((await code.last().boundingBox()).height).toBe(720);
    await page.keyboard.press("Escape");
    await expect(button(page, "Fill the screen")).toBeFocused();
  });
});
