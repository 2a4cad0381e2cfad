// From the front page to today's price.

import { formField } from "../support/clerk.js";
import {
  chooseUtility,
  expect,
  field,
  fileUrl,
  fill,
  inWinter2026,
  overflow,
  test,
  total,
} from "../support/fixtures.js";
import { FOLDER } from "../support/server.js";

test.beforeEach(({ page }) => inWinter2026(page));

const open = (page, host, hash = "") => page.goto(`${host.dist}index.html#${hash}`);
const town = (page) => page.getByLabel("By, postnummer eller varmeværk");
const found = (page) => page.getByRole("search").getByRole("link");
const fetched = (host) =>
  host.requests
    .filter((path) => /\/(data|tariffs)\//.test(path))
    .map((path) => path.split("/").pop());

test("a town gives this winter's price and next year's, and loads nothing else", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, host);
  await town(page).fill("koege");
  await expect(found(page)).toHaveText([/Køge Fjernvarme Køge\s*$/]);
  await expect(total(page)).toHaveCount(0);
  await found(page).first().click();
  // 18.1 × 874.17 + 130 × 37.83 + 1,816.64, and then 958.41, 40.45 and 1,942.16
  await expect(total(page)).toCost("22.557,02 kr.");
  for (const words of [
    "1.880 kr. om måneden",
    "Fra 1. januar 2027 stiger prisen med 166 kr. om måneden (9 %)",
    "Priserne er ikke bekræftet af værket",
  ]) {
    await expect(page.getByText(words)).toBeInViewport();
  }
  await expect(page.getByRole("link", { name: "Se takstbladet" })).toHaveAttribute(
    "href",
    /2026-priser/,
  );
  expect(fetched(host)).toEqual(["index.txt", "index.txt", "koge-fjernvarme.toml"]);
  expect(await overflow(page)).toBe(0);
  await expect(page).toHaveURL(/\/koge-fjernvarme\/(#|$)/);
});

test("the keyboard finds a town and its area, and a screen reader hears the count", async ({
  page,
  host,
}) => {
  await open(page, host);
  await town(page).pressSequentially("ENGESVANG");
  await expect(page.getByRole("search").getByRole("status")).toHaveText("Vi fandt ét værk.");
  for (const [key, focused] of [
    ["ArrowDown", found(page)],
    ["ArrowUp", town(page)],
    ["Enter", found(page)],
  ]) {
    await page.keyboard.press(key);
    await expect(focused).toBeFocused();
  }
  await page.keyboard.press("Enter");
  // 18.1 × 765 + 130 × 25 + 875
  await expect(total(page)).toCost("17.971,50 kr.");

  await field(page, "heat_mwh").fill("20");
  await chooseUtility(page, "Ålborg", "Aalborg");
  // The answer about Ikast's area stays in the link, and is no damage: 20 × 956.25 + 130 × 14 + 1,220
  await page.reload();
  await expect(total(page)).toCost("22.165,00 kr.");
  await expect(page.getByText("Noget af linket")).toHaveCount(0);
});

test("for a missing utility, three prices give the calculator and a link that keeps them", async ({
  page,
  host,
  context,
}) => {
  await open(page, host);
  await town(page).fill("Aars");
  await expect(page.getByRole("search")).toContainText("Vi har ingen priser for “Aars”");
  await page.getByRole("link", { name: "Skriv priserne" }).click();
  await expect(total(page)).toHaveText("–");
  await fill(page, { heat_price: "0,72", area_price: "25", yearly_price: "1.200" });
  await expect(page.getByText("Prisen for varmen er usædvanlig")).toBeVisible();
  await field(page, "heat_price_per").selectOption("kwh");
  // 18.1 × 720 + 130 × 25 + 1,200
  await expect(total(page)).toCost("17.482,00 kr.");
  await page.locator("summary", { hasText: "Sådan er det regnet ud" }).click();
  await expect(page.getByText("18.100 kWh × 0,72 kr.")).toBeVisible();

  await expect(page).toHaveURL(/typed-on=2026-12-24/);

  const again = await context.newPage();
  await inWinter2026(again);
  await again.goto(page.url().replace("lang=da", "lang=en"));
  await expect(total(again)).toCost("17,482.00 kr.");
  await expect(again.getByRole("heading", { name: "Your own prices" })).toBeVisible();
  await again.getByRole("button", { name: "Dansk" }).click();
  await expect(again.getByRole("heading", { name: "Dine egne priser" })).toBeVisible();
  expect([fetched(host), host.requests.filter((path) => path.includes("staff"))]).toEqual([
    ["index.txt", "index.txt"],
    [],
  ]);
});

test("an old sheet leads on, with the visitor's home", async ({ page, host }) => {
  await open(page, host, "tariff=aabenraa-2019&heat_mwh=20&living_area_m2=100");
  await page.getByRole("link", { name: "Se dagens priser hos Aabenraa Fjernvarme" }).click();
  // 20 × 511 + 100 × 12.50 + 750
  await expect(total(page)).toCost("12.220,00 kr.");
  await expect(page.getByText("er gamle priser")).toHaveCount(0);
  await open(page, host, "tariff=rmu-2024");
  await expect(page.getByText("Vores seneste priser er fra 2024.")).toBeVisible();
});

test("a file that has run out says so, and is the start of one's own prices", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.clock.setFixedTime("2027-01-01T12:00:00");
  await open(page, host);
  await chooseUtility(page, "Vejle", "Gamle priser, udløbet 31. december 2026");
  await expect(page.getByText("Priserne udløb 31. december 2026")).toBeVisible();
  await expect(total(page)).toBeInViewport();
  await field(page, "heat_mwh").fill("20");
  await page.getByRole("link", { name: "Ret dem efter din regning" }).click();
  await expect(field(page, "heat_price")).toHaveValue("618,75");
  await field(page, "heat_price").fill("700");
  // 20 × 700 + 130 × 23.75 + 625
  await expect(total(page)).toCost("17.712,50 kr.");
});

