// Starting, working offline, and updating.

import { cpSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { OLDEST_IN_WORDS } from "../../../scripts/site/browsers.js";
import { SITE_FOLDER, expect } from "../harness/fixtures.js";
import { FIRST_VERSION, HELD_RELEASES, NEW_VERSION, ask, cacheNames, deleteCaches, deploy, deployFirstRelease, expectToWorkOffline, restoreSite, startWorker, test, version, versionIn, visit, workerFolder } from "../harness/host.js";
import { Learn } from "../pages/learn.js";
import { Practice } from "../pages/practice.js";

/** Resolves to the state in which the update that the host offers ends up. */
function update(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => (registration.onupdatefound = () => resolve(registration.installing)));
    await registration.update();
    const worker = await found;
    while (!["activated", "redundant"].includes(worker.state)) await new Promise((next) => (worker.onstatechange = next));
    return worker.state;
  });
}

test("after one visit everything works with the server stopped", async ({ page, context, host }) => {
  await visit(page, "./#v=1&view=learn");
  await page.close();
  host.stop();

  const offline = await context.newPage();
  const failed = [];
  // Leaving a page aborts the loading of its spare worker, which is no failure.
  context.on("requestfailed", (request) => request.failure().errorText === "net::ERR_ABORTED" || failed.push(request.url()));
  const learn = new Learn(offline);
  await learn.open("&lesson=cyclic-vectors&scene=3&pick=1");
  await learn.expectStep(5);
  await expect(offline.locator(".lesson-results section:has(math)")).toHaveCount(2);
  const fonts = await offline.evaluate(() => Promise.all([...document.fonts].map(async (font) => (await font.load()).family)));
  expect(fonts.join()).toMatch(/STIX Two Text.*STIX Two Math/);

  await offline.goto("./index.html?from=course");
  await expect(offline.locator(".stepper-position")).toContainText("Step 0");
  await offline.goto("./licences.txt");
  for (const words of ["leptos", "dashu-int", "SIL Open Font License"]) await expect(offline.locator("body")).toContainText(words);
  // Each visit asks the host for these two, to learn of an update or of another site.
  expect(failed.filter((address) => !/\/(service-worker\.js|index\.html)$/.test(address))).toEqual([]);
});

test("an update leaves an open tab its own files, and gives a reload the new ones", async ({ page, context, host }) => {
  await visit(page, "./#v=1&view=learn");
  const [oldVersion, oldWorker] = [await version(page), workerFolder(host.folder)];
  deploy(host.folder, oldVersion);
  expect(await update(page)).toBe("activated");
  await expect(page.getByText("A new version of Uncouple is ready")).toBeVisible();
  host.stop();

  const newer = await context.newPage();
  await visit(newer, "./#v=1&view=learn");
  expect(await version(newer)).toBe(NEW_VERSION);
  expect(await startWorker(newer)).toContain(`worker-${NEW_VERSION}`);
  expect(await startWorker(page)).toContain(oldWorker);

  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("meta[name=uncouple-version]")).toHaveAttribute("content", NEW_VERSION);
  await new Practice(page).expectMoves(0);
  await visit(await context.newPage());
  expect(await cacheNames(newer)).toEqual([`uncouple ${host.url} ${NEW_VERSION}`]);
});

for (const [fault, spoil] of Object.entries({
  "a file is cut short": (folder) => writeFileSync(join(folder, workerFolder(folder), "worker_bg.wasm"), "\0asm"),
  "the page is cut short": (folder) => truncateSync(join(folder, "index.html"), 4096),
  "the page is still the old one": (folder) => cpSync(join(SITE_FOLDER, "index.html"), join(folder, "index.html")),
})) {
  test(`an update is not used while ${fault}`, async ({ page, host }) => {
    await visit(page, "./#v=1&view=learn");
    const [oldVersion, oldWorker] = [await version(page), workerFolder(host.folder)];
    deploy(host.folder, oldVersion);
    spoil(host.folder);
    expect(await update(page)).toBe("redundant");
    await page.reload();
    expect(await version(page)).toBe(oldVersion);
    expect(await startWorker(page)).toContain(oldWorker);
  });
}

