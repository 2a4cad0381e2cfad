import {
  amount,
  chooseUtility,
  expect,
  field,
  fill,
  goToOldSheet,
  test,
  total,
  unfold,
} from "../support/fixtures.js";

const open = (page, host, hash) => page.goto(`${host.dist}index.html#${hash}`);

test("opens on a labelled example, and says what the prices are", async ({ page, host }) => {
  await open(page, host, "tariff=aabenraa-2019");
  await expect(total(page)).toCost("9.796,00 kr.");
  for (const words of [
    "Eksempel. Skriv dine egne tal",
    "816 kr. om måneden",
    "Priserne udløb 31. december 2019",
    "skrevet af efter",
  ]) {
    await expect(page.getByText(words)).toBeVisible();
  }
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await expect(page.locator("varmepris-calculator input:visible")).toHaveCount(2);
});

test("prices each utility as one types, in either language", async ({ page, host }) => {
  await open(page, host, "tariff=aabenraa-2019");
  await field(page, "heat_mwh").clear();
  await field(page, "heat_mwh").pressSequentially("18,1");
  await field(page, "living_area_m2").fill("130");
  await expect(page).toHaveURL(/living_area_m2=130/);
  await goToOldSheet(page, host, "koege-2020");
  await expect(total(page)).toCost("15.196,88 kr.");
  const totals = {
    Gladsaxe: "13.601,68",
    RMU: "17.020,00",
    Rødovre: "15.380,50",
  };
  for (const [town, expected] of Object.entries(totals)) {
    await chooseUtility(page, town);
    await expect(total(page)).toCost(`${expected} kr.`);
  }
  const bill = await unfold(page, "Sådan er det regnet ud");
  await expect(bill.getByRole("row", { name: /Fast bidrag/ })).toContainText("130 m² × 38,75 kr.");
  await page.getByRole("button", { name: "English" }).click();
  await expect(total(page)).toCost("15,380.50 kr.");
  await expect(field(page, "heat_mwh")).toHaveValue("18.1");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("asks only what applies, and a hidden mistake blocks nothing", async ({ page, host }) => {
  await open(page, host, "tariff=koege-2020");
  await fill(page, { heat_mwh: "850", living_area_m2: "x" });
  await unfold(page, "Flere oplysninger om boligen");
  await field(page, "price_agreement").check();
  await expect(total(page)).toCost("595.532,60 kr.");
  await expect(field(page, "living_area_m2")).toHaveCount(0);
  await expect(field(page, "price_agreement")).toBeFocused();
  await field(page, "price_agreement").uncheck();
  await expect(field(page, "living_area_m2")).toHaveValue("x");
});

for (const [id, answers, [name, text], words] of [
  ["rmu-2024", {}, ["heat_mwh", "-5"], "Varmeforbrug: kan ikke være negativt"],
  ["rmu-2024", {}, ["heat_mwh", ""], "Varmeforbrug: mangler"],
  ["rmu-2024", {}, ["heat_mwh", "9".repeat(40)], "Varmeforbrug: tallet er for langt"],
  ["rmu-2024", {}, ["living_area_m2", "stor"], "Boligareal: “stor” er ikke et tal"],
  ["aabenraa-2019", { meters: "2" }, ["meters", "1,5"], "er ikke et helt tal"],
  [
    "aabenraa-2019",
    { supply_c: "60" },
    ["return_c", "61"],
    "Returtemperatur: kan ikke være højere",
  ],
  ["gladsaxe-2019", { water_m3: "400" }, ["water_m3", "0"], "Fjernvarmevand: afkølingen kan ikke"],
]) {
  test(`${name}=${text} is named, kept, and leaves no total`, async ({ page, host }) => {
    await open(page, host, new URLSearchParams({ tariff: id, ...answers }));
    await field(page, name).fill(text);
    await expect(total(page)).toHaveText("–");
    await expect(page.locator(".bill table")).toHaveCount(0);
    await expect(field(page, name)).toHaveAccessibleDescription(new RegExp(words));
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, name)).toHaveValue(text);
  });
}

