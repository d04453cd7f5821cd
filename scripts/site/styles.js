// The stylesheets as browsers get them. Lightning CSS rewrites what the oldest ones lack, where it
// can: `light-dark()` becomes a pair of variables that every `color-scheme` declaration switches.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { join } from "node:path";
import { transform } from "lightningcss";
import { OLDEST } from "./browsers.js";
import { listFiles } from "./files.js";

const FOLDER = fileURLToPath(new URL("../../style", import.meta.url));
// Other stylesheets override these, so they come first.
const FIRST = ["theme.css", "base.css"];

/** Lightning CSS takes a version as one number, with a byte for each part. */
function packed(version) {
  const [major, minor = 0] = version.split(".").map(Number);
  return (major << 16) | (minor << 8);
}

const { chrome, firefox, safari } = OLDEST;
const targets = { chrome: packed(chrome), firefox: packed(firefox), safari: packed(safari), ios_saf: packed(safari) };

/** Each sheet's `name` and lowered `css`, in the order of the cascade. */
export function stylesheets() {
  const found = listFiles(FOLDER).filter((name) => name.endsWith(".css"));
  return [...new Set([...FIRST, ...found])].map((file) => {
    const name = `style/${file}`;
    const { code } = transform({ filename: name, code: readFileSync(join(FOLDER, file)), targets });
    return { name, css: code.toString() };
  });
}
