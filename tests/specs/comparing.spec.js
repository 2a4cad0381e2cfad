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
const amount = (text) => Number(text.replaceAll(".", "").replace(",", "."));

test("ranks the visitor's home from the cheapest, with theirs marked and the median named", async ({
  page,
  host,
}) => {
  await open(page, host, "");
  await expect(page.getByText("Du kan ikke skifte")).toBeVisible();
  await chooseUtility(page, "Vejle");
  await field(page, "heat_mwh").fill("20");
  // 20 × 618.75, and 130 × 23.75 + 625
  await expect(page.locator("li.yours")).toContainText(
    /Vejle Fjernvarme din pris16\.087,50Forbrug 12\.375,00 · faste bidrag 3\.712,50/,
  );
  await expect(page.locator(".verdict")).toContainText(/16\.087,50 kr\..*ikke bekræftet/);
  const totals = (await bars(page).locator(".amount").allTextContents()).map(amount);
  expect(totals.length).toBeGreaterThanOrEqual(50);
  expect(totals).toEqual(totals.toSorted((one, other) => one - other));
  const halfway = (totals.length - 1) / 2;
  const middle = (totals[Math.floor(halfway)] + totals[Math.ceil(halfway)]) / 2;
  expect(amount(await page.locator("li.median .amount").textContent())).toBeCloseTo(middle, 1);
  await expect(
    page.getByText(`Nr. ${totals.indexOf(16087.5) + 1} af ${totals.length}`),
  ).toBeVisible();
  await expect(page.getByRole("figure")).not.toContainText(/RMU|Gladsaxe|Rødovre|Galten|Kibæk/);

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
  expect(host.requests.filter((path) => path.includes("/tariffs/"))).toHaveLength(2);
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
  await expect(bars(page).filter({ hasText: "Køge" })).toContainText("24.547,88");
  await expect(page.getByRole("figure")).not.toContainText("Vejle");
  await field(page, "heat_mwh").fill("x");
  await expect(page.getByRole("figure")).toHaveCount(0);
  await expect(field(page, "heat_mwh")).toHaveAttribute("aria-invalid", "true");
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
