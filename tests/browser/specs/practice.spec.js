import { readFileSync } from "node:fs";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { expectMath } from "../pages/explore.js";
import { Practice } from "../pages/practice.js";

const TWO_UNKNOWNS = "[[x,x+1],[2,-x]]";
const RESTART = "[[0,1,0],[x,0,0],[1,x,1/x]]";

test("an exercise is solved with typed pivots", async ({ page }) => {
  const practice = new Practice(page);
  await practice.open("&unknowns=2&exercise=2");
  await practice.expectMoves(0);
  await practice.move("Scale", [2], "x");
  await practice.expectMoves(1);
  await practice.move("Add", [2, 1], "-x");
  await expect(practice.result).toContainText("just as many as DBZ");
  await practice.press("Next exercise");
  await practice.expectMoves(0);
  await page.goBack();
  await expect(practice.result).toBeVisible();
});

for (const operator of ["derivative", "shift", "q-shift"]) {
  test(`a seed gives the same exercise with the ${operator} in the browser as natively`, async ({ page }) => {
    const pinned = readFileSync(new URL("../../../src/teach/tests/exercises.txt", import.meta.url), "utf8");
    const exercises = [...pinned.matchAll(new RegExp(`^${operator} (\\w+) (\\d) 2 (.*)$`, "gm"))];
    expect(exercises).toHaveLength(15);
    const practice = new Practice(page);
    for (const [, goal, size, system] of exercises) {
      await page.goto("about:blank");
      await practice.openOwn(system, `&operator=${operator}`);
      await practice.expectMoves(0);
      const expected = await practice.matrix.textContent();
      await page.goto("about:blank");
      const kind = goal.replace(/\B[A-Z]/g, "-$&").toLowerCase();
      await practice.open(`&goal=${kind}&exercise.operator=${operator}&unknowns=${size}&exercise=2`);
      await expect(practice.matrix).toHaveText(expected);
    }
  });
}

test("hints come one at a time, and DBZ's moves pass through every Shape", async ({ page }) => {
  const practice = new Practice(page);
  await practice.openOwn(RESTART);
  await expect(practice.stepper).toContainText("Shape I:");
  await practice.press("Hint");
  await expect(practice.hints).toHaveCount(1);
  await practice.press("Another hint");
  await practice.press("Another hint");
  await expect(practice.hints).toHaveText([/clear α/, /entry \(3, 2\)/, /unknown 1 to unknown 3/]);
  for (const [index, shape] of ["Shape II:", "Shape III", "", "", "Done"].entries()) {
    await practice.press("What would DBZ do?");
    await practice.press("Make this move");
    await practice.expectMoves(index + 1);
    await expect(practice.stepper).toContainText(shape);
    await expect(practice.hints).toHaveCount(0);
  }
  await expect(practice.result).toContainText("5 moves");
});

test("a restart exercise leads through Shape III, and goes on from there", async ({ page }) => {
  const practice = new Practice(page);
  await practice.open();
  await page.getByLabel("Kind", { exact: true }).selectOption("With a restart");
  await expect(page).toHaveURL(/goal=shape-three/);
  await expect(practice.matrix).toContainText("x");
  for (let move = 1; !(await practice.stepper.textContent()).includes("Shape III"); move++) {
    await practice.press("What would DBZ do?");
    await practice.press("Make this move");
    await practice.expectMoves(move);
  }
  await expect(practice.result).toBeHidden();
});

test("a restart exercise that is uncoupled without Shape III is not finished", async ({ page }) => {
  const practice = new Practice(page);
  await practice.open("&goal=restart&unknowns=2&exercise=2&moves=add(2,1,-x^2/2)");
  await expect(practice.result).toContainText("Not finished yet");
  await expect(page.getByRole("button", { name: "Next exercise" })).toHaveCount(0);

  await practice.open("&goal=restart&unknowns=3&exercise=1&moves=add(3,1,x);scale(3,-1);rotate(1,3)");
  await expect(practice.result).toContainText("Uncoupled");
  await expect(practice.stepper).toContainText("Shape III");
});

