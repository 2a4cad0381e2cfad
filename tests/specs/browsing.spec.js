// The site as a website: Back, Forward, reload, a new tab, and a network that fails.

import {
  chooseUtility,
  expect,
  field,
  inWinter2026,
  takenOver,
  test,
  total,
} from "../support/fixtures.js";

test.beforeEach(({ context }) => inWinter2026(context));

const link = (page, name) => page.getByRole("link", { name }).first();
const scrolled = (page) => page.evaluate(() => Math.round(scrollY));
// 20 × 618.75 + 130 × 23.75 + 625
const VEJLE_FOR_20_MWH = "16.087,50 kr.";

test("Back finds the search as it was, and Forward the home", async ({ page, host }) => {
  await page.goto(host.dist);
  await chooseUtility(page, "Vejle");
  await field(page, "heat_mwh").fill("20");
  await expect(page).toHaveURL(/heat_mwh=20/);
  await page.goBack();
  await expect(page.locator("#town")).toHaveValue("Vejle");
  await expect(link(page, "Vejle Fjernvarme")).toBeVisible();
  await page.goForward();
  await expect(total(page)).toCost(VEJLE_FOR_20_MWH);
  await page.reload();
  await expect(total(page)).toCost(VEJLE_FOR_20_MWH);
});

test("Back to the ranking finds its place, the whole list, the home and the language", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}sammenlign.html`);
  await page.getByRole("button", { name: "English" }).click();
  await field(page, "heat_mwh").fill("20");
  await page.getByRole("button", { name: "Show the whole list" }).click();
  const row = link(page, "Køge Fjernvarme");
  await row.scrollIntoViewIfNeeded();
  const place = await scrolled(page);
  expect(place).toBeGreaterThan(1000);
  await row.click();
  // 20 × 874.17 + 130 × 37.83 + 1,816.64
  await expect(total(page)).toCost("24,217.94 kr.");

  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await expect(row).toBeInViewport();
    await expect.poll(() => scrolled(page)).toBe(place);
    await expect(field(page, "heat_mwh")).toHaveValue("20");
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
  }
});

test("Back to the list of utilities finds its place", async ({ page, host }) => {
  await page.goto(`${host.dist}alle.html`);
  await takenOver(page);
  const row = link(page, "Vejle Fjernvarme");
  await row.scrollIntoViewIfNeeded();
  const place = await scrolled(page);
  await row.click();
  await expect(total(page)).toBeVisible();
  await page.goBack();
  await takenOver(page);
  await expect.poll(() => scrolled(page)).toBe(place);
});

test("a row that is opened in a new tab has the visitor's home", async ({
  page,
  host,
  context,
}) => {
  await page.goto(`${host.dist}sammenlign.html#tariff=vejle-fjernvarme`);
  await field(page, "heat_mwh").fill("20");
  await expect(page.locator("li.yours")).toContainText("16.088");
  const opening = context.waitForEvent("page");
  await page.locator("li.yours a").click({ button: "middle" });
  await expect(total(await opening)).toCost(VEJLE_FOR_20_MWH);
});

for (const file of ["site.wasm*", "data/index.txt", "data/vejle-fjernvarme.toml"]) {
  test(`a failure of ${file} blames the network, and can be tried again`, async ({
    page,
    host,
  }) => {
    await page.route(`**/${file}`, (route) => route.fulfill({ status: 500 }), { times: 1 });
    await page.goto(`${host.dist}vejle-fjernvarme/`);
    await expect(page.getByRole("alert")).toContainText("Tjek din internetforbindelse");
    await field(page, "heat_mwh").fill("20");
    await page.getByRole("button", { name: "Prøv igen" }).click();
    await expect(total(page)).toCost(VEJLE_FOR_20_MWH);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("a slow tariff gets a sign, and no other utility takes its place", async ({ page, host }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/vejle-fjernvarme.toml", (route) => released.then(() => route.continue()));
  await page.goto(`${host.dist}index.html#tariff=vejle-fjernvarme&heat_mwh=20`);
  await expect(page.getByText("Henter …")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  release();
  await expect(total(page)).toCost(VEJLE_FOR_20_MWH);
  await expect(page.getByText("Henter …")).toHaveCount(0);
});
