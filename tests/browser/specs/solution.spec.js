import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, HOMEWORK, SMALL, expectLines, mathText } from "../pages/explore.js";

const values = (explore) => explore.solution.locator(".closed-form-values .formula");
const fold = (explore, title) => explore.solution.locator(".fold").filter({ has: explore.button(title) });
const expectText = (locator, text) => expect.poll(() => mathText(locator)).toContain(text);

test.describe("a newcomer", () => {
  test.use({ isNewcomer: true });

  test("types a homework problem, and reads its solution, its steps and its plot", async ({ page }) => {
    const explore = await Explore.solved(page);
    await explore.text.fill(HOMEWORK);
    await expectLines(values(explore), ["x(t)=(1)/(18)(24t+23)e^t-(5)/(18)e^-5t", "y(t)=(1)/(9)(6t+5)e^t-(5)/(9)e^-5t"]);
    await expect(explore.solution.getByText("checked")).toBeVisible();
    await expect(explore.solution.getByRole("heading", { level: 3 })).toHaveText([/equation/, /roots/, /particular/, /way back/, /constants/]);
    await expect(explore.plot.getByRole("slider", { name: "y(0)", exact: true })).toBeVisible();
    await explore.button("Go to the solution").click();
    for (const part of [values(explore).last(), explore.plot.getByRole("img").first()]) await expect(part).toBeInViewport({ ratio: 0.9 });
  });
});

test("initial values fix the constants, and those that cannot be used are explained", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "y'' = -y" });
  await expect(explore.solution).toContainText("The general solution");
  const general = await mathText(values(explore));
  await explore.initial.fill("y(0) = 0, y'(0) = 2");
  await expectLines(values(explore), ["y(x)=2sin(x)"]);
  await explore.initial.fill("y(0) = 0, y(pi) = 1");
  await expect(explore.solution.getByRole("alert")).toContainText("y(pi) = 1");
  await expectLines(values(explore), [general]);
  await explore.initial.fill("z(0) = 1");
  await expect(explore.solution.getByRole("alert")).toContainText("In the initial values");
  await expect(explore.solution.getByText("checked")).toBeHidden();
  await expect(explore.own.getByText("checked")).toBeVisible();
});

test("values at a pole get their message beside the general solution", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "t y' = -y, y(0) = 1" });
  await expect(explore.solution.getByRole("alert")).toContainText("pole");
  await expectText(values(explore), "C1");
});

test("what was assumed of the parameters is listed", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "x' = -a x, y' = a x - b y" });
  await expectText(explore.solution.locator(".closed-form"), "Itisassumedthat");
});

test("no tick stands beside the solution of another system", async ({ page }) => {
  const explore = await Explore.solved(page, { m: HOMEWORK });
  await explore.text.fill("x' = (");
  await expect(explore.solution).toContainText("Out of date");
  await expect(explore.solution.getByText("checked")).toBeHidden();
});

test("with no closed form it says that none was found, and gives the singular points and series", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "y'' = (x^5 + x + 1) y" });
  await expect(explore.solution).toContainText("No closed form was found");
  await expect(explore.solution.getByText("checked")).toHaveCount(0);
  await expect(fold(explore, "Singular points")).toContainText("irregular");
  await expectText(fold(explore, "Series"), "x^3");
});

test("the series have their controls and their keys", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "x^2 y'' + x y' + x^2 y = 0" });
  await explore.button("Series").click();
  await expectText(fold(explore, "Series"), "ln(x)");
  await page.getByLabel("Terms").fill("3");
  await page.getByLabel("About the point").fill("1");
  await expectText(fold(explore, "Series"), "(x-1)^2");
  await explore.expectKeys({ series: "3", at: "1" });
  await page.getByLabel("About the point").fill("1/");
  await expect(fold(explore, "Series").getByRole("alert")).toBeVisible();
});

test("exports hold the solution, unless it is left out", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "y'' = -y", initial: "y(0) = 0, y'(0) = 73" });
  for (const [panel, title] of [[explore.solution, "Copy or download the solution"], [explore.own, "Copy or download"]]) {
    await explore.button(title, panel).click();
    await panel.getByLabel("Format").selectOption({ label: "JSON" });
    await expect(panel.getByLabel("Exported text")).toHaveValue(/"solution"[^]*73\*sin\(x\)/);
  }
  await explore.own.getByLabel("With the solution").uncheck();
  await expect(explore.own.getByLabel("Exported text")).not.toHaveValue(/"solution"/);
});

test("modulo a prime nothing is solved, and a presentation has a slide for the solution", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, p: 101 });
  await expect(explore.initial).toHaveCount(0);
  await page.goto("about:blank");
  await Explore.solved(page, { m: HOMEWORK, mode: "present" });
  await explore.button("Solution").click();
  await expect(values(explore)).toHaveCount(2);
  await expect(explore.stepper).toBeHidden();
});

test("a printed derivation ends with the solution", async ({ page }) => {
  await Explore.open(page, { m: "y'' = -y", initial: "y(0) = 0, y'(0) = 2", mode: "print" });
  await expectLines(page.locator(".derivation .closed-form-values .formula"), ["y(x)=2sin(x)"]);
});

test("a long solution breaks over the lines of a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const explore = await Explore.solved(page, { m: "m x'' + c x' + k x = F cos(w t), x(0) = 1, x'(0) = 0" });
  await expect(values(explore)).toHaveCount(1);
  await expectNoSidewaysScroll(page);
  const excess = () => page.locator(".paragraphs").evaluateAll((all) => Math.max(...all.map((it) => it.scrollWidth - it.clientWidth)));
  await expect.poll(excess).toBeLessThanOrEqual(1);
  await expectAccessible(page);
});

for (const width of [375, 1024, 1366]) {
  test(`at ${width} px the label R keeps clear of the title above its matrix`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    const explore = await Explore.solved(page, { m: HOMEWORK });
    const [title, label] = await Promise.all([".pane-title", ".matrix-beside span"].map((it) => explore.before.locator(it).boundingBox()));
    expect(label.y).toBeGreaterThanOrEqual(title.y + title.height - 1);
  });
}
