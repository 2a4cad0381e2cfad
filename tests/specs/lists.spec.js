// Customer lists in the browser.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { download } from "../support/clerk.js";
import {
  chooseList,
  customerList,
  home,
  openWithDraft,
  timePricing,
} from "../support/customers.js";
import { COMMAND, SIMPLE_TARIFF, expect, fileUrl, test } from "../support/fixtures.js";

const DATED = `${SIMPLE_TARIFF.replace("format = 1", "format = 2").replace("800.00", "{ 2020-01-01 = 800.00, 2021-01-01 = 900.00 }")}
[[charge]]
label = "Abonnement"
amount = { 2020-01-01 = 2000.00, 2021-01-01 = 1000.00 }
`;
const LIST =
  "Nr;Navn;Kol3\n1;Hemmelig Hansen;5\n2;<img src=x>;10\n3;=1+1;30\n4;Fejl;mange\n5;Stor;18100\n";

const rows = (page, caption) => page.getByRole("table", { name: caption }).locator("tbody tr");

for (const where of ["served", "offline"]) {
  test(`a list is mapped, priced in two periods and solved for a revenue, ${where}`, async ({
    page,
    host,
    context,
  }, testInfo) => {
    const sent = [];
    context.on("request", (request) => sent.push(`${request.method()} ${request.url()}`));
    await openWithDraft(
      page,
      where === "served" ? `${host.dist}index.html` : fileUrl("dist/offline.html"),
      DATED,
    );
    const dataTransfer = await page.evaluateHandle((list) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([list], "kunder.csv"));
      return dragged;
    }, LIST);
    await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
    await expect(page.getByText("Ingen kolonne læses som varmeforbruget.")).toBeVisible();
    await expect(page.getByLabel("Kol3")).toHaveAccessibleDescription("5 · 10 · 30");
    await page.getByLabel("Kol3").selectOption({ label: "Varmeforbrug (MWh)" });
    await expect(page.getByText("Ingen kolonne læses som varmeforbruget.")).toHaveCount(0);
    await page.getByRole("button", { name: "Prissæt listen" }).click();

    // The four rows that can be priced have 18,145 MWh and four subscriptions.
    await expect(rows(page, "Omsætning pr. bidrag")).toHaveText([
      /^Varme14.516.000,0016.330.500,00\+1.814.500,00 \(\+12,5 %\)$/,
      /^Abonnement8.000,004.000,00-4.000,00 \(-50,0 %\)$/,
      /14.524.000,0016.334.500,00/,
      /18.155.000,0020.418.125,00/,
    ]);
    await expect(rows(page, "Hvem betaler mere").first()).toHaveText(/mindre1$/);
    await expect(rows(page, "Største stigninger med moms")).toHaveText([
      /^Række 6 \(5, Stor\)/,
      /^Række 4 \(3, =1\+1\)32.500,0035.000,00/,
    ]);
    await expect(page.locator(".notes li")).toHaveText([
      /^Række 5 \(4, Fejl\) – .*“mange”/,
      /^Række 6 \(5, Stor\) – .*kWh/,
    ]);
    await expect(page.locator("img")).toHaveCount(0);
    const priced = await readFile(
      await download(page, "Hent den prissatte liste", testInfo),
      "utf8",
    );
    expect(priced.split("\n")).toHaveLength(7);
    expect(priced).toContain(
      "3;'=1+1;30;26000,00;6500,00;32500,00;28000,00;7000,00;35000,00;2500,00;;",
    );

    // (18,149,000 − 4,000) ÷ 18,145
    await page.getByLabel("Omsætning, I skal bruge").fill("18.149.000 kr.");
    await page.keyboard.press("Enter");
    await expect(page.locator("form .figure")).toHaveText("1.000,00 kr./MWh");

    await page.getByLabel("Sammenlign med").selectOption("");
    await expect(page.getByRole("table")).toHaveCount(0);
    const stored = await page.evaluate(async () =>
      JSON.stringify([
        localStorage,
        sessionStorage,
        document.cookie,
        location.href,
        await indexedDB.databases(),
      ]),
    );
    expect(stored).not.toMatch(/Hemmelig|kunder\.csv|Kol3/);
    const [build] = /\?v=\w+/.exec(readFileSync("dist/index.html", "utf8"));
    const ownFile =
      /^GET (blob:|\S+\/([\w-]+\.(html|js|css|wasm|toml)|data\/(all\.json|index\.txt))$)/;
    expect(sent.filter((request) => !ownFile.test(request.replace(build, "")))).toEqual([]);
  });
}

