// Nothing that a clerk has typed is replaced or applied twice without their knowing.

import { does, formButton, formField, source } from "../support/clerk.js";
import { expect, test } from "../support/fixtures.js";

const START = "Varmeværkets navn: Ålbæk Varme\n> Forbrugsbidrag\nPris: 800";

test.beforeEach(async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await does(page, START);
});

test("a tariff opened from the site says what it sets aside, and a picture changes nothing", async ({
  page,
}) => {
  const name = formField(page, "Varmeværkets navn");
  await page.getByLabel("Åbn en takstfil").setInputFiles({
    name: "blad.png",
    mimeType: "image/png",
    buffer: Buffer.from("\x89PNG\r\n", "latin1"),
  });
  await expect(page.getByText("blad.png er ikke en takstfil.")).toBeVisible();
  await expect(name).toHaveValue("Ålbæk Varme");

  await page.evaluate(() => (location.hash = "tariff=koge-fjernvarme"));
  await page.locator(".invitation a").click();
  await expect(name).toHaveValue("Køge Fjernvarme");
  await expect(
    page.getByText("Din tidligere kladde for Ålbæk Varme er lagt til side."),
  ).toBeInViewport();
  await page.getByRole("button", { name: "Fortryd" }).click();
  await expect(name).toHaveValue("Ålbæk Varme");
});

test("the arrow keys only move in the list of finished tariffs", async ({ page }) => {
  const name = formField(page, "Varmeværkets navn");
  await page.locator("#bundled").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("button", { name: "Åbn", exact: true })).toBeVisible();
  await expect(name).toHaveValue("Ålbæk Varme");
  const chosen = await page.locator("#bundled option:checked").textContent();
  await page.keyboard.press("Enter");
  await expect(name).toHaveValue(new RegExp(`^${chosen.slice(0, 6)}`));
});

test("a double click acts once", async ({ page }) => {
  await does(
    page,
    `Prisen er: I trin: hver del til sin pris
    > Tilføj et trin
    > Tilføj et trin`,
  );
  const tiers = page.getByRole("group", { name: /^Trin \d/ });
  await expect(tiers).toHaveCount(4);
  await tiers.nth(1).getByRole("button", { name: "Fjern" }).dblclick();
  await expect(tiers).toHaveCount(3);

  await page.locator("#bundled").selectOption("koege-2020");
  await does(page, "> Næste års priser\nHæv alle priser med: 10");
  await formButton(page, "Læg de nye priser ind").dblclick();
  await page.getByRole("button", { name: "Fortryd" }).click();
  await expect(formField(page, "Hæv alle priser med")).toHaveValue("10");
  await expect(await source(page)).not.toHaveValue(/2021-01-01/);
});

test("storage that is full is said in sight, and the page asks before it is left", async ({
  page,
}) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await does(page, "> Tilføj en bemærkning\nTekst: Husk dette");
  await expect(page.getByText("Kladden bliver ikke gemt")).toBeInViewport();
  await expect(page.getByText("Kladden gemmes i denne browser.")).toHaveCount(0);
  const asksFirst = () =>
    page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await asksFirst()).toBe(true);
  await page.getByRole("button", { name: "Hent takstfilen" }).click();
  expect(await asksFirst()).toBe(false);
});

test("publishing shows its progress, and refuses a web page in place of a script", async ({
  page,
}) => {
  let answer;
  const asked = new Promise((resolve) => (answer = resolve));
  await page.route("**/varmepris.bundle.js", answer);
  page.on("download", () => expect("a download").toBe("none"));
  await page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();
  await page.getByRole("button", { name: "Hent zip-filen" }).click();
  const route = await asked;
  await expect(page.getByText("Henter beregnerens filer: 3 af 10")).toBeVisible();
  await route.fulfill({
    contentType: "text/html",
    body: "<!doctype html><title>Siden findes ikke</title>",
  });
  await expect(page.getByText(/noget andet end beregnerens fil varmepris.bundle.js/)).toBeVisible();
});
