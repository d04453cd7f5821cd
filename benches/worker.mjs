// The seconds that one worker in Chromium takes, by the page's own "Time one run":
// node benches/worker.mjs ALGORITHM N D MODULUS, where a modulus of 0 means integers.

import { createRequire } from "node:module";
import { SITE_FOLDER, serveSite } from "../tests/browser/harness/fixtures.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");

// The quickest counts, as for the native runs. By then the browser has optimised the code.
const RUNS = 5;

const [algorithm, size, degree, modulus] = process.argv.slice(2);
const site = await serveSite(SITE_FOLDER);
const browser = await chromium.launch({ executablePath: process.env.UNCOUPLE_CHROMIUM });
const page = await browser.newPage({ baseURL: site.url, serviceWorkers: "block" });
await page.goto("./#v=1&view=experiments");
const form = page.getByRole("region", { name: "Time one run" });
await form.getByLabel("Algorithm").selectOption({ label: algorithm.toUpperCase() });
await form.getByLabel("Size n").fill(size);
await form.getByLabel("Degree d").fill(degree);
await form.getByLabel("Coefficients").selectOption({ index: modulus === "0" ? 1 : 0 });

const times = [];
for (let run = 1; run <= RUNS; run++) {
  await form.getByRole("button", { name: "Time it" }).click();
  times.push(Number(await form.locator(`[data-seed="${run}"]`).getAttribute("data-seconds", { timeout: 0 })));
}
await browser.close();
site.stop();
console.log(Math.min(...times));
