import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "@playwright/test";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Runs in the page. Tables take most of axe's time, so one that has passed is not checked again until it changes. */
async function findViolations() {
  window.passedTables ??= new Set();
  const looks = (table) => {
    const surroundings = [];
    for (let outer = table.parentElement; outer; outer = outer.parentElement)
      surroundings.push(outer.cloneNode().outerHTML);
    return `${surroundings}${table.offsetWidth}${table.outerHTML}`;
  };
  const tables = document.querySelector("dialog[open]") ? [] : [...document.querySelectorAll("table")];
  const exclude = tables.filter((table) => window.passedTables.has(looks(table)));
  for (const table of tables) window.passedTables.add(looks(table));
  const options = { resultTypes: ["violations"], rules: { "target-size": { enabled: true } } };
  const { violations } = await window.axe.run({ exclude }, options);
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 200)).join(" | ")}`);
}

export async function expectAccessible(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  expect(await page.evaluate(findViolations)).toEqual([]);
}
