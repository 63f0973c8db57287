// How long the picture takes to follow a slider in presentation mode, in headless Chromium.
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "../../wasm/tasks/toolchain.mjs";
import { SITE, serveSite } from "../browser/site.js";
import { duration, printTable } from "./measure.js";

const EXAMPLES = [
  "process-mean/circuit-boards",
  "sampling-plan/incoming-lots",
  "assembly-network/thesis",
  "cost-of-quality/order-entry",
  "serial-line/four-machines",
  "serial-line/system-1",
  "serial-line/system-2",
];

/** From each input event to the frame after the one in which the new answer is drawn. */
async function dragFirstSlider() {
  const slider = document.querySelector(".slider input");
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  for (let move = 1; move <= 40; move++) {
    await frame();
    const start = performance.now();
    slider.value = Number(slider.min) + ((slider.max - slider.min) * move) / 57;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise((resolve) => setTimeout(resolve));
    while (document.querySelector(".stale"));
    await frame();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b);
}

export default async function () {
  if (!existsSync(SITE) || !findChromium()) return console.log("\nSliders: needs `npm run build` and Chromium.");
  const site = await serveSite();
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  const rows = [];
  for (const id of EXAMPLES) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    await page.goto(`${site.url}#mode=present&example=${id}`);
    await page.locator("figure").first().waitFor();
    const times = await page.evaluate(dragFirstSlider);
    rows.push({ Example: id, Median: duration(times[20]), "9 in 10 within": duration(times[36]) });
    await page.close();
  }
  await browser.close();
  site.close();
  printTable("From a slider's move to the redrawn picture", rows);
}