test("a workbook comes back as one, with the command's prices", async ({
  page,
  host,
}, testInfo) => {
  await page.goto(`${host.dist}index.html#view=customers`);
  await chooseList(page, "x.xlsx", "PK\x03\x04 er ikke et regneark");
  await page.getByLabel("Prissæt med").selectOption("rmu-2024@today");
  await expect(page.getByText("Regnearket kan ikke læses.")).toBeVisible();
  await chooseList(page, "kunder.xlsx", await readFile("tests/data/customers.xlsx"));
  await page.getByRole("button", { name: "Prissæt listen" }).click();
  const workbook = await download(page, "Hent den prissatte liste", testInfo);
  expect(workbook).toMatch(/kunder-prissat\.xlsx$/);
  const again = testInfo.outputPath("again.csv");
  await page.getByLabel("Den prissatte liste skal være").selectOption({ label: "En CSV-fil" });
  const text = await readFile(await download(page, "Hent den prissatte liste", testInfo), "utf8");
  spawnSync(COMMAND, [
    "batch",
    "rmu-2024",
    "tests/data/customers.xlsx",
    "--lang",
    "da",
    "--out",
    again,
  ]);
  // The page has Danish words where the command has names, and the same amounts.
  const amounts = (list) => list.split("\n").map((line) => line.split(";").slice(7, 10));
  const [headings, ...ofPage] = amounts(text);
  expect(headings).toEqual(["Beløb uden moms (2024)", "Moms (2024)", "Beløb med moms (2024)"]);
  expect(ofPage).toEqual(amounts(await readFile(again, "utf8")).slice(1));
  // Priced once more, each row of the workbook has the page's total beside the command's.
  const { stdout } = spawnSync(COMMAND, ["batch", "rmu-2024", workbook, "--lang", "da"], {
    encoding: "utf8",
  });
  const [header, ...lines] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(";"));
  const totals = (name) =>
    lines.map((cells) => Number(cells[header.indexOf(name)].replace(",", ".")));
  expect(totals("Beløb med moms (2024)")).toEqual(totals("total"));
  expect(Math.max(...totals("total"))).toBeGreaterThan(0);
});

test("two opened tariff files are set against each other", async ({ page, host }) => {
  await page.goto(`${host.dist}index.html#view=customers`);
  const open = (name, text) =>
    page
      .getByLabel("Åbn en takstfil")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await open("fejl.toml", "format = 1");
  await expect(page.getByText("fejl.toml kan ikke bruges.")).toBeVisible();
  await open("nu.toml", SIMPLE_TARIFF);
  await expect(page.getByLabel("Prissæt med")).toHaveValue("nu.toml@today");
  await open("ny.toml", SIMPLE_TARIFF.replace("800", "880"));
  await expect(page.getByLabel("Sammenlign med")).toHaveValue("ny.toml@today");
  await chooseList(page, "kunder.csv", "MWh\n10\n");
  await page.getByRole("button", { name: "Prissæt listen" }).click();
  await expect(page.locator(".headline")).toContainText("+800,00 (+10,0 %)");
});

test(
  "100,000 rows are priced with progress while the page goes on, and can be stopped",
  { tag: "@shipped" },
  async ({ page, host }) => {
    await openWithDraft(page, `${host.dist}index.html`, DATED);
    await chooseList(page, "kunder.csv", customerList(100_000));
    await page.getByRole("button", { name: "Prissæt listen" }).evaluate(async (button) => {
      button.click();
      await new Promise((resolve) => setTimeout(resolve));
      document.querySelector(".progress button").click();
    });
    await expect(page.locator(".progress, table")).toHaveCount(0);

    // Only the benchmark judges the total time, since tests share the machine.
    const { milliseconds, longestPause, progress } = await timePricing(page);
    expect(progress.filter((text) => /^\d0\.000 rækker$/.test(text)).length).toBeGreaterThan(1);
    expect(longestPause).toBeLessThan(milliseconds / 2);
    const tenths = Array.from({ length: 100_000 }, (_, n) => home(n).tenthsOfMwh).reduce(
      (sum, one) => sum + one,
    );
    await expect(page.locator(".figure")).toHaveText(
      `${(tenths * 90 + 100_000 * 1000).toLocaleString("da-DK")},00 kr.`,
    );
  },
);
