// The ranking of all current tariffs, and two tariffs line by line.

import {
  chooseUtility,
  command,
  expect,
  field,
  fileUrl,
  inWinter2026,
  tariffText,
  test,
  total,
  unfold,
} from "../support/fixtures.js";

test.beforeEach(({ page }) => inWinter2026(page));

const open = (page, host, hash) => page.goto(`${host.dist}index.html#view=compare&${hash}`);
const bars = (page) => page.getByRole("figure").locator("li:not(.median)");
const list = (page) => page.locator(".ranking figure");
const amount = (text) => Number(text.replace(/\D/g, ""));
const showAll = (page) => page.getByRole("button", { name: "Vis hele listen" }).click();

test("ranks the visitor's home from the cheapest, with theirs marked and the median named", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}sammenlign.html`);
  await expect(page.getByText("Du kan ikke skifte")).toBeVisible();
  await chooseUtility(page, "Vejle");
  await field(page, "heat_mwh").fill("20");
  // 20 × 618.75, and 130 × 23.75 + 625
  await expect(page.locator("li.yours")).toContainText(
    /Vejle Fjernvarme din pris16\.088Forbrug 12\.375 · faste bidrag 3\.713/,
  );
  await expect(page.locator(".verdict")).toContainText(/16\.088 kr\..*ikke bekræftet/);
  await expect(page.locator(".verdict .spread")).toContainText("Din pris: 16.088 kr.");
  const neighbours = await bars(page).locator(".name").allTextContents();
  await showAll(page);
  await expect.poll(() => bars(page).count()).toBeGreaterThan(neighbours.length);
  const names = await bars(page).locator(".name").allTextContents();
  const own = names.findIndex((name) => name.includes("din pris"));
  expect(neighbours).toEqual(expect.arrayContaining(names.slice(own - 2, own + 3)));
  expect(neighbours.length).toBeLessThan(10);
  const totals = (await bars(page).locator(".amount").allTextContents()).map(amount);
  expect(totals.length).toBeGreaterThanOrEqual(50);
  expect(totals).toEqual(totals.toSorted((one, other) => one - other));
  const halfway = (totals.length - 1) / 2;
  const middle = (totals[Math.floor(halfway)] + totals[Math.ceil(halfway)]) / 2;
  // Each of the amounts is rounded to whole kroner.
  const median = amount(await page.locator("li.median .amount").textContent());
  expect(Math.abs(median - middle)).toBeLessThan(1);
  await expect(
    page.getByText(`Nr. ${totals.indexOf(16088) + 1} af ${totals.length}`),
  ).toBeVisible();
  await expect(list(page)).not.toContainText(/RMU|Gladsaxe|Rødovre|Galten|Kibæk|Hvide Sande/);

  await page.getByRole("button", { name: "Find din pris på listen" }).click();
  await expect(page.locator("li.yours a")).toBeFocused();
  await expect(page.locator("li.yours")).toBeInViewport();
  const [use, fixed] = await page
    .locator("li.yours .track span")
    .evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().width));
  expect(use / fixed).toBeCloseTo(12375 / 3712.5, 1);

  await unfold(page, "Flere oplysninger om boligen");
  await field(page, "volume_m3").fill("325");
  await page.getByRole("link", { name: "Kibæk Varmeværk" }).click();
  // 20 × 368.75 + 325 × 16.875 + 937.50
  await expect(total(page)).toCost("13.796,88 kr.");
  await expect(page).toHaveURL(/kibaek-varmevaerk\/#/);
  // The ranking's one file is fetched once, and each of the two pages fetches the index.
  const fetched = host.requests.filter((path) => /\/(data|tariffs)\//.test(path));
  expect(fetched.map((path) => path.split("/").pop()).sort()).toEqual([
    "all.json",
    "index.txt",
    "index.txt",
    "kibaek-varmevaerk.toml",
  ]);
});

test("next year ranks only those with its prices, and a mistake ranks nothing", async ({
  page,
  host,
}) => {
  await open(page, host, "tariff=vejle-fjernvarme");
  await page.getByLabel("Vis priser").selectOption("1. januar 2027");
  await expect(
    page.getByText("Priserne fra Vejle Fjernvarme gælder ikke 1. januar 2027"),
  ).toBeVisible();
  await showAll(page);
  await expect(bars(page).filter({ hasText: "Køge" })).toContainText("24.548");
  await expect(list(page)).not.toContainText("Vejle");
  await field(page, "heat_mwh").fill("x");
  await expect(page.getByRole("figure")).toHaveCount(0);
  await expect(field(page, "heat_mwh")).toHaveAttribute("aria-invalid", "true");
});

test("what is compared line by line leaves the ranking alone", async ({ page, host }) => {
  await open(page, host, "tariff=vejle-fjernvarme");
  const place = page.locator(".verdict").getByText(/Nr\. \d+ af \d+/);
  const before = await place.textContent();
  await page.getByLabel("Sammenlign med").selectOption("kibaek-varmevaerk");
  await expect(page.getByRole("table", { name: "Samme bolig" })).toContainText("Kibæk");
  await expect(place).toHaveText(before);
});

test("a year is never set against itself, nor taken along unseen", async ({ page, host }) => {
  await open(page, host, "tariff=koge-fjernvarme&against=koge-fjernvarme%402027-01-01");
  await page.getByLabel("Vis priser").selectOption("1. januar 2027");
  const totals = page.getByRole("table", { name: "Samme bolig" }).locator("td");
  await expect(totals).toHaveText(["24.547,88 kr.", "22.557,02 kr."]);

  await page.goto(`${host.dist}koge-fjernvarme/#prices-on=2027-01-01`);
  await chooseUtility(page, "Horsens");
  await page.getByRole("link", { name: "Sammenlign", exact: true }).click();
  await expect(page.locator("li.yours")).toContainText("Horsens");
});

