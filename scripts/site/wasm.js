import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const WASM_OPT = fileURLToPath(new URL("node_modules/binaryen/bin/wasm-opt", import.meta.url));

// Gzip looks back only 32 kB, and wasm-bindgen sorts functions by size. Sorted by name, those that
// are alike stand together, which saves 5%. Binaryen's optimisations take a minute and add under 1%.
const ORDER = ["--duplicate-function-elimination", "--reorder-locals", "--reorder-functions-by-name"];
// The names of the functions are a quarter of the gzipped size.
const STRIP = ["--strip-debug", "--strip-producers", "--strip-target-features"];

/** Rewrites a module so that it compresses better, with the same instructions. */
export function shrink(path) {
  execFileSync(process.execPath, [WASM_OPT, path, ...ORDER, ...STRIP, "--output", path], { stdio: "inherit" });
}
