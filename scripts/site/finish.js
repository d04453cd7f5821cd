// Finishes Trunk's build. It adds the styles, fonts, lessons, licences and service worker, and
// puts a content hash in the name of everything the page loads, so two builds never share a name.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { OLDEST_IN_WORDS } from "./browsers.js";
import { fingerprint, integrity, listFiles } from "./files.js";
import { fontFaces } from "./fonts.js";
import { lessons } from "./lessons.js";
import { licences } from "./licences.js";
import { stylesheets } from "./styles.js";
import { shrink } from "./wasm.js";

const MOST_GZIPPED_BYTES = 2_400_000;
const WORKER_FILES = ["worker_loader.js", "worker.js", "worker_bg.wasm"];

const site = process.env.TRUNK_STAGING_DIR;
const isRelease = process.env.TRUNK_PROFILE === "release";
const read = (name) => readFileSync(join(site, name));
const write = (name, content) => writeFileSync(join(site, name), content);

function writeHashed(stem, extension, content) {
  const name = `${stem}-${fingerprint([content])}.${extension}`;
  write(name, content);
  return name;
}

function fill(template, values) {
  return template.replace(/\{\{(\w+)\}\}/g, (placeholder, key) => values[key] ?? placeholder);
}

async function writeStyles() {
  const sheets = stylesheets().map(({ css }) => css);
  return writeHashed("style", "css", [await fontFaces(writeHashed), ...sheets].join("\n"));
}

// Trunk does not hash a worker's files, and they name one another: a hashed folder serves for all.
function moveWorker() {
  const folder = `worker-${fingerprint(WORKER_FILES.map(read))}`;
  mkdirSync(join(site, folder));
  for (const name of WORKER_FILES) renameSync(join(site, name), join(site, folder, name));
  return `./${folder}/${WORKER_FILES[0]}`;
}

function checkSize() {
  const total = listFiles(site).reduce((sum, name) => sum + gzipSync(read(name)).length, 0);
  console.log(`The site is ${total} bytes gzipped; the limit is ${MOST_GZIPPED_BYTES}.`);
  if (total > MOST_GZIPPED_BYTES) process.exit(1);
}

if (isRelease) {
  for (const name of listFiles(site).filter((name) => name.endsWith(".wasm"))) shrink(join(site, name));
}

const parts = {
  lessons: lessons(),
  style: await writeStyles(),
  worker: moveWorker(),
  boot: writeHashed("boot", "js", fill(readFileSync("public/boot.js", "utf8"), { browsers: OLDEST_IN_WORDS })),
};
write("licences.txt", licences());

const serviceWorker = readFileSync("public/service-worker.js", "utf8");
const files = listFiles(site);
const version = fingerprint([serviceWorker, parts.lessons, ...files.map(read)]);
write("index.html", fill(read("index.html").toString(), { ...parts, version }));

const assets = files.filter((name) => name !== "index.html").map((name) => [name, integrity(read(name))]);
write("service-worker.js", fill(serviceWorker, { version, assets: JSON.stringify(Object.fromEntries(assets)) }));

if (isRelease) checkSize();
