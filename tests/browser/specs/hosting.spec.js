import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SITE_FOLDER, expect, serveSite, test as base } from "../harness/fixtures.js";
import { Learn } from "../pages/learn.js";
import { Practice } from "../pages/practice.js";

const NEW_VERSION = "0123456789abcdef";

const test = base.extend({
  serviceWorkers: "allow",
  // A host of each test's own, which it may stop or update.
  host: async ({}, use, { outputDir }) => {
    const folder = join(outputDir, "site");
    cpSync(SITE_FOLDER, folder, { recursive: true });
    const server = await serveSite(folder);
    await use({ ...server, folder });
    server.stop();
    rmSync(folder, { recursive: true });
  },
  baseURL: ({ host }, use) => use(host.url),
});

const version = (page) => page.locator("meta[name=uncouple-version]").getAttribute("content");
const cacheNames = (page) => page.evaluate(() => caches.keys());
const workerFolder = (folder) => readdirSync(folder).find((name) => name.startsWith("worker-"));

async function visit(page, address = "./") {
  await page.goto(address);
  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
}

/** Replaces the site as a deployment would: the worker has a new name, and the old one is gone. */
function deploy(folder, oldVersion) {
  const [oldWorker, newWorker] = [workerFolder(folder), `worker-${NEW_VERSION}`];
  renameSync(join(folder, oldWorker), join(folder, newWorker));
  for (const file of ["index.html", "service-worker.js"].map((name) => join(folder, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(oldVersion, NEW_VERSION).replaceAll(oldWorker, newWorker));
  }
}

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

/** Opens Practice, which starts a worker of its own, and resolves to that worker's address. */
async function startWorker(page) {
  await expect(page.getByRole("heading", { name: "A short course" })).toBeVisible();
  const started = page.waitForEvent("worker");
  await page.getByRole("link", { name: "Practice" }).click();
  await new Practice(page).expectMoves(0);
  return (await started).url();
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
  expect(failed.filter((address) => !address.endsWith("service-worker.js"))).toEqual([]);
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
});
