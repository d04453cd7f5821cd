// Matrices and the grid are changed in place, and steps are fetched ahead. None of that may show.

import { expect, test } from "../harness/fixtures.js";
import { Explore, RESTART, SMALL, banded, dense, expectMath } from "../pages/explore.js";

const cells = (explore) =>
  explore.stepper.getByRole("cell").evaluateAll((cells) => cells.map((cell) => [cell.className, cell.dataset.role, cell.innerHTML]));

for (const [name, m, steps] of [["written out", RESTART, [2, 5]], ["with chips", dense(4), [7, 12]], ["as a heat map", dense(8), [9, 17]]]) {
  test(`a matrix ${name} is the same after stepping as from a link`, async ({ page, context }) => {
    const explore = await Explore.solved(page, { m });
    for (let step = 1; step <= steps.at(-1); step++) {
      await explore.press("Next step", step);
      if (!steps.includes(step)) continue;
      const opened = await Explore.solved(await context.newPage(), { m, step });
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

test("a chip keeps the focus while its entry changes, and opens the new value", async ({ page }) => {
  const explore = await Explore.solved(page, { m: dense(4), step: 8 });
  const chip = explore.entry(4, 1).getByRole("button");
  const before = await chip.getAttribute("title");
  await chip.focus();
  await page.keyboard.press("End");
  await expect(chip).not.toHaveAttribute("title", before);
  await expect(chip).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Entry (4, 1) of M" })).toContainText("Numerator of degree 10, denominator of degree 6.");
});

test("the controls do not move back and forth as the matrix changes its height", async ({ page }) => {
  const explore = await Explore.solved(page, { m: banded(8) });
  const heights = [];
  for (let step = 1; step <= 35; step++) {
    await explore.press("Next step", step);
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))));
    heights.push(Math.round((await explore.button("Next step").boundingBox()).y));
  }
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  expect(heights.at(-1) - heights[0]).toBeLessThan(40);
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
