// Typing on a phone, and pages and servers that get in its way.

import { createServer } from "node:http";
import {
  OWN_TARIFF,
  SIMPLE_TARIFF,
  amount,
  expect,
  field,
  fill,
  inWinter2026,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { script, widget } from "../support/server.js";

const OWN = widget("own", "", "/");

test.beforeEach(({ host }) => host.files.set("/tariffs/own.toml", OWN_TARIFF));

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("typing replaces a figure that the visitor did not type, and adds to their own", async ({
    page,
    host,
  }) => {
    await inWinter2026(page);
    await page.goto(host.page(script() + OWN));
    const area = field(page, "living_area_m2");
    await area.tap();
    await area.tap();
    await page.keyboard.type("14");
    await field(page, "heat_mwh").tap();
    await area.tap();
    await page.keyboard.type("2");
    await expect(area).toHaveValue("142");

    await (await unfold(page, "kender ikke")).getByRole("button", { name: "Lejlighed" }).tap();
    await expect(area).toHaveValue("142");
    await field(page, "heat_mwh").tap();
    await page.keyboard.type("12");
    // (12 × 520 + 142 × 18.50 + 750) × 1.25
    await expect(total(page)).toCost("12.021,25 kr.");
  });

  test("the total is in sight as the last figure is typed", async ({ page, host }) => {
    await inWinter2026(page);
    await page.goto(host.page(script() + OWN));
    // The keyboard leaves this much of the screen.
    await page.setViewportSize({ width: 360, height: 340 });
    const typeInMiddle = async (name, text) => {
      await field(page, name).evaluate((input) => input.scrollIntoView({ block: "center" }));
      await field(page, name).pressSequentially(text);
    };
    await unfold(page, "kender ikke");
    await field(page, "estimate_from").selectOption("oil");
    await typeInMiddle("oil_l", "2000");
    // (17.675 × 520 + 130 × 18.50 + 750) × 1.25
    await expect(total(page)).toHaveText("ca. 15.400 kr.");
    await expect(total(page)).toBeInViewport({ ratio: 1 });

    await unfold(page, "Temperaturer");
    await typeInMiddle("return_c", "47");
    // A tenth of the heat is added.
    await expect(page.locator("[open] .echo")).toHaveText("ca. 16.600 kr. om året");
    await expect(page.locator("[open] .echo")).toBeInViewport({ ratio: 1 });
  });
});

/** Does to each text what Chrome's translator does, and leaves the words as they are. */
function translate() {
  const roots = [document.body, document.querySelector("varmepris-calculator")?.shadowRoot];
  for (const parent of roots.flatMap((root) => [...(root?.querySelectorAll("*") ?? [])])) {
    if (parent.closest("font, style, script, option, textarea, svg, [translate=no]")) continue;
    for (const text of [...parent.childNodes].filter(
      (node) => node instanceof Text && node.data.trim(),
    )) {
      const font = document.createElement("font");
      font.textContent = text.data;
      text.replaceWith(font);
    }
  }
}

test("a translated calculator says what an untranslated one does", async ({ page, host }) => {
  await inWinter2026(page);
  const values =
    'values="open=forecast,statement,insights,switch,instalments&current_heating=gas&gas_m3=1800"';
  await page.goto(host.page(script() + widget("own", values, "/").repeat(2)));
  const calculators = page.locator('[part="calculator"]');
  await expect(total(page)).toHaveCount(2);
  for (const answers of [
    {
      heat_mwh: "16",
      living_area_m2: "142",
      used_mwh: "15",
      read_on: "1. december",
      planned_on_account: "9000",
    },
    { heat_mwh: "21", planned_on_account: "22.000", paid_on_account: "9000", gas_m3: "2400" },
  ]) {
    await page.evaluate(translate);
    for (const calculator of await calculators.all()) await fill(calculator, answers);
  }
  await expect(amount(calculators.last())).toHaveCount(5);
  await expect(calculators.first().locator("font").first()).toBeAttached();
  await expect(async () => {
    const [translated, plain] = await calculators.allTextContents();
    expect(translated).toBe(plain);
  }).toPass({ timeout: 10_000 });
});

