// The editor's page. What each control does to the file is tested without a browser, in crates/editor.

import { readFile } from "node:fs/promises";
import { does, download, formButton, formField, source } from "../support/clerk.js";
import { SIMPLE_TARIFF, expect, field, tariffText, test, total } from "../support/fixtures.js";

const START =
  "Varmeværkets navn: Ålbæk Varme\nPriserne gælder fra: 1.1.2090\n> Forbrugsbidrag\nPris: 800";
const openFile = (page, buffer) =>
  page
    .getByLabel("Åbn en takstfil")
    .setInputFiles({ name: "takst.toml", mimeType: "text/plain", buffer });

test("the staff's pages load only when opened, and say so if they cannot", async ({
  page,
  host,
}) => {
  const loaded = () =>
    host.requests.map((path) => /(staff|lists)\.\w+$/.exec(path)?.[0]).filter(Boolean);
  await page.goto(`${host.dist}index.html`);
  await page.getByRole("link", { name: "Sammenlign" }).click();
  await expect(field(page, "heat_mwh")).toBeVisible();
  await page.getByRole("link", { name: "For varmeværker" }).click();
  await expect(page.getByText("Hav takstbladet ved hånden.")).toBeVisible();
  expect(loaded()).toEqual([]);

  await page.route("**/staff.wasm", (route) => route.abort(), { times: 1 });
  await page.getByRole("link", { name: "Kundeliste" }).click();
  await expect(page.getByText("Siden kunne ikke hentes.")).toBeVisible();
  await page.getByRole("link", { name: "Skriv takst" }).click();
  await expect(formField(page, "Varmeværkets navn")).toBeVisible();
  expect(loaded()).toEqual(["staff.js", "staff.wasm"]);
});

test("typing is left as it is, and an error waits, stands at its field and holds the file back", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await does(page, START);
  const price = formField(page, "Pris");
  await price.clear();
  await price.pressSequentially("kr. 1.250,");
  await expect(price).toHaveValue("kr. 1.250,");
  await price.pressSequentially("5o");
  expect(await price.getAttribute("aria-invalid")).toBeNull();
  await expect(price).toHaveAccessibleDescription(/“kr. 1.250,5o” passer ikke til feltet/);
  await expect(total(page)).toHaveCount(0);
  await page.getByRole("button", { name: "Hent takstfilen" }).click();
  await expect(page.getByText("Noget af det, du har tastet, er ikke i filen endnu.")).toBeVisible();

  await page.reload();
  await expect(formButton(page, "Forbrugsbidrag")).toContainText("ikke færdig");
  await page.getByRole("button", { name: "Fejl: Forbrugsbidrag – Pris" }).click();
  await expect(price).toBeFocused();
  await page.keyboard.press("End");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Tab");
  await expect(price).toHaveValue("1.250,5");
  // 18.1 × 1,250.50 × 1.25
  await expect(total(page)).toCost("28.292,56 kr.");
});

test("a group's title takes no style from the ranking's legend", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await page.locator("#bundled").selectOption("koege-2020");
  await does(page, "> Næste års priser");
  const title = page.locator(".legend > .name").first();
  await expect(title).toHaveCSS(
    "font-size",
    await page.locator(".sheet").evaluate((form) => getComputedStyle(form).fontSize),
  );
  expect(await title.evaluate((name) => getComputedStyle(name, "::before").content)).toBe("none");
});

