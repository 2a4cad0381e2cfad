// The three questions that customers bring, as a visitor answers them.

import { readFileSync } from "node:fs";
import { violations } from "../support/axe.js";
import { expect, field, fill, overflow, test, total, unfold } from "../support/fixtures.js";
import { script, widget } from "../support/server.js";

async function open(page, host, name, values = "") {
  await page.clock.setFixedTime("2027-03-31T12:00:00");
  host.files.set(`/tariffs/${name}.toml`, readFileSync(`tests/data/${name}.toml`));
  await page.goto(
    host.page(`<main><h1>Priser</h1>${script()}${widget(name, `values="${values}"`, "/")}</main>`),
  );
}

test("on account: the use so far, in the meter's unit, gives the last instalment", async ({
  page,
  host,
}) => {
  await open(page, host, "dated");
  const section = await unfold(page, "nok aconto");
  await field(section, "used_unit").selectOption({ label: "kWh" });
  await field(section, "used_kwh").pressSequentially("7200");
  await section.getByRole("button", { name: "I dag" }).click();
  await expect(field(section, "read_on")).toHaveValue("31.3.2027");
  // The year comes to 16,617.48, and 7,000 was due on 1 March.
  await fill(section, { planned_on_account: "14.000" });
  await expect(section.getByRole("status")).toHaveText("ca. 2.600 kr.");
  await expect(section.getByRole("row", { name: "1. september 2027" })).toContainText("9.617");
  await expect(field(page, "heat_mwh")).toHaveValue("18,1");

  await fill(section, { read_on: "20.1.2027", used_kwh: "1800" });
  await expect(section.getByRole("status")).toHaveText("For tidligt at sige");
  await expect(section.getByRole("table")).toHaveCount(0);
});

test("the statement: a difference leads to the missing temperature, and then it agrees", async ({
  page,
  host,
}) => {
  await open(page, host, "dated");
  const section = await unfold(page, "Passer min årsopgørelse");
  // 2026: 15,708.75, and 3 % of 18.1 × 520 with VAT for a return of 40 °C.
  await expect(section.getByRole("status")).toHaveText("15.708,75 kr.");
  await fill(section, { statement_total: "16.061,70" });
  await expect(section.getByRole("status")).toHaveText("er 352,95 kr. højere");
  await expect(section.getByRole("table").first()).toContainText("“Returtemperatur” sat til 40 °C");
  await section.getByRole("button", { name: "Skriv returtemperatur" }).click();
  await expect(field(page, "return_c")).toBeFocused();
  await page.keyboard.type("40");
  await expect(section.getByRole("status")).toHaveText("stemmer med beregningen");
});

test("the choice of heating: answered at once, and by the visitor's own fuel", async ({
  page,
  host,
}) => {
  await open(page, host, "choosing", "heat_mwh=18");
  const section = await unfold(page, "varmepumpe eller");
  await expect(section.getByRole("status")).toHaveText("Fjernvarme");
  await expect(section).toContainText("Kilde: Opdigtede tal til test");
  // District heating costs 13,400, a heat pump 5,625 kWh × 2, and gas 1,881 m³ × 10.
  await expect(section.getByRole("row", { name: /^Varme \d/ }).getByRole("cell")).toHaveText([
    "13.400",
    "11.300",
    "18.800",
  ]);
  await expect(section.getByRole("img").locator(".first, .second, .third")).toHaveCount(3);

  await unfold(page, "Jeg kender ikke mit forbrug");
  await field(page, "estimate_from").selectOption("oil");
  await fill(page, { oil_l: "2000" });
  // 17.675 MWh × 600 + 2,600
  await expect(total(page)).toHaveText("ca. 13.200 kr.");
  await expect(page.locator('[part="section"] > summary').first()).toContainText(
    "varmepumpe eller",
  );
  await expect(section).toContainText("Udfyld: Oliepris.");
  await fill(section, { oil_price: "5" });
  await expect(section.getByRole("status")).toHaveText("Oliefyr");
});

test("with every section open, no field stands twice and nothing is in the way", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await open(
    page,
    host,
    "choosing",
    "open=forecast,statement,insights,instalments,switch&used_mwh=8&read_on=31.3.2027&planned_on_account=9000&statement_total=14000",
  );
  await expect(page.getByRole("status")).toHaveCount(4);
  const names = await page
    .locator("input, select")
    .evaluateAll((all) => all.map((one) => one.name));
  // One meter has one unit, for the statement's readings and the forecast's.
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual(["reading_unit"]);
  expect(await overflow(page)).toBe(0);
  expect(await violations(page)).toEqual([]);
});

test("a keystroke in a section is not undone by one just before it in the yearly price", async ({
  page,
  host,
}) => {
  await open(page, host, "dated", "open=statement");
  const paid = field(page, "paid_on_account");
  await paid.evaluate((paid) => {
    for (const [input, text] of [
      [paid.getRootNode().querySelector('[name="heat_mwh"]'), "20"],
      [paid, "16000"],
    ]) {
      input.value = text;
      input.dispatchEvent(new Event("input"));
    }
  });
  // (20 × 520 + 130 × 18.50 + 750) × 1.25 − 16,000
  await expect(page.locator('[part="amount"]')).toHaveText("943,75 kr.");
  await expect(paid).toHaveValue("16000");
});