test("a slip is a question, and a postcode a match", async ({ page, host }) => {
  await open(page, host);
  const status = page.getByRole("search").getByRole("status");
  await town(page).fill("Horsns");
  await expect(status).toHaveText("Mente du Horsens?");
  await town(page).fill("8700");
  await expect(status).toHaveText("Vi fandt ét værk.");
  await expect(found(page)).toHaveText([/Fjernvarme Horsens/]);
});

test("a utility with no prices says so, and leads on", async ({ page, host }) => {
  await open(page, host);
  await chooseUtility(page, "København", "HOFOR");
  await expect(page.getByText("Vi har endnu ingen priser fra HOFOR")).toBeVisible();
  await page.getByRole("link", { name: "Skriv priserne fra din regning" }).click();
  await expect(field(page, "heat_price")).toHaveValue("");
});

test("an estimate says what it is, and sends a statement on to one's own prices", async ({
  page,
  host,
}) => {
  await open(page, host);
  await page.getByRole("link", { name: "Passer min årsopgørelse?" }).click();
  await chooseUtility(page, "Aarhus");
  await expect(page.getByText("Vi har ikke de nøjagtige priser")).toBeVisible();
  await page.getByRole("link", { name: "Se hele beregneren" }).click();
  // The regulator's house for Kredsløb in January 2026.
  await expect(total(page)).toHaveText("ca. 16.229 kr.");
  await expect(page.getByText("Forsyningstilsynets tal for 1. januar 2026").first()).toBeVisible();
  await expect(page.getByText("Passer min årsopgørelse?")).toHaveCount(0);
  await fill(page, { heat_mwh: "30", living_area_m2: "300" });
  await expect(page.getByText("kan prisen være en del anderledes").first()).toBeVisible();

  await page.getByRole("link", { name: "Skriv priserne fra din regning" }).click();
  await expect(field(page, "heat_price")).toHaveValue("667");
  await expect(field(page, "heat_mwh")).toHaveValue("30");
  await expect(field(page, "statement_total")).toBeVisible();
});

test("a utility opens its own file in the editor, and takes away the caveat", async ({
  page,
  host,
}) => {
  const edit = () => page.getByRole("link", { name: "Åbn taksten, og ret den" }).click();
  await open(page, host, "tariff=vejle-fjernvarme");
  await edit();
  await expect(formField(page, "Varmeværkets navn")).toHaveValue("Vejle Fjernvarme");
  await formField(page, "Priserne er hentet på anden hånd").clear();
  await expect(page.getByText("på anden hånd")).toHaveCount(0);
  await expect(total(page)).toCost("14.911,88 kr.");
  // A second visit goes on with the work.
  await page.goBack();
  await edit();
  await page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();
  await expect(page.getByText("på anden hånd")).toHaveCount(0);
});

test("a tariff that cannot be read is told, and no other utility takes its place", async ({
  page,
  host,
}) => {
  host.files.set(`${FOLDER}data/vejle-fjernvarme.toml`, "format = ");
  await open(page, host, "tariff=vejle-fjernvarme");
  await expect(page.getByText("fejl i vores fil med priserne for vejle-fjernvarme")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
});

test("a link cannot name a file outside the site's tariffs", async ({ page, host }) => {
  await open(page, host, "tariff=../other");
  await expect(page.getByText("Noget af linket")).toContainText("tariff=../other");
  expect(host.requests).not.toContain(`${FOLDER}other.toml`);
});

test("the offline page has them all", async ({ page }) => {
  await page.goto(fileUrl("dist/offline.html"));
  await page.getByRole("link", { name: "Alle værker" }).click();
  await expect.poll(() => page.locator(".everyone a").count()).toBeGreaterThan(55);
  await page.getByRole("link", { name: "Sorø" }).click();
  // 18.1 × 981 + 130 × 35.96
  await expect(total(page)).toCost("22.430,90 kr.");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await page.getByRole("link", { name: "Sammenlign" }).click();
  await expect(page.locator("li.yours")).toContainText("22.431");
});
