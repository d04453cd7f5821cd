import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { expectMath } from "../pages/explore.js";
import { Learn } from "../pages/learn.js";

test("every lesson can be finished, and each scene steps only after its prediction", async ({ page }) => {
  test.slow();
  await page.setViewportSize(PHONE);
  const learn = new Learn(page);
  await learn.open();
  const course = await learn.course();
  expect(course).toHaveLength(11);
  await page.getByRole("button", { name: course[0].title }).click();
  for (const lesson of course) {
    for (const scene of lesson.scenes) {
      await expect(page.getByRole("heading", { name: scene.title, exact: true })).toBeVisible();
      await learn.expectStep(scene.stage.from);
      await expect(page.getByRole("button", { name: "Next step" })).toBeDisabled();
      await expect(learn.reveal).toBeHidden();

      await learn.choices.nth(scene.choices.findIndex((choice) => choice.right)).click();
      await expect(learn.verdict).toContainText("Right.");
      await page.keyboard.press("End");
      await learn.expectStep(scene.stage.to);
      const isPinned = (pane) => pane.getBoundingClientRect().bottom > 100;
      await learn.verdict.evaluate((verdict) => verdict.scrollIntoView({ block: "end" }));
      expect(await page.locator(".pane-current").evaluate(isPinned), `${scene.title}: the stepper stays in view`).toBe(true);
      await expect(page.locator(".lesson-results section:has(math)")).toHaveCount(scene.stage.results.length);
      await expect(page.locator(".degree-chart")).toHaveCount(Number("chart" in scene.stage));
      await expect(page.locator(".plot-curves")).toHaveCount(Number(scene.stage.plot));
      await expect(page.getByRole("alert")).toHaveCount(0);
      await expectNoSidewaysScroll(page);
      if (scene !== lesson.scenes.at(-1)) await learn.continue.click();
    }
    await expect(page.getByText("You have finished")).toBeVisible();
    if (lesson !== course.at(-1)) await page.getByRole("button", { name: "Next:" }).click();
  }
  await expect(page.getByText("You have finished the course.")).toBeVisible();
  await page.getByRole("button", { name: "Make the moves yourself" }).click();
  await expect(page.locator(".practice-goal")).toContainText("Z(n+1) = M·Z(n)");
});

test("the lesson on solving leads to an exercise in solving", async ({ page }) => {
  await new Learn(page).open("&lesson=solving&scene=99&pick=1");
  await page.getByRole("button", { name: "Solve one yourself" }).click();
  await expect(page.getByRole("heading", { name: "Solve it yourself" })).toBeVisible();
});

test("a reveal plays every step, restarts included", async ({ page }) => {
  const learn = new Learn(page);
  await learn.open("&lesson=restarts&scene=4");
  await learn.expectStep(0);
  await learn.position.evaluate((position) => {
    window.seen = new Set();
    new MutationObserver(() => window.seen.add(Number(position.textContent.match(/\d+/)))).observe(position, { subtree: true, characterData: true, childList: true });
  });
  await learn.choices.nth(2).click();
  await learn.expectStep(13);
  expect(await page.evaluate(() => [...window.seen].filter(Boolean))).toEqual(Array.from({ length: 13 }, (_, index) => index + 1));
});

test("on a phone, the row just predicted and the verdict are both in view", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const learn = new Learn(page);
  await learn.open("&lesson=cyclic-vectors&scene=2");
  await learn.expectStep(2);
  await learn.choices.nth(1).click();
  await learn.expectStep(7);
  const row = page.locator(".pane-current").getByRole("row").nth(2);
  await expectMath(row, "δ²(u)x^2+1xx");
  await expect(row.getByRole("cell").first()).toBeInViewport({ ratio: 1 });
  await expect(learn.verdict).toBeInViewport();
  await learn.continue.scrollIntoViewIfNeeded();
  await expect(row.getByRole("cell").first()).toBeInViewport({ ratio: 1 });
});

test("a wrong prediction is explained, and the right one is marked in words", async ({ page }) => {
  const learn = new Learn(page);
  await learn.open("&lesson=phase-one&scene=2");
  await learn.choices.nth(1).click();
  await expect(learn.verdict).toContainText("Not quite. That is the habit of Gaussian elimination");
  await expect(learn.choices.nth(0)).toContainText("right");
  await expect(learn.choices.nth(1)).toContainText("wrong");
  await expect(learn.reveal).toContainText("lines 6 and 8");
});

test("a lesson works by keyboard, survives a reload, and follows Back", async ({ page }) => {
  const learn = new Learn(page);
  await learn.open("&lesson=restarts&scene=3");
  await learn.expectStep(2);
  await page.keyboard.press("End");
  await learn.expectStep(2);
  await learn.choices.nth(2).press("Enter");
  await learn.expectStep(5);
  await page.keyboard.press("ArrowLeft");
  await learn.expectStep(4);

  await expect(page).toHaveURL(/at=4/);
  await page.reload();
  await learn.expectStep(4);
  await learn.continue.press("Enter");
  await expect(page.locator(":focus")).toHaveText("A chain of four");
  await page.goBack();
  await expect(learn.verdict).toContainText("Right.");
  await learn.expectStep(4);
});

test("a link to a missing lesson or scene lands somewhere sensible", async ({ page }) => {
  const learn = new Learn(page);
  await learn.open("&lesson=none");
  await expect(page.getByText("a lesson that this course does not have")).toBeVisible();
  await expect(page.getByRole("heading", { name: "A short course" })).toBeVisible();
  await learn.open("&lesson=elimination&scene=99&pick=99&at=99");
  await expect(page.getByRole("heading", { name: "The goal" })).toBeVisible();
  await learn.expectStep(0);
});

for (const colorScheme of ["light", "dark"]) {
  test(`Learn is accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const learn = new Learn(page);
    await learn.open();
    await expect(page.getByRole("heading", { name: "A short course" })).toBeVisible();
    await expectAccessible(page);
    for (const [keys, step] of [
      ["&lesson=elimination", 0],
      ["&lesson=phase-one&scene=2&pick=2", 2],
      ["&lesson=cyclic-vectors&scene=2&pick=2", 7],
      ["&lesson=cyclic-vectors&scene=3&pick=1", 5],
      ["&lesson=degree-growth&scene=3&pick=1", 20],
    ]) {
      await learn.open(keys);
      await learn.expectStep(step);
      await expectAccessible(page);
    }
  });
}
