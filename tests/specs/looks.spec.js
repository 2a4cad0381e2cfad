// The calculator in a utility's own colour, on its own page. UPDATE_SNAPSHOTS=1 takes the README's picture anew.

import { violations } from "../support/axe.js";
import {
  OWN_TARIFF,
  expect,
  field,
  inWinter2026,
  overflow,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { script, widget } from "../support/server.js";

const ANSWERS =
  "heat_mwh=16.4&living_area_m2=142&return_c=41&used_mwh=15.2&read_on=1.12.2026&planned_on_account=13000" +
  "&statement_year=2025&paid_on_account=13000&current_heating=gas&gas_m3=1800";
const TOOLS = ["", "price", "forecast", "statement", "switch", "cooling", "prices"];
const ACCENTS = { red: "#c8102e", navy: "#0b1f5c", yellow: "#ffd400", green: "#2e7d32" };
const PAGES = { light: "background: #fff; color: #222", dark: "background: #14181c; color: #eee" };

const element = (tool, accent = "", values = ANSWERS) =>
  widget(
    "own",
    `tool="${tool}" values="${values}" style="${accent && `--varmepris-accent: ${accent}`}"`,
    "/",
  );

test.beforeEach(async ({ page, host }) => {
  await inWinter2026(page);
  host.files.set("/tariffs/own.toml", OWN_TARIFF);
});

/** Returns the contrast between an element's text and its own background, as the browser paints them. */
function ownContrast(element) {
  const canvas = document.createElement("canvas").getContext("2d");
  const luminance = (colour) => {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(
      (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const { color, backgroundColor } = getComputedStyle(element);
  const both = [luminance(color), luminance(backgroundColor)];
  return Math.max(...both) / Math.min(...both);
}

for (const [name, accent] of Object.entries(ACCENTS)) {
  for (const [scheme, colours] of Object.entries(PAGES)) {
    test(`every tool can be read in ${name} on a ${scheme} page`, async ({ page, host }) => {
      const body = `<main><h1>Priser</h1>${script()}${TOOLS.map((tool) => element(tool, accent)).join("")}</main>`;
      await page.goto(
        host.page(body, { head: `<style>body { font-family: sans-serif; ${colours} }</style>` }),
      );
      await expect(page.locator('[part="headline"]')).toHaveCount(TOOLS.length);
      for (const width of [320, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        expect(await violations(page)).toEqual([]);
        expect(await overflow(page)).toBe(0);
      }
      expect(
        await page.getByRole("link", { name: "Bliv kunde" }).first().evaluate(ownContrast),
      ).toBeGreaterThan(4.5);
      // In the utility's colour, a figure or its box could be taken for an error.
      const text = await page.locator("body").evaluate((body) => getComputedStyle(body).color);
      await expect(total(page).first()).toHaveCSS("color", text);
      await expect(page.locator('[part="headline"]').first()).toHaveCSS(
        "background-color",
        "rgba(0, 0, 0, 0)",
      );
    });
  }
}

test("the three questions invite, and help shows where the figures stand on a bill", async ({
  page,
  host,
}) => {
  await page.goto(host.page(script() + widget("own", "", "/")));
  await expect(page.locator(".invitations summary b")).toHaveText([
    /nok aconto/,
    /årsopgørelse/,
    /skifte/,
  ]);
  await expect(page.getByRole("table")).toHaveCount(0);
  const guide = await unfold(page, "Hvor finder jeg");
  await expect(guide.locator(".marked")).toHaveText([
    /“Varmeforbrug”.*MWh/,
    /“Boligareal”.*m²/,
    /“Fremløbstemperatur”/,
    /“Returtemperatur”/,
    /“Afkøling”/,
  ]);
  await expect(await unfold(page, "enheder")).toContainText(/ikke din regning.*udlejer/);
  const statement = await unfold(page, "Passer min");
  await expect(await unfold(statement, "Hvor finder jeg")).toContainText(
    "“Beløbet på din opgørelse”",
  );
  await expect(field(statement, "statement_total")).toBeVisible();
});

test("the README's picture has the calculator beside a card", async ({ page, host }, testInfo) => {
  await page.setViewportSize({ width: 1400, height: 600 });
  const head = `<style>body { display: grid; grid-template-columns: 1fr 360px; gap: 24px; margin: 24px; color: #1b2427;
    font-family: Arial, sans-serif } div { display: grid; gap: 24px; align-content: start }</style>`;
  const home = "heat_mwh=16.4&living_area_m2=142";
  const beside = element("price", ACCENTS.red, home) + element("price", ACCENTS.yellow, home);
  await page.goto(host.page(`${script()}${element("", "", home)}<div>${beside}</div>`, { head }));
  // (16.4 × 520 + 142 × 18.50 + 750) × 1.25
  await expect(total(page)).toCost(Array(3).fill("14.881,25 kr."));
  const path = process.env.UPDATE_SNAPSHOTS
    ? "docs/screenshot.png"
    : testInfo.outputPath("screenshot.png");
  await page.screenshot({ path, fullPage: true });
});
