// The tutorials, step by step. UPDATE_SNAPSHOTS=1 takes their pictures anew.

import { does, download, formButton } from "../support/clerk.js";
import { chooseList, customerList } from "../support/customers.js";
import { expect, fileUrl, test, total } from "../support/fixtures.js";

const STEPS = {
  da: {
    prices: `Varmeværkets navn: Eksempel Fjernvarme\nPriserne gælder fra: 1. januar 2027\nEvt. til og med: 31. december 2027
      > Forbrugsbidrag\nPris: 520,00 kr./MWh\n> Forbrugsbidrag\n> Tilføj et bidrag`,
    charges: `> Areal\nPris: 18,50\n> Tilføj et bidrag\n> Abonnement\nBeløb: 750,00\n> Tilføj et bidrag\n> Motivationstarif med faste grænser
      Over: 37\nTillæg pr. grad: +1 %\nUnder: 30\nFradrag pr. grad: −1 %`,
    example: `> Tilføj acontorater\nSidste rettidige betalingsdage: 1. februar, 1. maj, 1. august, 1. november
      > Tilføj et gebyr\nNavn: Rykker\nBeløb: 100,00\nMomsfrit: ja
      > Tilføj et eksempel\nVarmeforbrug: 18,1\nBoligareal: 130\nI alt med moms: 15.708,75`,
    raise: `> Næste års priser\nHæv alle priser med: 4\nAbonnement / Ny: 750,00
      Begrundelse til kunderne: Flisen er blevet dyrere, og vi fornyer ledningsnettet.`,
    sending: [
      "Skriv takst",
      "Lav takstblad og varsel",
      "Hent takstbladet",
      "Hent varslet",
      "Hent brevene til udskrift",
    ],
    contact: `Telefon: 12 34 56 78\nE-mail: post@example.com
      Adresse: Værkvej 1, 1234 Eksempelby\nCVR-nummer: 12345678\n> Tilføj en knap
      Tekst på knappen: Bliv kunde\nKnappen fører til: https://example.com/bliv-kunde`,
    words: [
      "Læg de nye priser ind",
      "Kundeliste",
      "Prissæt listen",
      "Udgiv på hjemmesiden",
      "Bliv kunde",
    ],
    totals: ["15.708,75", "16.299,60"],
  },
  en: {
    prices: `Name of the utility: Eksempel Fjernvarme\nPrices apply from: 1 January 2027\nLast day, if any: 31 December 2027
      > Heat\nPrice: 520.00 kr./MWh\n> Heat\n> Add a charge`,
    charges: `> Area\nPrice: 18.50\n> Add a charge\n> Subscription\nAmount: 750.00\n> Add a charge\n> Incentive with a fixed band
      Above: 37\nSurcharge per degree: +1 %\nBelow: 30\nBonus per degree: −1 %`,
    example: `> Add instalments\nLast days to pay: 1 February, 1 May, 1 August, 1 November
      > Add a fee\nName: Reminder\nAmount: 100.00\nFree of VAT: ja
      > Add an example\nHeat use: 18.1\nLiving area: 130\nTotal with VAT: 15,708.75`,
    raise: `> Next year's prices\nRaise all prices by: 4\nSubscription / New: 750.00
      Reason, for the customers: Wood chips cost more, and we are renewing the pipes.`,
    sending: [
      "Write a tariff",
      "Make the sheet and the notice",
      "Download the tariff sheet",
      "Download the notice",
      "Download the letters to print",
    ],
    contact: `Phone: 12 34 56 78\nE-mail: post@example.com
      Address: Værkvej 1, 1234 Eksempelby\nCVR number: 12345678\n> Add a button
      Words on the button: Become a customer\nThe button leads to: https://example.com/join`,
    words: [
      "Add the new prices",
      "Customer list",
      "Price the list",
      "Publish on your website",
      "Become a customer",
    ],
    totals: ["15,708.75", "16,299.60"],
  },
};

for (const [
  lang,
  { prices, charges, example, raise, contact, sending, words, totals },
] of Object.entries(STEPS)) {
  test(`the tutorial in ${lang}`, async ({ page, host }, testInfo) => {
    const picture = async (name, element) => {
      const file = `${name}.${lang}.png`;
      const path = process.env.UPDATE_SNAPSHOTS
        ? `docs/tutorial/${file}`
        : testInfo.outputPath(file);
      await page.mouse.move(0, 0);
      const { x, y, width, height } = await element.boundingBox();
      await page.screenshot({
        path,
        clip: { x: x - 16, y: y - 12, width: width + 32, height: height + 24 },
      });
    };
    await page.clock.setFixedTime("2027-01-15T12:00");
    // The window is so tall that nothing scrolls.
    await page.setViewportSize({ width: 1280, height: 6000 });
    await page.goto(`${host.dist}index.html#view=editor&lang=${lang}`);
    await does(page, prices);
    await picture("add", page.locator("#part-charge"));
    await does(page, charges);
    await picture("incentive", page.locator("#part-charge"));
    await does(page, example);
    await expect(total(page)).toCost(`${totals[0]} kr.`);
    await expect(page.locator(".check .diagnostic")).toHaveCount(0);
    await picture("example", page.locator("#part-example"));

    await does(page, raise);
    // (18.1 × 540.80 + 130 × 19.24 + 750) × 1.25
    await expect(page.locator(".sheet tbody tr").first()).toContainText(totals.join(""));
    await picture("new-prices", page.locator(".sheet section").first());
    await formButton(page, words[0]).click();
    // (16,299.60 − 15,708.75) / 12
    await expect(page.locator(".announced")).toContainText("49 kr.");

    await does(page, contact);
    await picture("contact", page.locator("#part-button"));
    await page.getByRole("button", { name: words[3] }).click();
    await page.locator("#tool-price").check();
    await expect(page.locator(".preview").getByRole("link", { name: words[4] })).toBeVisible();
    await page.locator(".publishing").scrollIntoViewIfNeeded();
    await picture("publish", page.locator(".publishing"));

    await page.getByRole("link", { name: words[1] }).click();
    await chooseList(page, "kunder.csv", customerList(1200));
    await page.getByRole("button", { name: words[2] }).click();
    await expect(page.getByRole("table")).toHaveCount(5);
    await picture("histogram", page.getByRole("table").nth(2));

    const [editor, open, sheet, notice, letters] = sending;
    await download(page, letters, testInfo);
    await expect(page.locator(".figure").last()).toHaveText(/^1[.,]200$/);
    await page.getByRole("link", { name: editor }).click();
    await page.getByRole("button", { name: open }).click();
    await download(page, sheet, testInfo);
    const path = await download(page, notice, testInfo);
    await expect(page.locator(".papers .warning")).toHaveCount(0);
    await page.goto(fileUrl(path));
    await expect(page.locator("tbody tr").first()).toContainText(totals.join(""));
    await picture("notice", page.locator(".paper"));
  });
}