test("a half-typed number is neither scolded nor rewritten", async ({ page, host }) => {
  await page.clock.install();
  await open(page, host, "tariff=aabenraa-2019&return_c=40");
  await expect(total(page)).toCost("9.796,00 kr.");
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, "supply_c").pressSequentially("6");
  await expect(total(page)).toHaveText("–");
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await page.keyboard.type("0,");
  await page.keyboard.press("Home");
  await page.keyboard.type("00");
  await expect(field(page, "supply_c")).toHaveValue("0060,");
  await expect(total(page)).toCost("9.796,00 kr.");
});

test("numbers are read as people type them", async ({ page, host }) => {
  await open(page, host, "tariff=roedovre-2024");
  // The price is 530 for each MWh, and the fixed charges are 5,787.50.
  for (const [text, expected] of [
    ["20,5", "16.652,50"],
    ["20.1", "16.440,50"],
    [" 18,1 MWh", "15.380,50"],
    ["1.234,5", "660.072,50"],
  ]) {
    await field(page, "heat_mwh").fill(text);
    await expect(total(page)).toCost(`${expected} kr.`);
  }
  await field(page, "heat_mwh").fill("18.100");
  await expect(page.getByText("Vi har læst det som 18 100 MWh.")).toBeVisible();
  await page.getByRole("button", { name: "Jeg mente 18,1 MWh" }).click();
  await expect(total(page)).toCost("15.380,50 kr.");
  await expect(field(page, "heat_mwh")).toBeFocused();

  await field(page, "heat_mwh").fill("18 100");
  await expect(field(page, "heat_mwh")).toHaveAccessibleDescription(/Mente du kWh\?/);
  await page.getByRole("button", { name: "Brug 18.100 kWh" }).click();
  await expect(field(page, "heat_kwh")).toHaveValue("18100");
  await expect(total(page)).toCost("15.380,50 kr.");
});

test("a new unit never changes the value silently", async ({ page, host }) => {
  await open(page, host, "tariff=roedovre-2024&heat_mwh=18.1");
  await field(page, "heat_unit").selectOption({ label: "GJ" });
  await expect(page.getByText("regner nu med 18,1 GJ")).toBeVisible();
  await page.getByRole("button", { name: "Omregn 18,1 MWh til 65,16 GJ" }).click();
  await expect(total(page)).toCost("15.380,50 kr.");
});

test("the link restores everything", async ({ page, host, context }) => {
  await open(page, host, "");
  await chooseUtility(page, "RMU");
  await fill(page, { heat_mwh: "20,5", living_area_m2: "140" });
  await fill(await unfold(page, "blive tilsluttet"), { pipe_m: "12" });
  await page.getByRole("button", { name: "English" }).click();
  await expect(page).toHaveURL(/lang=en/);

  const again = await context.newPage();
  await again.goto(page.url());
  // (20.5 × 560 + 140 × 21 + 750) × 1.25, and (140 × 80 + 12 × 1,500) × 1.25
  await expect(total(again)).toCost("18,962.50 kr.");
  await expect(again.locator('[part="amount"]')).toHaveText("36,500 kr.");
});

test("a damaged link keeps what it can and says what it dropped", async ({ page, host }) => {
  await open(page, host, "tariff=rmu-2024&heat_mwh=20&return_c=4o&br20%=%E0%A4&view=nowhere");
  await expect(page.getByText("Noget af linket")).toContainText(/view=nowhere, return_c=4o, br20/);
  await expect(total(page)).toCost("18.350,00 kr.");
  await open(page, host, "tariff=gone&heat_mwh=18.1");
  await expect(page.getByText("Noget af linket")).toContainText("tariff=gone");
});

test("the parts, the curve and the savings", async ({ page, host }) => {
  await open(page, host, "tariff=roedovre-2024&heat_mwh=20&living_area_m2=130");
  const section = await unfold(page, "bedre afkøling");
  await expect(amount(section)).toHaveText("temperaturen på returvandet");
  await field(section, "return_c").pressSequentially("50");
  await expect(section).toContainText("10 % mindre varme, sparer du 1.093 kr.");
  await expect(section.locator('[part="headline"]')).toContainText(/65 kr\. om året for hver grad/);
  await expect((await unfold(section, "Sådan er det regnet ud")).locator(".bar")).toHaveCount(4);
  await expect(section.getByRole("img")).toContainText("Dig");
  await expect(
    (await unfold(section, "kurven som tal")).getByRole("row", { name: "45 °C" }),
  ).toContainText("16.388");
});

