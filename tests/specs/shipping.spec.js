// What leaves the build: the widget's size, and the offline page.

import { copyFile } from "node:fs/promises";
import { aboutBuild } from "../../web/build/about.js";
import { expect, field, fileUrl, test, total } from "../support/fixtures.js";
import { cardSizes, widgetSizes } from "../support/size.js";

for (const [name, weigh, budget] of [
  ["widget", widgetSizes, 300_000],
  ["card", cardSizes, 260_000],
]) {
  test(`the ${name}'s download is within its budget`, { tag: "@shipped" }, () => {
    const { total } = weigh();
    const { rust, isTestedRust } = aboutBuild();
    console.log(`The ${name}'s download is ${total} bytes with brotli, built by ${rust}.`);
    test.skip(!isTestedRust, "Sizes are held to their budgets only on the tested version of Rust.");
    expect(total).toBeLessThanOrEqual(budget);
  });
}

test("the offline page works alone from file:// and asks for nothing", async ({
  page,
}, testInfo) => {
  const alone = testInfo.outputPath("offline.html");
  await copyFile("dist/offline.html", alone);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(
    `${fileUrl(alone)}#tariff=koege-2020&lang=en&heat_mwh=440&living_area_m2=0&business_area_m2=5500`,
  );
  await expect(total(page)).toCost("393,875.00 kr.");
  await field(page, "heat_mwh").fill("441");
  await expect(total(page)).toCost("394,468.75 kr.");
  for (const name of ["Compare", "For utilities", "Embed", "Customer list", "Write a tariff"])
    await page.getByRole("link", { name, exact: true }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeVisible();
  // The staff's pages are unpacked from the page itself.
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([fileUrl(alone)]);
});
