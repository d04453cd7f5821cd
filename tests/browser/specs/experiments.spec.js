import { readFile } from "node:fs/promises";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "../harness/fixtures.js";

const GROWTH = "How time grows with size";
const BLOW_UP = "Where DBZ explodes";

async function open(page, title) {
  await page.goto("./#v=1&view=experiments");
  return page.getByRole("region", { name: title });
}

async function csvOf(page, section) {
  const download = page.waitForEvent("download");
  await section.getByRole("button", { name: "Download CSV" }).click();
  const text = await readFile(await (await download).path(), "utf8");
  return text.trim().split("\r\n").map((line) => line.split(","));
}

test("the paper's experiment fills in live, stops, and goes on", async ({ page }) => {
  const section = await open(page, GROWTH);
  const marks = section.locator(".chart .marker");
  await expect(section.getByRole("row", { name: /^DBZ/ })).toContainText("6.01");
  await expect(marks).toHaveCount(0);
  await expect(section).toContainText("In the paper, twice the size takes DBZ 64 times as long, and CVM 15 times.");

  await section.getByRole("button", { name: "Run", exact: true }).click();
  await expect.poll(() => marks.count(), { timeout: 90_000 }).toBeGreaterThan(4);
  await section.getByRole("button", { name: "Stop" }).click();
  await expect(section.getByRole("alert")).toContainText("Stopped");
  const drawn = await marks.count();
  await expect(section.locator(".chart polyline")).toHaveCount(2);

  const [header, ...rows] = await csvOf(page, section);
  expect(header).toEqual(["algorithm", "n", "d", "modulus", "seconds", "degree", "coefficients"]);
  expect(rows.filter(([name, , degree]) => ["DBZ", "CVM"].includes(name) && degree === "20")).toHaveLength(drawn);
  // At the three sizes of the table, CVM's degree is n(n+1)·d/2.
  expect(rows.slice(0, 3).map((row) => row[5])).toEqual(["5050", "1500", "13950"]);
  expect(new Set(rows.map((row) => row[0])).size).toBe(6);

  await section.getByRole("button", { name: "Run again" }).click();
  await expect(section.getByRole("row", { name: /^CVM/ }).locator(".ours").first()).toContainText("·10", { timeout: 90_000 });
});

test("the blow-up shows DBZ past the bound and the hybrid within it", async ({ page }) => {
  const section = await open(page, BLOW_UP);
  await section.getByRole("button", { name: "Run", exact: true }).click();
  await expect(section).toContainText("Finished", { timeout: 90_000 });
  const [dbz, , hybrid, , bound] = await section.getByRole("row", { name: /^7 / }).getByRole("cell").allTextContents();
  expect([dbz, bound]).toEqual(["2193", "70"]);
  expect(Number(hybrid)).toBeLessThanOrEqual(70);
});

test("one run can be timed at a chosen size", async ({ page }) => {
  const section = await open(page, "Time one run");
  await section.getByLabel("Size n").fill("4");
  await section.getByLabel("Degree d").fill("3");
  await section.getByLabel("Coefficients").selectOption({ index: 1 });
  await section.getByRole("button", { name: "Time it" }).click();
  await expect(section.getByRole("status")).toContainText(/CVM at n = 4, d = 3 took .*, and reached degree 30\./);
});

for (const colorScheme of ["light", "dark"]) {
  test(`the experiments are accessible and fit a phone, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const section = await open(page, BLOW_UP);
    await section.getByRole("button", { name: "Run", exact: true }).click();
    await expect(section).toContainText("Finished", { timeout: 90_000 });
    await expectAccessible(page);
    await page.setViewportSize(PHONE);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}
