import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";

const openMenu = (page) => page.getByRole("button", { name: "Examples" }).click();

test("every example opens, says what to watch, and is solved", async ({ page }) => {
  test.slow();
  await page.goto("./#v=1&view=learn");
  await openMenu(page);
  const examples = page.locator(".gallery button");
  const lines = await examples.locator("span").allTextContents();
  expect(lines.length).toBeGreaterThanOrEqual(15);
  for (const [index, line] of lines.entries()) {
    await examples.nth(index).click();
    await expect(examples).toHaveCount(0);
    // The page opens with the first example, so that one keeps the sentence on what the page does.
    await expect(page.locator(".introduction")).toContainText(index === 0 ? "Turn coupled differential equations" : line);
    await expect(page.locator(".stepper")).toHaveAttribute("aria-busy", "false");
    await expect(page.locator(".result-body").first()).toHaveAttribute("aria-busy", "false");
    await openMenu(page);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`the gallery is accessible and fits a phone in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize(PHONE);
    await page.goto("./#v=1&view=learn");
    await openMenu(page);
    await expect(page.getByRole("button", { name: "Bessel" })).toBeVisible();
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  });
}
