// How quickly the page answers, in Chromium: node benches/page.mjs [SITE], after scripts/test.
// UNCOUPLE_CHROMIUM names the browser, if it is not Playwright's own.

import { createRequire } from "node:module";
import { SITE_FOLDER, serveSite } from "../tests/browser/harness/fixtures.js";
import { Explore, blowUp, dense } from "../tests/browser/pages/explore.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");

/** Runs in the page: defines `timed`, the milliseconds from an action to the frame after its effect. */
function instrument() {
  window.timed = (act, isDone) =>
    new Promise((resolve) => {
      const start = performance.now();
      const observer = new MutationObserver(() => {
        if (!isDone()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
      act();
    });
  window.type = (text) => {
    const field = document.querySelector(".grid input");
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({ type: "longtask" });
  const terminate = Worker.prototype.terminate;
  Worker.prototype.terminate = function () {
    terminate.call(this);
    window.onTerminate?.();
  };
}

async function stepThrough(page) {
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  const times = [];
  for (let step = 1; step <= last; step++) {
    const time = await page.evaluate((step) => {
      const isShown = () => document.querySelector(".stepper-position").textContent.includes(`Step ${step} `);
      return window.timed(() => document.querySelector("[aria-label='Next step']").click(), isShown);
    }, step);
    times.push(time);
  }
  return times;
}

async function steps(page) {
  await Explore.solved(page, { m: dense(8) });
  return stepThrough(page);
}

async function edits(page) {
  await Explore.solved(page, { m: dense(4) });
  const times = [];
  for (let constant = 1; constant <= 20; constant++) {
    const time = await page.evaluate((constant) => {
      let hasBegun = false;
      const isSolved = () => {
        const isBusy = document.querySelector("[aria-busy=true]") !== null;
        hasBegun ||= isBusy;
        return hasBegun && !isBusy;
      };
      return window.timed(() => window.type(`x+${constant}`), isSolved);
    }, constant);
    times.push(time);
  }
  return times;
}

async function longestTask(page) {
  const explore = await Explore.solved(page, { m: dense(2), p: 1048583 });
  await page.evaluate(() => (window.longTasks.length = 0));
  await explore.paste(explore.cell(1, 1), blowUp(7));
  await explore.own.getByText("Order 7").waitFor();
  await explore.settled();
  await stepThrough(page);
  // The browser reports only tasks of 50 ms or more.
  return [await page.evaluate(() => Math.max(0, ...window.longTasks.map((task) => task.duration)))];
}

async function interruptions(page) {
  const explore = await Explore.open(page, { m: blowUp(9) });
  const times = [];
  for (let constant = 1; constant <= 5; constant++) {
    await explore.stepper.getByText("Pivoting").waitFor();
    const time = await page.evaluate((constant) => {
      const start = performance.now();
      window.type(`x+${constant}`);
      return new Promise((resolve) => (window.onTerminate = () => resolve(performance.now() - start)));
    }, constant);
    times.push(time);
  }
  return times;
}

const MEASUREMENTS = [
  ["A step is painted, n = 8", 50, steps],
  ["A 4×4 edit shows both results", 150, edits],
  ["Longest main-thread task in the blow-up, n = 7", 100, longestTask],
  ["An edit ends a running job", 200, interruptions],
];

const site = await serveSite(process.argv[2] ?? SITE_FOLDER);
const browser = await chromium.launch({ executablePath: process.env.UNCOUPLE_CHROMIUM });
const table = {};
for (const [name, goal, measure] of MEASUREMENTS) {
  const page = await browser.newPage({ baseURL: site.url, viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.addInitScript(instrument);
  const times = (await measure(page)).map(Math.round).sort((a, b) => a - b);
  table[name] = { "goal, ms": goal, median: times[times.length >> 1], worst: times.at(-1), samples: times.length };
  await page.close();
}
console.table(table);
await browser.close();
site.stop();
