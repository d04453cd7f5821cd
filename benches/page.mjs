// How quickly the page answers, in Chromium: scripts/bench page/responsiveness.
// Each measurement is made in five fresh pages. A sample, such as the seventh step, counts with its
// median over them, which leaves out the machine's own pauses; every sample must meet the goal.
// UNCOUPLE_CHROMIUM names the browser, if it is not Playwright's own.
// UNCOUPLE_SYSTEMS and UNCOUPLE_LARGE_SYSTEMS name the folders of published systems, whose rows are skipped without them.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { SITE_FOLDER, serveSite } from "../tests/browser/harness/fixtures.js";
import { Explore, HOMEWORK, banded, blowUp, dense } from "../tests/browser/pages/explore.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");

/** Runs in the page: defines `timed`, the milliseconds from an action to the frame after its effect. */
function instrument() {
  window.timed = (act, isDone) =>
    new Promise((resolve) => {
      const start = performance.now();
      // Judged when a frame begins, since a state between two effects is never seen.
      let isWatching = false;
      const judge = () => {
        isWatching = false;
        if (!isDone()) return;
        observer.disconnect();
        setTimeout(() => resolve(performance.now() - start));
      };
      const observer = new MutationObserver(() => {
        if (!isWatching) requestAnimationFrame(judge);
        isWatching = true;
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

/** A second after the first result, which is sooner than a person could act on it. */
async function loaded(page, keys) {
  const explore = await Explore.solved(page, keys);
  await page.waitForTimeout(1000);
  return explore;
}

async function stepThrough(page) {
  const last = Number(await page.locator(".timeline input").getAttribute("max"));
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

/** `drawn` is a selector that the matrix must match in the end, or the row would measure something else. */
const steps = (m, width, drawn) => async (page) => {
  await page.setViewportSize({ width, height: 768 });
  await loaded(page, { m });
  const times = await stepThrough(page);
  await page.locator(`.pane-current .matrix${drawn}`).waitFor();
  return times;
};

async function edits(page) {
  await loaded(page, { m: dense(4) });
  const times = [];
  for (let constant = 1; constant <= 20; constant++) {
    const time = await page.evaluate((constant) => {
      let hasBegun = false;
      new MutationObserver(() => (hasBegun = true)).observe(document.querySelector(".result-own .result-body"), { attributeFilter: ["aria-busy"] });
      const isSolved = () => hasBegun && document.querySelector(".workspace-main [aria-busy=true]") === null;
      return window.timed(() => window.type(`x+${constant}`), isSolved);
    }, constant);
    times.push(time);
  }
  return times;
}

/** The longest task from the moment that `start` is called until the last step is shown. */
const longestTask = (start, outcome) => async (page) => {
  const explore = await loaded(page, { m: dense(2), p: 1048583 });
  await page.evaluate(() => (window.longTasks.length = 0));
  await start(explore);
  await explore.own.getByText(outcome).waitFor();
  await explore.settled();
  await stepThrough(page);
  // The browser reports only tasks of 50 ms or more.
  return [await page.evaluate(() => Math.max(0, ...window.longTasks.map((task) => task.duration)))];
};

async function chooseBlowUp(explore) {
  await explore.button("Examples").click();
  await explore.page.getByText("The blow-up", { exact: true }).click();
}

const pasteBlowUp = (explore) => explore.paste(explore.cell(1, 1), blowUp(7));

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

/** From a paste until the input is shown, and until the first step is, on a run that takes minutes. */
async function firstSteps(page) {
  await loaded(page, { m: dense(2) });
  return page.evaluate(async (text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const shows = (step) => () => new RegExp(`^Step ${step} of [1-9]\\d* so far`).test(document.querySelector(".stepper-position").textContent);
    const input = await window.timed(() => document.querySelector(".grid input").dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })), shows(0));
    return [input, input + (await window.timed(() => document.querySelector("[aria-label='Next step']").click(), shows(1)))];
  }, blowUp(9));
}

/** From each of 20 events until the curves have changed. `prepare` returns the page's function that sends one. */
const replots = (m, prepare) => async (page) => {
  await loaded(page, { m });
  await page.locator(".plot").scrollIntoViewIfNeeded();
  const move = await prepare(page);
  const times = [];
  for (let count = 1; count <= 20; count++) {
    const time = await move.evaluate((move, count) => {
      const curves = () => document.querySelector(".plot-curves .chart svg").innerHTML;
      const before = curves();
      return window.timed(() => move(count), () => curves() !== before);
    }, count);
    times.push(time);
  }
  return times;
};

async function holdRing(page) {
  const ring = page.locator(".plot-curves .plot-handle").first();
  await ring.hover();
  await page.mouse.down();
  return ring.evaluateHandle((ring) => {
    const { x, y, width, height } = ring.getBoundingClientRect();
    return (count) => ring.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, clientX: x + width / 2, clientY: y + height / 2 - 4 * count }));
  });
}

