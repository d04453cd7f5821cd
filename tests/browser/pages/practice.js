import { expect } from "../harness/fixtures.js";

export class Practice {
  constructor(page) {
    this.page = page;
    this.stepper = page.getByRole("region", { name: "The matrix" });
    this.matrix = this.stepper.locator(".pane-current").getByRole("table");
    this.factor = page.getByRole("textbox", { name: "Factor" });
    this.hints = page.getByRole("region", { name: "Help" }).getByRole("listitem");
    this.history = page.getByRole("region", { name: "Your moves" }).getByRole("listitem");
    this.result = page.getByRole("region", { name: "Result" });
  }

  open(keys = "") {
    return this.page.goto(`./#v=1&view=practice${keys}`);
  }

  openOwn(system, keys = "") {
    return this.open(`&goal=own&m=${encodeURIComponent(system)}${keys}`);
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Fills in the form: the kind of pivot, its unknowns in the order shown, and its factor. */
  async move(kind, unknowns, factor) {
    await this.press(kind);
    for (const [place, unknown] of unknowns.entries()) {
      await this.page.locator(".practice-blanks select").nth(place).selectOption(String(unknown));
    }
    if (factor !== undefined) await this.factor.fill(factor);
    await this.press("Apply");
  }

  async expectMoves(count) {
    await expect(this.stepper).toContainText(count === 0 ? "The start" : `After move ${count}`);
    await expect(this.stepper).toHaveAttribute("aria-busy", "false");
    await expect(this.history).toHaveCount(count);
  }
}
