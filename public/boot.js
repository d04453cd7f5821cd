// What must work before the app does, or without it: saying why it cannot start, and keeping the
// site for use offline. A classic script, since browsers load no module from a file:// address.
// scripts/site/finish.js fills in the names of the browsers.

"use strict";

/** @param {string} text */
function explain(text) {
  // The element is gone once the app has started; errors are the app's to report from then on.
  const message = document.getElementById("boot-message");
  if (message) message.textContent = text;
}

function explainFailure() {
  explain(
    "Uncouple could not start. Check your connection and reload the page. " +
      "It needs WebAssembly with SIMD and MathML: {{browsers}}, or later.",
  );
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function button(label, action) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: action });
}

/**
 * @param {string} news
 * @param {HTMLButtonElement} accept
 */
function offer(news, accept) {
  document.getElementById("update")?.remove();
  const [notice, text] = [document.createElement("aside"), document.createElement("p")];
  notice.id = "update";
  notice.setAttribute("aria-label", "Update");
  text.setAttribute("role", "status");
  notice.append(
    text,
    accept,
    button("Later", () => notice.remove()),
  );
  document.body.append(notice);
  text.textContent = news;
}

/**
 * service-worker.js lists the requests and their answers.
 * @param {ServiceWorker} worker
 * @param {"save" | "check host" | "leave"} request
 * @returns {Promise<unknown>}
 */
function ask(worker, request) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(request, [port2]);
  return new Promise((answer) => (port1.onmessage = ({ data }) => answer(data)));
}

/**
 * @param {ServiceWorker} worker
 * @param {string} version
 */
async function checkSavedBuild(worker, version) {
  const saved = await ask(worker, "save");
  if (saved === version) {
    document.documentElement.dataset.offline = "ready";
  } else if (saved && worker === navigator.serviceWorker.controller) {
    // A hard reload passes the worker by, and may then be the newer of the two.
    const reload = button("Reload", () => location.reload());
    offer("A new version of Uncouple is ready.", reload);
  }
}

/** @param {ServiceWorker} worker */
async function checkHost(worker) {
  const leave = () => ask(worker, "leave").then(() => location.reload());
  const site = await ask(worker, "check host");
  if (site === "replaced") await leave();
  if (site === "missing") offer("Uncouple is no longer at this address. This is your saved copy.", button("Remove the copy", leave));
}

async function keepOffline() {
  const { serviceWorker, locks } = navigator;
  const script = new URL("service-worker.js", location.href).href;
  const version = document.querySelector("meta[name=uncouple-version]")?.getAttribute("content") ?? "";
  // Held until this tab closes. It tells newer service workers that these files are still needed.
  await new Promise((held) => {
    locks.request(`uncouple ${version}`, { mode: "shared" }, () => new Promise(() => held(null))).catch(held);
  });

  /** @param {ServiceWorker | null | undefined} worker */
  const consult = async (worker) => {
    // Until this copy has a worker, it is under that of any site in a folder above.
    if (worker?.scriptURL === script) await Promise.all([checkSavedBuild(worker, version), checkHost(worker)]);
  };
  serviceWorker.addEventListener("controllerchange", () => consult(serviceWorker.controller));
  const install = async () => {
    const registration = await serviceWorker.register(script, { updateViaCache: "none" });
    if (navigator.onLine) await registration.update();
  };
  await Promise.all([serviceWorker.getRegistration().then((found) => consult(found?.active)), install()]);
}

if (location.protocol === "file:") {
  explain(
    "Browsers do not run this page from a file. Serve its folder instead: in that folder run " +
      "“python3 -m http.server --bind 127.0.0.1”, then open http://127.0.0.1:8000/. " +
      "After that one visit it works with no server and no network.",
  );
} else {
  addEventListener("error", explainFailure, { capture: true });
  addEventListener("unhandledrejection", explainFailure);
  // Private windows and plain http refuse service workers. The page works without one.
  if ("serviceWorker" in navigator) keepOffline().catch((error) => console.info("Not saved for offline use:", error));
}