test("line by line has whole words and both amounts at 320 px", async ({ page, host }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await open(page, host, "tariff=koge-fjernvarme&against=vejle-fjernvarme");
  const lines = page.getByRole("table", { name: "Linje for linje" });
  const countLines = (cell) => {
    const range = document.createRange();
    range.selectNodeContents(document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode());
    return range.getClientRects().length;
  };
  for (const name of ["Arealbidrag", "Forbrugsbidrag"])
    expect(await lines.getByRole("rowheader", { name }).evaluate(countLines)).toBe(1);
  const { x, width } = await lines.boundingBox();
  expect(x + width).toBeLessThanOrEqual(320 - 16);
});

test("a picture is refused as no tariff file", async ({ page, host }) => {
  await open(page, host, "tariff=koge-fjernvarme");
  await page.getByLabel("Tilføj en takstfil").setInputFiles("docs/screenshot.png");
  await expect(page.getByText("ikke en takstfil")).toBeVisible();
  await expect(page.getByText(/linje 1/i)).toHaveCount(0);
});

test("line by line opens on next year, and takes another utility", async ({ page, host }) => {
  await open(page, host, "tariff=energi-ikast&ikast_zone=engesvang");
  const heat = page.getByRole("row", { name: /^Forbrugsbidrag/ });
  await expect(heat).toContainText(/13\.846,50.*12\.013,88/);
  await expect(
    page.getByRole("region", { name: "To takster" }).getByText("samlet af andre end værket"),
  ).toHaveCount(1);
  await page.getByRole("button", { name: "Sammenlign linje for linje" }).click();
  await expect(page.getByLabel("Sammenlign med")).toBeFocused();
  await page.getByLabel("Sammenlign med").selectOption("fors-roskilde");
  await field(page, "fors_zone").selectOption("jyderup");
  await page.reload();
  await expect(heat).toContainText(/13\.846,50.*14\.356,92/);
});

test("a link of the first release opens whole, and next year's file can be added", async ({
  page,
  host,
}) => {
  await open(
    page,
    host,
    "tariff=roedovre-2024&lang=da&against=aabenraa-2019%2Ckoege-2020%2Croedovre-2024&heat_mwh=18.1&living_area_m2=130&br2020=true",
  );
  const totals = page.getByRole("table", { name: "Samme bolig" });
  await expect(totals.getByRole("row", { name: /Køge/ })).toContainText(
    /1\. juli 2020.*183,62 kr\. mindre.*15\.196,88/,
  );
  await expect(page.getByText("fra forskellige år")).toBeVisible();
  await expect(page.getByText("Noget i linket")).toHaveCount(0);
  // Rødovre's 5,037.50 + 750 with VAT, then Aabenraa's (1,300 + 600) × 1.25.
  await expect(page.getByRole("row", { name: /^Faste bidrag/ })).toContainText(
    /5\.787,50.*2\.375,00/,
  );

  const text = tariffText("roedovre-2024");
  const next = text
    .slice(0, text.indexOf("[[example]]"))
    .replaceAll("2024-", "2025-")
    .replace("price = 530.00", "price = 540.00");
  await page
    .getByLabel("Tilføj en takstfil")
    .setInputFiles({ name: "next.toml", mimeType: "text/plain", buffer: Buffer.from(next) });
  await expect(totals.getByRole("row", { name: /2025/ })).toContainText("181,00 kr. mere");
  await expect(page.getByRole("row", { name: /^Variabelt bidrag/ })).toContainText(
    /9\.593,00.*9\.774,00/,
  );
});

test("a utility's own page opens on its tariff, and compares without a ranking", async ({
  page,
}, testInfo) => {
  command("export", "rmu-2024", "roedovre-2024", "--out", testInfo.outputPath("out"));
  await page.goto(fileUrl(testInfo.outputPath("out/offline.html")));
  await expect(total(page)).toCost("17.020,00 kr.");
  await expect(page.getByRole("link", { name: /andet værk|Åbn taksten/ })).toHaveCount(0);
  await page.getByLabel("Varmeværk").selectOption("roedovre-2024");
  await page.getByRole("link", { name: "Sammenlign" }).click();
  await expect(page.getByRole("row", { name: /RMU.*1\.639,50 kr\. mere/ })).toBeVisible();
  await expect(page.getByText(/median/i)).toHaveCount(0);
});
