// The built site against the oldest supported browsers, and proof that each check can fail.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import loadWabt from "wabt";
import { listFiles } from "../../../scripts/site/files.js";
import { oldestBrowsers } from "../compatibility/scripts.js";
import { styleFaults } from "../compatibility/styles.js";
import { wasmFault } from "../compatibility/wasm.js";
import { SITE_FOLDER, expect, test } from "../harness/fixtures.js";

/** Names in wasm-bindgen's glue that the site does not rely on. */
const HARMLESS = [
  ...["detached", "dispose", "run"], // used only after a test that the browser has them
  ...["byobRequest", "respond", "view"], // for a dependency's streams, which the site never makes
  "memory", // the module's own export
];

const built = (extension) => listFiles(SITE_FOLDER).filter((name) => name.endsWith(extension));
const read = (name) => readFileSync(join(SITE_FOLDER, name));
const scriptFaults = (code, allowed) => new Linter().verify(code, oldestBrowsers(allowed)).map(({ message }) => message);
const faultsIn = (css) => styleFaults([{ name: "test.css", css }]);

test("the built scripts, with every API that the Rust calls, suit the oldest browsers", () => {
  expect(built(".js").length).toBeGreaterThanOrEqual(4);
  for (const name of built(".js")) expect(scriptFaults(read(name).toString(), HARMLESS), name).toEqual([]);
});

test("the built wasm suits the oldest browsers", async () => {
  expect(built(".wasm")).toHaveLength(2);
  for (const name of built(".wasm")) expect(await wasmFault(read(name)), name).toBeUndefined();
});

test("the built stylesheet suits the oldest browsers", () => {
  expect(built(".css")).toHaveLength(1);
  expect(styleFaults(built(".css").map((name) => ({ name, css: read(name).toString() })))).toEqual([]);
});

test("the check of styles refuses what is too new", () => {
  for (const [css, fault] of [
    ["a:not(:has(b)) { top: 0 }", ":has is not in Firefox 114"],
    ["a { color: color-mix(in srgb, var(--a), red) }", "color-mix() is not in Chrome 109"],
    [":root { --a: light-dark(red, blue) }", "light-dark() is not in"],
    ["a { color: var(--a, light-dark(red, blue)) }", "light-dark() is not in"],
    ["a { color: rgb(from var(--a) r g b) }", "rgb(from …) is not in"],
    ["a { background: linear-gradient(in oklab, red, blue) }", "linear-gradient(in …) is not in"],
    [".a { align-content: center }", "align-content without display"],
    [".a { display: grid } .a, .b { place-content: center }", "place-content without display"],
    [".a { display: grid } .a::before { align-content: center }", "align-content without display"],
    ["a { grid-template-rows: subgrid }", "subgrid is not in Chrome 109"],
    ["a { height: 1lh }", "lh is not in Firefox 114"],
    ["a { width: round(1.5px, 1px) }", "round() is not in"],
    ["a { anchor-name: --a }", "anchor-name is not in"],
    ["a { user-select: none }", "user-select is not in Safari 16.4"],
    ["a { colour: red }", "not a known property"],
    ["a { & b { top: 0 } }", "nesting is not in"],
    ["a:nth-child(1 of b) { top: 0 }", "of …) is not in Chrome 109"],
    ["@starting-style { a { top: 0 } }", "@starting-style is not in"],
    ["@media (scripting: none) { a { top: 0 } }", "(scripting) is not in"],
    ["@container style(--a: 1) { a { top: 0 } }", "a style query is not in"],
  ]) {
    expect.soft(faultsIn(css).join("\n"), css).toContain(fault);
  }
});

test("the check of styles accepts what is old enough, guarded or optional", () => {
  const css = `
    .a { display: grid } .b > .a:hover { align-content: center; height: 100dvh }
    a { -webkit-user-select: none; user-select: none; text-wrap: balance }
    @supports selector(:has(b)) { a:has(b) { top: 0 } }`;
  expect(faultsIn(css)).toEqual([]);
});

test("the check of scripts refuses what is too new", () => {
  for (const [code, fault] of [
    ["/a/v", "Parsing error"],
    ["{ using a = b; }", "Parsing error"],
    ["Promise.withResolvers()", "withResolvers is not in"],
    ["Object.groupBy(a, b)", "groupBy is not in"],
    ["AbortSignal.any([])", "any is not in"],
    ["list.toSorted()", "toSorted is not in Chrome 109"],
    ["element.showPopover()", "showPopover is not in"],
    ["Object.assign(element, { ariaLabel })", "ariaLabel is not in Firefox 114"],
    ["const { userActivation } = navigator", "userActivation is not in Firefox 114"],
    ["requestIdleCallback(a)", "requestIdleCallback is not in Safari 16.4"],
  ]) {
    expect.soft(scriptFaults(code).join("\n"), code).toContain(fault);
  }
  expect(scriptFaults("Promise.any([navigator.locks.query(), list.at(-1), reportError(a)])")).toEqual([]);
});

test("the check of wasm refuses what is too new", async () => {
  const wabt = await loadWabt();
  const assemble = (text) => wabt.parseWat("test.wat", text, { tail_call: true, relaxed_simd: true }).toBinary({}).buffer;
  const swizzle = (name) => `(func (param v128) (result v128) (i8x16.${name} (local.get 0) (local.get 0)))`;
  expect(await wasmFault(assemble(swizzle("swizzle")))).toBeUndefined();
  expect(await wasmFault(assemble(swizzle("relaxed_swizzle")))).toContain("opcode");
  expect(await wasmFault(assemble("(func $again (return_call $again))"))).toContain("opcode");
});
