// A host's own site, made with the commands in docs/hosting.md.

import { mkdirSync, writeFileSync } from "node:fs";
import {
  SIMPLE_TARIFF,
  chooseUtility,
  command,
  expect,
  fileUrl,
  inWinter2026,
  takenOver,
  test as base,
  total,
} from "../support/fixtures.js";
import { startHost } from "../support/server.js";

// The figures are made up. Øby has 600 kr. a MWh, 20 kr. a m² and 500 kr. a year. The other two
// numbers are Kredsløb's and Vejle's.
const TABLE = `PNummer;Fjernvarmeforsyning;Postnr.;MWhPrisInklMoms;SamletForbugerprisBeboelseslejlighedInklMoms;SamletForbugerprisEnfamilieshusInklMoms
1000000001;Øby Varmeværk A.m.b.a.;8700;600;11000;13960
1025109704;Nyt Navn A/S;8210;700;12500;15770
1002261339;Vejle Fjernvarme;7100;600;11000;13960
`;

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  site: async ({}, use, testInfo) => {
    const path = (name) => testInfo.outputPath(name);
    mkdirSync(path("ours"));
    writeFileSync(path("ours/proeve.toml"), SIMPLE_TARIFF);
    writeFileSync(path("table.csv"), TABLE);
    command("regulator", path("table.csv"), "--as-of", "2026-08-01", "--out", path("estimates"));
    const write = () =>
      command(
        ...["site", path("estimates"), path("ours"), "--out", path("site"), "--on", "2026-12-24"],
        ...["--name", "Varme <b>forum", "--contact", "post@example.org", "--dist", "dist"],
        ...["--logo", "web/static/icon.svg"],
      );
    write();
    const host = await startHost(path("site"));
    await use({ address: host.dist, path, write });
    host.close();
  },
});

test.beforeEach(({ page }) => inWinter2026(page));

const found = (page) => page.getByRole("search").getByRole("link");

test("the table's utilities are found once each, beside the host's own", async ({ page, site }) => {
  await page.goto(site.address);
  await page.locator("#town").fill("Vejle");
  await expect(found(page)).toHaveText([/Vejle Fjernvarme Vejle\s*$/]);
  await page.locator("#town").fill("Aarhus");
  await expect(found(page)).toHaveText([/Nyt Navn/]);

  // An office's postcode is only a guess, and the arrow keys lead on to it and back.
  await page.locator("#town").fill("8700");
  await expect(page.getByRole("search")).toContainText(/Horsens.*Mente du et værk med kontor.*Øby/);
  for (const [key, index] of [
    ["ArrowDown", 0],
    ["ArrowDown", 1],
    ["ArrowUp", 0],
  ]) {
    await page.keyboard.press(key);
    await expect(found(page).nth(index)).toBeFocused();
  }

  await chooseUtility(page, "Øby");
  await expect(total(page)).toHaveText("ca. 13.960 kr.");
  await expect(page.getByRole("row", { name: "Lejlighed på" })).toContainText("ca. 11.000 kr.");
});

test("the address of an estimate that was replaced leads on, with the home", async ({
  page,
  site,
}) => {
  await page.goto(`${site.address}kredsloeb/#heat_mwh=20`);
  // 20 × 700 + 130 × 20 + 500
  await expect(total(page)).toHaveText("ca. 17.100 kr.");
});

test("the host's name, logo and contact are on the site and the offline page", async ({
  page,
  site,
}) => {
  for (const address of [site.address, fileUrl(site.path("site/offline.html"))]) {
    await page.goto(address);
    await chooseUtility(page, "Prøve");
    await expect(total(page)).toCost("18.100,00 kr.");
    await expect(page.locator(".brand")).toHaveText("Varme <b>forum");
    await expect(page.locator(".brand img")).not.toHaveJSProperty("naturalWidth", 0);
    await page.getByRole("link", { name: "Meld en fejl" }).click();
    await expect(page.getByRole("link", { name: "post@example.org" })).toHaveAttribute(
      "href",
      "mailto:post@example.org",
    );
  }
});

test("a price changes everywhere at once, and only by writing the site again", async ({
  page,
  site,
}) => {
  const expectEverywhere = async (kroner) => {
    await page.goto(`${site.address}proeve/`);
    await takenOver(page);
    await expect(total(page)).toCost(`${kroner},00 kr.`);
    await page.getByRole("link", { name: "Sammenlign", exact: true }).click();
    await expect(page.locator("li.yours .amount")).toHaveText(kroner);
  };
  const dearer = SIMPLE_TARIFF.replace("800.00", "1600.00");
  writeFileSync(site.path("site/tariffs/proeve.toml"), dearer);
  await expectEverywhere("18.100");
  writeFileSync(site.path("ours/proeve.toml"), dearer);
  site.write();
  await expectEverywhere("36.200");
});
