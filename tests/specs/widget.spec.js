import axe from "axe-core";
import {
  SIMPLE_TARIFF,
  consoleErrors,
  expect,
  field,
  fill,
  overflow,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { FOLDER, script, startHost, widget } from "../support/server.js";

const RMU = widget("rmu-2024");
const element = (page) => page.locator("varmepris-calculator");
const setAttribute = (page, name, value) =>
  element(page).evaluate((host, pair) => host.setAttribute(...pair), [name, value]);

test("attributes take effect when they change, and typing survives what it can", async ({
  page,
  host,
}) => {
  await page.goto(
    host.page(script() + widget("rmu-2024", 'values="heat_mwh=20&living_area_m2=130"'), {
      lang: "en-GB",
    }),
  );
  await expect(total(page)).toCost("18,350.00 kr.");
  await field(page, "heat_mwh").fill("18.1");
  await setAttribute(page, "lang", "da");
  await expect(total(page)).toCost("17.020,00 kr.");
  await setAttribute(page, "tariff", `${FOLDER}tariffs/koege-2020.toml`);
  await expect(total(page)).toCost("15.196,88 kr.");
  await setAttribute(page, "values", "heat_mwh=850&price_agreement=true");
  await expect(total(page)).toCost("595.532,60 kr.");
  await setAttribute(page, "sections", "connect prices");
  await expect(page.locator('[part="section"] > summary')).toHaveText([
    /tilsluttet/,
    /Alle priser/,
  ]);
  await expect(page.locator(".working")).toHaveCount(0);
});

test("it follows the page's language", async ({ page, host }) => {
  await page.goto(host.page(script() + RMU));
  await expect(total(page)).toCost("17.020,00 kr.");
  await page.evaluate(() => (document.documentElement.lang = "en"));
  await expect(total(page)).toCost("17,020.00 kr.");
});

test("the tariff can be written inside it", async ({ page, host }) => {
  await page.goto(
    host.page(
      `${script()}<varmepris-calculator><script type="application/toml">${SIMPLE_TARIFF}</script></varmepris-calculator>`,
    ),
  );
  await expect(total(page)).toCost("18.100,00 kr.");
  await element(page).evaluate(
    (host) => (host.firstChild.textContent = host.firstChild.textContent.replace("800", "400")),
  );
  await expect(total(page)).toCost("9.050,00 kr.");
});

test("a tariff in UTF-16 or Windows-1252 reads the same", async ({ page, host }) => {
  const windows = SIMPLE_TARIFF.replaceAll("\n", "\r\n");
  host.files
    .set("/tariffs/a.toml", Buffer.from(`\ufeff${windows}`, "utf16le"))
    .set("/tariffs/b.toml", Buffer.from(windows, "latin1"));
  await page.goto(host.page(script() + widget("a", "", "/") + widget("b", "", "/")));
  await expect(page.getByRole("heading", { level: 2 })).toHaveText([
    "Prøve Fjernvarme",
    "Prøve Fjernvarme",
  ]);
});

test("next-tariff takes over inside a statement", async ({ page, host }) => {
  host.files
    .set("/tariffs/a.toml", SIMPLE_TARIFF)
    .set("/b.toml", SIMPLE_TARIFF.replace("2020-01", "2020-07").replace("800", "1600"));
  await page.goto(
    host.page(script() + widget("a", 'next-tariff="/b.toml" values="heat_mwh=10"', "/")),
  );
  const section = await unfold(page, "årsopgørelse");
  await fill(section, { paid_on_account: "15000", before_change_mwh: "6" });
  // 6 × 1,000 + 4 × 2,000 − 15,000
  await expect(section.locator('[part="headline"]')).toContainText(/Du får tilbage\s*1\.000 kr\./);
});

test("it fires the first result and every change", async ({ page, host }) => {
  await page.addInitScript(() => {
    window.heard = [];
    for (const type of ["varmepris-result", "varmepris-invalid"]) {
      document.addEventListener(type, ({ detail, composed }) =>
        window.heard.push([detail?.total ?? type, detail?.lines[0].price, composed]),
      );
    }
  });
  await page.goto(host.page(script() + RMU));
  await field(page, "heat_mwh").fill("20");
  await unfold(page, "Alle priser");
  await field(page, "heat_mwh").fill("x");
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual([
      ["17020.00", "560.00", true],
      ["18350.00", "560.00", true],
      ["varmepris-invalid", undefined, true],
    ]);
});

const measure = (page) =>
  page
    .locator('[part="total"], input:visible, td:visible')
    .evaluateAll((all) =>
      all.map((one) => [
        Math.round(one.getBoundingClientRect().width),
        Math.round(one.getBoundingClientRect().height),
        getComputedStyle(one).fontSize,
      ]),
    );

for (const css of [
  "* { all: revert }",
  "html { font-size: 62.5% }",
  "*, ::before { box-sizing: border-box; margin: 0; padding: 0; border: 0 } body { line-height: 3; text-align: center; letter-spacing: 4px; text-transform: uppercase; white-space: nowrap } input, table, p { display: none !important }",
]) {
  test(`the host's "${css.slice(0, 28)}" cannot break it`, async ({ page, host }) => {
    await page.goto(
      host.page(`${script()}<div style="width: 600px; font-family: serif">${RMU}</div>`),
    );
    await expect(total(page)).toCost("17.020,00 kr.");
    const before = await measure(page);
    await page.addStyleTag({ content: css });
    expect(await measure(page)).toEqual(before);
  });
}

test("it is themed by variables and parts, inherits the font, and leaks nothing", async ({
  page,
  host,
}) => {
  const head =
    "<style>body { font-family: Georgia } varmepris-calculator { --varmepris-radius: 3px; --varmepris-accent: rgb(200, 0, 0) } ::part(total) { color: rgb(1, 2, 3) }</style>";
  await page.goto(
    host.page(
      `${script()}<p id="own" class="warning">Host</p>${widget("rmu-2024", 'values="open=insights"')}`,
      { head },
    ),
  );
  await expect(total(page)).toHaveCSS("color", "rgb(1, 2, 3)");
  await expect(field(page, "heat_mwh")).toHaveCSS("font-family", "Georgia");
  await expect(field(page, "heat_mwh")).toHaveCSS("border-radius", "3px");
  await expect(page.locator(".bar").first()).toHaveCSS("fill", "rgb(200, 0, 0)");
  await expect(page.locator("#own")).toHaveCSS("padding-left", "0px");
  expect(
    await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]),
  ).toEqual([1, 0]);
});

