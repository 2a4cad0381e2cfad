// The papers, printed in Chromium.

import { writeFileSync } from "node:fs";
import { OWN_TARIFF, command, expect, overflow, test } from "../support/fixtures.js";
import { printed, squeezed } from "../support/pdf.js";

const numbered = (count, text) => Array.from({ length: count }, (_, n) => text(n + 1)).join("");

/** Runs a command in Danish, with its files in the test's own folder. Returns the paper's path. */
function paper(testInfo, words, files = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(testInfo.outputPath(name), text);
  const inFolder = (word) => (word in files ? testInfo.outputPath(word) : word);
  const out = testInfo.outputPath("paper.html");
  command(...words.split(" ").map(inFolder), "--lang", "da", "--out", out);
  return out;
}

/** Expects each row to stand whole on one page, under its table's headings. */
async function expectWholeRows(page, pages) {
  const rows = await page
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [row.closest("table").tHead.textContent, row.textContent]),
    );
  expect(rows.length).toBeGreaterThan(5);
  for (const [head, row] of rows.map((texts) => texts.map(squeezed))) {
    const hasBoth = ({ text }) => text.includes(head) && text.includes(row, text.indexOf(head));
    expect(pages.some(hasBoth), row).toBe(true);
  }
}

for (const id of ["aabenraa-2019", "gladsaxe-2019", "koege-2020", "rmu-2024", "roedovre-2024"]) {
  test(`the sheet of ${id} prints on A4 with whole rows`, async ({ page }, testInfo) => {
    const pages = await printed(page, paper(testInfo, `sheet ${id}`));
    expect(pages.length).toBeLessThanOrEqual(4);
    expect(pages[0].size).toEqual([210, 297]);
    expect(pages.at(-1).text).toContain(`Side${pages.length}af${pages.length}`);
    await expectWholeRows(page, pages);
  });
}

test("a charge that is longer than a page has its headings on each", async ({ page }, testInfo) => {
  const tiers = numbered(120, (n) => `{ up_to = ${n}00, price = 1${n}.25 },`);
  const tariff = `${OWN_TARIFF}\n[[connection]]\nlabel = "Rør"\nper = "living_area_m2"\ntiers = [${tiers}]`;
  const path = paper(testInfo, "sheet t.toml --on 2027-01-01 --previous", { "t.toml": tariff });
  const pages = await printed(page, path);
  expect(pages.filter(({ text }) => text.includes("Bidragvedtilslutning")).length).toBeGreaterThan(
    2,
  );
  await expectWholeRows(page, pages);
});

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 900"><rect width="10" height="900"/></svg>`;
const PARAGRAPH = "Brændslet er blevet dyrere, og ledningsnettet skal fornys. "
  .repeat(4)
  .slice(0, 224);
const WITHOUT_EXAMPLES = OWN_TARIFF.replace(/# \(18[^]*?\n\n(?=\[contact)/, "");
/** This has twelve charges, monthly bills, and a reason of 900 characters. */
const CROWDED = `${WITHOUT_EXAMPLES.replace(/\[payment\][^]*?\n\n/, "[payment]\nmonthly = true\n\n")}
${numbered(8, (n) => `[[charge]]\nlabel = "Særligt bidrag nummer ${n}"\namount = { 2025-01-01 = ${n}00, 2027-01-01 = ${n}07 }\n`)}
[[note]]
kind = "reason"
valid_from = 2027-01-01
text = "${Array(4).fill(PARAGRAPH).join("\\n")}"
`;
const HEADINGS = "Kundenr.;Navn;C/o;Adresse;Postnr.;By;Område;MWh;Boligareal;Retur\n";
const customer = (n) => {
  const area = 60 + ((n * 7) % 900) * (n % 3);
  const address = `Ejerforeningen ${n}X;c/o Administrationen;Langelinie ${n};1234;Eksempelby`;
  return `${n};${address};Forsyningsområde ved havnen ${n % 14};${Math.round(area / 8)};${area};${33 + (n % 9)}\n`;
};

for (const [name, tariff] of Object.entries({ plain: OWN_TARIFF, crowded: CROWDED })) {
  test(`each ${name} letter takes one page`, async ({ page }, testInfo) => {
    const files = { "t.toml": tariff, "l.csv": HEADINGS + numbered(5, customer), "logo.svg": LOGO };
    const path = paper(testInfo, "letters t.toml l.csv --from 2027-01-01 --logo logo.svg", files);
    const pages = await printed(page, path);
    expect(pages).toHaveLength(5);
    pages.forEach(({ text }, index) => {
      expect(text).toContain(`Ejerforeningen${index + 1}X`);
      expect(text).toContain("MedvenlighilsenEksempelFjernvarme");
    });
  });
}

test("a letter keeps to its page as it grows, in either size of type", async ({
  page,
}, testInfo) => {
  // Each customer pays one charge more than the one before.
  const charge = (n) =>
    `[[charge]]\nlabel = "Tillæg ${n}"\nwhen = "meters >= ${n}"\namount = 100\n`;
  const reason = `[[note]]\nkind = "reason"\nvalid_from = 2027-01-01\ntext = "${PARAGRAPH}"`;
  const files = {
    "t.toml": `${WITHOUT_EXAMPLES}${numbered(16, charge)}${reason}`,
    "l.csv": `Navn;MWh;Boligareal;Retur;meters\n${numbered(16, (n) => `Kunde ${n};${10 + ((n * 7) % 16)};130;44;${n}\n`)}`,
  };
  expect(
    await printed(page, paper(testInfo, "letters t.toml l.csv --from 2027-01-01", files)),
  ).toHaveLength(16);
  for (const kind of [".letter.crowded", ".letter:not(.crowded)"])
    expect(await page.locator(kind).count()).toBeGreaterThan(2);
});

test("the board's paper takes two pages, however many charges and groups there are", async ({
  page,
}, testInfo) => {
  const files = {
    "t.toml": CROWDED,
    "l.csv": HEADINGS + numbered(6000, customer),
    "logo.svg": LOGO,
  };
  const words = "board t.toml l.csv --from 2027-01-01 --by Område --logo logo.svg";
  const pages = await printed(page, paper(testInfo, words, files));
  expect(pages).toHaveLength(2);
  expect(pages[0].text).toContain("Øvrigebidrag");
  expect(pages.map(({ text }) => text).join("")).not.toContain("Ejerforeningen");
  await expectWholeRows(page, pages);
});

test("a notice fetches nothing, runs nothing, and fits a phone", async ({ page }, testInfo) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const files = { "t.toml": OWN_TARIFF, "logo.svg": LOGO };
  const path = paper(testInfo, "notice t.toml --from 2027-01-01 --logo logo.svg", files);
  const pages = await printed(page, path);
  expect(pages).toHaveLength(1);
  expect(requests.filter((url) => !url.startsWith("data:"))).toHaveLength(1);
  await expect(page.locator("script")).toHaveCount(0);
  expect(await page.locator(".logo").evaluate((logo) => logo.naturalHeight)).toBeGreaterThan(0);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await overflow(page)).toBe(0);
});
