import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";
import { Explore, GENERIC, RESTART, SMALL, blowUp, dense, link } from "../pages/explore.js";

const SCENES = {
  "a restart, with everything open": { m: RESTART, r: "[1,x,0]", step: 1, part: 2, back: 1, why: 1, compare: 1, u: "[1,0,0]" },
  "the blow-up": { m: blowUp(6), p: 1048583, step: 9999 },
  "a heat map": { m: dense(12), p: 101, step: 40 },
  "narrow chips": { m: dense(8), p: 101, step: 20 },
  "a step as equations": { m: GENERIC, step: 5, show: "equations", chart: "bounds" },
  "a step of CVM": { m: RESTART, r: "[1,x,0]", method: "cvm", step: 10 },
  "a system of typed equations": { m: "u''(t) = -2a u(t) + a v(t)\nv''(t) = a u(t) - 2a v(t) + 1/2t", step: 2 },
  "a presentation": { m: GENERIC, step: 6, mode: "present" },
  "a presentation's results": { m: GENERIC, mode: "present", slide: "results" },
  "a frame": { m: GENERIC, step: 6, mode: "embed" },
};

// A window half as wide and high lays the page out as zooming to 200% does.
const ZOOMED = { width: 683, height: 384 };

async function openEverything(page) {
  const closed = page.locator(".fold > [aria-expanded=false]:visible");
  while ((await closed.count()) > 0) await closed.first().click();
}

for (const [name, keys] of Object.entries(SCENES)) {
  test(`${name} is accessible in both themes, and fits a phone and a zoomed window`, async ({ page }) => {
    const explore = await Explore.solved(page, keys);
    await openEverything(page);
    await explore.settled();
    for (const [colorScheme, size] of [["light", page.viewportSize()], ["dark", PHONE]]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(size);
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
    }
    await page.setViewportSize(ZOOMED);
    await expectNoSidewaysScroll(page);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`errors, menus, the dialog and the derivation are accessible, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(PHONE);
    const check = () => Promise.all([expectAccessible(page), expectNoSidewaysScroll(page)]);
    const explore = await Explore.solved(page, { m: dense(4), step: 9999, axis: "odd" });
    await explore.current.locator(".chip").first().click();
    await expect(page.locator(".inspector-working")).toBeVisible();
    await check();
    await page.keyboard.press("Escape");
    await explore.cell(1, 1).fill("x+)");
    await expect(explore.own).toContainText("Out of date");
    await check();
    for (const menu of ["Share", "Theme"]) {
      await explore.button(menu).click();
      await check();
    }
    await page.goto(link({ m: RESTART, mode: "print" }));
    await expect(explore.button("Print")).toBeVisible();
    await expect(page.getByRole("heading", { name: "The solution" })).toBeVisible();
    await check();
  });
}

test("the keyboard alone edits, steps and changes the theme", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  const tabTo = async (target) => {
    for (let count = 0; count < 80 && !(await target.evaluate((it) => it === document.activeElement)); count++) await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(explore.button("Theme"));
  await page.keyboard.press("Enter");
  await tabTo(explore.button("Dark"));
  await page.keyboard.press("Space");
  await page.keyboard.press("Escape");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(explore.button("Theme")).toBeFocused();
  await tabTo(explore.cell(1, 1));
  await page.keyboard.type("0");
  await tabTo(explore.button("Next step"));
  await page.keyboard.press("Enter");
  await expect(explore.position).toContainText("Step 1 of 1");
  await expect(explore.button("Next step")).toBeFocused();
});

test("nothing moves when reduced motion is asked for", async ({ page }) => {
  await Explore.solved(page, { m: GENERIC, step: 1 });
  const turning = () =>
    page.locator(".fold-title").first().evaluate((title) => getComputedStyle(title, "::before").transitionDuration);
  expect(await turning()).not.toBe("0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(turning).toBe("0s");
});
