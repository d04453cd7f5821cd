import { readFileSync } from "node:fs";
import { PHONE, expect, test } from "../harness/fixtures.js";
import { Explore, FRACTIONS, GENERIC, RESTART, SMALL, SPLIT, blowUp, dense, expectLines, expectMath, mathText, matrixText } from "../pages/explore.js";

const reached = (page) => page.locator(".shape-badge[aria-current]");

test("a step shows its change of unknowns, reason, marks and line of pseudocode", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 2 });
  await expectMath(page.locator(".commentary-change"), "z2←z2+xz1");
  await expect(page.locator(".commentary-reason")).toContainText("Entry (1, 1) was not zero. The 1 at (1, 2)");
  await expect(explore.entry(1, 1)).toHaveAttribute("data-role", "target");
  await expect(explore.entry(1, 2)).toHaveAttribute("data-role", "lever");
  await expect(explore.entry(1, 2)).not.toHaveClass(/changed/);
  await expect(explore.entry(2, 1)).toHaveClass(/changed/);
  await expect(page.locator(".listing [aria-current]")).toContainText("add(i+1, j, M[i,j])");
  await expect(page.getByRole("status").filter({ hasText: "Step 2, phase I, row 1." })).toHaveCount(1);
  await explore.button("P").click();
  await expectMath(explore.entry(2, 2), "x+1");
});

test("both matrices are in view, and any entry opens to its arithmetic", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 1 });
  await expectMath(explore.entry(2, 2, explore.before), "-x");
  await expectMath(explore.entry(2, 2), "-(x^2+x-1)/(x+1)");
  for (const pane of [explore.before, explore.current]) {
    await expect(pane).toBeInViewport({ ratio: 1 });
    await explore.entry(2, 2, pane).click();
    await expectLines(page.getByRole("dialog", { name: "Entry (2, 2) of M" }).locator("dd"), [
      "-x",
      "(x+1)⋅(-x)=-x^2-x",
      "(-x^2-x)+1=-x^2-x+1",
      "(-x^2-x+1)⋅(1)/(x+1)=-(x^2+x-1)/(x+1)",
      "-(x^2+x-1)/(x+1)",
    ]);
    await page.keyboard.press("Escape");
  }
  await explore.button("Open an entry").press("Enter");
  await expect(page.getByRole("dialog", { name: "Entry (1, 2) of M" })).toContainText("Column operation");
});

test("the arrow keys walk through the three parts, each with the term that it adds", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.button("Row").click();
  const walk = [
    [1, "Row2becomes(x+1)⋅(2,-x)=(2x+2,-x^2-x)", "-x^2-x"],
    [1, "Entry(2,2)gains(x+1)′=1", "-x^2-x+1"],
    [1, "Column2becomes(1)/(x+1)⋅(x+1,-x^2-x+1)=(1,-(x^2+x-1)/(x+1))", "-(x^2+x-1)/(x+1)"],
    [2, "Row2gainsx⋅(x,1)=(x^2,x)", "(1)/(x+1)"],
  ];
  const moves = [...walk.map((place) => ["ArrowRight", ...place]), ...walk.slice(0, -1).reverse().map((place) => ["ArrowLeft", ...place])];
  for (const [key, step, term, entry] of moves) {
    await page.keyboard.press(key);
    await expectMath(page.locator(".commentary-term"), term);
    await expectMath(explore.entry(2, 2), entry);
    await expect(explore.position).toContainText(`Step ${step} of`);
  }
});

for (const [name, keys, size] of [["fractions", { m: FRACTIONS }], ["a restart", { m: RESTART }], ["fractions on a phone", { m: FRACTIONS }, PHONE]]) {
  test(`with ${name}, no entry and no control moves from step to step`, async ({ page }) => {
    if (size) await page.setViewportSize(size);
    const explore = await Explore.solved(page, { ...keys, step: 1 });
    const places = () =>
      explore.stepper.evaluate((stepper) => {
        const origin = stepper.getBoundingClientRect();
        return [...stepper.querySelectorAll(".cell")].map((it) => it.getBoundingClientRect()).map((box) => [box.x, box.y - origin.y, box.width, box.height].map(Math.round));
      });
    const first = await places();
    const controls = await explore.button("Play").boundingBox();
    for (let step = 2; step <= Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max")); step++) {
      await page.keyboard.press("ArrowRight");
      await expect(explore.position).toContainText(`Step ${step} of`);
      expect(await places()).toEqual(first);
      expect(await explore.button("Play").boundingBox()).toEqual(controls);
    }
  });
}

test("entries are written out while there is room, and none leaves its place", async ({ page }) => {
  const explore = await Explore.solved(page, { m: FRACTIONS });
  for (let step = 1; step <= 6; step++) {
    await explore.press("Next step", step);
    await expect(page.locator(".panes .chip")).toHaveCount(0);
    const excess = await page.locator(".panes .cell").evaluateAll((cells) => cells.map((it) => it.scrollWidth - it.clientWidth));
    expect(Math.max(...excess)).toBe(0);
  }
});

test("the same step as equations, in the user's names", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "prey' = t prey + 2 fox\nfox' = 3 prey + 1", step: 1 });
  await explore.button("Equations").click();
  await expectLines(explore.before.locator(".pane-line"), ["prey′=tprey+2fox", "fox′=3prey+1"]);
  await expectLines(explore.current.locator(".pane-line"), ["prey′=tprey+z2", "z2′=6prey+2", "wherez2=2fox"]);
  await expectMath(page.locator(".commentary-change"), "z2←2fox");
  await expect(page.locator(".commentary-reason")).toContainText("In the equation for prey′, the coefficient of fox must be 1.");
});

