// Keeps one whole build in one cache. scripts/site/finish.js fills in the two constants.
//
// Old and new never mix: a build is used only once all of it has arrived and matched its digests,
// every file that a page loads has a content hash in its name, and an old build's cache is kept for
// as long as a tab runs that build, since the tab may start a new worker at any time.

"use strict";

const VERSION = "{{version}}";
/** @type {Record<string, string>} The digest of each file but index.html. */
const ASSETS = JSON.parse(`{{assets}}`);

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Copies of the site in other folders of the same host have caches of their own.
const CACHE_PREFIX = `uncouple ${scope} `;
const CACHE = CACHE_PREFIX + VERSION;

/**
 * @param {string} name
 * @param {string} [integrity]
 */
async function download(name, integrity) {
  const response = await fetch(name, { cache: "no-cache", integrity });
  if (!response.ok) throw new Error(`${name}: status ${response.status}`);
  // A copy, because a browser refuses to navigate to a response that the host redirected.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return { name, response: new Response(await response.blob(), { headers }) };
}

async function install() {
  const [page, ...assets] = await Promise.all([
    download("index.html"),
    ...Object.entries(ASSETS).map(([name, integrity]) => download(name, integrity)),
  ]);
  // Some hosts add to the HTML they serve, so it is known by its version and not by a digest.
  if (!(await page.response.clone().text()).includes(VERSION)) throw new Error("index.html is of another build");
  const cache = await caches.open(CACHE);
  await Promise.all([page, ...assets].map(({ name, response }) => cache.put(name, response)));
  await worker.skipWaiting();
}

async function dropUnusedBuilds() {
  const names = await caches.keys();
  const { held = [] } = await navigator.locks.query();
  const { installing, waiting, active } = worker.registration;
  if (installing || waiting || active?.state !== "activated") return;
  const inUse = new Set(held.map((lock) => lock.name?.replace("uncouple ", CACHE_PREFIX))).add(CACHE);
  const unused = names.filter((name) => name.startsWith(CACHE_PREFIX) && !inUse.has(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "");
  const file = address === scope ? "index.html" : address;
  return (await caches.match(file, { cacheName: CACHE })) ?? (await caches.match(file)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  event.waitUntil(dropUnusedBuilds().finally(() => event.source?.postMessage(VERSION)));
});

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
