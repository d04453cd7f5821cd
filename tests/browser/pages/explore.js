// The Explore view as a person sees it.

import { readFileSync } from "node:fs";
import { expect } from "../harness/fixtures.js";

export const GENERIC = "[[x+1,x-2,2x+1],[3x,x+2,1-x],[x-1,2x+3,x]]";
export const SMALL = "[[x,x+1],[2,-x]]";
export const SPLIT = "[[0,1,0],[x,0,0],[1-x,x,1]]";
export const RESTART = "[[0,1,0],[x,0,0],[1,x,1/x]]";
export const HOMEWORK = "x' = 3x - 4y + e^t, y' = 4x - 7y, x(0) = 1, y(0) = 0";

export const FRACTIONS = "[[1/x,1,0,x/2],[2,1/(x+1),x,0],[0,3/4,1/(x-1),1],[x,0,2/x,-1]]";

export const matrixText = (size, entry) =>
  JSON.stringify(Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => entry(row, column)))).replaceAll('"', "");

const linear = (row, column) => `${((row * 37 + column * column * 53 + 17) % 97) + 1}x+${((row * row * 29 + column * 71 + 5) % 89) + 1}`;

export const dense = (size) => matrixText(size, linear);

/** At size 8 it is still written out, where a dense matrix is chips. */
export const banded = (size) => matrixText(size, (row, column) => ({ "-1": "x", 0: row + 1, 1: 2 })[column - row] ?? 0);

/** DBZ restarts again and again on these. At size 9, over the rationals, it does not finish. */
export const blowUp = (size) =>
  matrixText(size, (row, column) => (row === column || row === column + 2 || (row === 1 && column === 0) ? linear(row, column) : "0"));

export const link = (keys) => `./#${Object.entries({ v: 1, ...keys }).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`;

/** The mathematics inside an element as one line, such as "z″=(1)/(x+1)z′". */
export const mathText = (locator) =>
  locator.evaluate((root) => {
    const read = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      const parts = [...(node.children ?? [])].map(read);
      if (node.localName === "mfrac" || (node.classList?.contains("flow") && parts.length === 2)) return `(${parts[0]})/(${parts[1]})`;
      if (node.localName === "msup" && !/[′″‴]/.test(parts[1])) return parts.join("^");
      return node.nodeType === Node.COMMENT_NODE ? "" : [...node.childNodes].map(read).join("");
    };
    return read(root).replace(/[\s\u2062]/g, "").replaceAll("−", "-").replace(/([′″‴])(\d+)/g, "$2$1");
  });

export const expectMath = (locator, text) => expect.poll(() => mathText(locator)).toBe(text);

export const expectLines = (locator, lines) => expect.poll(async () => Promise.all((await locator.all()).map(mathText))).toEqual(lines);

export class Explore {
  constructor(page) {
    this.page = page;
    this.editor = page.locator(".editor");
    this.text = page.getByLabel("The system, as text");
    this.diagnostic = this.editor.getByRole("alert");
    this.stepper = page.getByRole("region", { name: "Steps" });
    this.position = page.locator(".stepper-position");
    this.before = page.locator(".pane").first();
    this.current = page.locator(".pane-current");
    this.reachedShape = page.locator(".reached-shape p");
    this.chart = page.locator(".degree-chart");
    this.picture = this.chart.getByRole("img", { name: "The degree at" });
    this.own = page.locator(".result-own");
    this.beside = page.locator(".result-beside");
    this.solution = page.getByRole("region", { name: "The solution", exact: true });
    this.initial = page.getByLabel("Initial values");
    this.plot = page.getByRole("figure", { name: "Plot of the solution" });
    this.notices = page.locator(".notices");
  }

  static async open(page, keys) {
    const explore = new Explore(page);
    await page.goto(keys ? link(keys) : "./");
    await expect(page.locator(".masthead")).toBeVisible();
    return explore;
  }

  static async solved(page, keys) {
    const explore = await Explore.open(page, keys);
    await explore.settled();
    return explore;
  }

  async settled() {
    await expect(this.page.locator(".agreement")).toBeAttached({ timeout: 90_000 });
    await expect(this.page.locator("[aria-busy=true]")).toHaveCount(0);
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  cell(row, column) {
    return this.page.getByLabel(`Row ${row}, column ${column}`, { exact: true });
  }

  entry(row, column, pane = this.current) {
    return pane.getByRole("row").nth(row - 1).getByRole("cell").nth(column - 1);
  }

  equation(result, index = 0) {
    return result.locator(".equation > .formula").nth(index);
  }

  async press(name, step) {
    await this.button(name).click();
    await expect(this.position).toContainText(`Step ${step} of`);
  }

  async paste(field, text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await field.focus();
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** The text of the file that a button downloads. */
  async download(button) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFileSync(await file.path(), "utf8");
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The keys of the address, once it holds `expected`. */
  async expectKeys(expected) {
    const keys = () => Object.fromEntries(new URLSearchParams(new URL(this.page.url()).hash.slice(1)));
    await expect.poll(keys).toMatchObject(expected);
  }
}
