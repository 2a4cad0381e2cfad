// Three visitors on a phone, in Danish, who find their way by the words on the page.

import {
  amount,
  chooseUtility,
  expect,
  goToOldSheet,
  overflow,
  test,
  total,
  unfold,
} from "../support/fixtures.js";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

test.beforeEach(({ page, host }) => page.goto(`${host.dist}index.html`));
test.afterEach(async ({ page }) => expect(await overflow(page)).toBe(0));

test("a gas-heated house from 1965, with a letter offering district heating", async ({ page }) => {
  await chooseUtility(page, "Rødovre");
  await expect(total(page)).toBeInViewport();
  await page.getByLabel("Boligareal").fill("140");
  await unfold(page, "Jeg kender ikke mit forbrug");
  await page.getByLabel("Anslå forbruget ud fra").selectOption("Areal og byggeår");
  await page.getByLabel("Byggeår", { exact: true }).fill("1965");
  // 16.1 × 530 + 130 × 38.75 + 10 × 32.13 + 750
  await expect(total(page)).toHaveText("ca. 14.600 kr.");
  await unfold(page, "Sådan er det regnet ud");
  await expect(page.getByRole("row", { name: "I alt inkl. moms" })).toContainText("14.641,80");
  await expect(page.getByText("Vi anslår din pris til")).toBeVisible();

  await page.getByLabel("Anslå forbruget ud fra").selectOption("Gasfyr");
  await page.getByLabel("Gasforbrug sidste år").fill("1800");
  await unfold(page, "Forbruget er anslået til 17,2");
  await expect(page.getByText("1.800 m³ × 11 kWh/m³ × 87 %").first()).toBeVisible();
  await unfold(page, "Se, hvad vi har regnet med");
  await page.getByLabel("Virkningsgrad").fill("90");
  // 17.82 × 530 + 6,108.80
  await expect(total(page)).toHaveText("ca. 15.600 kr.");

  const section = await unfold(page, "Skal jeg skifte til fjernvarme?");
  await expect(section.getByRole("radio", { name: "Gasfyr" })).toBeChecked();
  // With typical costs: (1,800 × 11.10 + 1,760 − 15,553.40 − 430) / 12 = 480
  await expect(amount(section)).toHaveText("ca. 480 kr.");
  // The fold with the costs starts open, since it holds the efficiency that was typed above.
  await section.getByLabel("Gaspris").fill("11,50");
  await section.getByLabel("Vedligehold om året i dag").fill("2000");
  await unfold(section, "Jeg har et tilbud");
  await section.getByLabel("Din fjernvarmeinstallation").fill("40.000");
  await expect(section).toContainText("er fjernvarme billigere end gasfyr");
  // 71,250 / (22,700 − 15,553.40) = 9.97
  await unfold(section, "Sådan er det regnet ud");
  await expect(section.getByText("tjent skiftet hjem efter 10 år")).toBeVisible();
  await section.getByLabel("Gaspris").fill("6");
  await expect(section).toContainText("sparer du ikke penge på at skifte fra gasfyr");
});

test("a flat", async ({ page, host }) => {
  await goToOldSheet(page, host, "koege-2020");
  await unfold(page, "Jeg kender ikke mit forbrug");
  await page.getByRole("button", { name: /Lejlighed/ }).click();
  // 15 × 593.75 + 1,200 + 75 × 25
  await expect(total(page)).toCost("11.981,25 kr.");
  await expect(page.getByText(/standardlejlighed/)).toBeVisible();
  const section = await unfold(page, "Hvad skal jeg betale hvornår?");
  await expect(section).toContainText("Du betaler ikke aconto");
  await expect(section.getByRole("row", { name: /Forbrug i/ })).toHaveCount(12);
});

test("a school with an annual statement to check", async ({ page }) => {
  await chooseUtility(page, "Rask Mølle");
  await page.getByLabel("Boligareal").fill("0");
  await unfold(page, "Flere oplysninger om boligen");
  await page.getByLabel("Erhvervsareal").fill("4 200");
  await page.getByLabel("Måler over 1,5 m³").check();
  const section = await unfold(page, "Passer min årsopgørelse?");
  await section.getByLabel("Betalt aconto").fill("360.000,00");
  await section.getByRole("radio", { name: "2024" }).check();
  await expect(section.getByText("Udfyld “Varmeforbrug”")).toBeVisible();
  await unfold(section, "Temperaturer");
  await section.getByLabel("Returtemperatur").fill("36,5");
  // The fold with the readings starts open, since it holds the business area.
  await section.getByLabel("Målerstand ved start").fill("5120,4");
  await section.getByLabel("Målerstand ved slut").fill("5030,4");
  await expect(section).toContainText("Målerstand ved slut: er lavere end ved start");
  await section.getByLabel("Målerstand ved slut").fill("5530,4");
  // (410 × 560 + 500 × 16 + 3,700 × 14.20 + 1,500 + 410 × 4 × 3.08) × 1.25 = 370,864
  await expect(amount(section)).toHaveText("10.864 kr.");
  await expect(section.locator(".sum td").last()).toHaveText("10.864,00");
  await expect(section).toContainText(
    /Du skal betale.*Beløbet afregnes sammen med raten 10\. februar 2025/,
  );
});