test("a visitor who holds the first release is offered this one, and keeps it", async ({ page, context, host }) => {
  deployFirstRelease(host.folder);
  await visit(page);
  restoreSite(host.folder);
  await page.reload();
  expect(await version(page)).toBe(FIRST_VERSION);
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("meta[name=uncouple-version]")).not.toHaveAttribute("content", FIRST_VERSION);
  await visit(await context.newPage());
  expect(await cacheNames(page)).toEqual([`uncouple ${host.url} ${await version(page)}`]);
  await expectToWorkOffline(context, host);
});

for (const [loss, lose] of Object.entries({
  "a deleted cache": deleteCaches,
  "a file deleted from the cache": (page) =>
    page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      await cache.delete((await cache.keys()).find(({ url }) => url.endsWith("worker_bg.wasm")));
    }),
})) {
  test(`the next visit makes up for ${loss}`, async ({ page, context, host }) => {
    await visit(page);
    await lose(page);
    await page.close();
    await visit(await context.newPage());
    await expectToWorkOffline(context, host);
  });
}

test("a cache that cannot be refilled is not called ready", async ({ page, host }) => {
  await visit(page);
  await deleteCaches(page);
  writeFileSync(join(host.folder, "licences.txt"), "cut short");
  await page.reload();
  await expect(page.locator(".stepper-position")).toContainText("Step 0");
  await expect(page.locator("html")).not.toHaveAttribute("data-offline");
  expect(await ask(page, "save")).toBeNull();
  await expect(page.locator("html")).not.toHaveAttribute("data-offline");
});

for (const [held, prepare] of Object.entries(HELD_RELEASES)) {
  test(`with the cache of ${held} deleted, a newer site is saved and is not offered to itself`, async ({ page, context, host }) => {
    prepare(host.folder);
    await visit(page);
    await deleteCaches(page);
    await page.close();
    restoreSite(host.folder);
    deploy(host.folder, versionIn(host.folder));
    const later = await context.newPage();
    await visit(later);
    expect(await version(later)).toBe(NEW_VERSION);
    await expect(later.locator("#update")).toHaveCount(0);
    await expectToWorkOffline(context, host);
  });
}

test("an update takes over although requests keep waking the old worker", async ({ page, host }) => {
  await visit(page, "./#v=1&view=learn");
  deploy(host.folder, await version(page));
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const request = () => [0, 1, 2, 4, 8].forEach((delay) => setTimeout(() => fetch("manifest.webmanifest"), delay));
    registration.onupdatefound = () => {
      const worker = registration.installing;
      worker.onstatechange = () => worker.state === "installed" && request();
    };
    await registration.update();
  });
  await expect(page.getByText("A new version of Uncouple is ready")).toBeVisible();
});

// Chromium installs nothing from a private window, which is what a test's context is.
test("the app can be installed", async ({ playwright, launchOptions, host }) => {
  const profile = await playwright.chromium.launchPersistentContext("", launchOptions);
  const page = await profile.newPage();
  await visit(page, host.url);
  const session = await profile.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect([errors, JSON.parse(data).name]).toEqual([[], "Uncouple"]);
  expect(await session.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
  await profile.close();
});

test("opened from a file, the page says what to do", async ({ page }) => {
  await page.goto(pathToFileURL(join(SITE_FOLDER, "index.html")).href);
  await expect(page.getByRole("status")).toContainText("python3 -m http.server");
});

test("a page whose program is missing says so", async ({ page, host }) => {
  rmSync(join(host.folder, readdirSync(host.folder).find((name) => name.endsWith(".wasm"))));
  await page.goto("./");
  await expect(page.getByRole("status")).toContainText("could not start");
  await expect(page.getByRole("status")).toContainText(OLDEST_IN_WORDS);
});
