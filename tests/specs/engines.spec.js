// Smoke tests in the other browser engines.

import { readFileSync } from "node:fs";
import { firefox, webkit } from "../support/engines.js";
import { expect, fileUrl, test } from "../support/fixtures.js";
import { mustSkip } from "../support/programs.js";
import { bundle, priceScript, script, widget } from "../support/server.js";

const shownTotal = () => {
  const root = document.querySelector("varmepris-calculator")?.shadowRoot;
  return ['[part="total"]', ".bill .sum td"].map((part) => root?.querySelector(part)?.textContent);
};
const shownFigures = () =>
  [...document.querySelectorAll("varmepris-calculator")].map(
    ({ shadowRoot }) => shadowRoot?.querySelector(".figure")?.textContent,
  );
const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
const looks = () => {
  const calculator = document.querySelector("varmepris-calculator");
  return [
    calculator.offsetWidth > 280,
    getComputedStyle(calculator.shadowRoot.querySelector('[part="total"]')).fontWeight,
  ];
};
const middleOfHeat = () => {
  const { shadowRoot } = document.querySelector("varmepris-calculator");
  const { x, y, width, height } = shadowRoot
    .querySelector('[name="heat_mwh"]')
    .getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
};

const ANSWERS =
  "heat_mwh=18&living_area_m2=130&pipe_m=10&used_mwh=8&read_on=31.3.2027&statement_year=2027&statement_total=13400&prices-on=2027-03-31";
/** `deciding.spec.js` has the arithmetic. */
const FIGURES = {
  price: "13.400 kr.",
  forecast: "ca. 14.600 kr.",
  statement: "stemmer med vores tal",
  switch: "ca. 550 kr.",
  cooling: "ikke noget",
  connect: "15.000 kr.",
  prices: "13.460 kr.",
};

for (const [name, start, needs] of [
  ["Firefox", firefox, []],
  ["WebKit", webkit, ["WebKitWebDriver", "xvfb-run"]],
]) {
  test(`each script, each tool and the offline page work in ${name}`, async ({
    host,
  }, testInfo) => {
    test.skip(mustSkip(...needs), `${needs} must be installed`);
    const browser = await start(testInfo.outputPath("profile"));
    console.log(browser.version);
    // The tariff lies elsewhere, so that the script must find its wasm by itself.
    host.files.set(
      "/tariffs/rmu-2024.toml",
      await (await fetch(`${host.dist}tariffs/rmu-2024.toml`)).text(),
    );
    const floated = `<div style="float: left">${widget("rmu-2024", "", "/")}</div>`;
    const imported = `<script type="module">import "${host.dist}varmepris.js"</script>`;
    const card = priceScript() + widget("rmu-2024", 'tool="price" values="heat_mwh=18.1"', "/");
    const pages = [script() + floated, imported + floated, bundle() + floated, card].map(
      (body, index) => () => `${host.page(body)}?${index}`,
    );
    try {
      for (const address of [...pages, () => `${fileUrl("dist/offline.html")}#tariff=rmu-2024`]) {
        await browser.open(address());
        await expect
          .poll(() => browser.evaluate(shownTotal), { timeout: 30_000 })
          .toEqual(["17.020 kr.", "17.020,00"]);
        expect(await browser.evaluate(looks)).toEqual([true, "700"]);
        // A click and typing replace an example, and the card's figure from the page too.
        await browser.click(...(await browser.evaluate(middleOfHeat)));
        await browser.type("20");
        await expect.poll(() => browser.evaluate(shownTotal)).toEqual(["18.350 kr.", "18.350,00"]);
      }
      host.files.set("/tariffs/choosing.toml", readFileSync("tests/data/choosing.toml"));
      const tools = Object.keys(FIGURES).map((tool) =>
        widget("choosing", `tool="${tool}" values="${ANSWERS}"`, "/"),
      );
      await browser.open(`${host.page(bundle() + tools.join(""))}?tools`);
      await expect
        .poll(() => browser.evaluate(shownFigures), { timeout: 30_000 })
        .toEqual(Object.values(FIGURES));
      expect(await browser.evaluate(overflow)).toBe(0);
    } finally {
      await browser.close();
    }
  });
}