test("the form and the text are one file", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor&lang=en`);
  await page.getByLabel("finished tariff").selectOption("roedovre-2024");
  await expect(total(page)).toCost("15,380.50 kr.");
  await page.locator("#part-note .opener").nth(1).click();
  await page.locator(".kept").first().getByRole("button", { name: "Edit in the text" }).click();
  const area = page.locator("#source");
  const text = tariffText("roedovre-2024");
  await expect(area).toBeFocused();
  await expect(area).toHaveValue(text);

  await area.fill(text.replace("price = 530.00", "price = 530,00"));
  await expect(page.getByText("Write 530.00 in place of 530,00").first()).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  await page
    .getByRole("button", { name: `Line ${text.split("\n").indexOf("price = 530.00") + 1}: Error` })
    .click();
  await expect
    .poll(() => area.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)))
    .toBe("price = 530,00");
  await page.keyboard.type("price = 531");
  await expect(page.locator(".check")).toContainText(
    "should give 15,380.50, but the tariff gives 15,398.60",
  );
  await page.getByRole("button", { name: "Publish on your website" }).click();
  await expect(page.getByText("The tariff can be published once")).toBeVisible();
  await expect(page.getByRole("button", { name: "offline page" })).toHaveCount(0);

  await page.locator(".opener", { hasText: "531 kr./MWh" }).click();
  await does(page, "Price: 530.00");
  await expect(area).toHaveValue(text);
  await expect(page.getByRole("button", { name: "offline page" })).toBeVisible();
});

test("undo and redo cover everything, through a reload and a second tab", async ({
  page,
  host,
  context,
}) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await does(page, `${START}\n> Tilføj et bidrag\n> Abonnement\nBeløb: 400`);
  await field(page, "heat_mwh").fill("10");
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(total(second)).toCost("10.500,00 kr.");
  await does(second, "> Forbrugsbidrag\nPris: 900");
  await does(page, "Beløb: 800");
  for (const tab of [page, second]) await expect(total(tab)).toCost("12.250,00 kr.");
  await second.close();

  await page.locator("#bundled").selectOption("rmu-2024");
  await page.getByRole("button", { name: "Begynd på en ny" }).click();
  await page.reload();
  for (let step = 0; step < 3; step++) await formButton(page, "Fortryd").click();
  await expect(total(page)).toCost("11.750,00 kr.");
  await formField(page, "Varmeværkets navn").press("Control+z");
  await expect(total(page)).toCost("10.500,00 kr.");
  await page.keyboard.press("Control+y");
  await expect(total(page)).toCost("11.750,00 kr.");
  await page.getByRole("button", { name: "English" }).click();
  await formButton(page, "Redo").click();
  await expect(total(page)).toCost("12,250.00 kr.");
});

test("a draft of the first release opens, and one that cannot be stored says so", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    localStorage.setItem(
      "varmepris-draft",
      "version=1&starter=utility%3DGammel%26heat_price%3D800&answers=heat_mwh%3D10",
    );
    Storage.prototype.setItem = () => {
      throw new Error("Full");
    };
  });
  await page.goto(`${host.dist}index.html#view=editor`);
  await expect(total(page)).toCost("10.000,00 kr.");
  await does(page, "> Forbrugsbidrag\nPris: 900");
  await expect(page.getByText("Kladden bliver ikke gemt")).toBeVisible();
  for (const name of ["Kundeliste", "Skriv takst"]) await page.getByRole("link", { name }).click();
  await expect(total(page)).toCost("11.250,00 kr.");

  // A visitor's page is another file, so the browser asks before the work is left behind.
  const asking = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.type();
  });
  await page.getByRole("link", { name: "Sammenlign", exact: true }).click({ noWaitAfter: true });
  expect(await asking).toBe("beforeunload");
  await expect(total(page)).toCost("11.250,00 kr.");
});

test("it opens files as people save them, and gives the same bytes back", async ({
  page,
  host,
}, testInfo) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  for (const [mark, encoding] of [
    ["\ufeff", "utf8"],
    ["\ufeff", "utf16le"],
    ["", "latin1"],
  ]) {
    const text = `${SIMPLE_TARIFF}# ${encoding}\n`;
    const buffer = Buffer.from(mark + text.replaceAll("\n", "\r\n"), encoding);
    await openFile(page, buffer);
    await expect(await source(page)).toHaveValue(text);
    await expect(total(page)).toCost("18.100,00 kr.");
    expect(await readFile(await download(page, "Hent takstfilen", testInfo))).toEqual(buffer);
  }
  await openFile(page, Buffer.from("%PDF-1.7"));
  await expect(page.getByText("takst.toml er ikke en takstfil.")).toBeVisible();
  await expect(total(page)).toCost("18.100,00 kr.");
});

test("the keyboard keeps its place as charges are added, moved and removed", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await formButton(page, "Tilføj et bidrag").press("Enter");
  await formButton(page, "Abonnement").press("Enter");
  await expect(formField(page, "Beløb")).toBeFocused();
  await page.keyboard.type("750");
  await formButton(page, "Flyt op").press("Enter");
  await expect(page.locator(".entry > .opener .name")).toHaveText(["Abonnement", "Forbrugsbidrag"]);
  await expect(page.locator(".entry:first-child :focus")).toHaveCount(1);
  await formButton(page, "Fjern").press("Enter");
  await expect(page.locator("section:focus h3")).toHaveText("Årlige bidrag");
});
