// The oldest Chromium that the site supports. Its npm package holds a compressed build for Linux.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";

const PACKAGE = new URL("../node_modules/@sparticuz/chromium/", import.meta.url);

export const canRunOldestChromium = process.platform === "linux" && process.arch === "x64";

/** The path of the program, which the first call unpacks. */
export function oldestChromium() {
  const folder = new URL("unpacked/", PACKAGE);
  const program = fileURLToPath(new URL("chromium", folder));
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    // Tests run side by side, so the program takes its name only once it is whole.
    const partial = `${program}-${process.pid}`;
    writeFileSync(partial, brotliDecompressSync(readFileSync(new URL("bin/chromium.br", PACKAGE))), { mode: 0o755 });
    renameSync(partial, program);
  }
  return program;
}
