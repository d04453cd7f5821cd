import { PHONE, expect, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, SMALL, blowUp, expectMath, link } from "../pages/explore.js";

/** Keeps every worker of the page in `window.workers`, each with a flag for having been ended. */
const watchWorkers = (page) =>
  page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        window.workers.push(this);
      }
      terminate() {
        this.ended = true;
        super.terminate();
      }
    };
  });

const ended = (page) => page.evaluate(() => window.workers.filter((worker) => worker.ended).length);

/** A request that arrives garbled makes the worker's decoder panic. */
const garbleRequests = (page) =>
  page.evaluate(() => {
    for (const worker of window.workers) worker.postMessage = () => Worker.prototype.postMessage.call(worker, new Uint8Array([255]));
  });

test("a slow DBZ shows progress, does not hold CVM back, and can be stopped", async ({ page }) => {
  await watchWorkers(page);
  const explore = await Explore.open(page, { m: blowUp(9) });
  await expect(explore.beside).toContainText("Order 9");
  await expect(explore.stepper).toContainText(/Pivoting: \d+ of 9/);
  const closed = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await explore.button("Stop", explore.stepper).click();
  expect(await ended(page)).toBe(1);
  await closed;
  await expect(explore.stepper.getByRole("alert")).toContainText("Stopped.");
  await explore.button("Run again", explore.stepper).click();
  await expect(explore.button("Stop", explore.stepper)).toBeVisible();
});

test("the first steps of a run that does not end can be seen, also once it is stopped", async ({ page }) => {
  const explore = await Explore.open(page, { m: blowUp(9) });
  await expect(explore.position).toContainText(/Step 0 of \d\d+ so far/);
  await expectMath(explore.entry(1, 1), "18x+6");
  await explore.press("Next step", 1);
  await explore.entry(9, 1).click();
  await expect(page.getByRole("dialog")).toContainText("After: it was entry (3, 1)");
  await page.keyboard.press("Escape");
  await explore.button("Stop", explore.stepper).click();
  await explore.press("Next step", 2);
  await expect(explore.own.locator(".equation")).toHaveCount(0);
});

/** Records whether a tick was ever painted beside the equation `old`, once the editor has changed. */
const watchTicks = (page, old) =>
  page.evaluate((old) => {
    window.falseTicks = 0;
    const check = () => {
      const hasChanged = document.querySelector(".grid input")?.value !== "x";
      const ticked = [...document.querySelectorAll(".result")].filter((it) => it.querySelector(".verdict:not([hidden])"));
      if (hasChanged && ticked.some((it) => it.querySelector(".figures").textContent.startsWith(old))) window.falseTicks++;
      requestAnimationFrame(check);
    };
    check();
  }, old);

const ARRIVALS = {
  file: async (explore, text) => {
    const [chooser] = await Promise.all([explore.page.waitForEvent("filechooser"), explore.button("Open file").click()]);
    await chooser.setFiles({ name: "system.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  },
  paste: (explore, text) => explore.paste(explore.cell(1, 1), text),
  link: (explore, text) => explore.page.goto(link({ m: text })),
};

for (const [name, bring] of Object.entries(ARRIVALS)) {
  test(`a slow system that comes by ${name} clears the last one at once`, async ({ page }) => {
    const explore = await Explore.solved(page, { m: SMALL });
    await watchTicks(page, "Order 2");
    await bring(explore, blowUp(9));
    await expect(explore.cell(9, 9)).toBeVisible();
    expect(await explore.own.locator(".equation").count()).toBe(0);
    expect(await explore.stepper.getByText("of 2 ·").count()).toBe(0);
    await expect(explore.position).toContainText("so far");
    await expect(explore.beside).toContainText("Order 9");
    await expect(explore.picture).not.toContainText("of degree 3");
    expect(await page.evaluate(() => window.falseTicks)).toBe(0);
  });
}

test("while a slow system is typed, the last result stays, marked as old and with no tick", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, input: "text" });
  await explore.text.fill(blowUp(9));
  await expect(explore.own).toContainText("Out of date");
  await expect(explore.own).toContainText("Order 2");
  await expect(explore.own.getByText("checked")).toBeHidden();
  await expect(explore.position).toContainText("so far");
});

test("an edit ends the running job", async ({ page }) => {
  await watchWorkers(page);
  const explore = await Explore.open(page, { m: blowUp(9) });
  await expect(explore.beside).toContainText("Order 9");
  await explore.paste(explore.cell(1, 1), "[[0,1],[x,0]]");
  await expectMath(explore.equation(explore.own), "y1″=xy1");
  expect(await ended(page)).toBeGreaterThan(0);
});

test("a crashed worker gives a message and a fresh worker, and the input is kept", async ({ page }) => {
  await watchWorkers(page);
  const explore = await Explore.open(page, { m: blowUp(9) });
  await expect(explore.beside).toContainText("Order 9");
  await explore.button("Stop", explore.stepper).click();
  await explore.paste(explore.cell(1, 1), SMALL);
  await explore.settled();
  await garbleRequests(page);
  await explore.cell(1, 2).fill("1");
  await expect(explore.stepper.getByRole("alert")).toContainText("crashed");
  await expect(explore.cell(1, 2)).toHaveValue("1");
  await expect(async () => {
    await explore.button("Try again").first().click({ timeout: 1000 });
    await expect(explore.button("Try again")).toHaveCount(0, { timeout: 1000 });
  }).toPass();
  await expectMath(explore.equation(explore.own), "y1″=(x^2+3)y1");
});

test("a worker's panic is shown and logged, with its place and its message", async ({ page }) => {
  const panic = /codec\.rs:\d+:\d+:\s+can't deserialize a worker message/;
  const logged = [];
  page.on("console", (message) => message.type() === "error" && logged.push(message.text()));
  await watchWorkers(page);
  await page.setViewportSize(PHONE);
  const explore = await Explore.solved(page, { m: SMALL });
  await garbleRequests(page);
  await explore.cell(1, 2).fill("1");
  await expect(explore.stepper.getByRole("alert")).toContainText(panic);
  await expect.poll(() => logged.join("\n")).toMatch(panic);
  await expectNoSidewaysScroll(page);
});

for (const file of ["worker_loader.js", "worker_bg.wasm"]) {
  test(`without ${file} the page says so, and recovers at the next edit`, async ({ page, context }) => {
    await context.route(`**/${file}`, (route) => route.fulfill({ status: 404 }));
    const explore = await Explore.open(page, { m: SMALL });
    for (const panel of [explore.stepper, explore.beside]) await expect(panel.getByRole("alert")).toContainText("could not be loaded");
    await context.unrouteAll();
    await explore.cell(1, 2).fill("1");
    await expectMath(explore.equation(explore.own), "y1″=(x^2+3)y1");
  });
}
