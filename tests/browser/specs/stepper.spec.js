import { readFileSync } from "node:fs";
import { PHONE, expect, test } from "../harness/fixtures.js";
import { Explore, GENERIC, RESTART, SMALL, SPLIT, blowUp, dense, expectMath, mathText, matrixText } from "../pages/explore.js";

const reached = (page) => page.locator(".shape-badge[aria-current]");

test("a step shows its change of unknowns, reason, marks and line of pseudocode", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 2 });
  await expectMath(page.locator(".commentary-change"), "z2←z2+xz1");
  await expect(page.locator(".commentary-reason")).toContainText("Entry (1, 1) was not zero. The 1 at (1, 2)");
  await expect(explore.entry(1, 1)).toHaveAttribute("data-role", "target");
  await expect(explore.entry(1, 2)).toHaveAttribute("data-role", "pivot");
  await expect(explore.entry(1, 2)).not.toHaveClass(/changed/);
  await expect(explore.entry(2, 1)).toHaveClass(/changed/);
  await expect(page.locator(".listing [aria-current]")).toContainText("add(i+1, j, M[i,j])");
  await expect(page.getByRole("status").filter({ hasText: "Step 2, phase I, row 1." })).toHaveCount(1);
  await explore.button("P").click();
  await expectMath(explore.entry(2, 2), "x+1");
});

test("a step opens into its three parts", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 1 });
  await explore.button("Three parts").click();
  const parts = { Before: "-x", "1 Row": "-x^2-x", "2 Derivative": "-x^2-x+1", "3 Column": "-(x^2+x-1)/(x+1)" };
  for (const [part, entry] of Object.entries(parts)) {
    await explore.button(part).click();
    await expectMath(explore.entry(2, 2), entry);
  }
});

test("stepping both ways through a split", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SPLIT });
  await expect(explore.stepper.locator(".region")).toHaveText(["C", "α", "β"]);
  await explore.press("Next step", 1);
  await expect(explore.reachedShape).toContainText("order 2 splits off");
  await expectMath(explore.entry(3, 1), "0");
  await explore.press("Previous step", 0);
  await expectMath(explore.entry(3, 1), "-x+1");
  await expectMath(explore.equation(explore.own), "y1″=xy1");
  await expect(explore.own).toContainText("Orders 2 and 1");
  await expect(explore.beside).toContainText("DBZ split the system into equations of order 2 and 1");
});

test("stepping both ways through a restart", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART });
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  const matrices = [];
  for (let step = 0; step < last; step++) {
    matrices.push(await mathText(explore.stepper.getByRole("table")));
    await explore.press("Next step", step + 1);
  }
  await expect(explore.reachedShape).toContainText("Done.");
  expect(new Set(matrices).size).toBe(last);
  for (let step = last - 1; step >= 0; step--) {
    await explore.press("Previous step", step);
    await expectMath(explore.stepper.getByRole("table"), matrices[step]);
  }
  await explore.button("Next Shape").click();
  await expect(reached(page)).toHaveText("II");
  await expect(explore.stepper.locator(".region")).toHaveText(["C", "v", "β"]);
  await page.keyboard.press("s");
  await expect(reached(page)).toHaveText("III");
  await expect(explore.reachedShape).toContainText("restart");
  await expect(explore.chart.locator("path.guide")).toHaveCount(1);
  await expect(explore.chart).not.toContainText("bound");
});

