import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, SMALL, expectLines, expectMath, link, mathText, matrixText } from "../pages/explore.js";

const EXAMPLE = "p' = -2p\nu' = v + p\nv' = t u\nq' = p - q/t\nw' = u + q + t w";

/** Twelve pairs of blocks, of sizes 1 and 2. Each block is driven by the one two before it, which makes two chains. */
function seededLarge(seed) {
  const draw = () => ((seed = (seed * 48271) % 2147483647) % 8) + 2;
  const block = (index) => 2 * Math.floor(index / 3) + Number(index % 3 > 0);
  const entries = {};
  const text = matrixText(36, (row, column) => {
    if (![0, 2].includes(block(row) - block(column))) return 0;
    const [weight, pole] = [draw(), draw()];
    entries[[row + 1, column + 1]] = `(${weight}a)/(x+${pole})`;
    return `${weight}*a/(x+${pole})`;
  });
  return { text, entries };
}

const LARGE = seededLarge(15);

const blocks = (page) => page.getByRole("listbox", { name: "Blocks of M" });
const block = (page, name) => blocks(page).getByRole("option", { name });
const equations = (explore) => explore.beside.locator(".equation > .formula");
const related = (page, name) => page.getByRole("group", { name, exact: true }).getByRole("button");
const marks = (page) => blocks(page).getByRole("option").evaluateAll((options) => options.map((it) => it.dataset.relation));

async function openFile(page, buffer) {
  await page.locator("input[type=file]").setInputFiles({ name: "system.m", mimeType: "text/plain", buffer: Buffer.from(buffer) });
}

async function expectCascadeAlone(explore) {
  await expect(explore.beside.getByRole("heading", { name: "The cascade" })).toBeVisible();
  await expect(explore.beside.getByText("✓ checked")).toBeVisible();
  for (const waiting of [explore.stepper, explore.own, explore.chart, explore.plot, explore.page.locator(".comparison table")]) await expect(waiting).toHaveCount(0);
  await expect(explore.page.locator("[aria-busy=true]")).toHaveCount(0);
}

test("any system has a cascade, with its forms, its way back and its exports", async ({ page }) => {
  const explore = await Explore.solved(page, { m: EXAMPLE });
  await explore.button("Cascade").click();
  await explore.expectKeys({ beside: "cascade" });
  await expectLines(equations(explore), ["p′=-2p", "q′=-(1)/(t)q+p", "u″=tu-2p", "w′=tw+u+q"]);
  await expect(explore.beside).toContainText("DBZ gives one equation of order 5, where the cascade");
  await explore.button("No denominators", explore.beside).click();
  await expectMath(equations(explore).nth(1), "tq′+q=tp");
  await explore.button("The way back", explore.beside).click();
  await expect.poll(() => mathText(explore.beside.locator(".way-back"))).toContain("v=u′-p");
  await explore.button("Copy or download", explore.beside).click();
  for (const format of ["LaTeX", "Maple", "Mathematica", "Sage", "SymPy", "JSON", "Plain text"]) {
    await page.getByLabel("Format").selectOption(format);
    expect(await explore.download(page.locator("button[aria-disabled=false]", { hasText: "Download" }))).toContain("cascade");
  }
});

test("the cascade to one unknown has only the blocks that it needs", async ({ page }) => {
  const explore = await Explore.solved(page, { m: EXAMPLE, beside: "cascade", block: 1 });
  await explore.button("Equation of v").click();
  await expectLines(equations(explore), ["p′=-2p", "v″=(1)/(t)v′+tv+tp"]);
  await expect(blocks(page).getByRole("option")).toHaveCount(2);
  await explore.button("As one equation").click();
  await expect(explore.beside).toContainText("Order 3");
  await explore.button("As a cascade").click();
  await expect(explore.beside).toContainText("Orders 1 and 2");
});

test("the gallery's cascade opens on it, and the keyboard walks through its blocks", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  await explore.button("Examples").click();
  await page.getByText("A cascade", { exact: true }).click();
  await explore.settled();
  await blocks(page).focus();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await expect(block(page, "Block 3: u and v, driven by block 1")).toHaveAttribute("aria-selected", "true");
  await expect(blocks(page)).toHaveAttribute("aria-activedescendant", "block-3");
  await expectLines(equations(explore), ["u″=tu-2p"]);
  expect(await marks(page)).toEqual(["needed", "unrelated", "chosen", "driven"]);
  await expect(explore.position).toContainText("Step 0 of");

  await related(page, "Drives").press("Enter");
  await expect(page.getByRole("heading", { name: "Block 4" })).toBeFocused();
  await expect(related(page, "Needs")).toHaveText(["1", "2", "3"]);
  await explore.expectKeys({ block: "4" });
  await explore.button("All blocks").click();
  await expect(equations(explore)).toHaveCount(4);
});

