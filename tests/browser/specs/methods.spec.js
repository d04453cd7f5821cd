import { expect, test } from "../harness/fixtures.js";
import { Explore, GENERIC, RESTART, SMALL, SPLIT, expectMath, mathText } from "../pages/explore.js";

const vector = (page) => page.getByLabel("Cyclic-vector method, with u");

test("DetCV and ProbCV list the vectors that they tried", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART });
  await explore.beside.getByRole("button", { name: "Vectors tried" }).click();
  const trials = explore.beside.locator(".trials li");
  await expectMath(trials.first(), "(1,0,0)order2");
  await expect(trials.last()).toContainText("order 3, cyclic");

  await vector(page).selectOption("random (ProbCV)");
  await expect(trials).toHaveCount(1);
  const first = await mathText(trials);
  await explore.button("Draw another").click();
  await expect.poll(() => mathText(trials)).not.toBe(first);
  await explore.button("Variant and seed").click();
  await page.getByLabel("Seed").fill("0");
  await expectMath(trials, first);
});

test("where no vector is cyclic, the page says so and offers a method that works", async ({ page }) => {
  const explore = await Explore.open(page, { m: "[[0,0,0],[0,0,0],[0,0,0]]", p: 2 });
  await expect(explore.beside.getByRole("alert")).toContainText("cyclic vector");
  await explore.button("Use the hybrid instead").click();
  await expect(explore.beside).toContainText("Orders 1, 1 and 1");
});

test("a typed vector that is not cyclic gives its relation and an offer", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART });
  await vector(page).selectOption("typed");
  await expect(explore.beside).toContainText("not cyclic");
  await expectMath(explore.equation(explore.beside), "y1″=xy1");
  await page.getByLabel("The vector u").fill("[1, 0]");
  await expect(explore.beside.getByRole("alert")).toContainText("the vector");
  await page.getByLabel("The vector u").fill("[0, 1, 0]");
  await explore.button("Find a cyclic vector").click();
  await expect(explore.beside).toContainText("Order 3");
});

test("a click on an unknown gives its own equation", async ({ page }) => {
  const explore = await Explore.solved(page, { m: RESTART });
  await explore.button("Equation of y2").click();
  await expectMath(explore.equation(explore.beside), "y2″=(1)/(x)y2′+xy2");
  await explore.button("All unknowns").click();
  await expect(explore.beside).toContainText("Order 3");
});

test("Abramov–Zima runs in the stepper, and shows β, L and U", async ({ page }) => {
  const explore = await Explore.solved(page, { m: GENERIC });
  await explore.button("Abramov–Zima").click();
  await expect(explore.beside).toContainText("The same as Abramov–Zima’s.");
  await explore.button("Next Shape").click();
  await expect(explore.reachedShape).toContainText("β is reached");
  await expectMath(explore.entry(1, 3), "0");
  await explore.button("β, and P = L·U").click();
  const upper = explore.own.getByRole("table", { name: "Matrix U" });
  await expectMath(upper.getByRole("row").nth(1), "0x-22x+1");
  await expectMath(explore.own.getByRole("table", { name: "Matrix L" }).getByRole("row").nth(1), "x+110");
  await expectMath(explore.own.getByRole("table", { name: "Matrix P" }).getByRole("row").nth(1), "x+1x-22x+1");
});

test("a right-hand side is carried through each pivot", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[0,2],[x,0]]" });
  await explore.button("+ R, a right-hand side").click();
  await page.getByLabel("Right-hand side, row 1").fill("x");
  await page.getByLabel("Right-hand side, row 2").fill("3");
  for (const result of [explore.own, explore.beside]) await expectMath(explore.equation(result), "y1″=2xy1+7");
  await explore.press("Last step", 1);
  await expectMath(explore.current.getByRole("table", { name: "with R as its last column" }).getByRole("row").last(), "2x06");
});

test("the hybrid splits where CVM does not", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[0,0,1],[0,x,0],[x,0,0]]" });
  await expect(explore.beside).toContainText("Order 3");
  await explore.button("Hybrid").click();
  await expectMath(explore.equation(explore.beside, 0), "y1″=xy1");
  await expectMath(explore.equation(explore.beside, 1), "y2′=xy2");
});

test("the way back gives each unknown", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.button("The way back", explore.own).click();
  await expectMath(explore.own.locator(".way-back .formula").last(), "y2=-(x)/(x+1)y1+(1)/(x+1)y1′");
});

test("the leading coefficient is split, and the equation comes in three forms", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[1/x,x+1],[1,0]]" });
  await explore.button("Why is it this large?", explore.own).click();
  await expectMath(explore.own.locator("dd").first(), "x^2");
  await expectMath(explore.own.locator("dd").last(), "x+1");
  await explore.cell(1, 1).fill("0");
  await expect(explore.own.locator("dd").first()).toHaveText("None");
  await explore.button("No denominators", explore.own).click();
  await expectMath(explore.equation(explore.own), "(x+1)y1″-y1′-(x+1)^2y1=0");
  await explore.button("Operator", explore.own).click();
  await expectMath(explore.equation(explore.own), "[(x+1)D^2-D-(x+1)^2]y1=0,D=d/dx");
});

test("Gauss's equation is written as in the books", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[0, 1/x], [a*b/(1-x), (1-c+(a+b)*x)/(x*(1-x))]]", form: "cleared" });
  await expectMath(explore.equation(explore.own), "x(x-1)y1″+((a+b+1)x-c)y1′+aby1=0");
});

test("all methods are compared", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SPLIT });
  await explore.button("Compare all methods on this system").click();
  const orders = page.locator(".comparison tbody td:first-of-type");
  await expect(orders).toHaveText(["2 and 1", /^(3|2 and 1)$/, "3", "3", /^Not comparable: the first unknown’s equation only, of order 2 in a system of size 3/, "2 and 1"]);
  await expect(page.locator(".comparison tbody tr").last()).toContainText(/\d B.*\d m?s/);
});

test("each of the paper's variants gives DBZ's equation", async ({ page }) => {
  const explore = await Explore.solved(page, { m: GENERIC, p: 1048583 });
  await explore.button("Variant and seed").click();
  for (const [construction, built] of [["naive", "NaiveConstr"], ["balanced", "BalConstr"]]) {
    for (const [solver, solved] of [["naive", "NaiveSolve"], ["storjohann", "StorjohannSolve"]]) {
      await page.getByLabel("Build P by").selectOption(built);
      await page.getByLabel("Solve by").selectOption(solved);
      await explore.expectKeys({ construction, solver });
      await expect(explore.beside).toContainText("The same as DBZ’s.");
    }
  }
});
