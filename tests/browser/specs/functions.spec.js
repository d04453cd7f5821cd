// Systems with functions, roots and constraints.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, expectLines, expectMath } from "../pages/explore.js";
import { Practice } from "../pages/practice.js";

const CIRCUIT = "i1' + v = V(t)\nv' = i2\nv = 2 i3\ni1 = i2 + i3";

async function typed(page, text) {
  const explore = await Explore.solved(page);
  await explore.text.fill(text);
  return explore;
}

test("a forced system is typed, stepped through and exported", async ({ page }) => {
  const explore = await typed(page, "x' = 3x - 4y + e^t\ny' = 4x - 7y + sin t");
  for (const result of [explore.own, explore.beside]) await expectMath(explore.equation(result), "x″=-4x′+5x+4(2e^t-sin(t))");
  await explore.settled();
  await expectMath(explore.entry(2, 3), "sin(t)");
  await explore.button("Next step").click();
  await expectMath(explore.entry(2, 3), "-4sin(t)");
  await explore.button("Copy or download", explore.own).click();
  await page.getByLabel("Format").selectOption("SymPy");
  await expect(page.getByLabel("Exported text")).toHaveValue(/4\*\(2\*exp\(t\) - sin\(t\)\)/);
});

test("a constrained system is typed, and an eliminated unknown can be asked for", async ({ page }) => {
  const explore = await typed(page, CIRCUIT);
  await expectLines(page.locator(".read-as .formula"), ["i1′+v=V(t)", "v′=i2", "v=2i3", "i1=i2+i3"]);
  await explore.button("As a matrix").click();
  await expectLines(page.locator(".first-order .formula"), ["i2=i1-(1)/(2)v", "i3=(1)/(2)v"]);
  await explore.button("Equation of i3").click();
  await expectMath(explore.equation(explore.beside), "i3″=-(1)/(2)i3′-i3+(V(t))/(2)");
  await explore.text.fill("x' + y' = 1\nx' + y' = t");
  await expect(explore.diagnostic).toContainText("no solution");
});

test("where no differential equation is left, the values are the result", async ({ page }) => {
  const explore = await typed(page, "x' = v\nx = t^3");
  await expect(explore.stepper).toContainText("there are no steps");
  await expectLines(explore.own.locator(".equation"), ["x=t^3", "v=3t^2"]);
});

test("one click makes i the imaginary unit, and the link keeps it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "i a' = t a + b\ni b' = a - t b" });
  await expect(explore.editor).not.toContainText("--set");
  await explore.button("Make i the imaginary unit").click();
  await expectMath(explore.equation(explore.own), "a″=-(i+t^2+1)a");
  await expect(page).toHaveURL(/sqrt/);
  await page.reload();
  await expect(page.getByLabel("Value of i")).toHaveValue("sqrt(-1)");
});

test("with functions the chart says what a degree is, and draws no bound", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[0,sin(x)],[1,0]]", chart: "bounds" });
  await expect(explore.chart).toContainText("A function counts as the variable does");
  await expect(explore.chart).not.toContainText("Both bounds");
});

test("a learner's factors may hold the system's functions", async ({ page }) => {
  const practice = new Practice(page);
  await practice.openOwn("[[exp(x), b(x)], [1, 0]]");
  await practice.move("Scale", [2], "b");
  await practice.expectMoves(1);
  await practice.move("Add", [2, 1], "e^x");
  await expect(practice.result).toContainText("2 moves");
  await page.reload();
  await expect(practice.result).toContainText("2 moves");
});

test("functions and constraints are accessible and fit a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await Explore.solved(page, { m: `${CIRCUIT} + j sqrt(1 - t) e^(-t/2)`, step: 1 });
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});
