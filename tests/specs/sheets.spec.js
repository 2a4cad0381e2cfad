// Whole tariffs, typed into the editor's form from nothing.

import { readFileSync } from "node:fs";
import { does, download } from "../support/clerk.js";
import { cases, command, expect, fill, test, total, unfold } from "../support/fixtures.js";

const sheets = readFileSync("tests/data/typed-sheets.txt", "utf8").split("\n== ").slice(1);

/** These check what a tariff's own examples cannot state, by the sheet's name. */
const FURTHER = {
  async "Aabenraa-Rødekro Fjernvarme"(page, file) {
    await expect(total(page)).toCost("9.796,00 kr.");
    // The form gives its questions and choices names of its own.
    const names = {
      low_energy_class: "question_1",
      large_meters: "question_2",
      none: "choice_1",
      class_2: "choice_2",
      class_1: "choice_3",
    };
    const bills = cases.filter(({ tariff, job }) => tariff === "aabenraa-2019" && job === "bill");
    expect(bills.length).toBeGreaterThan(3);
    for (const { inputs, total } of bills) {
      const answers = Object.entries(inputs).map((pair) =>
        pair.map((word) => names[word] ?? word).join("="),
      );
      expect(JSON.parse(command("bill", file, ...answers, "--json")).total).toBe(total);
    }
  },
  async "Rødovre's normal year"(page) {
    const section = await unfold(page.locator(".sections"), /faste bidrag/);
    for (const [year1_mwh, year1_degree_days, basis] of [
      ["3808,4", "2571", "4.409,43"],
      ["4065,1", "2740,7", "4.478,14"],
    ]) {
      await fill(section, { year1_mwh, year1_degree_days });
      await expect(section).toContainText(basis);
    }
  },
  async "A real annual statement"(page) {
    await fill(page, { heat_mwh: "5,505", water_m3: "170,25" });
    const section = await unfold(page.locator(".sections"), /opgørelse/i);
    await fill(section, { paid_on_account: "4770" });
    await expect(section.locator(".sum td").last()).toHaveText("1.011,45");
  },
};

for (const sheet of sheets) {
  const name = sheet.split("\n")[0];
  test(`the form alone gives ${name} to the øre`, async ({ page, host }, testInfo) => {
    await page.goto(`${host.dist}index.html#view=editor`);
    await does(page, `Varmeværkets navn: ${sheet}`);
    const examples = sheet.split("> Tilføj et eksempel").length - 1;
    await expect(page.locator(".opener", { hasText: "✓ stemmer" })).toHaveCount(examples);
    await expect(page.locator("#verdict")).toHaveText("Ingen fejl i taksten.");
    await expect(page.locator("#source, .kept")).toHaveCount(0);
    const file = await download(page, "Hent takstfilen", testInfo);
    expect(command("check", file)).toMatch(
      new RegExp(`0 errors, .* ${examples} of ${examples} examples pass`),
    );
    await FURTHER[name]?.(page, file);
  });
}
