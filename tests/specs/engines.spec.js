// Smoke tests in the other browser engines.

import { firefox, webkit } from "../support/engines.js";
import { expect, fileUrl, test } from "../support/fixtures.js";
import { mustSkip } from "../support/programs.js";
import { bundle, script, widget } from "../support/server.js";

const shownTotal = () =>
  document.querySelector("varmepris-calculator")?.shadowRoot?.querySelector('[part="total"]')
    ?.textContent;
const looks = () => {
  const calculator = document.querySelector("varmepris-calculator");
  return [
    calculator.offsetWidth > 280,
    getComputedStyle(calculator.shadowRoot.querySelector('[part="total"]')).fontWeight,
  ];
};
const selectHeat = () => {
  const input = document
    .querySelector("varmepris-calculator")
    .shadowRoot.querySelector('[name="heat_mwh"]');
  input.focus();
  input.select();
};

for (const [name, start, needs] of [
  ["Firefox", firefox, []],
  ["WebKit", webkit, ["WebKitWebDriver", "xvfb-run"]],
]) {
  test(`the widget, the bundle and the offline page work in ${name}`, async ({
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
    const pages = [script(), imported, bundle()].map(
      (tag, index) => () => `${host.page(tag + floated)}?${index}`,
    );
    try {
      for (const address of [...pages, () => `${fileUrl("dist/offline.html")}#tariff=rmu-2024`]) {
        await browser.open(address());
        await expect
          .poll(() => browser.evaluate(shownTotal), { timeout: 30_000 })
          .toBe("17.020,00 kr.");
        expect(await browser.evaluate(looks)).toEqual([true, "700"]);
        await browser.evaluate(selectHeat);
        await browser.type("20");
        await expect.poll(() => browser.evaluate(shownTotal)).toBe("18.350,00 kr.");
      }
    } finally {
      await browser.close();
    }
  });
}
