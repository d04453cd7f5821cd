// A copy of the site on a host of its own, for tests of the service worker.

import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { integrity, listFiles } from "../../../scripts/site/files.js";
import { SITE_FOLDER, expect, serveSite, test as base } from "./fixtures.js";
import { Practice } from "../pages/practice.js";

export const NEW_VERSION = "0123456789abcdef";
export const FIRST_VERSION = "1111111111111111";

export const test = base.extend({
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

export const version = (page) => page.locator("meta[name=uncouple-version]").getAttribute("content");
export const versionIn = (folder) => readFileSync(join(folder, "index.html"), "utf8").match(/uncouple-version" content="(\w+)/)[1];
export const cacheNames = (page) => page.evaluate(() => caches.keys());
export const workerFolder = (folder) => readdirSync(folder).find((name) => name.startsWith("worker-"));

export async function visit(page, address = "./") {
  await page.goto(address);
  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
}

/** Replaces the site as a deployment would: the worker has a new name, and the old one is gone. */
export function deploy(folder, oldVersion) {
  const [oldWorker, newWorker] = [workerFolder(folder), `worker-${NEW_VERSION}`];
  renameSync(join(folder, oldWorker), join(folder, newWorker));
  for (const file of ["index.html", "service-worker.js"].map((name) => join(folder, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(oldVersion, NEW_VERSION).replaceAll(oldWorker, newWorker));
  }
}

/** Leaves the host with these files alone. */
export function replaceSite(folder, files = {}) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

export function restoreSite(folder) {
  replaceSite(folder);
  cpSync(SITE_FOLDER, folder, { recursive: true });
}

/** Gives the site the boot script and the service worker of the first release, which visitors still hold. */
export function deployFirstRelease(folder) {
  const read = (name) => readFileSync(join(folder, name));
  const released = (name) => readFileSync(new URL(`../fixtures/first-release/${name}.txt`, import.meta.url), "utf8");
  const html = read("index.html").toString();
  writeFileSync(join(folder, "boot-first.js"), released("boot.js"));
  writeFileSync(join(folder, "index.html"), html.replace(/boot-\w+\.js/, "boot-first.js").replace(versionIn(folder), FIRST_VERSION));
  const names = listFiles(folder).filter((name) => !["index.html", "service-worker.js"].includes(name));
  const assets = JSON.stringify(Object.fromEntries(names.map((name) => [name, integrity(read(name))])));
  writeFileSync(join(folder, "service-worker.js"), released("service-worker.js").replace("{{version}}", FIRST_VERSION).replace("{{assets}}", assets));
}

/** What a visitor may hold, each with the way to put it on the host. */
export const HELD_RELEASES = { "this release": () => {}, "the first release": deployFirstRelease };

/** Asks the service worker as boot.js does. */
export function ask(page, request) {
  return page.evaluate(async (request) => {
    const { port1, port2 } = new MessageChannel();
    (await navigator.serviceWorker.ready).active.postMessage(request, [port2]);
    return new Promise((answer) => (port1.onmessage = ({ data }) => answer(data)));
  }, request);
}

export const deleteCaches = (page) => page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

export async function expectToWorkOffline(context, host, address = "./") {
  host.stop();
  const page = await context.newPage();
  await page.goto(`${address}#v=1&view=learn`);
  await startWorker(page);
}

/** Opens Practice, which starts a worker of its own, and resolves to that worker's address. */
export async function startWorker(page) {
  await expect(page.getByRole("heading", { name: "A short course" })).toBeVisible();
  const started = page.waitForEvent("worker");
  await page.getByRole("link", { name: "Practice" }).click();
  const practice = new Practice(page);
  await practice.expectMoves(0);
  await expect(practice.matrix).toBeVisible();
  return (await started).url();
}