test("it lays out by its own width", async ({ page, host }) => {
  await page.goto(
    host.page(
      `${script()}<div style="width: 320px">${RMU}</div><div style="display: flex">${RMU}</div>`,
    ),
  );
  const isBeside = async (one) =>
    (await total(one).boundingBox()).x > (await field(one, "heat_mwh").boundingBox()).x + 200;
  expect([await isBeside(element(page).first()), await isBeside(element(page).last())]).toEqual([
    false,
    true,
  ]);
  expect(
    await element(page)
      .first()
      .evaluate((host) => host.scrollWidth),
  ).toBe(320);
  expect(await overflow(page)).toBe(0);
});

test("it is readable on a dark page", async ({ page, host }) => {
  const head = "<style>body { background: #111; color: #eee }</style>";
  await page.goto(
    host.page(
      script() +
        widget("rmu-2024", 'values="return_c=x"') +
        widget("rmu-2024", 'values="return_c=41&open=insights"'),
      { head },
    ),
  );
  await expect(total(page)).toHaveText(["–", /kr/]);
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["color-contrast"] }),
  );
  expect([violations, passes.length]).toEqual([[], 1]);
});

test("several share one download and keep their own answers", async ({ page, host }) => {
  await page.goto(host.page(script() + script() + RMU + RMU + widget("koege-2020")));
  await field(element(page).first(), "heat_mwh").fill("20");
  await expect(total(page)).toCost(["18.350,00 kr.", "17.020,00 kr.", "15.196,88 kr."]);
  const own = host.requests
    .filter((path) => path.startsWith(FOLDER))
    .map((path) => path.slice(FOLDER.length));
  expect(own.sort()).toEqual([
    "tariffs/koege-2020.toml",
    "tariffs/rmu-2024.toml",
    "varmepris.js",
    "varmepris.wasm",
  ]);
});