test("a large system shows its blocks and its cascade, whatever was asked of the system before it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: 1, beside: "hybrid", compare: 1, solve: 1 });
  await openFile(page, LARGE.text);
  await expectCascadeAlone(explore);
  await expect(blocks(page).getByRole("option")).toHaveCount(24);
  await expect(page.getByRole("region", { name: "The slow methods" })).toContainText("give a value to a, work modulo a prime, or ask");
  await expect(equations(explore)).toHaveCount(8);
  await explore.button("Show 16 more equations").click();
  await expect(equations(explore)).toHaveCount(24);

  await block(page, /: y7,/).click();
  const equation = `y7′=${LARGE.entries[[7, 7]]}y7+${LARGE.entries[[7, 4]]}y4`;
  await expectLines(equations(explore), [equation]);
  await expect(related(page, "Needs")).toHaveCount(2);
  await expect(related(page, "Drives")).toHaveCount(9);
  await page.reload();
  await expectCascadeAlone(explore);
  await expectLines(equations(explore), [equation]);

  await page.getByLabel("Value of a").fill("1");
  await explore.button("Work modulo a prime").click();
  await expect(page.getByRole("region", { name: "The slow methods" })).toContainText("should be much quicker");
  await expectCascadeAlone(explore);

  await page.getByLabel("Value of a").fill("");
  await explore.text.fill(SMALL);
  await expect(explore.beside).toContainText("The same as DBZ’s.");
  await expect.poll(() => page.url()).not.toContain("steps=");
});

test("each slow method of a large system runs when it is asked for, and alone", async ({ page }) => {
  const explore = await Explore.open(page, { m: LARGE.text });
  await expectCascadeAlone(explore);
  await explore.button("Equation of y4").click();
  await expect(explore.beside).toContainText("Orders 1 and 1");
  await explore.button("As one equation").click();
  await expect(explore.beside).toContainText("Order 2");
  await page.reload();
  await expect(explore.beside).toContainText("Order 2");
  await expect(explore.stepper).toHaveCount(0);

  await explore.button("All unknowns").click();
  await explore.button("Run the hybrid").click();
  await expect(explore.beside.getByRole("heading", { name: "The hybrid’s result" })).toBeVisible();
  await explore.button("Cascade").click();
  await expectCascadeAlone(explore);
  await explore.button("Show the steps").click();
  await expect(explore.stepper.getByRole("alert")).toContainText("size 30");
  await openFile(page, seededLarge(16).text);
  await expectCascadeAlone(explore);
});

test("a link that names a step or a method of a large system opens whole", async ({ page }) => {
  const explore = await Explore.open(page, { m: LARGE.text, step: 2 });
  await expect(explore.stepper).toBeVisible();
  await expect(explore.beside.getByRole("heading", { name: "CVM’s result" })).toBeVisible();
  await page.goto(link({ m: LARGE.text, beside: "cascade", unknown: "y4" }));
  await expectCascadeAlone(explore);
  await page.goto(link({ m: LARGE.text, unknown: "y4" }));
  await expect(explore.stepper).toBeVisible();
  await expect(explore.beside).toContainText("Order 2");
});

test("a large system is accessible in both themes, fits a phone, and fills a frame", async ({ page }) => {
  const explore = await Explore.open(page, { m: LARGE.text, block: 9 });
  await expectCascadeAlone(explore);
  for (const [colorScheme, size] of [["light", page.viewportSize()], ["dark", PHONE]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  }
  await page.goto(link({ m: LARGE.text, mode: "embed" }));
  await expectCascadeAlone(explore);
});

test("the tennis court's 41 × 41 file opens on its blocks, and one of them gives its equation", async ({ page }) => {
  test.skip(!process.env.UNCOUPLE_LARGE_SYSTEMS, "UNCOUPLE_LARGE_SYSTEMS names no folder of large systems");
  const explore = await Explore.solved(page, {});
  await openFile(page, readFileSync(join(process.env.UNCOUPLE_LARGE_SYSTEMS, "initial_tenniscourt.m")));
  await expectCascadeAlone(explore);
  await expect(blocks(page).getByRole("option")).toHaveCount(32);
  await block(page, /: y14,/).click();
  await expectLines(equations(explore), ["y14′=-(eps(x+2))/(x(x+1))y14-(2(2eps-1))/(x(x+1))y5+(2(2eps-1))/(x(x+1))y11"]);
});
