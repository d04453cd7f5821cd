// The site in the oldest Chromium that it supports.

import { OLDEST } from "../../../scripts/site/browsers.js";
import { SITE_FOLDER, expect, serveSite, test as base } from "../harness/fixtures.js";
import { canRunOldestChromium, oldestChromium } from "../harness/oldest-chromium.js";
import { Explore, GENERIC, SMALL, expectMath } from "../pages/explore.js";
import { Learn } from "../pages/learn.js";
import { Practice } from "../pages/practice.js";

const test = base.extend({
  host: async ({}, use) => {
    const host = await serveSite(SITE_FOLDER);
    await use(host);
    host.stop();
  },
  oldPage: async ({ playwright, launchOptions, viewport, host }, use) => {
    const args = [...launchOptions.args, "--disable-gpu", "--disable-software-rasterizer"];
    const browser = await playwright.chromium.launch({ executablePath: oldestChromium(), args });
    expect(browser.version().split(".")[0]).toBe(OLDEST.chrome);
    const page = await browser.newPage({ baseURL: host.url, serviceWorkers: "allow", viewport });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    await browser.close();
    expect(errors).toEqual([]);
  },
});

test.skip(!canRunOldestChromium, `Chromium ${OLDEST.chrome} is packaged only for Linux on x64`);

/** Runs in the page, which must show a pivot and a menu. */
function paintIn(theme) {
  document.documentElement.dataset.theme = theme;
  const style = (selector, part) => getComputedStyle(document.querySelector(selector), part);
  return {
    paper: style("html").backgroundColor,
    ink: style("html").color,
    bracket: [style(".matrix", "::before").borderLeftStyle, style(".matrix", "::before").borderLeftColor],
    pivot: [style(".cell[data-role=lever]").outlineStyle, style(".cell[data-role=lever]").outlineColor],
    menu: [style(".menu-panel").backgroundColor, style(".menu-panel").boxShadow],
  };
}

const isDark = (colour) => colour.match(/\d+/g).slice(0, 3).every((channel) => channel < 128);

test("the oldest Chromium has the colours of the newest, in every theme and on paper", async ({ oldPage, page }) => {
  for (const each of [oldPage, page]) await (await Explore.solved(each, { m: GENERIC, step: 2 })).button("Share").click();

  for (const media of ["screen", "print"]) {
    for (const colorScheme of ["light", "dark"]) {
      for (const each of [oldPage, page]) await each.emulateMedia({ media, colorScheme });
      for (const theme of ["system", "light", "dark"]) {
        const where = `${media}, ${colorScheme} system, ${theme} theme`;
        const seen = await oldPage.evaluate(paintIn, theme);
        expect(seen, where).toEqual(await page.evaluate(paintIn, theme));
        const shouldBeDark = media === "screen" && (theme === "system" ? colorScheme : theme) === "dark";
        expect([seen.paper, seen.menu[0], seen.ink].map(isDark), where).toEqual([shouldBeDark, shouldBeDark, !shouldBeDark]);
        expect([seen.bracket[0], seen.pivot[0]], where).toEqual(["solid", "solid"]);
      }
    }
  }
});

test("the oldest Chromium solves, steps and edits, and opens every view with the server stopped", async ({ oldPage: page, host }) => {
  const visit = (name) => page.getByRole("link", { name, exact: true }).click();
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.press("Last step", 2);
  await explore.cell(1, 2).fill("1");
  await expectMath(explore.equation(explore.own), "y1″=(x^2+3)y1");

  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
  host.stop();
  await page.reload();
  await expectMath(explore.equation(explore.beside), "y1″=(x^2+3)y1");
  await visit("Learn");
  await page.locator(".course button").first().click();
  const learn = new Learn(page);
  await learn.choices.first().click();
  await expect(learn.verdict).toContainText("Not quite.");
  await visit("Practice");
  await expect(new Practice(page).matrix).toBeVisible();
  await visit("Experiments");
  await page.locator("[aria-labelledby=blow-up-title] .primary").click();
  await expect(page.locator("[aria-labelledby=blow-up-title] tbody")).toContainText("725");
});
