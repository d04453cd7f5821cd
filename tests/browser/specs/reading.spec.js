// What was understood, and how a person overrules it.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, SMALL, expectLines, expectMath } from "../pages/explore.js";

const LIST = "{{{1/x, 0}, {0, 0}}, {{0, 1/y}, {x/y, 0}}}";

const role = (page, name) => page.getByLabel(`Role of ${name}`, { exact: true });

test("the equations are shown as read, with roles, values and what was left aside", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "Solve m x'' + k x = f(t) -----(1)\nwhere k = 4/3" });
  await expectLines(page.locator(".read-as .formula"), ["mx″+(4)/(3)x=f(t)"]);
  for (const [name, word] of Object.entries({ t: "variable", x: "unknown", m: "constant", f: "function", k: "value" })) {
    await expect(role(page, name)).toHaveValue(word);
  }
  await expect(page.locator(".role", { has: role(page, "k") }).locator(".role-word")).toHaveText("= 4/3");
  await expect(page.getByLabel("Value of k")).toHaveAttribute("placeholder", "4/3");
  await expect(explore.editor.locator(".notes")).toContainText("-----(1)");
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
});

test("a matrix is shown by its size, and many equations by the first few", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, input: "text" });
  await expect(page.locator(".read-as")).toContainText("a 2 × 2 matrix");
  await expect(role(page, "x").locator("option")).toHaveText(["variable", "constant", "function"]);
  await explore.text.fill(Array.from({ length: 11 }, (_, k) => `y${k + 1}' = y1`).join("\n"));
  await expect(page.locator(".read-as")).toContainText("and 3 more");
  await expect(page.locator(".read-as .formula")).toHaveCount(8);
});

test("a click changes a role, and the link keeps it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "u' = v\nv' = r u" });
  await role(page, "r").selectOption("function");
  await expectMath(explore.equation(explore.own), "u″=r(x)u");
  await explore.expectKeys({ "role.r": "function" });
  await page.reload();
  await expect(role(page, "r")).toHaveValue("function");

  await role(page, "r").focus();
  await role(page, "r").selectOption("variable");
  await expectMath(explore.equation(explore.own), "u″=ru");
  await expect(role(page, "x")).toHaveCount(0);
  await expect(role(page, "r")).toBeFocused();
  await explore.expectKeys({ var: "r" });
  await expect(explore.button("Reset roles")).toBeHidden();
});

test("a role that the system rules out is refused, and can be taken back", async ({ page }) => {
  const explore = await Explore.open(page, { m: "y' = f(t) y", "role.f": "constant", "role.y": "verb" });
  await expect(explore.diagnostic).toContainText("cannot be a constant");
  await expect(explore.notices).toContainText("role.y");
  await explore.button("Reset roles").click();
  await expectMath(explore.equation(explore.own), "y′=f(t)y");
});

test("one of a list of matrices is chosen, and then its variable", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.paste(explore.cell(1, 1), LIST);
  await expect(explore.diagnostic).toContainText("a list of 2 matrices");
  await page.getByLabel("Number of the matrix").fill("2");
  await expect(explore.diagnostic).toContainText("which of x, y is the variable");
  await page.getByLabel("Variable", { exact: true }).fill("y");
  await expectMath(explore.equation(explore.own), "y1″=-(1)/(y)y1′+(x)/(y^2)y1");
  await expect(page.getByRole("group", { name: "Choice of a matrix" })).toContainText("of 2");
  await explore.expectKeys({ matrix: "2", var: "y" });
  await expectAccessible(page);
});

test("matrices that are keyed by variable need only the variable", async ({ page }) => {
  const explore = await Explore.open(page, { m: "<|x -> {{1/x}}, s -> {{x/s}}|>" });
  await expect(explore.diagnostic).toContainText("one for each of x, s");
  await page.getByLabel("Variable", { exact: true }).pressSequentially("s");
  await expectMath(explore.equation(explore.own), "y1′=(x)/(s)y1");
  await expect(page.getByLabel("Variable", { exact: true })).toBeFocused();
});

test("text with two readings is refused with both", async ({ page }) => {
  const explore = await Explore.open(page, { m: "x' = 3x + y kg/min\ny' = x" });
  await expect(explore.diagnostic).toContainText("may be a unit");
  await expect(explore.diagnostic.locator("mark")).toHaveText("kg/min");
});
