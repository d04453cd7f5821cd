import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, HOMEWORK, SMALL, dense } from "../pages/explore.js";

const ring = (explore, name) => explore.plot.getByRole("slider", { name, exact: true });

/** The rows of the plot's CSV file, once the plot is at rest. */
async function values(explore) {
  await explore.settled();
  const [, ...rows] = (await explore.download(explore.button("Values as CSV"))).trim().split("\n");
  expect(rows.length).toBeGreaterThan(100);
  return rows.map((row) => row.split(",").map(Number));
}

async function expectCurve(explore, exact) {
  const errors = (await values(explore)).map(([t, value]) => Math.abs(value - exact(t)) / Math.max(1, Math.abs(exact(t))));
  expect(Math.max(...errors)).toBeLessThan(1e-6);
}

test("the plotted values are the closed form's, and the files say that they are approximate", async ({ page }) => {
  const explore = await Explore.solved(page, { m: HOMEWORK });
  await expect(explore.plot).toContainText("Approximate");
  await expectCurve(explore, (t) => ((24 * t + 23) * Math.exp(t) - 5 * Math.exp(-5 * t)) / 18);
  expect(await explore.download(explore.button("Values as CSV"))).toMatch(/^t,x \(approximate\),y \(approximate\)\n0.0,1.0,0.0\n/);
  for (const name of ["Plot as SVG", "Plane as SVG"]) {
    const svg = await explore.download(explore.button(name));
    const root = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror, svg:root text").localName, svg);
    expect(root).toBe("text");
    expect(svg).toContain("approximately");
  }
});

test("a dragged ring redraws the curves at once, and its value is kept in the link", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "x'' = -x, x(0) = 1, x'(0) = 0" });
  const drawing = explore.plot.getByRole("img", { name: "against t" });
  const before = await drawing.innerHTML();
  await ring(explore, "x(0)").hover();
  const { x, y } = await ring(explore, "x(0)").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x, y + 80, { steps: 4 });
  await expect.poll(() => drawing.innerHTML()).not.toBe(before);
  await expect(explore.initial).toHaveValue("");
  await page.mouse.up();
  const value = Number(await ring(explore, "x(0)").getAttribute("aria-valuenow"));
  expect(value).toBeLessThan(0.7);
  await explore.expectKeys({ initial: `x(0) = ${value}, x'(0) = 0` });
  await page.reload();
  await expectCurve(explore, (t) => value * Math.cos(t));
  await explore.button("Clear").click();
  await expectCurve(explore, Math.cos);
});

test("the arrow keys move a ring and not the stepper, and a click in the phase plane starts there", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "x' = y, y' = -x, x(0) = 1, y(0) = 0" });
  await ring(explore, "y(0)").press("ArrowUp");
  await expect(explore.initial).toHaveValue("x(0) = 1, y(0) = 0.05");
  await explore.settled();
  await expect(ring(explore, "y(0)")).toBeFocused();
  await ring(explore, "x(0), y(0)").press("ArrowLeft");
  await expect(explore.initial).toHaveValue("x(0) = 0.95, y(0) = 1/20");
  await expect(explore.position).toContainText("Step 0");
  await explore.settled();
  await explore.plot.getByRole("img", { name: "The phase plane" }).click({ position: { x: 70, y: 60 } });
  await expect(explore.initial).toHaveValue(/^x\(0\) = -[01]\.\d+, y\(0\) = 0\.\d+$/);
});

test("each parameter has a slider, and the range can be set", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "y' = -k y, y(0) = N" });
  await page.getByLabel("Slider of k").fill("2");
  await page.getByLabel("N in the plot").fill("30");
  await page.getByLabel("Plot to").fill("3");
  await expectCurve(explore, (t) => 30 * Math.exp(-2 * t));
  expect((await values(explore)).at(-1)[0]).toBe(3);
  await explore.expectKeys({ "slider.k": "2", "slider.N": "30", to: "3" });
  await page.getByLabel("Plot from").fill("3");
  await expect(explore.plot).toContainText("No plot: the range must end well after it begins.");
  await page.getByLabel("Plot from").fill("");
  await expect(ring(explore, "y(0)")).toBeVisible();
});

test("boundary values are met, and a stiff system is plotted", async ({ page }) => {
  await expectCurve(await Explore.solved(page, { m: "y'' = -y, y(0) = 1, y(pi/2) = 2" }), (t) => Math.cos(t) + 2 * Math.sin(t));
  await page.goto("about:blank");
  await expectCurve(await Explore.solved(page, { m: "y' = -10^9 (y - sin(t)) + cos(t), y(0) = 0", to: 10 }), Math.sin);
});

test("the curves stop at a pole of the system, and pass one that only the scalar equation has", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "y' = y/(2-t), y(0) = 1", from: 0, to: 4 });
  await expect(explore.plot).toContainText(/At t\s=\s2 the system has a pole, and the plot goes no further/);
  expect((await values(explore)).at(-1)[0]).toBeCloseTo(2, 2);
  await page.goto("about:blank");
  await Explore.solved(page, { m: SMALL });
  await expect(explore.plot).toContainText(/At x\s=\s−1 the scalar equation of y1 has a pole, but the system has none/);
  expect((await values(explore))[0][0]).toBeLessThan(-1);
  const drawing = explore.plot.getByRole("img", { name: "against x" });
  const before = await drawing.innerHTML();
  await page.getByLabel("Draw that equation’s coefficient").check();
  await expect.poll(async () => (await drawing.innerHTML()).length).toBeGreaterThan(before.length);
});

test("a large system waits to be asked", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(5) });
  await expect(explore.plot).toHaveCount(0);
  await explore.button("Solve").click();
  await expect(ring(explore, "y5(0)")).toBeVisible();
  await explore.expectKeys({ solve: "1" });
  await explore.button("Hide").click();
  await expect(explore.plot).toHaveCount(0);
});

test("the plot is accessible in both themes, and fits a phone", async ({ page }) => {
  await Explore.solved(page, { m: "x' = a y, y' = -b x - y/2", initial: "x(0) = 1" });
  for (const [colorScheme, size] of [["light", page.viewportSize()], ["dark", PHONE]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  }
});
