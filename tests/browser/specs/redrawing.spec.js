// Matrices and the grid are changed in place, and steps are fetched ahead. None of that may show.

import { expect, test } from "../harness/fixtures.js";
import { Explore, RESTART, SMALL, banded, blowUp, dense, expectMath } from "../pages/explore.js";

const cells = (explore) =>
  explore.stepper.getByRole("cell").evaluateAll((cells) => cells.map((cell) => [cell.className, cell.dataset.role, cell.innerHTML]));

for (const [name, m, steps] of [["written out", RESTART, [2, 5]], ["with chips", dense(4), [7, 12]], ["as a heat map", dense(12), [9, 17]]]) {
  test(`a matrix ${name} is the same after stepping as from a link`, async ({ page, context }) => {
    const explore = await Explore.solved(page, { m, p: 101 });
    for (let step = 1; step <= steps.at(-1); step++) {
      await explore.press("Next step", step);
      if (!steps.includes(step)) continue;
      const opened = await Explore.solved(await context.newPage(), { m, p: 101, step });
      const stepped = await cells(explore);
      await expect.poll(() => cells(opened)).toEqual(stepped);
      await opened.page.close();
    }
  });
}

test("a step leaves alone the entries that it does not change", async ({ page }) => {
  const explore = await Explore.solved(page, { m: banded(8) });
  const entry = await explore.entry(8, 7).locator("math").elementHandle();
  await explore.press("Next step", 1);
  expect(await entry.evaluate((math) => math.isConnected)).toBe(true);
});

test("a step that was fetched ahead is not shown for an edited system", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.cell(1, 2).fill("7");
  await expectMath(explore.entry(1, 2), "7");
  await explore.press("Next step", 1);
  await expectMath(page.locator(".commentary-change"), "z2←7z2");
});

test("a step that arrives late does not replace one that was fetched ahead", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART, step: 3 });
  // The worker answers in order, so by the end of this the step ahead has arrived.
  await explore.button("The way back", explore.own).click();
  await expect(explore.own.locator(".way-back .formula")).toHaveCount(3);
  await page.getByRole("slider", { name: "Step" }).evaluate(async (slider) => {
    for (const step of [1, 4]) {
      slider.value = step;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      // The page's effects run, but no answer can come between.
      for (let turn = 0; turn < 100; turn++) await undefined;
    }
  });
  await explore.button("Copy or download", explore.own).click();
  await expect(explore.own.getByLabel("Exported text")).not.toHaveValue("");
  await expect(explore.position).toContainText("Step 4 of");
});

test("a chip keeps the focus while its entry changes, and opens the new value", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(4), step: 8 });
  const chip = explore.entry(4, 1).getByRole("button");
  const before = await chip.getAttribute("title");
  await chip.focus();
  await page.keyboard.press("End");
  await expect(chip).not.toHaveAttribute("title", before);
  await expect(chip).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Entry (4, 1) of M" })).toContainText("numerator of degree 10 and a denominator of degree 6.");
});

test("the controls do not move back and forth as the matrix changes its height", async ({ page }) => {
  const explore = await Explore.solved(page, { m: blowUp(6), p: 1048583 });
  const heights = [];
  for (let step = 1; step <= 51; step++) {
    await explore.press("Next step", step);
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))));
    heights.push(Math.round((await explore.button("Next step").boundingBox()).y));
  }
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  expect(new Set(heights).size).toBeLessThanOrEqual(4);
});

test("typing in the middle of a cell keeps the caret, and mending it clears its marks", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  const cell = explore.cell(1, 2);
  await cell.focus();
  await page.keyboard.press("Home");
  await page.keyboard.type("2$");
  await expect(cell).toHaveAccessibleDescription(/entry \(1, 2\)/);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("3");
  await expect(cell).toHaveValue("23x+1");
  await expect(cell).toHaveAttribute("aria-invalid", "false");
  await expect(page.locator(".grid-field mark")).toHaveCount(0);
});
