import { expect, expectAccessible, test } from "../harness/fixtures.js";
import { Explore, SMALL, expectLines, expectMath } from "../pages/explore.js";

test.use({ isNewcomer: true });

const expertControls = (explore) => [
  explore.page.getByLabel("Numbers"),
  explore.page.getByLabel("Cyclic-vector method, with u"),
  explore.button("Variant and seed"),
  explore.button("P"),
  explore.button("The change of unknowns P"),
];

test("the first view is typed equations, solved, on a laptop's screen", async ({ page }) => {
  const explore = await Explore.solved(page);
  await expectLines(page.locator(".read-as .formula"), ["x′=tx+2y", "y′=3x-ty"]);
  for (const result of [explore.own, explore.beside]) await expectMath(explore.equation(result), "x″=(t^2+7)x");
  const parts = [explore.text, explore.entry(2, 2), explore.button("Play"), explore.picture, explore.equation(explore.own), explore.equation(explore.beside)];
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.95 });
  await expectAccessible(page);
  await explore.button("New here? Start lesson 1").click();
  await expect(page.getByRole("heading", { name: "Eliminating by hand" })).toBeVisible();
  await page.goBack();
  await expect(explore.text).toHaveValue(/x' = t x/);
});

test("#v=1 opens its own system, not the first view's", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  await expect(explore.cell(3, 2)).toHaveValue("2x+3");
});

test("the expert's controls are one click away, and stay for the next visit", async ({ page }) => {
  const explore = await Explore.solved(page);
  for (const control of expertControls(explore)) await expect(control).toBeHidden();
  await explore.button("All controls").click();
  await page.reload();
  for (const control of expertControls(explore)) await expect(control).toBeVisible();
  await explore.button("All controls").click();
  for (const control of expertControls(explore)) await expect(control).toBeHidden();
});

test("a control that a link uses is shown, and stays while it is set back", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, var: "x", u: "[0,1]", seed: 3, show: "P" });
  for (const control of expertControls(explore).slice(0, 4)) await expect(control).toBeVisible();
  await page.getByLabel("Variable").fill("");
  await expect(page.getByLabel("Variable")).toBeFocused();
});

test("a chart with nothing to show gives up its room", async ({ page }) => {
  const explore = await Explore.solved(page);
  await expect(explore.chart).toBeVisible();
  await explore.text.fill("x' = 3x - 4y\ny' = 4x - 7y");
  await expectMath(explore.equation(explore.own), "x″=-4x′+5x");
  await expect(explore.chart).toHaveCount(0);
});
