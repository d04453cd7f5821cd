import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../harness/fixtures.js";
import { Explore, SMALL, expectMath, mathText } from "../pages/explore.js";

const NOTATIONS = {
  Mathematica: "m = {{0, 1},\n {x, 0}};",
  Maple: "Matrix([[0, 1], [x, 0]])",
  MATLAB: "[0 1; x 0]",
  LaTeX: "\\begin{pmatrix} 0 & 1 \\\\ x & 0 \\end{pmatrix}",
  "a spreadsheet": "0\t1\r\nx\t0\r\n",
};

for (const [source, text] of Object.entries(NOTATIONS)) {
  test(`a matrix from ${source} can be pasted into any cell`, async ({ page }) => {
    const explore = await Explore.solved(page, {});
    await explore.paste(explore.cell(2, 3), text);
    await expectMath(explore.equation(explore.own), "y1″=xy1");
    await expect(explore.cell(2, 1)).toHaveValue("x");
  });
}

test("typed equations are shown as a first-order system, and keep their names", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  await explore.button("Text").click();
  await explore.text.fill("u''(t) = -2a u(t) + a v(t)\nv''(t) = a u(t) - 2a v(t)");
  await expectMath(explore.equation(explore.own), "u^(4)=-4au″-3a^2u");
  await explore.button("As a matrix").click();
  await expectMath(explore.editor.getByRole("table").getByRole("row").nth(1), "-2a0a0");
  await explore.button("Equation of v'").click();
  await expect(explore.beside.locator(".equation")).toContainText("v′");
});

test("parameters are listed, take values, and their assumptions are stated", async ({ page }) => {
  const explore = await Explore.solved(page, { m: "[[0,1/(a-1)],[x,0]]" });
  await expectMath(explore.own.locator(".equation-aside"), "assuminga-1≠0");
  await page.getByLabel("Value of a").fill("3/2");
  await expectMath(explore.equation(explore.own), "y1″=2xy1");
  await expect(explore.own).not.toContainText("assuming");
  await page.getByLabel("Value of a").fill("1/0");
  await expect(page.getByLabel("Value of a")).toHaveAttribute("aria-invalid", "true");
});

test("an ambiguous entry gets a note on how it was read", async ({ page }) => {
  await Explore.solved(page, { m: "[[1/2x,1],[1,0]]" });
  await expect(page.getByLabel("How the input was read")).toContainText("1/2x");
});

test("a file can be opened, whatever its encoding", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), explore.button("Open file").click()]);
  const buffer = Buffer.from("\ufeff{{0, 1},\r\n {\\[Epsilon] x², 0}}", "utf16le");
  await chooser.setFiles({ name: "system.m", mimeType: "text/plain", buffer });
  await expectMath(explore.equation(explore.own), "y1″=εx^2y1");
});

test("a file can be dropped", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["x' = -3x + 5y\ny' = 2x - y"], "system.txt"));
    return data;
  });
  await explore.stepper.dispatchEvent("drop", { dataTransfer });
  await expectMath(explore.equation(explore.own), "x″=-4x′+7x");
});

test("a published system, pasted and given a value, steps to blocks of order 1 and 5", async ({ page }) => {
  test.skip(!process.env.UNCOUPLE_SYSTEMS, "UNCOUPLE_SYSTEMS names no folder of real systems");
  const explore = await Explore.solved(page, {});
  await explore.paste(explore.cell(1, 1), readFileSync(join(process.env.UNCOUPLE_SYSTEMS, "fuchsia_git_409.m"), "utf8"));
  await page.getByLabel("Value of eps").fill("1/7");
  await explore.settled();
  await explore.button("Last step").click();
  await expect(explore.reachedShape).toContainText("order 5. Done.");
  await expect(explore.own).toContainText("Orders 1 and 5");
});

const EXPORTS = {
  LaTeX: /y_\{?1\}?''/,
  Maple: /diff\(y1\(x\), x\$2\)/,
  Mathematica: /y1''\[x\]/,
  Sage: /ore_algebra/,
  SymPy: /\.diff\(x, 2\)/,
  JSON: /"1\/\(x\+1\)"/,
  "Plain text": /y1'' = /,
  "Whole derivation (LaTeX)": /\\begin\{document\}[^]*Step 1/,
};

test("every export can be copied and downloaded", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.button("Copy or download", explore.own).click();
  for (const [format, pattern] of Object.entries(EXPORTS)) {
    await page.getByLabel("Format").selectOption(format);
    await expect(page.getByLabel("Exported text")).toHaveValue(pattern);
    await explore.button("Copy").click();
    await expect(explore.own).toContainText("Copied.");
    const [download] = await Promise.all([page.waitForEvent("download"), explore.button("Download").click()]);
    const text = readFileSync(await download.path(), "utf8");
    expect(text).toMatch(pattern);
    expect(await explore.clipboard()).toBe(text);
  }
});

for (const entry of ["9^9^9", "((x+1)^9999)^9999", "(".repeat(5000) + "x" + ")".repeat(5000)]) {
  test(`a link that passes a limit is refused: ${entry.slice(0, 20)}`, async ({ page }) => {
    const explore = await Explore.open(page, { m: `[[${entry}]]` });
    await expect(explore.diagnostic).toContainText(/limit/);
    await explore.cell(1, 1).fill("x");
    await expectMath(explore.equation(explore.own), "y1′=xy1");
  });
}

test("markup in any field stays text", async ({ page }) => {
  const markup = "<b id=injected>bold</b>";
  const explore = await Explore.open(page, { m: `[[${markup}]]`, [`set.${encodeURIComponent("<i>")}`]: markup, unknown: markup });
  await expect(explore.diagnostic).toBeVisible();
  await expect(explore.beside.getByRole("heading")).toHaveText(`Equation of ${markup}`);
  await expect(page.getByLabel("Value of <i>")).toHaveValue(markup);
  await expect(page.locator(".grid-field span")).toHaveText(markup);
  await expect(page.locator("#injected")).toHaveCount(0);
  expect(await mathText(explore.editor)).toContain("<i>");
});