test("instalments, the basis, fees and interest, where the tariff has them", async ({
  page,
  host,
}) => {
  await open(page, host, "tariff=gladsaxe-2019&heat_mwh=18.1");
  await expect(
    (await unfold(page, "betale hvornår")).getByRole("row", { name: "10. februar 2019" }),
  ).toContainText("3.400,42");
  const fees = await unfold(page, "Gebyrer");
  await fill(fees, { reminder: "2", late_call_out: "1", late_call_out_hours: "1,5" });
  await expect(amount(fees)).toHaveText("2.600 kr.");
  await expect(fees.locator(".sum td")).toHaveText("2.600,00");
  const interest = await unfold(page, "Renter");
  await fill(interest, { overdue_amount: "10000", due_date: "31.1.2024", paid_date: "13/4-2024" });
  await expect(amount(interest)).toHaveText("160 kr.");
  await expect(interest).toContainText("= 160,00 kr.");
  const basis = await unfold(page, "faste bidrag regnet");
  await fill(basis, { year1_mwh: "19", year2_mwh: "20", year3_mwh: "21" });
  await basis.getByRole("button", { name: "Brug tallet" }).click();
  // (4,190.51 + 20 × 336.51 + 600) × 1.25
  await expect(total(page)).toCost("14.400,89 kr.");

  await goToOldSheet(page, host, "aabenraa-2019");
  await expect(page.locator("summary", { hasText: /tilsluttet|Renter|faste bidrag/ })).toHaveCount(
    0,
  );
  await expect(await unfold(page, "Alle priser")).toContainText("har ingen pris på tilslutning");
});

test("prints one page with the answers, the tariff and its period", async ({ page, host }) => {
  await open(
    page,
    host,
    "tariff=rmu-2024&heat_gj=900&living_area_m2=130&business_area_m2=12000&br2020=true&return_c=55&supply_c=58",
  );
  await expect(total(page)).toContainText("kr.");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("table", { name: "Dine svar" })).toContainText(/900 GJ.*130 m²/);
  await expect(page.getByText("Priser for 2024")).toBeVisible();
  await expect(page.getByRole("table", { name: "Linje for linje" })).toBeVisible();
  await expect(page.locator("input:visible, button:visible, summary:visible")).toHaveCount(0);
  expect(
    (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g),
  ).toHaveLength(1);

  await page.emulateMedia({ media: "screen" });
  await unfold(page, "Alle priser");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("input:visible, button:visible, summary:visible")).toHaveText([
    "Alle priser og vilkår",
  ]);
});

test("shows a live example of the embedded widget", async ({ page, host }) => {
  await open(page, host, "view=embed");
  // Aabenraa: 18.1 × 511 + 130 × 12.50 + 750
  await expect(total(page.frameLocator("iframe"))).toCost("11.624,10 kr.");
  await page.getByRole("link", { name: "Gå til jeres takst" }).click();
  await expect(page.getByRole("button", { name: "Udgiv på hjemmesiden" })).toBeVisible();
});

test("a copied link has the present answers, though the browser refuses to change the address", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    history.replaceState = () => {
      throw new DOMException("Too often", "SecurityError");
    };
    navigator.clipboard.writeText = async (text) => (window.copied = text);
  });
  await open(page, host, "tariff=rmu-2024&heat_mwh=10&living_area_m2=130");
  await field(page, "heat_mwh").fill("20");
  await page.getByRole("button", { name: "Kopiér link" }).click();
  await page.goto(await page.evaluate(() => window.copied));
  await page.reload();
  await expect(total(page)).toCost("18.350,00 kr.");
});

test("“Kopieret” goes when the link is no longer the one that was copied", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = async () => {}));
  await open(page, host, "tariff=rmu-2024");
  await page.getByRole("button", { name: "Kopiér link" }).click();
  await expect(page.getByText("Kopieret.")).toBeVisible();
  await field(page, "heat_mwh").fill("20");
  await expect(page.getByText("Kopieret.")).toHaveCount(0);
});
