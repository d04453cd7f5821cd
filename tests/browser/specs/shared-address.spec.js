// The host has another project, another copy, or nothing where the saved copy came from.

import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { SITE_FOLDER, expect, expectAccessible } from "../harness/fixtures.js";
import { HELD_RELEASES, NEW_VERSION, ask, cacheNames, deploy, expectToWorkOffline, replaceSite, restoreSite, startWorker, test, version, versionIn, visit } from "../harness/host.js";

const OTHER_PAGE = "<!doctype html><title>Another project</title><h1>Another project</h1>";

const registrations = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);

for (const [held, prepare] of Object.entries(HELD_RELEASES)) {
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
