import { PHONE, expect, test } from "../harness/fixtures.js";
import { Explore, SMALL, dense, expectMath } from "../pages/explore.js";

const SMALL_EQUATION = "y1″=(1)/(x+1)y1′+(x^3+3x^2+4x+3)/(x+1)y1";

test("editing a cell recomputes both equations", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await expectMath(explore.equation(explore.own), SMALL_EQUATION);
  await explore.cell(1, 2).fill("1");
  for (const result of [explore.own, explore.beside]) await expectMath(explore.equation(result), "y1″=(x^2+3)y1");
});

for (const [typed, cause] of [["2x+)", /\)/], ["1/(x-x)", /zero/], ["", /empty|missing/], ["x^(1/3)", "cube root"]]) {
  test(`the entry "${typed}" is refused at its cell, and the last result stays`, async ({ page }) => {
    const explore = await Explore.solved(page, { m: SMALL });
    await explore.cell(2, 1).fill(typed);
    await expect(explore.cell(2, 1)).toHaveAttribute("aria-invalid", "true");
    await expect(explore.diagnostic).toContainText("entry (2, 1)");
    await expect(explore.diagnostic).toContainText(cause);
    await expect(explore.own).toContainText("Out of date");
    await expectMath(explore.equation(explore.own), SMALL_EQUATION);
    await expect(page.locator("[aria-busy=true]"), "screen readers pass over what is busy").toHaveCount(0);
    await explore.press("Last step", 2);
  });
}

test("a link to a faulty system has no result to call out of date", async ({ page }) => {
  const explore = await Explore.open(page, { m: "[[x,cbrt(x)],[1,2]]" });
  for (const part of [explore.stepper, explore.own, explore.beside]) await expect(part).toContainText("Nothing to show");
  await expect(page.getByText("Equation of one unknown")).toBeHidden();
  await explore.cell(1, 2).fill("1");
  await explore.settled();
  await expect(page.getByText("Nothing to show")).toHaveCount(0);
  await expect(page.getByText("Equation of one unknown")).toBeVisible();
});

test("the offending characters are marked in the cell", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.cell(1, 1).fill("x+$+1");
  await expect(page.locator(".grid-field mark")).toHaveText("$");
  await expect(explore.diagnostic.locator("mark")).toHaveText("$");
});

test("every column of the grid is in view, however long its entries", async ({ page }) => {
  const long = "(x^2+3x+1)/(x^3-2x+7)";
  for (const [keys, size] of [[{ m: `[[${long},1,x],[0,${long},1],[1,0,${long}]]`, r: `[${long},0,1]` }, 3], [{ m: dense(8) }, 8]]) {
    const explore = await Explore.open(page, keys);
    await expect(explore.cell(size, size)).toBeVisible();
    for (const window of [{ width: 1366, height: 768 }, PHONE]) {
      await page.setViewportSize(window);
      await expect.poll(() => page.locator(".grid").evaluate((grid) => grid.scrollWidth - grid.clientWidth)).toBe(0);
    }
  }
});

test("a composite modulus and a denominator that vanishes are refused in their places", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[1/7,1],[x,0]]" });
  await page.getByLabel("Numbers").selectOption("modulo p");
  const prime = page.getByLabel("The prime p");
  await prime.fill("15");
  await expect(prime).toHaveAttribute("aria-invalid", "true");
  await expect(explore.diagnostic).toContainText("prime");
  await prime.fill("7");
  await expect(explore.cell(1, 1)).toHaveAttribute("aria-invalid", "true");
  await prime.fill("3");
  await expectMath(explore.equation(explore.own), "y1″=y1′+xy1");
});

test("shrinking and regrowing loses nothing, and every change can be undone", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.button("Smaller").click();
  await explore.cell(1, 1).fill("5");
  await explore.button("Larger").click();
  await explore.button("Larger").click();
  await explore.expectKeys({ m: "[[5,x+1,0],[2,-x,0],[0,0,0]]" });
  await explore.button("Random").click();
  await expect(explore.cell(3, 3)).toHaveValue(/x/);
  for (let count = 0; count < 5; count++) await explore.button("Undo").click();
  await explore.expectKeys({ m: SMALL });
  await explore.cell(1, 1).press("ControlOrMeta+Shift+Z");
  await explore.expectKeys({ m: "[[x]]" });
});

test("arrow keys and Tab move through the grid", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.cell(1, 1).focus();
  for (const [keys, row, column] of [[["ArrowDown"], 2, 1], [["End", "ArrowRight"], 2, 2], [["ArrowUp"], 1, 2], [["Tab"], 2, 1]]) {
    for (const key of keys) await page.keyboard.press(key);
    await expect(explore.cell(row, column)).toBeFocused();
  }
  await expect(explore.position).toContainText("Step 0");
});

test("a half-typed grid survives a reload exactly", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  const typed = ' 1,5] "&%# ';
  await explore.cell(1, 2).fill(typed);
  await expect(explore.diagnostic).toBeVisible();
  await page.reload();
  await expect(explore.cell(1, 2)).toHaveValue(typed);
});

test("the grid and the text are two views of one system", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.button("Text").click();
  await expect(explore.text).toHaveValue("[[x, x+1],\n [2, -x]]");
  await explore.text.fill("{{1, 2}, {3}}");
  await expect(explore.diagnostic).toContainText(/row/);
  await explore.text.fill("{{1, 2}, {3, 1/x}}");
  await explore.button("Grid").click();
  await expect(explore.cell(2, 2)).toHaveValue("1/x");
});
