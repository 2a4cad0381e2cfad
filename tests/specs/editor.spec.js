import { readFile } from "node:fs/promises";
import { SIMPLE_TARIFF, command, expect, field, fileUrl, fill, test, total, unfold } from "../support/fixtures.js";

const source = (page) => page.locator("#source");

async function download(page, button, testInfo) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  const path = testInfo.outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

for (const where of ["served", "offline"]) {
  test(`from the short form to a file, an offline page and a snippet, ${where}`, async ({ page, host }, testInfo) => {
    await page.goto(`${where === "served" ? `${host.dist}index.html` : fileUrl("dist/offline.html")}#view=editor`);
    await expect(page.getByText("Udfyld: Pris på varme.")).toBeVisible();
    await field(page, "utility").pressSequentially("Ålbæk Varme");
    await fill(page, { valid_from: "1.1.2090", heat_price: "520", area_price: "18,50", subscription: "750" });
    await field(page, "temperature").selectOption("return_c");
    await fill(page, { surcharge_limit: "37", surcharge_rate: "1", bonus_limit: "30", bonus_rate: "1" });
    // The tutorial's example.
    await expect(total(page)).toHaveText("15.708,75 kr.");
    await expect(source(page)).toHaveValue(/price = 18\.50/);
    await expect((await unfold(page, "Alle priser")).getByRole("row", { name: /^pr. m² om året/ })).toContainText(/18,50\s*23,13/);

    await page.getByRole("button", { name: "Gem svarene som eksempel" }).click();
    await expect(page.getByRole("table", { name: "Eksempler" })).toContainText("✓ stemmer");
    const file = await download(page, "Hent takstfilen", testInfo);
    expect(file).toMatch(/aalbaek-varme-2090\.toml$/);
    expect(command("check", file)).toContain("0 errors, 0 warnings, 1 of 1");

    await page.getByLabel("Farve").fill("#aa0011");
    await expect(page.locator(".snippet")).toContainText('aalbaek-varme-2090.toml" style="--varmepris-accent: #aa0011"');
    await page.goto(fileUrl(await download(page, "Hent en offline-side", testInfo)));
    await expect(total(page)).toHaveText("15.708,75 kr.");
    await expect(page.getByRole("heading", { name: "Ålbæk Varme" })).toBeVisible();
    await expect(page.getByRole("link")).toHaveCount(0);
  });
}

test("errors stand at their line, and examples show failing", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor&lang=en`);
  await page.getByLabel("finished tariff").selectOption("roedovre-2024");
  await expect(total(page)).toHaveText("15,380.50 kr.");
  const text = await source(page).inputValue();
  expect(text).toBe(await readFile("tariffs/roedovre-2024.toml", "utf8"));

  await source(page).fill(text.replace("price = 530.00", "price = 530,00"));
  await expect(page.getByText("Write 530.00 in place of 530,00")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  await page.getByRole("button", { name: `Line ${text.split("\n").indexOf("price = 530.00") + 1}: Error` }).click();
  expect(await source(page).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe("price = 530,00");

  await page.keyboard.type("price = 531");
  await expect(page.getByText("should give 15,380.50, but the tariff gives 15,398.60")).toBeVisible();
  await expect(page.getByRole("table", { name: "Examples" })).toContainText("✗ fails");
  await expect(page.getByRole("button", { name: "offline page" })).toHaveCount(0);
});

test("a reload or a fresh start loses no draft", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await fill(page, { heat_price: "800", heat_mwh: "10" });
  await page.reload();
  await expect(total(page)).toHaveText("10.000,00 kr.");
  await source(page).fill("halvt færdig = ");
  await page.reload();
  await expect(source(page)).toHaveValue("halvt færdig = ");
  for (const id of ["rmu-2024", "koege-2020"]) await page.locator("#bundled").selectOption(id);
  await page.getByRole("button", { name: "Hent den forrige tekst tilbage" }).click();
  await expect(source(page)).toHaveValue("halvt færdig = ");
  await page.getByRole("button", { name: "Brug den korte formular" }).click();
  await expect(field(page, "heat_price")).toHaveValue("800");
});

test("it opens files as people save them", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  for (const [mark, encoding] of [["\ufeff", "utf8"], ["\ufeff", "utf16le"], ["", "latin1"]]) {
    const text = `${SIMPLE_TARIFF}# ${encoding}\n`;
    const buffer = Buffer.from(mark + text.replaceAll("\n", "\r\n"), encoding);
    await page.getByLabel("åbn en takstfil").setInputFiles({ name: "takst.toml", mimeType: "text/plain", buffer });
    await expect(source(page)).toHaveValue(text);
    await expect(total(page)).toHaveText("18.100,00 kr.");
  }
});
