import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, expectLines, link } from "../pages/explore.js";

const question = (page, number) => page.locator(".homework-questions > li").nth(number - 1);

async function answer(page, number, text) {
  await question(page, number).getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
  return question(page, number);
}

test("an initial value problem is solved answer by answer, and the link holds the work", async ({ page }) => {
  await page.goto(link({ view: "practice" }));
  await page.getByLabel("Kind", { exact: true }).selectOption("Solve with initial values");
  await expectLines(page.locator(".homework-given .formula"), ["x′=-3x+y", "y′=-4x+2y"]);
  await expect(await answer(page, 1, "x'' + ")).toContainText("In your answer");
  await expect(await answer(page, 1, "x'' - x' - 2x = 0")).toContainText("Not yet. The term in x is right, but not that in x′.");
  await expect(question(page, 2)).toHaveCount(0);
  const answers = ["x'' = 2x - x'", "1, -2", "e^t + 2/e^(2t)", "2(2e^t + exp(-2t))"];
  for (const [index, text] of answers.entries()) await expect(await answer(page, index + 1, text)).toContainText("Right.");
  await page.reload();
  await expect(page.getByRole("heading", { name: "Solved" })).toBeVisible();
  await expect(page.getByRole("slider", { name: "x(0)", exact: true })).toBeVisible();
  await page.getByRole("button", { name: "Next exercise" }).click();
  await expect(question(page, 1).getByRole("textbox")).toHaveValue("");
  await expect(question(page, 2)).toHaveCount(0);
  await page.goBack();
  await page.getByRole("button", { name: "See it worked in Explore" }).click();
  await expect(new Explore(page).solution).toContainText("checked");
});

test("hints lead to each answer, accessibly and on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(link({ view: "practice", goal: "forced", exercise: 2 }));
  for (const [index, hints] of [3, 2, 3, 2].entries()) {
    const item = question(page, index + 1);
    for (let count = 0; count < hints; count++) await item.getByRole("button", { name: /hint/i }).click();
    await expect(item.locator(".homework-hint")).toHaveCount(hints);
    if (index === 2) await expectAccessible(page);
    await item.getByRole("button", { name: "Show the answer" }).click();
    await expect(item).toContainText("Right.");
  }
  await expect(page.locator(".plot-curves")).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
