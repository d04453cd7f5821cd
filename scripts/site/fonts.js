// STIX Two, cut down to what the page sets. HarfBuzz keeps the MATH table, and with it every size
// and piece of the brackets that remain.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import { fingerprint } from "./files.js";

const modules = new URL("node_modules/", import.meta.url);
const cache = new URL(".cache/", modules);
export const TEXT_PACKAGE = new URL("@fontsource-variable/stix-two-text/", modules);
export const MATH_PACKAGE = new URL("@fontsource/stix-two-math/", modules);

const MATH_RANGES = [
  "20-7E A0-FF 131 302-308", // Latin, and the accents that go over a symbol
  "391-3C9 3D1 3D5 3D6 3F1 3F5", // Greek
  "2010-2064 2070-209C 1D40 1D4F 1D62 2C7C", // punctuation, primes, raised and lowered characters
  "2102 210E 2113 2115 211A 211D 2124 1D53D", // italic h, script l, and the usual number sets
  "2190-2195 21A6 21BA 21BB 21C4 21D2 21D4 27F5-27F7", // arrows
  "2202 2208 2209 220F 2211 2212 2215 2217-2219 221A 221E 2223 2225 222B 223C 2248", // operators
  "2260 2261 2264 2265 2295 22C5 22C6 22EE-22F1 239B-23AD 23DE 23DF 27E8 27E9",
  "25A0 25A1 25B2 25B4 25B6 25B8 25BC 25BE 25C0 25C2 25C6 25CB 25CF 2713", // marks
  "1D434-1D467 1D6E2-1D71B", // the italic letters that MathML sets identifiers in
].join(" ");

function characters(ranges) {
  return ranges
    .split(" ")
    .map((range) => range.split("-").map((end) => parseInt(end, 16)))
    .flatMap(([first, last = first]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))
    .map((point) => String.fromCodePoint(point))
    .join("");
}

// Compressing the subset takes seconds, so it is kept between builds.
async function mathFont() {
  const whole = readFileSync(new URL("files/stix-two-math-latin-400-normal.woff2", MATH_PACKAGE));
  const kept = new URL(`math-${fingerprint([whole, MATH_RANGES])}.woff2`, cache);
  if (!existsSync(kept)) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(kept, await subsetFont(whole, characters(MATH_RANGES), { targetFormat: "woff2" }));
  }
  return readFileSync(kept);
}

/** Saves the fonts with `save(stem, extension, content)`, which gives the name; returns their CSS. */
export async function fontFaces(save) {
  const face = (family, stem, content, descriptors) =>
    `@font-face { font-family: "${family}"; src: url("${save(stem, "woff2", content)}"); ${descriptors} }`;
  const text = (style) =>
    face(
      "STIX Two Text",
      `text-${style}`,
      readFileSync(new URL(`files/stix-two-text-latin-wght-${style}.woff2`, TEXT_PACKAGE)),
      `font-style: ${style}; font-weight: 400 700; font-display: swap;`,
    );
  const math = face("STIX Two Math", "math", await mathFont(), "font-display: block;");
  return [text("normal"), text("italic"), math].join("\n");
}