test("it can be moved, removed and added again, even from its own event", async ({
  page,
  host,
}) => {
  await page.goto(host.page(`${script()}${RMU}<div id="there"></div>`));
  await field(page, "heat_mwh").fill("20");
  const handle = await element(page).elementHandle();
  await handle.evaluate((host) => document.getElementById("there").append(host));
  await expect(total(page.locator("#there"))).toCost("18.350,00 kr.");
  await handle.evaluate((host) =>
    host.addEventListener("varmepris-result", () => host.remove(), { once: true }),
  );
  await field(page, "heat_mwh").fill("18,1");
  await expect(element(page)).toHaveCount(0);
  // This is long enough for the removed calculator's typing timer to run.
  await page.waitForTimeout(1100);
  await handle.evaluate((host) => document.body.append(host));
  await field(page, "living_area_m2").fill("0");
  // (10,136 + 750) × 1.25
  await expect(total(page)).toCost("13.607,50 kr.");
});

test("it leaves the host's form, address, title and storage alone", async ({
  page,
  host,
  context,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const form = `<form action="/sent" oninput="window.touched = true" onkeydown="if (event.key === 'Enter') this.submit()"><input name="own" value="1">${RMU}<button>Send</button></form>`;
  const address = host.page(script() + form);
  await page.goto(address);
  await field(page, "heat_mwh").fill("20");
  await field(page, "heat_mwh").press("Enter");
  await (await unfold(page, "kender ikke")).getByRole("button", { name: /Hus/ }).click();
  await expect(total(page)).toCost("17.020,00 kr.");
  const state = await page.evaluate(async () => [
    [...new FormData(document.forms[0]).keys()],
    [location.href, document.title, window.touched ?? false],
    [localStorage.length, sessionStorage.length, (await indexedDB.databases()).length],
  ]);
  expect(state).toEqual([["own"], [address, "Host", false], [0, 0, 0]]);
  expect(await context.cookies()).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(host.dist))).toEqual([address]);
});

test("it works under a strict Content-Security-Policy, with .wasm served as the wrong type", async ({
  page,
  host,
}) => {
  host.headers["Content-Security-Policy"] =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  host.types[".wasm"] = "text/plain";
  await page.addInitScript(() =>
    document.addEventListener(
      "securitypolicyviolation",
      (event) => (window.blocked = event.violatedDirective),
    ),
  );
  await page.goto(host.page(script() + widget("rmu-2024", 'values="return_c=30&open=insights"')));
  await expect(total(page)).toCost("17.020,00 kr.");
  await expect(total(page)).toHaveCSS("font-weight", "700");
  await expect(page.getByRole("img")).toBeVisible();
  expect(await page.evaluate(() => window.blocked)).toBeUndefined();
});

test("it works from a second origin with CORS", async ({ page, host }) => {
  const other = await startHost();
  other.headers["Access-Control-Allow-Origin"] = "*";
  await page.goto(host.page(script(other.dist) + widget("rmu-2024", "", other.dist)));
  await expect(total(page)).toCost("17.020,00 kr.");
  other.close();
});

