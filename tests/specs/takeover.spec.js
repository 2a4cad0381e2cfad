// A utility's page before its script has come, and the moment when the script takes over.

import { violations } from "../support/axe.js";
import { command, expect, field, takenOver, test, total } from "../support/fixtures.js";
import { startHost } from "../support/server.js";

const WRITTEN_ON = "2026-12-24";

/** The site's HTML is of the day when it was written, so these tests write one for a known day. */
let host;
test.beforeAll(async () => {
  const folder = `${test.info().project.outputDir}/site-${test.info().workerIndex}`;
  command("site", "--out", folder, "--on", WRITTEN_ON, "--dist", "dist");
  host = await startHost(folder);
});
test.afterAll(() => host.close());
test.beforeEach(({ page }) => page.clock.setFixedTime(`${WRITTEN_ON}T12:00:00`));

/** Opens a page with its wasm held back. Returns a function that lets the script take over. */
async function openSlowly(page, path) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/site.wasm*", (route) => released.then(() => route.continue()), { times: 1 });
  await page.goto(host.dist + path);
  return async () => {
    release();
    await takenOver(page);
  };
}

/** Returns where the things stand that a visitor may be reading or about to press. */
const places = (page) =>
  page
    .locator("#site :is(h1, h2, input, select, summary, .figure, td, footer, .spread):visible")
    .evaluateAll((all) => {
      const place = ({ x, y }) => `${Math.round(y)} ${Math.round(x)}`;
      return all.map((one) => `${place(one.getBoundingClientRect())} ${one.localName}`).sort();
    });

// These are the front page, and a tariff with: next year's prices, a choice of area, a question
// about volume, a warning for all, only an estimate, expired prices, a successor and no prices.
const PAGES = [
  "",
  "koge-fjernvarme/",
  "energi-ikast/",
  "kibaek-varmevaerk/",
  "hvide-sande-fjernvarme/",
  "kredsloeb/",
  "rmu-2024/",
  "koege-2020/",
  "hofor/",
];

for (const width of [360, 1280]) {
  test(`nothing moves when the script takes over, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const path of PAGES) {
      const letScriptCome = await openSlowly(page, path);
      const before = await places(page);
      expect(before.length).toBeGreaterThan(1);
      await letScriptCome();
      expect(await places(page), path).toEqual(before);
    }
  });
}

test("what was typed, chosen and opened meanwhile is kept, with the cursor", async ({ page }) => {
  const letScriptCome = await openSlowly(page, "energi-ikast/");
  await field(page, "ikast_zone").selectOption("engesvang");
  await page.getByText("Hvor finder jeg tallene?").click();
  await field(page, "heat_mwh").click();
  await page.keyboard.type("2");
  // The price that came with the page is for another home.
  await expect(page.locator(".headline .figure")).toBeHidden();
  await letScriptCome();
  await page.keyboard.type("0");
  // 20 × 765 + 130 × 25 + 875
  await expect(total(page)).toCost("19.425,00 kr.");
  await expect(page.locator(".guide")).toBeVisible();
});

test("a town that was typed meanwhile is searched for", async ({ page }) => {
  const letScriptCome = await openSlowly(page, "");
  await page.locator("#town").pressSequentially("Hors");
  await letScriptCome();
  await page.keyboard.type("ens");
  await expect(page.getByRole("search").getByRole("link")).toHaveText([/Fjernvarme Horsens/]);
});

test("the two pages are never in the document together", async ({ page }) => {
  const letScriptCome = await openSlowly(page, "");
  await page.evaluate(() => {
    window.counts = new Set();
    const count = () => window.counts.add(document.querySelectorAll("#town").length);
    new MutationObserver(count).observe(document, { childList: true, subtree: true });
  });
  await letScriptCome();
  expect(await page.evaluate(() => [...window.counts])).toEqual([1]);
});

test("the standard house's price is never shown for a link's home", async ({ page }) => {
  const letScriptCome = await openSlowly(page, "vejle-fjernvarme/#heat_mwh=20");
  await expect(page.locator(".headline .figure")).toBeHidden();
  await letScriptCome();
  // 20 × 618.75 + 130 × 23.75 + 625
  await expect(total(page)).toCost("16.087,50 kr.");
});

test("a page from before a change of prices does not show the old one", async ({ page }) => {
  await page.clock.setFixedTime("2027-01-01T00:30:00");
  const letScriptCome = await openSlowly(page, "koge-fjernvarme/");
  await expect(page.locator(".headline .figure")).toBeHidden();
  await letScriptCome();
  // 18.1 × 958.41 + 130 × 40.45 + 1,942.16
  await expect(total(page)).toCost("24.547,88 kr.");
  await expect(page.locator(".facts")).toContainText("24.548 kr.");
});

test("axe finds nothing before the script has come", async ({ page }) => {
  await openSlowly(page, "energi-ikast/");
  expect(await violations(page)).toEqual([]);
});

test("with no script, the list leads to a page with prices and their source", async ({
  browser,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(host.dist);
  await page.getByRole("link", { name: "Alle værker" }).first().click();
  await page.getByRole("link", { name: "Vejle Fjernvarme" }).click();
  await expect(page).toHaveTitle(/Vejle/);
  // 18.1 × 618.75 + 130 × 23.75 + 625, and 15 × 618.75 + 75 × 23.75 + 625
  await expect(page.getByRole("row", { name: "Hus på 130 m²" })).toContainText("14.912 kr.");
  await expect(page.getByRole("row", { name: "Lejlighed på 75 m²" })).toContainText("11.688 kr.");
  await expect(page.getByRole("row", { name: "pr. MWh" })).toContainText("618,75");
  await expect(page.getByText("Kilde: fjernvarme-dk-ha")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.close();
});
