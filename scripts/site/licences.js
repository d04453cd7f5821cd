// The licences of everything that the site contains, as one text.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { MATH_PACKAGE, TEXT_PACKAGE } from "./fonts.js";

const TARGET = "wasm32-unknown-unknown";
const RULE = "-".repeat(78);

function cargo(...words) {
  const features = ["--locked", "--no-default-features", "--features", "web"];
  return execFileSync("cargo", [...words, ...features], { encoding: "utf8", maxBuffer: 1 << 28 });
}

// Macros and build scripts run at build time and are not part of the site.
function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET));
  return packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

function describeCrate({ name, version, license, authors, repository, manifest_path }) {
  const folder = dirname(manifest_path);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|unlicense|copying|copyright|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8"));
  const credit = authors.length > 0 ? `by ${authors.join(", ")}` : undefined;
  return { name: `${name} ${version}`, facts: [license, credit, repository], texts };
}

function describeFont(name, folder) {
  return { name, facts: ["OFL-1.1"], texts: [readFileSync(new URL("LICENSE", folder), "utf8")] };
}

export function licences() {
  const parts = [
    ...linkedCrates().map(describeCrate),
    { name: "The Rust standard library", facts: ["MIT OR Apache-2.0", "by The Rust Project Contributors"], texts: [] },
    describeFont("STIX Two Text", TEXT_PACKAGE),
    describeFont("STIX Two Math (a subset)", MATH_PACKAGE),
  ];
  // Many texts differ in white space alone; each is printed once, under all who use it.
  const distinct = new Map();
  for (const { name, texts } of parts) {
    for (const text of texts) {
      const key = text.replace(/\s+/g, "");
      if (!distinct.has(key)) distinct.set(key, { text: text.trimEnd(), users: [] });
      distinct.get(key).users.push(name);
    }
  }
  return [
    // The byte-order mark tells the encoding to hosts' visitors when no header does.
    "\uFEFFThis site is made of the following parts. Their licence texts follow the list.\n",
    ...parts.map(({ name, facts }) => `${name}: ${facts.filter(Boolean).join("; ")}`),
    ...[...distinct.values()].map(({ text, users }) => `\n${RULE}\n${users.join(", ")}\n${RULE}\n\n${text}`),
    "",
  ].join("\n");
}