for (const width of [360, 1280]) {
  test(`it holds its place while loading, at ${width} px`, async ({ page, host }) => {
    let release;
    host.files.set("/tariffs/slow.toml", new Promise((resolve) => (release = resolve)));
    await page.setViewportSize({ width, height: 740 });
    await page.goto(
      host.page(script() + widget("slow", "", "/"), {
        head: "<style>body { font-family: sans-serif }</style>",
      }),
    );
    await expect(page.getByText("Henter prisberegneren")).toBeVisible();
    const held = (await element(page).boundingBox()).height;
    release(await (await page.request.get(`${host.dist}tariffs/rmu-2024.toml`)).text());
    await expect(total(page)).toBeVisible();
    expect(Math.abs((await element(page).boundingBox()).height / held - 1)).toBeLessThan(0.2);
  });
}

for (const [name, body, cause] of [
  ["missing", undefined, /gave HTTP 404/],
  [
    "broken",
    SIMPLE_TARIFF.replace("800.00", "800,00"),
    /line 10: Open the file in the editor.*800,00/s,
  ],
  ["an error page", "<!doctype html><h1>Sign in</h1>", /This is a web page/],
]) {
  test(`a tariff that is ${name} gives a calm message, and the others go on`, async ({
    page,
    host,
  }) => {
    const errors = consoleErrors(page);
    host.files.set("/tariffs/bad.toml", body);
    await page.goto(host.page(script() + widget("bad", "", "/") + RMU));
    await expect(element(page).first()).toHaveText(
      "Prisberegneren kan ikke vises lige nu. Prøv igen senere.",
    );
    await field(page, "heat_mwh").fill("20");
    await expect(total(page)).toCost("18.350,00 kr.");
    expect(errors.join()).toMatch(cause);
  });
}

test("blocked WebAssembly gives a calm message, and the cause in the console", async ({
  page,
  host,
}) => {
  const errors = consoleErrors(page);
  host.headers["Content-Security-Policy"] = "default-src 'self'";
  await page.goto(host.page(script() + RMU, { lang: "en" }));
  await expect(page.getByText("cannot be shown right now")).toBeVisible();
  expect(errors.join()).toMatch(/must allow 'wasm-unsafe-eval'/);
});

test("the iframe page works bare, and can follow its content's height", async ({ page, host }) => {
  const other = await startHost();
  other.headers["Content-Security-Policy"] =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await page.goto(`${other.dist}iframe.html`);
  await expect(total(page)).toCost("9.796,00 kr.");

  const source = `${other.dist}iframe.html?tariff=rmu-2024&lang=en&heat_mwh=20`;
  await page.goto(
    host.page(
      `<iframe src="${source}" width="500"></iframe><script src="${other.dist}iframe-height.js"></script>`,
    ),
  );
  const frame = page.frameLocator("iframe");
  await expect(total(frame)).toCost("18,350.00 kr.");
  const spare = () =>
    frame
      .locator("html")
      .evaluate((html) => Math.abs(html.getBoundingClientRect().height - innerHeight));
  await expect.poll(spare).toBeLessThan(2);
  await unfold(frame, "All prices");
  await expect(frame.getByText("Exit fee over")).toBeAttached();
  await expect.poll(spare).toBeLessThan(2);

  await page.goto(`${other.dist}iframe.html?tariff=${host.dist}tariffs/rmu-2024.toml`);
  await expect(page.getByText("kan ikke vises")).toBeVisible();
  other.close();
});

test("a doubt offers its correction at the field, in any section", async ({ page, host }) => {
  await page.goto(
    host.page(
      script() +
        widget("rmu-2024", 'values="heat_mwh=181&living_area_m2=130&return_c=0&open=statement"'),
      { lang: "en" },
    ),
  );
  await page.getByRole("button", { name: "Use 18.1 MWh" }).first().click();
  await page.getByRole("button", { name: "Clear the figure" }).first().click();
  await expect(total(page)).toCost("17,020.00 kr.");
  await expect(page.getByText("unusual")).toHaveCount(0);

  await field(page, "paid_on_account").fill("13.000");
  await page.getByRole("button", { name: "Use 13,000 kr." }).click();
  await expect(page.locator('[part="amount"]')).toHaveText("4,020 kr.");
});
