// The four tools, as a visitor uses them: in the whole calculator, and each alone.

import { readFileSync } from "node:fs";
import { violations } from "../support/axe.js";
import {
  amount,
  expect,
  field,
  fill,
  inWinter2026,
  overflow,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { FOLDER, script, widget } from "../support/server.js";

async function open(page, host, name, values = "", attributes = "") {
  await page.clock.setFixedTime("2027-03-31T12:00:00");
  host.files.set(`/tariffs/${name}.toml`, readFileSync(`tests/data/${name}.toml`));
  const element = widget(name, `values="${values}" ${attributes}`, "/");
  await page.goto(host.page(`<main><h1>Priser</h1>${script()}${element}</main>`));
}

const headline = (scope) => scope.locator('[part="headline"]');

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
  // A small house would come out even, so no example can stand in for the area.
  await expect(section).toContainText("Udfyld “Boligareal”");
  await fill(section, { living_area_m2: "130" });
  await expect(amount(section)).toHaveText("ca. 2.600 kr.");
  await expect(section.getByRole("row", { name: "1. september 2027" })).toContainText("9.617");
  await expect(field(page, "heat_mwh")).toHaveValue("18,1");

  await fill(section, { read_on: "20.1.2027", used_kwh: "1800" });
  await expect(amount(section)).toHaveText("For tidligt at sige");
  await expect(section.getByRole("table")).toHaveCount(0);
});

test("the statement: a difference leads to the missing temperature, and then it agrees", async ({
  page,
  host,
}) => {
  await open(page, host, "dated");
  const section = await unfold(page, "Passer min årsopgørelse");
  await expect(section.getByRole("radio", { name: "2026" })).toBeChecked();
  await expect(section).toContainText("Udfyld “Varmeforbrug” og “Boligareal”");
  await fill(section, { heat_mwh: "18,1", living_area_m2: "130" });
  // 2026: 15,708.75, and 3 % of 18.1 × 520 with VAT for a return of 40 °C.
  await expect(amount(section)).toHaveText("15.709 kr.");
  await expect(section.locator(".sum td")).toHaveText("15.708,75");
  await fill(section, { statement_total: "16.061,70" });
  await expect(amount(section)).toHaveText("er 353 kr. højere");
  await expect(section.getByRole("table").first()).toContainText("“Returtemperatur” er 40 °C");
  // The fold with the temperature opens by itself.
  await field(section, "return_c").pressSequentially("40");
  await expect(amount(section)).toHaveText("stemmer med vores tal");
  await expect(field(page, "return_c")).toHaveValue("40");
});

