// Older Safari throws after 100 writes to the history in 30 seconds. Here Chromium is made to.

import { expect, test } from "../harness/fixtures.js";
import { Explore, SMALL } from "../pages/explore.js";

const PAUSE = 150;

function limitHistory() {
  const limit = (window.limit = { writes: [], refusals: 0, isClosed: false });
  for (const method of ["pushState", "replaceState"]) {
    const write = history[method].bind(history);
    history[method] = (...values) => {
      if (limit.isClosed || limit.writes.filter((time) => time > Date.now() - 30_000).length >= 100) {
        limit.refusals++;
        throw new DOMException("Attempt to use history more than 100 times per 30 seconds", "SecurityError");
      }
      limit.writes.push(Date.now());
      write(...values);
    };
  }
}

test.beforeEach(({ page }) => page.addInitScript(limitHistory));

const refusals = (page) => page.evaluate(() => window.limit.refusals);
const address = (page) => page.evaluate(() => decodeURIComponent(location.hash));
const refuseWrites = (page, isClosed) => page.evaluate((isClosed) => Object.assign(window.limit, { isClosed }), isClosed);

/** From here on the page's time passes only when the test says so. */
async function openWithClockStopped(page) {
  await page.clock.install();
  const explore = await Explore.solved(page, { m: SMALL });
  await page.clock.pauseAt(Date.now() + 60_000);
  return explore;
}

function type(explore, text) {
  return explore.cell(1, 1).evaluate((field, text) => {
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }, String(text));
}

/** Each keystroke comes just after the pause, which is the pace that asks for most writes. */
async function typeUpTo(explore, last) {
  for (let number = 1; number <= last; number++) {
    await type(explore, number);
    await explore.page.clock.runFor(PAUSE + 1);
  }
}

/** Goes to and fro between Explore and Learn in one task, and ends in Learn. */
function switchViews(page, times) {
  return page.evaluate(async (times) => {
    const [explore, learn] = document.querySelectorAll(".masthead nav a");
    for (let left = times; left > 0; left--) await (left % 2 ? learn : explore).click();
  }, times);
}

test("steady typing stays under the limit, and the address catches up", async ({ page }) => {
  const explore = await openWithClockStopped(page);
  await typeUpTo(explore, 220);
  expect(await refusals(page)).toBe(0);
  await page.clock.runFor(500);
  expect(await address(page)).toContain("[[220,");
});

test("so does a flood of new entries", async ({ page }) => {
  await openWithClockStopped(page);
  for (let round = 0; round < 30; round++) {
    await switchViews(page, 5);
    await page.clock.runFor(1000);
  }
  expect(await refusals(page)).toBe(0);
  expect(await address(page)).toContain("view=learn");
});

test("the address follows a lone change after the pause", async ({ page }) => {
  const explore = await openWithClockStopped(page);
  await type(explore, 42);
  await page.clock.runFor(PAUSE - 1);
  expect(await address(page)).toContain("[[x,");
  await page.clock.runFor(1);
  expect(await address(page)).toContain("[[42,");
});

test("after much typing a new entry is made at once, and Back finds the last keystroke", async ({ page }) => {
  const explore = await openWithClockStopped(page);
  await typeUpTo(explore, 110);
  await switchViews(page, 1);
  expect(await address(page)).toContain("view=learn");
  await page.goBack();
  await expect(explore.cell(1, 1)).toHaveValue("110");
});

test("refused writes are made later, each in its own entry", async ({ page }) => {
  const explore = await openWithClockStopped(page);
  await refuseWrites(page, true);
  await type(explore, 42);
  await switchViews(page, 1);
  await page.clock.runFor(30_000);
  expect(await refusals(page)).toBeGreaterThan(0);
  await refuseWrites(page, false);
  await page.clock.runFor(2000);
  expect(await address(page)).toMatch(/^(?=.*\[\[42,)(?=.*view=learn)/);
  await page.goBack();
  await expect(explore.cell(1, 1)).toHaveValue("42");
});

test("a write that is waiting does not land in the entry that Back leads to", async ({ page }) => {
  const explore = await openWithClockStopped(page);
  for (const name of ["Learn", "Explore"]) await page.getByRole("link", { name, exact: true }).dispatchEvent("click");
  await refuseWrites(page, true);
  await type(explore, 42);
  await page.clock.runFor(PAUSE);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "A short course" })).toBeVisible();
  await refuseWrites(page, false);
  await page.clock.runFor(30_000);
  expect(await address(page)).toMatch(/^(?=.*\[\[x,)(?=.*view=learn)/);
});

test("a reload keeps what the address has been refused", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await refuseWrites(page, true);
  await type(explore, 42);
  await expect.poll(() => refusals(page)).toBeGreaterThan(0);
  await explore.button("Share").click();
  await explore.button("Present in large type").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-mode", "present");
  expect(await address(page)).toContain("[[42,");
});

test("a reload keeps the last keystroke when the address changes twice under it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  const wroteTwice = page.waitForEvent("console", (message) => message.text() === "written twice");
  await page.route(page.url().split("#")[0], (route) => wroteTwice.then(() => route.continue()));
  const arrived = page.waitForEvent("load");
  await explore.cell(1, 1).evaluate((field) => {
    const typeAndWait = async (text) => {
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      while (!location.hash.includes(`%5B${text}%2C`)) await new Promise((next) => setTimeout(next, 20));
    };
    typeAndWait("4")
      .then(() => typeAndWait("42"))
      .then(() => console.log("written twice"));
    location.reload();
  });
  await arrived;
  await expect(explore.cell(1, 1)).toHaveValue("42");
});
