// What must work before the app does, or without it: saying why it cannot start, and keeping the
// site for use offline. A classic script, since browsers load no module from a file:// address.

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
      "It needs WebAssembly with SIMD and MathML: Chrome or Edge 109, Firefox 114, Safari 16.4, or later.",
  );
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function button(label, action) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: action });
}

function offerUpdate() {
  if (document.getElementById("update")) return;
  const notice = Object.assign(document.createElement("aside"), { id: "update", ariaLabel: "Update" });
  const text = Object.assign(document.createElement("p"), { role: "status" });
  notice.append(
    text,
    button("Reload", () => location.reload()),
    button("Later", () => notice.remove()),
  );
  document.body.append(notice);
  text.textContent = "A new version of Uncouple is ready.";
}

async function keepOffline() {
  const { serviceWorker, locks } = navigator;
  const version = document.querySelector("meta[name=uncouple-version]")?.getAttribute("content");
  // Held until this tab closes. It tells newer service workers that these files are still needed.
  await new Promise((held) => {
    locks.request(`uncouple ${version}`, { mode: "shared" }, () => new Promise(() => held(null))).catch(held);
  });

  // A service worker answers any message with its version.
  const askVersion = () => serviceWorker.controller?.postMessage(null);
  serviceWorker.addEventListener("controllerchange", askVersion);
  serviceWorker.onmessage = ({ data }) => {
    if (data === version) document.documentElement.dataset.offline = "ready";
    else offerUpdate();
  };
  askVersion();
  const registration = await serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  if (navigator.onLine) await registration.update();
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
