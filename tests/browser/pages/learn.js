import { expect } from "../harness/fixtures.js";

export class Learn {
  constructor(page) {
    this.page = page;
    this.choices = page.locator(".lesson-choices button");
    this.verdict = page.locator(".lesson-verdict");
    this.reveal = page.locator(".lesson-reveal");
    this.position = page.locator(".stepper-position");
    this.continue = page.getByRole("button", { name: "Continue" });
  }

  open(keys = "") {
    return this.page.goto(`./#v=1&view=learn${keys}`);
  }

  /** The lessons as the build put them into the page. */
  async course() {
    return JSON.parse(await this.page.locator("#lessons").textContent());
  }

  async expectStep(step) {
    await expect(this.position).toContainText(new RegExp(`Step ${step}\\b`));
    await expect(this.page.locator(".stepper")).toHaveAttribute("aria-busy", "false");
  }
}
