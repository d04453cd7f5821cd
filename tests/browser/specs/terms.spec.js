import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, expectLines, mathText } from "../pages/explore.js";

const values = (explore) => explore.solution.locator(".closed-form-values .formula");
const table = (explore) => explore.solution.getByRole("region", { name: "The first terms" });
const plot = (explore) => explore.solution.getByRole("figure", { name: "Plot of the terms" });
const expectTerms = (explore, column, terms) =>
  expect.poll(async () => Promise.all((await table(explore).locator(`td:nth-of-type(${column})`).all()).slice(0, terms.length).map(mathText))).toEqual(terms.map(String));

test("a recurrence is typed, stepped through, and its terms are read", async ({ page }) => {
  const explore = await Explore.solved(page);
  await explore.text.fill("a(n+1) = 4a(n) + 2b(n)\nb(n+1) = a(n) + 3b(n) + 1\na(0) = 1, b(0) = 0");
  await expectTerms(explore, 1, [1, 4, 20, 102]);
  await explore.settled();
  await expect.poll(() => mathText(explore.equation(explore.own))).toContain("a(n+2)=");
  await explore.press("Next step", 1);
  await explore.press("Next step", 2);
  await expectTerms(explore, 2, [0, 2, 11, 54]);
  await expect(values(explore)).toHaveCount(2);
  await expect(explore.solution.getByText("checked")).toBeVisible();
  await expect(plot(explore).locator(".chart .marker")).toHaveCount(31);
  await expect(plot(explore)).toContainText(/Approximate.*logarithmic/);
  for (const title of ["Series", "Singular points"]) await expect(explore.button(title)).toHaveCount(0);
  await expect(explore.plot).toHaveCount(0);
  await expectAccessible(page);
});

test("values that are missing, too few or contradictory are explained", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "a(n+2) = 4a(n)" });
  await expect(explore.solution).toContainText("Give initial values");
  await expect(explore.initial).toHaveAttribute("placeholder", "such as a(0) = 2");
  await explore.initial.fill("a(0) = 1");
  await expectTerms(explore, 1, [1, "open", 4]);
  await expect(explore.solution).toContainText("too few");
  await explore.initial.fill("a(0) = 1, a(2) = 5");
  await expect(explore.solution.getByRole("alert")).toContainText("a(2) = 5");
  await expect(table(explore)).toHaveCount(0);
  await explore.initial.fill("a(1) = 1, a(2) = 2");
  await expectLines(values(explore), ["a(n)=2^n-1"]);
});

test("terms without a closed form end where a denominator vanishes, and fit a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const explore = await Explore.solved(page, { m: "(n-3) a(n+2) = a(n+1) + n a(n), a(0) = 1, a(1) = 3" });
  await expectTerms(explore, 1, [1, 3, -1, -1, 3]);
  await expect(explore.solution).toContainText("The sequence ends");
  await expectNoSidewaysScroll(page);
});

test("a q-difference equation is told that it is not solved", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "f(q^2 x) = f(q x) + x f(x)", solve: 1 });
  await expect(explore.solution).toContainText("uncoupled but not solved");
  await expect(explore.initial).toHaveCount(0);
});
