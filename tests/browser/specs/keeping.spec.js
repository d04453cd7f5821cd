import { readFileSync } from "node:fs";
import { expect, test } from "../harness/fixtures.js";
import { Explore, RESTART, SMALL, expectMath, link } from "../pages/explore.js";

const VERSION_1 = JSON.parse(readFileSync(new URL("../fixtures/version-1.json", import.meta.url), "utf8"));

const savedWork = (page) => page.evaluate(() => localStorage.getItem("uncouple.work"));

async function doSomeWork(page) {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.cell(1, 1).fill("42");
  await expect.poll(() => savedWork(page)).toContain("42");
  return explore;
}

for (const { link, position, equation } of VERSION_1.links) {
  test(`the version 1 link ${link} still opens`, async ({ page }) => {
    const explore = new Explore(page);
    await page.goto(`./${link}`);
    await expect(explore.position).toContainText(position);
    await expectMath(explore.equation(explore.beside), equation);
    await expect(explore.notices).toHaveText("");
  });
}

test("version 1 saved state still opens", async ({ page }) => {
  await page.addInitScript((saved) => Object.assign(localStorage, saved), VERSION_1.saved);
  const explore = await Explore.solved(page);
  await expect(explore.position).toContainText("Step 1 of 1");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  for (const name of ["Examples", "Your saved work", "[[5]]"]) await explore.button(name).click();
  await expectMath(explore.equation(explore.own), "y1′=5y1");
  for (const name of ["Examples", "Your saved work"]) await explore.button(name).click();
  await explore.button("Delete this work").first().click();
  expect(await savedWork(page)).toBe("v=1&m=%5B%5B5%5D%5D");
});

test("the shared link restores the system, the options and the step", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const explore = await Explore.solved(page, {});
  await explore.cell(1, 1).fill("a/x");
  await page.getByLabel("Value of a").fill("1/7");
  await explore.settled();
  for (const name of ["Last step", "P", "Log", "Hybrid", "Share", "Copy link"]) await explore.button(name).click();
  await expect(page.locator(".share")).toContainText("Copied.");

  const visitor = new Explore(await (await context.browser().newContext()).newPage());
  await visitor.page.goto(await explore.clipboard());
  await expect(visitor.position).toContainText("Step 6 of 6");
  await expect(visitor.page.getByLabel("Value of a")).toHaveValue("1/7");
  for (const name of ["P", "Log", "Hybrid"]) await expect(visitor.button(name)).toHaveAttribute("aria-pressed", "true");
  await visitor.page.context().close();
});

test("the link that Share makes of #v=1 holds its system", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  await explore.button("Share").click();
  await expect(page.getByLabel("Link to exactly this")).toHaveValue(/#v=1&m=%5B%5Bx%2B1/);
});

test("Back and Forward move between systems, not between steps", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await explore.press("Next step", 1);
  await explore.press("Next step", 2);
  await explore.button("Examples").click();
  await page.locator(".menu-panel").getByText("A restart", { exact: true }).click();
  await expect(explore.cell(3, 3)).toHaveValue("1/x");
  await page.goBack();
  await expect(explore.position).toContainText("Step 2 of 2");
  await page.goForward();
  await expect(explore.cell(3, 3)).toHaveValue("1/x");
});

test("work survives a reload and a later visit", async ({ page, context }) => {
  const explore = await doSomeWork(page);
  await page.reload();
  await expect(explore.cell(1, 1)).toHaveValue("42");
  const later = await Explore.open(await context.newPage());
  await expect(later.cell(1, 1)).toHaveValue("42");
});

