import { once } from "node:events";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { OLDEST_IN_WORDS } from "../../../scripts/site/browsers.js";
import { integrity, listFiles } from "../../../scripts/site/files.js";
import { SITE_FOLDER, expect, expectAccessible, serveSite, test as base } from "../harness/fixtures.js";
import { Learn } from "../pages/learn.js";
import { Practice } from "../pages/practice.js";

const NEW_VERSION = "0123456789abcdef";
const FIRST_VERSION = "1111111111111111";
const OTHER_PAGE = "<!doctype html><title>Another project</title><h1>Another project</h1>";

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
const versionIn = (folder) => readFileSync(join(folder, "index.html"), "utf8").match(/uncouple-version" content="(\w+)/)[1];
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

/** Leaves the host with these files alone. */
function replaceSite(folder, files = {}) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

function restoreSite(folder) {
  replaceSite(folder);
  cpSync(SITE_FOLDER, folder, { recursive: true });
}

/** Gives the site the boot script and the service worker of the first release, which visitors still hold. */
function deployFirstRelease(folder) {
  const read = (name) => readFileSync(join(folder, name));
  const released = (name) => readFileSync(new URL(`../fixtures/first-release/${name}.txt`, import.meta.url), "utf8");
  const html = read("index.html").toString();
  writeFileSync(join(folder, "boot-first.js"), released("boot.js"));
  writeFileSync(join(folder, "index.html"), html.replace(/boot-\w+\.js/, "boot-first.js").replace(versionIn(folder), FIRST_VERSION));
  const names = listFiles(folder).filter((name) => !["index.html", "service-worker.js"].includes(name));
  const assets = JSON.stringify(Object.fromEntries(names.map((name) => [name, integrity(read(name))])));
  writeFileSync(join(folder, "service-worker.js"), released("service-worker.js").replace("{{version}}", FIRST_VERSION).replace("{{assets}}", assets));
}

/** Asks the service worker as boot.js does. */
function ask(page, request) {
  return page.evaluate(async (request) => {
    const { port1, port2 } = new MessageChannel();
    (await navigator.serviceWorker.ready).active.postMessage(request, [port2]);
    return new Promise((answer) => (port1.onmessage = ({ data }) => answer(data)));
  }, request);
}

const deleteCaches = (page) => page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
const registrations = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);

async function expectToWorkOffline(context, host, address = "./") {
  host.stop();
  const page = await context.newPage();
  await page.goto(`${address}#v=1&view=learn`);
  await startWorker(page);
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
  const practice = new Practice(page);
  await practice.expectMoves(0);
  await expect(practice.matrix).toBeVisible();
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

for (const [held, prepare] of Object.entries({ "this release": () => {}, "the first release": deployFirstRelease })) {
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

  test(`a copy in a folder under ${held} announces no update, and both work offline`, async ({ page, context, host }) => {
    prepare(host.folder);
    await visit(page);
    const inner = join(host.folder, "draft");
    cpSync(SITE_FOLDER, inner, { recursive: true });
    deploy(inner, versionIn(inner));
    await visit(page, "./draft/");
    expect(await version(page)).toBe(NEW_VERSION);
    await expect(page.locator("#update")).toHaveCount(0);
    await expectToWorkOffline(context, host, "./draft/");
    await expectToWorkOffline(context, host);
  });
}

for (const [kind, files] of Object.entries({
  "another project": { "index.html": OTHER_PAGE },
  "a single-page app": { "index.html": OTHER_PAGE, "service-worker.js": OTHER_PAGE },
  "a project with a service worker of its own": { "index.html": OTHER_PAGE, "service-worker.js": "// Does nothing." },
})) {
  test(`${kind} at the same address is shown, and Uncouple can come back`, async ({ page, context, host }) => {
    await visit(page);
    await page.evaluate(() => caches.open("another project"));
    replaceSite(host.folder, files);
    await page.reload({ waitUntil: "commit" });
    await expect(page.getByRole("heading", { name: "Another project" })).toBeVisible();
    expect([await registrations(page), await cacheNames(page)]).toEqual([0, ["another project"]]);

    restoreSite(host.folder);
    await visit(page);
    await expectToWorkOffline(context, host);
  });
}

test("an open tab keeps its files when another project takes the address", async ({ page, context, host }) => {
  await visit(page, "./#v=1&view=learn");
  // The tab's own look at the host must be over before the host changes.
  expect(await ask(page, "check host")).toBe("present");
  replaceSite(host.folder, { "index.html": OTHER_PAGE });
  const other = await context.newPage();
  await other.goto("./", { waitUntil: "commit" });
  await expect(other.getByRole("heading", { name: "Another project" })).toBeVisible();
  await startWorker(page);

  await page.close();
  await expect.poll(() => other.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
  await other.reload();
  await expect.poll(async () => [await registrations(other), await cacheNames(other)]).toEqual([0, []]);
});

test("where the host has nothing, the saved copy stays until the visitor removes it", async ({ page, host }) => {
  await visit(page, "./#v=1&view=learn");
  replaceSite(host.folder);
  await page.reload();
  await expect(page.getByText("no longer at this address")).toBeVisible();
  await expectAccessible(page);
  await startWorker(page);

  writeFileSync(join(host.folder, "index.html"), OTHER_PAGE);
  await page.getByRole("button", { name: "Remove the copy" }).click();
  await expect(page.getByRole("heading", { name: "Another project" })).toBeVisible();
  expect([await registrations(page), await cacheNames(page)]).toEqual([0, []]);
});

for (const [fault, [answer, respond]] of Object.entries({
  "is down for repairs": ["unreachable", (_, response) => response.writeHead(503).end(OTHER_PAGE)],
  "asks for a login": ["missing", ({ url }, response) => (url === "/login" ? response.end(OTHER_PAGE) : response.writeHead(302, { location: "/login" }).end())],
  "has only empty files so far": ["missing", (_, response) => response.end()],
  "never answers": [undefined, () => {}],
})) {
  test(`the saved copy is used and kept while the host ${fault}`, async ({ page, host }) => {
    await visit(page, "./#v=1&view=learn");
    host.stop();
    const server = createServer(respond);
    await once(server.listen(new URL(host.url).port, "127.0.0.1"), "listening");
    try {
      await page.reload();
      await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
      if (answer) expect(await ask(page, "check host")).toBe(answer);
      await startWorker(page);
      expect(await registrations(page)).toBe(1);
    } finally {
      server.close();
      server.closeAllConnections();
    }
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
  await expect(page.getByRole("status")).toContainText(OLDEST_IN_WORDS);
});
