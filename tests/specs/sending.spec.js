// The papers as a clerk makes them, on the staff's pages.

import { readFileSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { does, download } from "../support/clerk.js";
import { chooseList, customerList, openWithDraft, timeJob } from "../support/customers.js";
import { OWN_TARIFF, command, expect, fileUrl, inWinter2026, test } from "../support/fixtures.js";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>`;
const LIST = `Kundenr.;Ejer;Adresse;Område;MWh;Boligareal
1;Anna <b>;Vej 1;Nord;18,1;130\n2;Bo;Vej 2;Nord;15;75\n3;Cai;Vej 3;Syd;6;60\n4;Dea;Vej 4;Syd;18100;130\n`;
const text = (path) => readFileSync(path, "utf8");

for (const where of ["served", "offline"]) {
  test(`new prices lead to the same papers as the command makes, ${where}`, async ({
    page,
    host,
    context,
  }, testInfo) => {
    const sent = [];
    context.on("request", (request) => sent.push(request.method()));
    await page.clock.setFixedTime("2027-09-15T12:00:00");
    const address = where === "served" ? `${host.dist}index.html` : fileUrl("dist/offline.html");
    await openWithDraft(page, address, OWN_TARIFF);
    await page.getByRole("link", { name: "Skriv takst" }).click();
    await does(page, "> Næste års priser\nHæv alle priser med: 15");
    await expect(page.locator(".sheet .warning")).toHaveText(
      /ser væsentlig ud.*senest 1\. oktober 2027\.$/,
    );
    await does(page, "Begrundelse til kunderne: Flis er <dyrere>.\n> Læg de nye priser ind");

    await page.getByRole("button", { name: "Lav takstblad og varsel" }).click();
    await expect(page.locator("#reason")).toHaveValue("Flis er <dyrere>.");
    await page.locator("#reason").press("End");
    await page.keyboard.type(" Løn også.");
    const files = { logo: testInfo.outputPath("logo.svg"), list: testInfo.outputPath("l.csv") };
    writeFileSync(files.logo, LOGO);
    writeFileSync(files.list, LIST);
    await page.locator("#paper-logo").setInputFiles(files.logo);
    await expect(page.locator(".papers .logo")).toBeVisible();
    await page.getByLabel("Vis de tidligere priser").check();
    const tariff = await download(page, "Hent takstfilen", testInfo);

    const expectSame = async (button, ...words) => {
      const out = testInfo.outputPath("command.html");
      command(...words, "--on", "2027-09-15", "--lang", "da", "--out", out);
      const made = text(await download(page, button, testInfo));
      expect(made).toBe(text(out));
      return made;
    };
    const logo = ["--logo", files.logo];
    const from = ["--from", "2028-01-01", ...logo];
    const next = [`${tariff}@2028-01-01`, "--previous"];
    // 560.00 × 1.15
    expect(await expectSame("Hent takstbladet", "sheet", ...next, ...logo)).toContain("644,00");
    await expectSame("Hent til Word", "sheet", ...next, "--plain");
    expect(await expectSame("Hent varslet", "notice", tariff, ...from)).toContain("Løn også.");

    await page.getByRole("link", { name: "Lav breve og notat" }).click();
    await chooseList(page, "kunder.csv", LIST);
    await page.getByText("Adressefelt og logo").click();
    await page.locator("#address-1").selectOption({ label: "Navn" });
    await page.getByLabel("Kun til kunder med en væsentlig").check();
    const options = ["--recipient", "Ejer=name", "--only-substantial"];
    const letters = await expectSame(
      "Hent brevene",
      "letters",
      tariff,
      files.list,
      ...from,
      ...options,
    );
    expect(letters.match(/<article/g)).toHaveLength(2);
    await expect(page.getByText(/^Række 5 \(4, Dea\) – .*kWh/)).toBeVisible();
    const workbook = await download(page, "Hent regneark til brevfletning", testInfo);
    expect(workbook).toMatch(/breve-2028-01-01\.xlsx$/);
    const strings = unzipSync(readFileSync(workbook))["xl/sharedStrings.xml"];
    expect(Buffer.from(strings).toString()).toContain("Løn også.");

    await page.getByLabel("Vis summer efter").selectOption({ label: "Område" });
    await expectSame("Hent notatet", "board", tariff, files.list, ...from, "--by", "Område");
    expect(sent.filter((method) => method !== "GET")).toEqual([]);
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("Anna");
  });
}

test("one set of prices gives a sheet, and the page says what a notice and letters need", async ({
  page,
  host,
}, testInfo) => {
  await page.goto(`${host.dist}index.html#view=editor&lang=en`);
  await page.getByRole("button", { name: "Make the sheet and the notice" }).click();
  await expect(page.locator(".papers")).toContainText("They can be made once");
  await page.locator("#bundled").selectOption("rmu-2024");
  await expect(page.locator(".papers")).toContainText("A notice compares two sets of prices");
  const sheet = await download(page, "Download the tariff sheet", testInfo);
  expect(sheet).toMatch(/tariff-sheet-2024-01-01\.html$/);
  await expect(page.locator(".papers .warning")).toHaveText([/lacks your address/, /was copied/]);

  await page.getByRole("link", { name: "Customer list" }).click();
  await chooseList(page, "kunder.csv", LIST);
  for (const button of ["Download the letters", "Download the paper"]) {
    await page.getByRole("button", { name: button }).click();
    await expect(page.locator(".error")).toContainText("Choose the new prices under");
  }
});

test("the published zip has today's and next year's sheets", async ({ page, host }, testInfo) => {
  await inWinter2026(page);
  await openWithDraft(page, `${host.dist}index.html`, OWN_TARIFF);
  await page.getByRole("link", { name: "Skriv takst" }).click();
  await page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();
  const files = unzipSync(readFileSync(await download(page, "Hent zip-filen", testInfo)));
  const sheet = (day) =>
    Buffer.from(files[`varmepris/takstblade/takstblad-${day}.html`]).toString();
  expect(sheet("2026-01-01")).toContain("520,00");
  expect(sheet("2027-01-01")).toContain("560,00");
});

test("10,000 letters are written with progress", { tag: "@shipped" }, async ({ page, host }) => {
  await openWithDraft(page, `${host.dist}index.html`, OWN_TARIFF);
  await chooseList(page, "kunder.csv", customerList(10_000));
  // Only the benchmark judges the time, since tests share the machine.
  const { progress } = await timeJob(page, "Hent brevene");
  expect(progress.filter((text) => /^\d\.000 rækker$/.test(text)).length).toBeGreaterThan(1);
  await expect(page.locator(".figure")).toHaveText("10.000");
  await expect(page.getByText("flere minutter om at udskrive")).toBeVisible();
});
