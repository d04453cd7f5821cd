import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, expectMath } from "../pages/explore.js";
import { Practice } from "../pages/practice.js";

const MATRIX = "[[1,n],[1,0]]";
const RECURRENCE = "a(n+1) = a(n) + n b(n), b(n+1) = a(n)";

test("a matrix in n is offered the shift, which the link and saved work keep", async ({ page }) => {
  const explore = await Explore.solved(page, { m: MATRIX });
  await explore.button("Read it as a recurrence").click();
  await explore.expectKeys({ operator: "shift" });
  await expect(explore.editor.locator(".grid")).toContainText("Y(n+1) =");
  await expectMath(explore.equation(explore.own), "y1(n+2)=y1(n+1)+(n+1)y1(n)");

  await page.goto("about:blank");
  await page.goto("./");
  await expect(explore.button("Shift", explore.editor)).toHaveAttribute("aria-pressed", "true");
  await explore.button("q-shift").click();
  await expect(explore.editor.locator(".grid")).toContainText("Y(qx) =");
  await explore.button("Undo").click();
  await explore.expectKeys({ operator: "shift" });
});

test("equations typed over a matrix show their own operator", async ({ page }) => {
  const explore = await Explore.solved(page, { m: MATRIX, operator: "shift", input: "text" });
  await explore.text.fill("u' = v, v' = t u");
  await expectMath(explore.equation(explore.own), "u″=tu");
  await expect(page).not.toHaveURL(/operator/);
  await expect(page.getByRole("group", { name: "Operator of the matrix" })).toBeHidden();
});

test("the stepper walks through the shifted factor, and nothing speaks of derivatives", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const explore = await Explore.solved(page, { m: RECURRENCE, step: 1, compare: 1, back: 1, why: 1 });
  await explore.button("Shift", explore.stepper).click();
  await expectMath(explore.entry(2, 2), "n+1");
  await explore.button("Next step").click();
  await expect(explore.button("Row")).toHaveAttribute("aria-pressed", "true");
  await expectMath(explore.entry(2, 1), "n+1");
  await expect(explore.own.locator(".validity")).toContainText("n");
  await expect(page.locator(".workspace")).not.toContainText(/derivative|differentiat|′/i, { useInnerText: true });
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test("the comparison says why there is no cyclic vector", async ({ page }) => {
  const explore = await Explore.open(page, { m: "[[1,1,1],[n,n,n],[1,1,1]]", operator: "shift", compare: 1 });
  await expect(page.getByRole("row", { name: "DetCV" })).toContainText("rank 1");
  await explore.button("Use the hybrid instead").click();
  await expect(explore.beside).toContainText("checked");
});

for (const [operator, form] of [["Shift", "Z(n+1) = M·Z(n)"], ["q-shift", "Z(qx) = M·Z(x)"]]) {
  test(`an exercise with the ${operator} can be finished`, async ({ page }) => {
    const practice = new Practice(page);
    await practice.open("&unknowns=2");
    await page.getByLabel("Operator").selectOption(operator);
    await expect(page.locator(".practice-goal")).toContainText(form);
    for (let made = 0; ; made++) {
      await practice.expectMoves(made);
      if (await practice.result.isVisible()) break;
      await practice.press("What would DBZ do?");
      await practice.press("Make this move");
    }
    await expect(practice.result).toContainText("just as many as DBZ");
  });
}
