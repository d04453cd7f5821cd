import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "specs",
  outputDir: "test-results",
  reporter: [["list"], ["./harness/summary.js"]],
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
    // A service worker would hide requests from page.route. The tests of hosting turn it on.
    serviceWorkers: "block",
    launchOptions: {
      executablePath: process.env.UNCOUPLE_CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
    },
  },
});
