import { writeFile } from "node:fs/promises";
import { source } from "../support/clerk.js";
import {
  ALL_OPEN,
  SIMPLE_TARIFF,
  command,
  expect,
  field,
  fileUrl,
  test,
  total,
  watchMemory,
} from "../support/fixtures.js";
import { script, widget } from "../support/server.js";

const MARKUP = "</script><img src=x onerror=window.ran=1><a href=javascript:window.ran=1>x</a><!--";

const HOSTILE = `${SIMPLE_TARIFF.replace("Prøve Fjernvarme", MARKUP).replace("vat_percent", `source = "${MARKUP}"\nvat_percent`).replace('"Varme"', `"${MARKUP}"`)}
help = "${MARKUP}"
when = "kind = 'a'"

[question.kind]
type = "choice"
main = true
label = "${MARKUP}"
choices = { a = "${MARKUP}" }
default = "a"

[[note]]
text = "${MARKUP}"
`;

async function expectInert(page) {
  await expect(page.getByText(MARKUP.slice(0, 30)).first()).toBeVisible();
  await expect(page.locator('img, a[href^="javascript"]')).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
}

test("markup in a tariff stays text in the widget", async ({ page, host }) => {
  host.files.set("/tariffs/x.toml", HOSTILE);
  await page.goto(host.page(script() + widget("x", `values="${ALL_OPEN}"`, "/")));
  await expect(total(page)).toCost("18.100,00 kr.");
  await expectInert(page);
});

test("and in the editor, its snippet and its offline page", async ({ page, host }, testInfo) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await (await source(page)).fill(HOSTILE);
  await expectInert(page);
  await page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();
  await expect(page.locator(".snippet").last()).toContainText(/tariffs\/[a-z0-9-]+\.toml">/);
  await expectInert(page);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "offline-side" }).click(),
  ]);
  await file.saveAs(testInfo.outputPath("own.html"));
  await page.goto(fileUrl(testInfo.outputPath("own.html")));
  await expectInert(page);
});

test("and in the exported offline page", async ({ page }, testInfo) => {
  await writeFile(testInfo.outputPath("x.toml"), HOSTILE);
  command("export", testInfo.outputPath("x.toml"), "--out", testInfo.outputPath("out"));
  await page.goto(fileUrl(testInfo.outputPath("out/offline.html")));
  await expect(total(page)).toCost("18.100,00 kr.");
  await expectInert(page);
});

test("markup in a link stays text", async ({ page, host }) => {
  await page.goto(
    `${host.dist}index.html#${new URLSearchParams({ tariff: MARKUP, view: MARKUP, heat_mwh: MARKUP, [MARKUP]: "javascript:1" })}`,
  );
  await expectInert(page);
});

test(
  "the deepest formulas do not overflow the widget's stack",
  { tag: "@shipped" },
  async ({ page, host }) => {
    const values = Array.from(
      { length: 198 },
      (_, n) => `[value.v${n}]\nformula = "${n < 197 ? `v${n + 1}` : "heat_mwh"}"\n`,
    ).join("");
    const long = `[[charge]]\nlabel = "x"\namount = "${"0+".repeat(199)}0"\n`;
    host.files.set("/tariffs/x.toml", SIMPLE_TARIFF.replace('"heat_mwh"', '"v0"') + long + values);
    await page.goto(host.page(script() + widget("x", `values="${ALL_OPEN}"`, "/")));
    await expect(total(page)).toCost("18.100,00 kr.");
  },
);

test(
  "adding and removing it 1,000 times leaves its memory flat",
  { tag: "@shipped" },
  async ({ page, host }) => {
    await watchMemory(page);
    await page.goto(host.page(script() + widget("rmu-2024", 'values="return_c=40&open=insights"')));
    await expect(total(page)).toBeVisible();
    const cycle = (times) =>
      page.evaluate(async (times) => {
        for (let round = 0; round < times; round++) {
          const old = document.querySelector("varmepris-calculator");
          old.replaceWith(old.cloneNode());
          await new Promise((resolve) =>
            document.addEventListener("varmepris-result", resolve, { once: true }),
          );
        }
        return window.memories[0].buffer.byteLength;
      }, times);
    const warm = await cycle(50);
    // The allocator's own rounding may add one page of memory.
    expect((await cycle(1000)) - warm).toBeLessThanOrEqual(65536);
  },
);

test("typing 10,000 times leaves its memory flat", { tag: "@shipped" }, async ({ page, host }) => {
  await watchMemory(page);
  await page.goto(host.page(script() + widget("rmu-2024", 'values="return_c=40&open=insights"')));
  await expect(total(page)).toBeVisible();
  const type = (times) =>
    field(page, "heat_mwh").evaluate(async (input, times) => {
      for (let round = 1; round <= times; round++) {
        input.value = round % 10 === 5 ? "x" : `${round % 90},${round % 7}`;
        input.dispatchEvent(new Event("input"));
        await new Promise((resolve) =>
          round % 20 ? queueMicrotask(resolve) : setTimeout(resolve),
        );
      }
      return window.memories[0].buffer.byteLength;
    }, times);
  const warm = await type(1000);
  expect((await type(10_000)) - warm).toBeLessThanOrEqual(65536);
  // 10,4 MWh: (5,824 + 2,730 + 750 + 10.4 × 7.5 × 3.08) × 1.25
  await expect(total(page)).toCost("11.930,30 kr.");
});
