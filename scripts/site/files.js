import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The paths of all files under a folder, relative to it, in a fixed order. */
export function listFiles(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
}

/** A short name for these contents. */
export function fingerprint(contents) {
  return contents
    .reduce((hash, content) => hash.update(content), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);
}

/** The content's digest in the form that `fetch` checks. */
export function integrity(content) {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}
