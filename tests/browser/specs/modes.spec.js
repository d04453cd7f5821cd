// A projector, a frame in a course page, and paper.

import { expect, test } from "../harness/fixtures.js";
import { Explore, FRACTIONS, GENERIC, RESTART, SMALL, blowUp, dense, link, mathText } from "../pages/explore.js";

const PROJECTOR = { width: 1024, height: 768 };

/** The pixels by which the page, or the pair of matrices in it, would have to be scrolled. */
const cutOff = (body) =>
  body.evaluate(() => [document.documentElement, document.querySelector(".panes")].map((it) => Math.max(0, it.scrollHeight - it.clientHeight)));

test("the frame from Share works in a course page", async ({ page, site }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 1 });
  await explore.button("Share").click();
  const body = await page.getByLabel("Frame for a course page").inputValue();
  const course = new URL("/lecture.html", site.url).href;
  await page.route(course, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(course);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.locator(".stepper-position")).toContainText("Step 2 of 2");
  for (const slide of ["Steps", "Chart", "Results"]) {
    await frame.getByRole("button", { name: slide, exact: true }).click();
    await expect.poll(() => cutOff(frame.locator("body")), slide).toEqual([0, 0]);
  }
  await expect(frame.locator(".result-own .equation")).toBeInViewport({ ratio: 1 });
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open in Uncouple" })).toHaveAttribute("href", /step=2/);
});

test("presentation mode has large type, and Escape leaves it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: GENERIC, step: 3 });
  const size = () => page.locator(".commentary-reason").evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  const ordinary = await size();
  for (const name of ["Share", "Present in large type"]) await explore.button(name).click();
  await expect.poll(size).toBeGreaterThan(1.2 * ordinary);
  await expect(explore.button("Play")).toBeInViewport();
  await page.keyboard.press("ArrowRight");
  await expect(explore.position).toContainText("Step 4");
  await page.keyboard.press("Escape");
  await expect(explore.editor).toBeVisible();
});

test("the print layout has every step and the result, and no controls", async ({ page }) => {
  await page.goto(link({ m: GENERIC, mode: "print" }));
  await expect(page.getByRole("heading", { level: 3 })).toHaveText([0, 1, 2, 3, 4, 5, 6].map((step) => new RegExp(`^Step ${step}`)).concat(/Result/));
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button", { name: /Print|Leave/ })).toHaveCount(0);
  await expect(page.getByRole("table", { name: "Matrix M at step 6" })).toBeVisible();
});

for (const [name, keys, leastType] of [["a restart", { m: RESTART }, 30], ["a generic system", { m: GENERIC }, 20], ["a matrix of chips", { m: dense(8), p: 101 }, 15], ["a heat map", { m: dense(13), p: 101 }, 0]]) {
  test(`${name} fills a small projector's screen, and nothing is cut off`, async ({ page }) => {
    await page.setViewportSize(PROJECTOR);
    const explore = await Explore.open(page, { ...keys, step: 2, mode: "present" });
    await expect(explore.position).toContainText(/Step 2 of \d+ ·/);
    await expect.poll(() => cutOff(page.locator("body"))).toEqual([0, 0]);
    const boxes = await Promise.all([explore.before, explore.current].map((pane) => pane.getByRole("table").boundingBox()));
    expect(boxes.reduce((area, box) => area + box.width * box.height, 0)).toBeGreaterThan(0.33 * PROJECTOR.width * PROJECTOR.height);
    expect(await explore.entry(1, 1).evaluate((it) => parseFloat(getComputedStyle(it).fontSize))).toBeGreaterThan(leastType);
  });
}

for (const [mode, size] of [["present", { width: 1920, height: 1080 }], ["embed", { width: 900, height: 620 }]]) {
  test(`in ${mode} mode a matrix too tall for the screen is never cut off`, async ({ page }) => {
    await page.setViewportSize(size);
    for (const [unknowns, method, step] of [[8, "dbz", 5], [10, "dbz", 6], [12, "dbz", 0], [9, "cvm", 5], [10, "cvm", 5]]) {
      const explore = await Explore.open(page, { m: dense(unknowns), p: 101, method, step, mode });
      await expect(explore.position).toContainText(new RegExp(`Step ${step} of \\d+ ·`));
      await expect.poll(() => cutOff(page.locator("body")), `${method}, ${unknowns} unknowns`).toEqual([0, 0]);
    }
  });
}

test("a clicker steps, and the chart and the results are one key away", async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  const explore = await Explore.open(page, { m: GENERIC, mode: "present" });
  await expect(explore.position).toContainText("Step 0 of");
  for (const [key, step] of [["PageDown", 1], ["PageDown", 2], ["PageUp", 1]]) {
    await page.keyboard.press(key);
    await expect(explore.position).toContainText(`Step ${step} of`);
  }
  for (const [key, shown] of [["c", explore.picture], ["r", page.locator(".agreement")], ["r", explore.current]]) {
    await expect(shown).toBeHidden();
    await page.keyboard.press(key);
    await expect(shown).toBeInViewport({ ratio: 1 });
  }
});

test("paper has nothing to press: long entries are written out under their matrix", async ({ page }) => {
  await page.goto(link({ m: FRACTIONS, mode: "print" }));
  const last = page.locator(".derivation section").filter({ hasText: "Step 10" });
  await expect.poll(() => mathText(last.locator(".long-entries"))).toContain("a4,3=(6x^13+3x^12");
  await expect(page.locator(".derivation").getByRole("button")).toHaveText(["Print"]);

  await page.goto(link({ m: blowUp(6), p: 1048583, mode: "print" }));
  await expect(page.locator(".derivation section").last()).toContainText("Order 6");
  await expect(page.locator(".long-entries").nth(51)).toContainText("too long to print");
  await expect(page.locator(".derivation").getByRole("button")).toHaveText(["Print"]);
});
