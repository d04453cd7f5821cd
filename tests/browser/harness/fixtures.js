// What every spec imports: Playwright's `test`, with the built site served from a sub-folder.

import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { serve } from "../../../scripts/site/server.js";

export { expect };

export const SITE_FOLDER = process.env.UNCOUPLE_SITE ?? fileURLToPath(new URL("../../../dist", import.meta.url));
export const PHONE = { width: 375, height: 667 };

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export const serveSite = (folder) => serve(folder, { prefix: "/course/uncouple/" });

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await serveSite(SITE_FOLDER);
      await use(site);
      site.stop();
    },
    { scope: "worker" },
  ],

  baseURL: ({ site }, use) => use(site.url),

  // Most tests use controls that a newcomer has to ask for.
  isNewcomer: [false, { option: true }],

  // No test may see the page ask another host for anything.
  context: async ({ context, isNewcomer }, use) => {
    if (!isNewcomer) await context.addInitScript(() => location.protocol.startsWith("http") && localStorage.setItem("uncouple.controls", "all"));
    const foreign = [];
    context.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== "127.0.0.1") foreign.push(request.url());
    });
    await use(context);
    expect(foreign, "requests to other hosts").toEqual([]);
  },
});

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  // A new formula is fitted to its width only in the frame that first paints it.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), WCAG_22_AA);
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
  expect(found, "violations of WCAG 2.2 AA").toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  const excess = () => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(excess, { message: "pixels by which the page is wider than its window" }).toBeLessThanOrEqual(0);
}