test("a translated search and ranking keep each name with its link and its figure", async ({
  page,
  host,
}) => {
  await inWinter2026(page);
  const shown = async (isTranslated, address, input, texts, result) => {
    await page.goto("about:blank");
    await page.goto(`${host.dist}index.html#${address}`);
    let before = "";
    for (const text of texts) {
      await page.locator(input).fill(text);
      await expect(page.locator(`${result} li`).first()).toBeVisible();
      await expect(page.locator(result)).not.toHaveText(before);
      before = await page.locator(result).textContent();
      if (isTranslated) await page.evaluate(translate);
    }
    return page.locator("main").textContent();
  };
  for (const visit of [
    ["", "#town", ["kø", "vejle"], ".finder"],
    ["view=compare&tariff=koge-fjernvarme", '[name="heat_mwh"]', ["40", "4"], ".ranking"],
  ])
    expect(await shown(true, ...visit)).toBe(await shown(false, ...visit));
});

test("a page that is left open follows the day, and keeps the answers", async ({ page, host }) => {
  host.files.set(new URL("tariffs/own.toml", host.dist).pathname, OWN_TARIFF);
  await page.clock.install();
  for (const address of [host.page(script() + OWN), `${host.dist}index.html#tariff=own`]) {
    await page.clock.setSystemTime("2026-12-31T23:50:00");
    await page.goto(address);
    await fill(page, { heat_mwh: "10", living_area_m2: "100" });
    await expect(total(page)).toCost("9.750,00 kr.");
    await page.clock.fastForward("11:00");
    // (5,600 + 1,875 + 800) × 1.25
    await expect(total(page)).toCost("10.343,75 kr.");
    await expect(field(page, "prices-on").locator(":checked")).toHaveText(
      "Fra 1. januar 2027 (nu)",
    );
  }
});

test("a new tariff shows although the server dates it before the old one", async ({
  page,
  host,
}) => {
  let tariff = SIMPLE_TARIFF;
  const server = createServer((request, response) => {
    const status = request.headers["if-modified-since"] ? 304 : 200;
    response.writeHead(status, {
      "Last-Modified": "Thu, 24 Dec 2026 11:00:00 GMT",
      "Access-Control-Allow-Origin": "*",
    });
    response.end(status === 200 ? tariff : undefined);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const address = host.page(
      script() + widget("a", "", `http://127.0.0.1:${server.address().port}/`),
    );
    await page.goto(address);
    await expect(total(page)).toCost("18.100,00 kr.");
    tariff = SIMPLE_TARIFF.replace("800.00", "400.00");
    await page.goto(`${address}?again`);
    await expect(total(page)).toCost("9.050,00 kr.");
  } finally {
    server.close().closeAllConnections();
  }
});

test("the page's shortcuts take no key from a field, but Escape reaches it", async ({
  page,
  host,
}) => {
  await inWinter2026(page);
  const shortcut = `<script>addEventListener("keydown", (event) => {
    window.heard = event.key;
    if (event.key === "/" && !event.target.matches("input")) event.preventDefault();
  })</script>`;
  await page.goto(host.page(script() + shortcut + widget("own", 'tool="forecast"', "/")));
  await field(page, "read_on").pressSequentially("1/12-26");
  await expect(field(page, "read_on")).toHaveAccessibleDescription(/1\. december 2026/);
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => window.heard)).toBe("Escape");
});

test("the iframe page gives English for any language but Danish", async ({ page, host }) => {
  await page.goto(`${host.dist}iframe.html?tariff=rmu-2024&lang=de`);
  await expect(total(page)).toCost("17,020.00 kr.");
});
