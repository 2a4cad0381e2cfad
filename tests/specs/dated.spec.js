// One file from year to year, in the widget, the site and the package.

import { readFileSync } from "node:fs";
import {
  SIMPLE_TARIFF,
  command,
  expect,
  field,
  fileUrl,
  fill,
  overflow,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { script, widget } from "../support/server.js";
import { violations } from "../support/axe.js";

const DATED = readFileSync("tests/data/dated.toml", "utf8");
const HOUSE = { heat_mwh: "18.1", living_area_m2: "130" };

async function open(page, host, today, attributes = "", text = DATED) {
  await page.clock.setFixedTime(`${today}T12:00:00`);
  host.files.set("/tariffs/ours.toml", text);
  await page.goto(
    host.page(`${script()}<main><h1>Priser</h1>${widget("ours", attributes, "/")}</main>`),
  );
}

test("the file that was uploaded in November needs nothing at New Year", async ({ page, host }) => {
  await open(page, host, "2026-12-31");
  await expect(total(page)).toCost("15.708,75 kr.");
  await expect(
    page.getByText("Fra 1. januar 2027 stiger prisen med 84 kr. om måneden (6 %)."),
  ).toBeVisible();
  await expect(page.locator('[part="chart"] td')).toHaveText(["15.000", "15.709", "16.717"]);

  await open(page, host, "2027-01-01");
  await expect(total(page)).toCost("16.716,88 kr.");
  const statement = await unfold(page, "årsopgørelse");
  await expect(statement.getByRole("radio", { name: "2026" })).toBeChecked();
  await fill(statement, { heat_mwh: "18,1", living_area_m2: "130", paid_on_account: "15000" });
  await expect(statement).toContainText("1. januar 2026 – 31. december 2026");
  await expect(statement.locator('[part="headline"]')).toContainText(/Du skal betale\s*709 kr\./);
  await expect(statement.locator(".sum td").last()).toHaveText("708,75");
  await expect(await unfold(page, "betale hvornår")).toContainText("1. marts 2027");
});

test("the visitor picks a period, which stands until the attribute changes", async ({
  page,
  host,
}) => {
  await open(
    page,
    host,
    "2026-12-21",
    'prices-on="2025-06-01" values="heat_mwh=10&living_area_m2=100&open=prices"',
  );
  const element = page.locator("varmepris-calculator");
  const picker = field(page, "prices-on");
  // (5,000 + 1,750 + 675) × 1.25, then (5,600 + 1,875 + 800) × 1.25 and (5,200 + 1,850 + 750) × 1.25
  await expect(total(page)).toCost("9.281,25 kr.");
  await picker.focus();
  await picker.selectOption("2027-01-01");
  await expect(total(page)).toCost("10.343,75 kr.");
  await expect(picker).toBeFocused();
  await expect(page.locator("details", { hasText: "Alle priser" })).toContainText("700,00");
  await element.evaluate((own) => own.setAttribute("lang", "en"));
  await expect(total(page)).toCost("10,343.75 kr.");
  await element.evaluate((own) => own.removeAttribute("prices-on"));
  await expect(total(page)).toCost("9,750.00 kr.");
});

test("next-tariff takes over the headline on its day", async ({ page, host }) => {
  host.files.set("/next.toml", SIMPLE_TARIFF.replace("2020-01", "2027-01").replace("800", "1600"));
  const attributes = 'next-tariff="/next.toml" values="heat_mwh=10"';
  await open(page, host, "2026-12-31", attributes, SIMPLE_TARIFF);
  await expect(total(page)).toCost("10.000,00 kr.");
  await expect(
    page.getByText("Fra 1. januar 2027 stiger prisen med 833 kr. om måneden (100 %)."),
  ).toBeVisible();
  await open(page, host, "2027-01-01", attributes, SIMPLE_TARIFF);
  await expect(total(page)).toCost("20.000,00 kr.");
  await expect(page.locator(".warning")).toHaveCount(0);
});

test("a statement takes each part's use, and is accessible on a phone", async ({ page, host }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  const text = SIMPLE_TARIFF.replace("= 1", "= 2").replace(
    "800.00",
    "{ 2020-01-01 = 800, 2026-04-01 = 1600, 2026-10-01 = 2400, 2028-01-01 = 2500 }",
  );
  await open(page, host, "2027-02-01", "", text);
  const statement = await unfold(page, "årsopgørelse");
  await unfold(statement, "hver del");
  await fill(statement, {
    part1_heat_mwh: "1",
    part2_heat_mwh: "2",
    part3_heat_mwh: "3",
    paid_on_account: "4000",
  });
  await expect(statement.locator('[part="headline"]')).toContainText(
    /Du skal betale\s*10\.000 kr\./,
  );
  expect(await violations(page)).toEqual([]);
  expect(await overflow(page)).toBe(0);
});

test("a link to the site keeps the period", async ({ page, host }) => {
  await page.clock.setFixedTime("2026-12-21T12:00:00");
  host.files.set(new URL("data/rmu-2024.toml", host.dist).pathname, DATED);
  await page.goto(`${host.dist}index.html#tariff=rmu-2024&prices-on=2025-02-02`);
  await expect(total(page)).toCost("15.000,00 kr.");
  await field(page, "prices-on").selectOption("2027-01-01");
  await expect(page).toHaveURL(/prices-on=2027-01-01/);
});

test("the iframe page takes the day from its address", async ({ page, host }) => {
  await page.clock.setFixedTime("2026-12-21T12:00:00");
  host.files.set("/ours.toml", DATED);
  await page.goto(`${host.dist}iframe.html?tariff=/ours.toml&prices-on=2027-01-01`);
  await expect(total(page)).toCost("16.716,88 kr.");
});

test("a statement over two files is for the year before options.on", async () => {
  const { default: init, Tariff } = await import(fileUrl("dist/package/node.js"));
  await init();
  const next = Tariff.parse(SIMPLE_TARIFF.replace("2020-01", "2027-01").replace("800", "1600"));
  const balance = (on) =>
    Tariff.parse(SIMPLE_TARIFF).statementWithChange(
      next,
      { heat_mwh: 10, paid_on_account: 0 },
      { on },
    ).balance;
  expect(["2027-02-01", "2028-02-01"].map(balance)).toEqual(["10000.00", "20000.00"]);
});

test("the package prices by options.on, or else by today", async () => {
  const { default: init, Tariff } = await import(fileUrl("dist/package/node.js"));
  await init();
  const tariff = Tariff.parse(DATED);
  const on = "2026-06-01";
  expect(tariff.bill(HOUSE, { on }).total).toBe("15708.75");
  expect([tariff.about().valid_from, tariff.about({ on }).valid_from]).toEqual([
    "2025-01-01",
    "2026-01-01",
  ]);
  expect(tariff.history(HOUSE, { on }).periods.map(({ difference }) => difference)).toEqual([
    "-708.75",
    "0.00",
    "1008.13",
  ]);
  expect(tariff.bill(HOUSE)).toEqual(
    JSON.parse(
      command("bill", "tests/data/dated.toml", "heat_mwh=18.1", "living_area_m2=130", "--json"),
    ),
  );
  for (const bad of ["2027-02-30", 2027, new Date()])
    expect(() => tariff.bill(HOUSE, { on: bad })).toThrow(/^on: give a real date/);
});
