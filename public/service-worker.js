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
const PAGE = "index.html";
// Every build's page holds this, and so does this file.
const SIGNATURE = "uncouple-version";
const SECOND_TRY_MS = 2000;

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

/** Some hosts add to the HTML they serve, so it is known by its version and its end, not by a digest. */
async function downloadPage() {
  const page = await download(PAGE);
  const html = await page.response.clone().text();
  if (!html.includes(VERSION) || !html.includes("</html>")) throw new Error(`${PAGE} is cut short or of another build`);
  return page;
}

/** Fills the cache, or refills it: a browser, or another site on this host, may empty it at any time. */
async function save() {
  const names = [PAGE, ...Object.keys(ASSETS)];
  const saved = await Promise.all(names.map((name) => caches.match(name, { cacheName: CACHE })));
  const missing = names.filter((_, index) => !saved[index]);
  const files = await Promise.all(missing.map((name) => (name === PAGE ? downloadPage() : download(name, ASSETS[name]))));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ name, response }) => cache.put(name, response)));
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

async function dropUnusedBuilds() {
  const names = await ownCaches();
  const { held = [] } = await navigator.locks.query();
  const { installing, waiting, active } = worker.registration;
  if (installing || waiting || active?.state !== "activated") return;
  const inUse = new Set(held.map((lock) => lock.name?.replace("uncouple ", CACHE_PREFIX))).add(CACHE);
  await Promise.all(names.filter((name) => !inUse.has(name)).map((name) => caches.delete(name)));
}

/** This build's version once all of it is saved, or null if the host cannot supply what is missing. */
async function savedVersion() {
  try {
    await save();
  } catch {
    return null;
  }
  await dropUnusedBuilds().catch(console.warn);
  return VERSION;
}

/**
 * What the host now has under this name. Throws if the host cannot say.
 * @param {string} name
 */
async function lookUp(name) {
  const response = await fetch(name, { cache: "no-cache", mode: "same-origin" });
  if (response.status >= 500) throw new Error(`${name}: status ${response.status}`);
  // Some hosts redirect index.html to its folder. Any other redirect may be to a login page.
  const text = response.ok && [scope + name, scope].includes(response.url) ? await response.text() : "";
  if (text.includes(SIGNATURE)) return "ours";
  return text.trim() ? "foreign" : "nothing";
}

/**
 * "replaced" only if another site has clearly taken this one's place. "missing" may also be an
 * upload that has just begun, or a host that has closed, so there the visitor decides.
 */
async function siteAtHost() {
  try {
    const page = await lookUp(PAGE);
    if (page === "ours") return "present";
    const hasWorker = (await lookUp("service-worker.js")) === "ours";
    if (page === "foreign") return hasWorker ? "missing" : "replaced";
    return hasWorker ? "present" : "missing";
  } catch {
    return "unreachable";
  }
}

async function countTabs() {
  const { held = [] } = await navigator.locks.query();
  return held.filter((lock) => lock.name?.startsWith("uncouple ")).length;
}

async function uninstall() {
  await worker.registration.unregister();
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
}

/** Gives the address back to the host. While tabs besides the one that asks need their files, only the page goes. */
async function leave() {
  if ((await countTabs()) <= 1) return uninstall();
  for (const name of await ownCaches()) await (await caches.open(name)).delete(PAGE);
}

async function finishLeaving() {
  if (await caches.match(PAGE, { cacheName: CACHE })) return;
  if ((await countTabs()) === 0 && (await siteAtHost()) === "replaced") await uninstall();
}

/**
 * Chromium stops the old worker to make way. If a request starts that one again at the same moment,
 * this one is left waiting until it asks anew.
 */
async function takeOver() {
  await worker.skipWaiting();
  setTimeout(() => worker.skipWaiting(), SECOND_TRY_MS);
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "");
  const file = address === scope ? PAGE : address;
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  for (const cacheName of [CACHE, ...older]) {
    const saved = await caches.match(file, { cacheName });
    if (saved) return saved;
  }
  return fetch(request);
}

/** @type {Record<string, () => Promise<unknown>>} What boot.js may ask. */
const REQUESTS = { save: savedVersion, "check host": siteAtHost, leave };

/** @param {ExtendableMessageEvent} message */
async function answer({ data, ports: [port], source }) {
  if (port) return port.postMessage(await REQUESTS[data]?.());
  // Pages of earlier releases send no port, and offer to reload on any answer but their own version.
  if (await savedVersion()) source?.postMessage(VERSION);
}

worker.addEventListener("install", (event) => event.waitUntil(save().then(takeOver)));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
  if (event.request.mode === "navigate") event.waitUntil(finishLeaving());
});