/** Types twice and leaves in one task, before the address can follow. */
async function typeAndLeave(page, destination) {
  const explore = await Explore.solved(page, { m: SMALL });
  const arrived = page.waitForEvent("load");
  await explore.cell(1, 1).evaluate(async (field, destination) => {
    for (const text of ["4", "42"]) {
      field.value = text;
      await field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    // A slow navigation would let the timer run, and the test would prove nothing.
    for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
    if (destination) location.assign(destination);
    else location.reload();
  }, destination);
  await arrived;
  return explore;
}

test("a reload straight after a keystroke keeps it", async ({ page }) => {
  const explore = await typeAndLeave(page);
  await expect(explore.cell(1, 1)).toHaveValue("42");
  await expect(explore.notices).toHaveText("");
});

test("so does a reload that is slow enough for the address to change under it", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  await page.route(page.url().split("#")[0], async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 600));
    await route.continue();
  });
  const arrived = page.waitForEvent("load");
  await explore.cell(1, 1).evaluate((field) => {
    field.value = "42";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    location.reload();
  });
  await arrived;
  await expect(explore.cell(1, 1)).toHaveValue("42");
});

test("a link that is opened again after an edit stays as it is over a reload", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL });
  const address = page.url();
  await explore.cell(1, 1).fill("42");
  await expect.poll(() => page.url()).toContain("42%2C");
  await page.goto(address);
  await expect(explore.cell(1, 1)).toHaveValue("x");
  await page.reload();
  await expect(explore.cell(1, 1)).toHaveValue("x");
});

test("a link opens as it is after its last keystroke was left behind", async ({ page }) => {
  const explore = await typeAndLeave(page, "about:blank");
  await page.goto(link({ m: SMALL }));
  await expect(explore.cell(1, 1)).toHaveValue("x");
  await explore.button("Return to it").click();
  await expect(explore.cell(1, 1)).toHaveValue("42");
});

test("opening a link, and even editing it, does not destroy saved work", async ({ page, context }) => {
  await doSomeWork(page);
  const other = await Explore.solved(await context.newPage(), { m: RESTART });
  await other.cell(1, 1).fill("77");
  await expect.poll(() => savedWork(page)).toMatch(/77.*\n.*42/);
  await other.button("Return to it").click();
  await expect(other.cell(1, 1)).toHaveValue("42");
});

for (const [fragment, words] of [["v=1&m=%5B%5Bx%2", "damaged"], ["m=[[x]]", "damaged"], ["v=2&m=[[x]]", "newer version"]]) {
  test(`the link #${fragment} gets a message and loses nothing`, async ({ page, context }) => {
    await doSomeWork(page);
    const before = await savedWork(page);
    const other = new Explore(await context.newPage());
    await other.page.goto(`./#${fragment}`);
    await expect(other.notices).toContainText(words);
    await expect(other.notices.getByRole("textbox")).toHaveValue(fragment);
    await expect(other.cell(1, 1)).toHaveValue("42");
    expect(await savedWork(page)).toBe(before);
  });
}

test("a key that makes no sense is named, and an unknown one is carried along", async ({ page }) => {
  const explore = await Explore.solved(page, { m: SMALL, step: "soon", later: "kept" });
  await expect(explore.notices).toContainText("“step”");
  await explore.press("Next step", 1);
  await explore.expectKeys({ step: "1", later: "kept" });
});

const STORAGE_FAULTS = {
  blocked: () => {
    const blocked = { get: () => { throw new DOMException("", "SecurityError"); } };
    Object.defineProperties(window, { localStorage: blocked, sessionStorage: blocked });
  },
  full: () => {
    for (let size = 1 << 22, key = 0; size > 0; ) {
      try {
        localStorage.setItem(`f${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
};

for (const [name, fault] of Object.entries(STORAGE_FAULTS)) {
  test(`${name} storage gets a message and loses nothing`, async ({ page }) => {
    await page.addInitScript(fault);
    const explore = await Explore.solved(page, { m: SMALL });
    await explore.cell(1, 1).fill("42");
    await expect(explore.notices).toContainText("full or blocked");
    await page.reload();
    await expect(explore.cell(1, 1)).toHaveValue("42");
  });
}

test("a system too long for a link still survives a reload", async ({ page }) => {
  const explore = await Explore.solved(page, {});
  await explore.paste(explore.cell(1, 1), `x' = 3x${" + 0".repeat(150_000)}`);
  await expectMath(explore.equation(explore.own), "x′=3x");
  await explore.button("Share").click();
  await expect(page.locator(".share")).toContainText("too long for a link");
  await page.reload();
  await expectMath(explore.equation(explore.own), "x′=3x");
});