test("the statement alone: line by line, and by its own arithmetic in a year without prices", async ({
  page,
  host,
}) => {
  await open(page, host, "dated", "", 'tool="statement"');
  await fill(page, { heat_mwh: "18,1", living_area_m2: "130" });
  // 18.1 × 520, and 160 m² × 18.50.
  await field(page, "statement_line_1").pressSequentially("9412");
  await field(page, "statement_line_2").pressSequentially("2960");
  await expect(field(page, "statement_line_2")).toBeFocused();
  await expect(amount(page)).toHaveText("1 af 2 stemmer");
  await expect(headline(page)).toContainText("Det svarer til 160 m², hvor vi har 130");
  await unfold(page, "flere linjer");
  await fill(page, { statement_extra_1: "100", statement_total: "16.502,50" });
  await expect(headline(page)).toContainText("Linjerne giver opgørelsens beløb");
  await expect(field(page, "statement_extra_2")).toBeVisible();

  await page.getByRole("radio", { name: "2024" }).check();
  await expect(headline(page)).toContainText("Vi har ikke priserne for2024");
  await expect(field(page, "heat_mwh")).toHaveCount(0);
  await fill(page, { statement_extra_1_quantity: "2", statement_extra_1_price: "40" });
  await expect(headline(page)).toContainText("Mængde gange pris giver 80,00 kr.");
  await expect(page.getByText("energianke.dk")).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("the choice of heating: a fuel, its amount and the area are enough", async ({
  page,
  host,
}) => {
  await open(page, host, "dated", "", 'tool="switch"');
  await page.getByRole("radio", { name: "Oliefyr" }).check();
  await fill(page, { oil_l: "2000", living_area_m2: "130" });
  // Oil costs 2,000 × 17 + 1,690, and its 17.675 MWh cost 16,419.38 + 430 here.
  await expect(amount(page)).toHaveText("ca. 1.570 kr.");
  await expect(headline(page)).toContainText("hvis tilslutningen koster under");
  await expect(headline(page)).toContainText("typiske priser");
  await expect(page.getByRole("table").locator(".bar")).toHaveCount(3);

  const costs = await unfold(page, "skriv dine egne");
  await expect(costs.locator("label", { hasText: "Oliepris" })).toContainText("typisk");
  await field(costs, "oil_price").pressSequentially("10");
  await expect(field(costs, "oil_price")).toBeFocused();
  await expect(amount(page)).toHaveText("ca. 400 kr.");

  // The rent takes the place of the unit's upkeep: (21,690 − 16,419.38 − 2,904) / 12.
  await fill(await unfold(page, "Jeg har et tilbud"), { offer_now: "20000", unit_rent: "242" });
  await expect(amount(page)).toHaveText("ca. 200 kr.");
  await expect(headline(page)).not.toContainText("tilslutningen");
});

test("the choice of heating takes the utility's assumptions, and the home from the yearly price", async ({
  page,
  host,
}) => {
  await open(page, host, "choosing", "heat_mwh=18&living_area_m2=130");
  const section = await unfold(page, "Skal jeg skifte");
  await expect(headline(section)).toContainText("er fjernvarme billigere end gasfyr");
  await unfold(section, "Sådan er det regnet ud");
  await expect(section).toContainText("Kilde: Opdigtede tal til test");
  // District heating costs 13,400, and a heat pump 5,625 kWh × 2. Gas costs 1,881 m³ × 10 for ten
  // years, and 87/97 of that with a new boiler.
  await expect(section.getByRole("row", { name: /^Varme \d/ }).getByRole("cell")).toHaveText([
    "13.400",
    "11.300",
    "17.800",
  ]);

  await unfold(page, "Jeg kender ikke mit forbrug");
  await field(page, "estimate_from").selectOption("oil");
  await fill(page, { oil_l: "2000" });
  // 17.675 MWh × 600 + 2,600
  await expect(total(page)).toHaveText("ca. 13.200 kr.");
  const first = page.locator('[part="section"]').first();
  await expect(field(first, "oil_l")).toHaveValue("2000");
  await expect(headline(first)).toContainText("billigere end oliefyr");
});

test("each tool stands alone, and another takes its place with the same home", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 320, height: 800 });
  const answers =
    "living_area_m2=130&heat_mwh=18&pipe_m=10&used_mwh=8&read_on=31.3.2027&statement_total=13400";
  await open(page, host, "choosing", answers, 'sections="fees"');
  for (const [tool, title, figure] of [
    ["price", "Hvad koster varmen?", "13.400 kr."],
    // 8 MWh / 0.400932 × 600 + 2,600
    ["forecast", "Betaler jeg nok aconto?", "ca. 14.600 kr."],
    ["statement", "Passer min årsopgørelse?", "stemmer med vores tal"],
    // (18,810 + 1,500 − 13,400 − 300) / 12
    ["switch", "Skal jeg skifte til fjernvarme?", "ca. 550 kr."],
    ["cooling", "Hvad sparer jeg ved bedre afkøling?", "ikke noget"],
    ["connect", "Hvad koster det at blive tilsluttet?", "15.000 kr."],
    // The standard house: 18.1 × 600 + 2,600
    ["prices", "Alle priser og vilkår", "13.460 kr."],
  ]) {
    await page
      .locator("varmepris-calculator")
      .evaluate((element, tool) => element.setAttribute("tool", tool), tool);
    await expect(page.locator('[part="title"]')).toHaveText(title);
    await expect(headline(page).locator(".figure")).toHaveText([figure]);
    await expect(page.locator('[part="section"]')).toHaveCount(0);
    expect(await overflow(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
  }
});

test("a tool prints with its answers and the date, and without the example's bill", async ({
  page,
  host,
}) => {
  const answers = "used_mwh=7.2&read_on=31.3.2027&planned_on_account=14000&living_area_m2=130";
  for (const [values, attributes] of [
    [`${answers}&open=forecast`, ""],
    [answers, 'tool="forecast"'],
  ]) {
    await open(page, host, "dated", values, attributes);
    await page.emulateMedia({ media: "print" });
    await expect(page.getByRole("status")).toHaveText([/efterregning på\s*ca\. 2\.600 kr\./]);
    const printed = page.getByRole("table", { name: "Dine svar, 31. marts 2027" });
    await expect(printed).toContainText("Årets aconto14000 kr.");
    await expect(page.getByRole("textbox")).toHaveCount(0);
  }
});

test("the site and the iframe take the tool from the address", async ({ page, host }) => {
  await inWinter2026(page);
  const site = `${host.origin}${FOLDER}`;
  await page.goto(`${site}iframe.html?tariff=rmu-2024&tool=cooling&heat_mwh=17.4&return_c=55`);
  await expect(amount(page)).toHaveText(["1.218 kr."]);

  // This link is from before the fuel gave the heat, and has no area.
  const gas = "current_heating=gas&gas_m3=1100&gas_price=13&unlisted_connection_cost=20000";
  await page.goto(
    `${site}index.html#tariff=fjernvarme-horsens&tool=switch&${gas}&installation_cost=0`,
  );
  await expect(headline(page)).toContainText("er fjernvarme billigere end gasfyr");
  await expect(headline(page)).toContainText("et eksempel: boligareal 130 m²");
  await page.getByRole("link", { name: "Se hele beregneren" }).click();
  await expect(total(page)).toCost("17.204,75 kr.");
});

test("with every section open, the tools share one home and nothing is in the way", async ({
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
  await fill(page.locator('[part="section"]').first(), { living_area_m2: "140" });
  await fill(page, { heat_mwh: "18" });
  await expect(page.getByRole("status")).toHaveCount(6);
  for (const area of await page.locator('[name="living_area_m2"]').all())
    await expect(area).toHaveValue("140");
  const ids = await page
    .locator("input, select[id]")
    .evaluateAll((all) => all.map((one) => one.id));
  expect(new Set(ids).size).toBe(ids.length);
  expect(await overflow(page)).toBe(0);
  expect(await violations(page)).toEqual([]);
});

test("a keystroke in a section is not undone by one just before it in the yearly price", async ({
  page,
  host,
}) => {
  await open(page, host, "dated", "open=statement&living_area_m2=130");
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
  await expect(amount(page)).toHaveText("944 kr.");
  await expect(page.locator(".section .sum td").last()).toHaveText("943,75");
  await expect(paid).toHaveValue("16000");
});