test("keys, the timeline and Play move through the steps", async ({ page }) => {
  const explore = await Explore.solved(page, { m: GENERIC });
  for (const [key, step] of [["ArrowRight", 1], ["End", 6], ["ArrowLeft", 5], ["Home", 0]]) {
    await page.keyboard.press(key);
    await expect(explore.position).toContainText(`Step ${step} of 6`);
  }
  const { x, y, width, height } = await page.getByRole("slider").boundingBox();
  await page.mouse.move(x + 5, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + (width * 4) / 6, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(explore.position).toContainText("Step 4 of");
  await page.keyboard.press("Space");
  await expect(explore.position).toContainText("Step 6 of");
  await expect(explore.button("Play")).toBeVisible();
});

test("the chart has the measured degrees and both bounds, as a picture, a table and a file", async ({ page }) => {
  const explore = await Explore.solved(page, { m: GENERIC });
  await expect(explore.chart).toContainText("The bounds hold at their marks");
  await explore.button("The figures as a table").click();
  const rows = explore.chart.getByRole("row");
  await expect(rows.nth(4).getByRole("cell")).toHaveText(["3", "3", "3"]);
  await expect(rows.nth(7).getByRole("cell")).toHaveText(["5", "6", "9"]);
  await expect(explore.chart).toContainText("CVM’s rows have degree 0, 1 and 2, and its final degree is 5.");

  const { picture } = explore;
  await picture.click({ position: { x: (await picture.boundingBox()).width - 5, y: 50 } });
  await expect(explore.position).toContainText("Step 6 of");
  const points = () => picture.locator("polyline.blue").first().getAttribute("points");
  const linear = await points();
  await explore.button("Log").click();
  await expect.poll(points).not.toBe(linear);

  const [download] = await Promise.all([page.waitForEvent("download"), explore.button("Download SVG").click()]);
  const svg = readFileSync(await download.path(), "utf8");
  const parsed = await page.evaluate((svg) => {
    const image = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [image.querySelector("parsererror"), image.querySelector("polyline.blue").points.length];
  }, svg);
  expect(parsed).toEqual([null, 7]);
});

test("a large entry is a chip that opens", async ({ page }) => {
  const explore = await Explore.solved(page, { m: blowUp(6), p: 1048583, step: 9999 });
  const chip = explore.entry(6, 1).getByRole("button");
  const [, degree] = (await chip.getAttribute("title")).match(/degree (\d+) over/);
  expect(Number(degree)).toBeGreaterThan(100);
  for (const panel of [explore.stepper, explore.own]) await expect(panel.getByText("A shaded box gives")).toBeVisible();
  await chip.click();
  const dialog = page.getByRole("dialog", { name: "Entry (6, 1) of M" });
  await expect(dialog).toContainText(`Numerator of degree ${degree}`);
  await expect(dialog).toContainText("more terms");
  await page.keyboard.press("Escape");
  await expect(chip).toBeFocused();
});

test("a heat map with room for them gives the degrees as numbers", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const first = ["x+1", "7", "0", "1/(x^25+1)", "x^1600"];
  const m = matrixText(12, (row, column) => (row === 11 ? (first[column] ?? 0) : Number(row === column - 1)));
  const explore = await Explore.open(page, { m, p: 1048583 });
  await expect(explore.stepper.locator(".heat-map [role=row]:last-child .cell:nth-child(-n+5)")).toHaveText(["1", "", "", "25", "2k"]);
  await expect(explore.stepper).toContainText("Numbers are degrees");
});

test("a large matrix is a heat map, and one past the limit still gets its results", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(13), p: 101, step: 9999, beside: "hybrid" });
  await expect(explore.stepper.locator(".heat-map .cell")).toHaveCount(169);
  const square = explore.entry(13, 1).getByRole("img");
  const { width, height } = await square.boundingBox();
  expect(width).toBeGreaterThan(15);
  expect(height).toBeCloseTo(width, 0);
  await square.click();
  await expect(page.getByRole("dialog", { name: "Entry (13, 1) of M" })).toBeVisible();
  await page.keyboard.press("Escape");
  await explore.stepper.getByLabel("column", { exact: true }).fill("2");
  await explore.button("Open entry").click();
  await expectMath(page.locator(".inspector-value"), "1");
  await page.keyboard.press("Escape");

  await explore.text.fill(JSON.stringify(Array.from({ length: 31 }, () => Array(31).fill(0))));
  await expect(explore.stepper.getByRole("alert")).toContainText("size 30");
  for (const result of [explore.own, explore.beside]) await expect(result.locator(".equation")).toHaveCount(31);
});