test("CVM is stepped through, and its rows appear in DBZ's P", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, method: "cvm" });
  const lines = ["z′=y1′", "z′=(xy1+(x+1)y2)", "z″=y1+y2+xy1′+(x+1)y2′"];
  for (const [index, line] of lines.entries()) {
    await explore.press("Next step", index + 1);
    await expectMath(page.locator(".commentary-change"), line);
  }
  await explore.press("Last step", 5);
  await expect(explore.reachedShape).toContainText("u is cyclic");
  await expect(explore.beside).toContainText("DBZ’s result");
  await expect(explore.beside).toContainText("The same as CVM’s.");
  const second = explore.current.getByRole("row").nth(1);
  await expectMath(second, "δ(u)xx+1");
  for (const name of ["DBZ", "P"]) await explore.button(name, explore.stepper).click();
  await expect(explore.position).toContainText("Step 2 of 2");
  await expectMath(second, "δ(u)xx+1");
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
  await expect(explore.beside).toContainText("DBZ gives equations of order 2 and 1");
});

test("stepping both ways through a restart", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART });
  const last = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const matrices = [];
  for (let step = 0; step < last; step++) {
    matrices.push(await mathText(explore.current.getByRole("table")));
    await explore.press("Next step", step + 1);
  }
  await expect(explore.reachedShape).toContainText("Done.");
  expect(new Set(matrices).size).toBe(last);
  for (let step = last - 1; step >= 0; step--) {
    await explore.press("Previous step", step);
    await expectMath(explore.current.getByRole("table"), matrices[step]);
  }
  await explore.button("Next Shape").click();
  await expect(reached(page)).toHaveText("II");
  await expect(explore.stepper.locator(".region")).toHaveText(["C", "v", "β"]);
  await expect(explore.reachedShape).toContainText("this sweep has not split C off");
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
  const { x, y, width, height } = await page.getByRole("slider", { name: "Step" }).boundingBox();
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
  await expect(explore.picture).toContainText("CVM’s result, of degree 5");
  await expect(explore.picture).not.toContainText("bound");
  await explore.button("The figures as a table").click();
  const rows = explore.chart.getByRole("row");
  await expect(rows.nth(4).getByRole("cell")).toHaveText(["3", "3", "3"]);
  await expect(rows.nth(7).getByRole("cell")).toHaveText(["5", "6", "9"]);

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

test("no measured degree is drawn above a bound", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(5) });
  await explore.button("Bounds").click();
  await expect(explore.picture).toContainText("true bound");
  const heights = (colour) => explore.picture.locator(`polyline.${colour}`).first().evaluate((line) => [...line.points].map((point) => point.y));
  const [measured, bound] = [await heights("blue"), await heights("ochre")];
  expect(measured).toHaveLength(5);
  // Heights are from the top, and a generic system reaches the bound.
  expect(measured).toEqual(bound);
});

test("a large entry is a chip that opens", async ({ page }) => {
  const explore = await Explore.solved(page, { m: blowUp(6), p: 1048583, step: 9999 });
  const chip = explore.entry(6, 1).getByRole("button");
  const [, degree] = (await chip.getAttribute("title")).match(/degree (\d+) over/);
  expect(Number(degree)).toBeGreaterThan(100);
  for (const panel of [explore.stepper, explore.own]) await expect(panel.getByText("a long entry’s degrees")).toBeVisible();
  await chip.click();
  const dialog = page.getByRole("dialog", { name: "Entry (6, 1) of M" });
  await expect(dialog).toContainText(`numerator of degree ${degree}`);
  await expect(dialog).toContainText("more terms");
  await page.keyboard.press("Escape");
  await expect(chip).toBeFocused();
});

test("a heat map with room for them gives the degrees as numbers", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const first = ["x+1", "7", "0", "1/(x^25+1)", "x^1600"];
  const m = matrixText(12, (row, column) => (row === 11 ? (first[column] ?? 0) : Number(row === column - 1)));
  const explore = await Explore.open(page, { m, p: 1048583 });
  await expect(explore.current.locator(".heat-map [role=row]:last-child .cell:nth-child(-n+5)")).toHaveText(["1", "", "", "25", "2k"]);
  await expect(explore.stepper).toContainText("Numbers are degrees");
});

test("a large matrix is a heat map, and one past the limit still gets its results", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(13), p: 101, step: 9999, beside: "hybrid" });
  await expect(explore.current.locator(".heat-map .cell")).toHaveCount(169);
  const square = explore.entry(13, 1).getByRole("img");
  const { width, height } = await square.boundingBox();
  expect(width).toBeGreaterThan(15);
  expect(height).toBeCloseTo(width, 0);
  await square.click();
  await expect(page.getByRole("dialog", { name: "Entry (13, 1) of M" })).toBeVisible();
  await page.getByRole("dialog").getByLabel("Row").selectOption({ label: "1" });
  await page.getByRole("dialog").getByLabel("Column").selectOption({ label: "2" });
  await expectMath(page.locator(".inspector-working dd").last(), "1");
  await page.keyboard.press("Escape");

  await explore.text.fill(JSON.stringify(Array.from({ length: 31 }, () => Array(31).fill(0))));
  await expect(explore.stepper.getByRole("alert")).toContainText("size 30");
  for (const result of [explore.own, explore.beside]) await expect(result.locator(".equation")).toHaveCount(31);
});
