// What a clerk is shown before trusting a revenue, and the way from a found price to the new prices.

import { readFile } from "node:fs/promises";
import { violations } from "../support/axe.js";
import { does, formField, source } from "../support/clerk.js";
import { chooseList, openWithDraft } from "../support/customers.js";
import { expect, test } from "../support/fixtures.js";

const DATED = await readFile("tests/data/dated.toml", "utf8");
const SUBTOTALS = `Kundenr.;Navn;Forbrug (MWh);Boligareal
1001;Ane;18,1;130
1002;Bo;15;75
Nord;;33,1;205
1003;Cai;10;100
1004;Dan;12;100
Syd;;22;200
`;

const price = (page) => page.getByRole("button", { name: "Prissæt listen" }).click();
const account = (page) => page.getByRole("table", { name: "Sådan er listen forstået" }).first();
const revenue = (page) => page.locator(".figure").first();

test("the account comes first, and a row can be taken out or put back", async ({ page, host }) => {
  await openWithDraft(page, `${host.dist}index.html`, DATED);
  await chooseList(page, "kunder.csv", SUBTOTALS);
  await price(page);
  await expect(account(page)).toContainText(
    /Kunder4Varme i alt.*55,1 MWh.*405 m².*Udeladt.*2 rækker/,
  );
  // 55.1 × 560 + 405 × 18.75 + 4 × 800
  await expect(revenue(page)).toHaveText("41.649,75 kr.");
  await expect(page.getByRole("columnheader", { name: "Efter (2027)" }).first()).toBeVisible();
  expect(await violations(page)).toEqual([]);

  // The row adds 22 × 560 + 200 × 18.75 + 800.
  const south = page.getByRole("checkbox", { name: "Række 7 (Syd)" });
  await south.check();
  await expect(revenue(page)).toHaveText("58.519,75 kr.");
  await expect(south).toBeFocused();
  await south.uncheck();

  const anyRow = page.getByLabel("En anden række");
  await anyRow.fill("99");
  await anyRow.press("Enter");
  await expect(page.getByText("Skriv rækkens nummer, fra 2 til 7.")).toBeVisible();
  // The row takes 10 × 560 + 100 × 18.75 + 800 with it.
  await anyRow.fill("5");
  await anyRow.press("Enter");
  await expect(revenue(page)).toHaveText("33.374,75 kr.");
  await expect(page.getByRole("checkbox", { name: "Række 5 (1003, Cai)" })).not.toBeChecked();
});

test("a found price goes into the new prices with one press", async ({ page, host }) => {
  await openWithDraft(page, `${host.dist}index.html`, DATED);
  await chooseList(page, "kunder.csv", SUBTOTALS);
  // (42,000 − 405 × 18.75 − 4 × 800) ÷ 55.1 is 566.356…
  await page.getByLabel("Omsætning, I skal bruge").fill("42.000");
  await page.keyboard.press("Enter");
  await expect(revenue(page)).toHaveText("566,36 kr./MWh");
  await page.getByRole("link", { name: "Brug prisen i de nye priser" }).click();
  await expect(formField(page, "Forbrugsbidrag / Ny")).toHaveValue("566,36");
  await expect(page.getByText("Hidtil 520,00 kr./MWh · erstatter 560,00")).toBeVisible();
  await does(page, "> Læg de nye priser ind");
  await expect(
    page.getByText("De tidligere priser fra 1. januar 2027 er erstattet."),
  ).toBeVisible();
  await expect(await source(page)).toHaveValue(/2026-01-01 = 520.00, 2027-01-01 = 566.36/);
});

test("another sheet can be chosen, and hidden rows left out", async ({ page, host }) => {
  await openWithDraft(page, `${host.dist}index.html`, DATED);
  await chooseList(page, "kunder.xlsx", await readFile("tests/data/grouped.xlsx"));
  await price(page);
  await expect(page.getByText("Regnearket skjuler 1 række")).toBeVisible();
  await expect(account(page)).toContainText("Kunder5");
  await page.getByRole("checkbox", { name: "Rækker, der er skjult" }).uncheck();
  await expect(account(page)).toContainText("Kunder4");
  await page.getByLabel("Ark i regnearket").selectOption("2025");
  await expect(page.getByLabel("Forbrug (MWh)")).toHaveAccessibleDescription("20");
  await price(page);
  await expect(account(page)).toContainText(/Ark2025.*Kunder1/);
});

test("a list with no prices to go by says why", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=customers`);
  await chooseList(page, "kunder.csv", SUBTOTALS);
  await expect(page.getByText("Vælg nu priserne under “Prissæt med”.")).toBeVisible();
  await page.getByRole("link", { name: "Skriv takst" }).click();
  await does(page, "Varmeværkets navn: Prøve\n> Forbrugsbidrag\nPris: 500\n> Tilføj et eksempel");
  await page.getByRole("link", { name: "Kundeliste" }).click();
  await expect(
    page.getByText(/din kladde, for den er ikke færdig. Der mangler: Eksempel/),
  ).toBeVisible();
});

test("a worker that is missing or of another build is not blamed on the list", async ({
  page,
  host,
}) => {
  await openWithDraft(page, `${host.dist}index.html`, DATED);
  await page.route("**/lists.wasm", (route) => route.abort(), { times: 1 });
  await chooseList(page, "kunder.csv", SUBTOTALS);
  await expect(page.getByText(/kunne ikke hentes. Der er intet galt med din liste/)).toBeVisible();
  await page.route("**/lists.wasm", (route) => route.fulfill({ path: "dist/varmepris.wasm" }), {
    times: 1,
  });
  await page.getByRole("button", { name: "Prøv igen" }).click();
  await expect(page.getByText(/ikke af samme udgave.*Genindlæs siden/)).toBeVisible();
  await page.getByRole("button", { name: "Prøv igen" }).click();
  await expect(page.getByLabel("Boligareal")).toBeVisible();
});