const holdSlider = (page) =>
  page.getByLabel("Slider of k").evaluateHandle((slider) => () => {
    slider.stepUp();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });

/** From the choice of a file until the first equations of its cascade are painted. */
const opening = (path) => async (page) => {
  await loaded(page, {});
  const time = await page.evaluate((text) => {
    const [transfer, picker] = [new DataTransfer(), document.querySelector("input[type=file]")];
    transfer.items.add(new File([text], "system.m"));
    picker.files = transfer.files;
    const isShown = () => document.querySelector(".cascade .equation math")?.checkVisibility();
    return window.timed(() => picker.dispatchEvent(new Event("change", { bubbles: true })), isShown);
  }, readFileSync(path, "utf8"));
  return [time];
};

const cascadeRows = (folder, names) => (folder ? names.map((name) => [`${name} shows its cascade`, 2000, opening(join(folder, name))]) : []);

const MEASUREMENTS = [
  ["A step is painted, n = 8, as a heat map", 50, steps(dense(8), 320, ".heat-map")],
  ["A step is painted, n = 8, as chips", 50, steps(dense(8), 1366, ":has(.chip)")],
  ["A step is painted, n = 8, written out", 50, steps(banded(8), 1920, ":has(math)")],
  ["A 4×4 edit shows both results", 150, edits],
  ["Longest main-thread task, the blow-up example", 100, longestTask(chooseBlowUp, "degree 725")],
  ["Longest main-thread task, the blow-up at n = 7", 100, longestTask(pasteBlowUp, "Order 7")],
  ["The input and the first step of a run of minutes", 1000, firstSteps],
  ["An edit ends a running job", 200, interruptions],
  ["A dragged value repaints its plot", 50, replots(HOMEWORK, holdRing)],
  ["A parameter's slider repaints its plot", 50, replots("x'' = -k x - x'/5 + cos(2t), x(0) = 1, x'(0) = 0", holdSlider)],
  ...cascadeRows(process.env.UNCOUPLE_SYSTEMS, ["fuchsia_lee_3.m", "initial_ladder.m"]),
  ...cascadeRows(process.env.UNCOUPLE_LARGE_SYSTEMS, ["initial_tenniscourt.m"]),
];

/** On Linux, the ticks that a virtual machine's host has withheld, and all ticks. Pages suffer much from it. */
function ticks() {
  if (!existsSync("/proc/stat")) return { stolen: 0, all: performance.now() };
  const counts = readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number);
  return { stolen: counts.at(-1), all: counts.reduce((sum, count) => sum + count) };
}

const RUNS = 5;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const site = await serveSite(process.argv[2] ?? SITE_FOLDER);
const browser = await chromium.launch({ executablePath: process.env.UNCOUPLE_CHROMIUM });
const table = {};
for (const [name, goal, measure] of MEASUREMENTS) {
  const runs = [];
  const before = ticks();
  while (runs.length < RUNS) {
    const page = await browser.newPage({ baseURL: site.url, viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    await page.addInitScript(instrument);
    runs.push((await measure(page)).map(Math.round));
    await page.close();
  }
  const times = runs[0].map((_, sample) => median(runs.map((run) => run[sample])));
  const worst = Math.max(...times);
  const verdict = worst <= goal ? "met" : "MISSED";
  const after = ticks();
  table[name] = {
    samples: times.length,
    median: median(times),
    worst,
    "goal, ms": goal,
    verdict,
    "worst in any page": Math.max(...runs.flat()),
    "% stolen": Math.round((100 * (after.stolen - before.stolen)) / (after.all - before.all)),
  };
}
console.table(table);
await browser.close();
site.stop();
