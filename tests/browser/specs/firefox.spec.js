// Playwright drives only its own patched Firefox, so Puppeteer drives the one that people have.

import puppeteer from "puppeteer-core";
import { SITE_FOLDER, expect, serveSite, test } from "../harness/fixtures.js";
import { SMALL, link } from "../pages/explore.js";

const executablePath = process.env.UNCOUPLE_FIREFOX;

test.skip(!executablePath, "Firefox is not installed; UNCOUPLE_FIREFOX can name it");

test("Firefox solves, steps and edits, and opens every view with the server stopped", async () => {
  const site = await serveSite(SITE_FOLDER);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: { width: 1366, height: 768 } });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const text = (selector) => page.evaluate((selector) => document.querySelector(selector)?.textContent.replace(/[\s\u2062]/g, ""), selector);
    const expectText = (selector, words) => expect.poll(() => text(selector)).toContain(words.replaceAll(" ", ""));
    const visit = (view) => page.locator(`nav ::-p-text(${view})`).click();

    await page.goto(new URL(link({ m: SMALL }), site.url).href);
    await expectText(".agreement", "The same as DBZ’s.");
    await page.keyboard.press("End");
    await expectText(".stepper-position", "Step 2 of 2");
    const [above, below] = await page.$$eval(".pane-current mfrac > *", (parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
    expect(above.bottom, "a numerator is above its denominator").toBeLessThanOrEqual(below.top);
    await page.locator("[aria-label='Row 1, column 2']").fill("1");
    await expectText(".result-own .formula", "y1″=(x2+3)y1");

    await page.waitForSelector("html[data-offline=ready]");
    site.stop();
    await page.reload();
    await expectText(".result-beside .formula", "y1″=(x2+3)y1");
    await visit("Learn");
    await page.locator(".course button").click();
    await page.locator(".lesson-choices button:nth-child(1)").click();
    await expectText(".lesson-verdict", "Not quite.");
    await visit("Practice");
    await page.locator("::-p-text(What would DBZ do?)").click();
    await page.locator("::-p-text(Make this move)").click();
    await expectText(".stepper-position", "After move 1");
    await visit("Experiments");
    await page.locator("[aria-labelledby=blow-up-title] .primary").click();
    await expectText("[aria-labelledby=blow-up-title] tbody", "725");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    site.stop();
  }
});