test("the result keeps the learner's names", async ({ page }) => {
  const practice = new Practice(page);
  await practice.openOwn("[[0,1,0,0],[0,0,1,0],[x,0,0,0],[0,1,0,0]]", "&moves=add(4,1,-1)");
  await expectMath(practice.result.locator(".equation").last(), "z4′=0wherez4=-y1+y4");
});

test("a route that DBZ does not take is recognised, by keyboard alone", async ({ page }) => {
  const practice = new Practice(page);
  await practice.openOwn("[[0,0,0],[1,0,0],[0,0,x]]");
  await practice.expectMoves(0);
  await page.getByRole("combobox", { name: "Unknown to change" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.type("-x");
  await page.keyboard.press("Enter");
  await expect(practice.result).toContainText("1 move");
  await expect(practice.result).toContainText("1, 1 and 1");
});

test("a link restores the moves, with undo and redo", async ({ page, context }) => {
  const practice = new Practice(page);
  await practice.openOwn(TWO_UNKNOWNS);
  await practice.move("Swap", [1, 2]);
  await practice.expectMoves(1);
  await practice.move("Scale", [2], "2");
  await practice.expectMoves(2);
  const matrix = await practice.matrix.textContent();
  await practice.move("Add", [2, 1], "-x");
  await expect(practice.result).toContainText("DBZ needs 2");
  await practice.press("Undo");
  await practice.expectMoves(2);
  await expect(page).toHaveURL(/undone=1/);

  const other = new Practice(await context.newPage());
  await other.page.goto(page.url());
  await other.expectMoves(2);
  await expect(other.matrix).toHaveText(matrix);
  await other.press("Redo");
  await expect(other.result).toBeVisible();
  await other.press("Start over");
  await other.move("Scale", [2], "x+1");
  await other.expectMoves(1);
  await expect(other.page.getByRole("button", { name: "Redo" })).toBeDisabled();
});

test("a version 1 link, written by hand, opens", async ({ page }) => {
  const practice = new Practice(page);
  await page.goto(`./#v=1&view=practice&goal=own&m=${RESTART}&moves=add(3,1,-x);rotate(1,3);swap(1,2)&undone=1`);
  await practice.expectMoves(2);
  await expect(practice.stepper).toContainText("Shape III");
});

test("a bad factor or a bad link is explained, and nothing is lost", async ({ page }) => {
  const practice = new Practice(page);
  await practice.openOwn(TWO_UNKNOWNS);
  await practice.move("Scale", [2], "x-x");
  await expect(page.getByRole("alert")).toContainText("zero");
  await expect(practice.factor).toHaveValue("x-x");
  await practice.move("Add", [2, 1], "<b>x");
  await expect(page.getByRole("alert")).toContainText("<b>x");
  await practice.expectMoves(0);

  await practice.openOwn(TWO_UNKNOWNS, "&moves=swap(1,2);swap(1,7)");
  await expect(practice.stepper.getByRole("alert")).toContainText(/move 2 cannot be made/i);
  await practice.press("Undo");
  await practice.expectMoves(1);
  await practice.open("&goal=split&unknowns=2");
  await expect(practice.stepper.getByRole("alert")).toContainText("3 to 5 unknowns");
});

for (const colorScheme of ["light", "dark"]) {
  test(`Practice is accessible and fits a phone in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize(PHONE);
    const practice = new Practice(page);
    await practice.open("&goal=restart&unknowns=5");
    await practice.press("Hint");
    await practice.press("What would DBZ do?");
    for (const kind of ["Add", "Rotate"]) {
      await practice.press(kind);
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    }
    await practice.openOwn(TWO_UNKNOWNS, "&moves=scale(2,x%2B1);add(2,1,x)");
    await expect(practice.result).toBeVisible();
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}
