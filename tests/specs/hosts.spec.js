// The widget on pages as they come: their layouts, optimisers, consent tools and older browsers.

import { readFileSync } from "node:fs";
import {
  SIMPLE_TARIFF,
  consoleErrors,
  expect,
  field,
  overflow,
  test,
  total,
} from "../support/fixtures.js";
import { FOLDER, bundle, script, startHost, widget } from "../support/server.js";
import { toBytes, toText } from "../../web/base85.js";

const RMU = widget("rmu-2024");
const TOTAL = "17.020,00 kr.";
const built = (name) => readFileSync(`dist/${name}`, "utf8");
const element = (page) => page.locator("varmepris-calculator");

const LAYOUTS = {
  "a flex item": `<div style="display: flex"><div>${RMU}</div></div>`,
  "a centred column": `<div style="display: flex; flex-direction: column; align-items: center"><div>${RMU}</div></div>`,
  "a centred grid": `<div style="display: grid; place-items: center"><div>${RMU}</div></div>`,
  "a float": `<div style="float: left">${RMU}</div>`,
  "an inline block": `<div style="display: inline-block">${RMU}</div>`,
  "a table cell": `<table><tr><td>${RMU}</td></tr></table>`,
  "a dialog": `<dialog open>${RMU}</dialog>`,
  "a positioned box": `<div style="position: absolute">${RMU}</div>`,
};

for (const [width, least] of [
  [360, 280],
  [1280, 900],
]) {
  test(`it takes the room there is wherever the page shrinks to fit, at ${width} px`, async ({
    page,
    host,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const [name, layout] of Object.entries(LAYOUTS)) {
      await page.goto(host.page(bundle() + layout));
      await expect(total(page)).toCost(TOTAL);
      expect((await element(page).boundingBox()).width, name).toBeGreaterThan(least);
      expect(await overflow(page), name).toBe(0);
    }
  });
}

test("the bundle asks for nothing but the tariff, under a strict policy and with no media types", async ({
  page,
  host,
}) => {
  host.headers["Content-Security-Policy"] =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  delete host.types[".js"];
  await page.addInitScript(() =>
    document.addEventListener(
      "securitypolicyviolation",
      (event) => (window.blocked = event.violatedDirective),
    ),
  );
  await page.goto(host.page(bundle() + RMU));
  await expect(total(page)).toCost(TOTAL);
  await expect(total(page)).toHaveCSS("font-weight", "700");
  expect(host.requests.filter((path) => path.startsWith(FOLDER))).toEqual([
    `${FOLDER}varmepris.bundle.js`,
    `${FOLDER}tariffs/rmu-2024.toml`,
  ]);
  expect(await page.evaluate(() => window.blocked)).toBeUndefined();
});

test("the bundles are ASCII in short strings, and bytes of any length come back from the text", () => {
  for (const name of ["varmepris.bundle.js", "varmepris.price.js", "varmepris.check.js"]) {
    expect(built(name)).not.toMatch(/[^\n -~]|<\/script|<!--/);
    // The minifiers of WordPress plugins rewrite the inside of a longer string.
    const longest = built(name)
      .split('"')
      .reduce((most, text) => Math.max(most, text.length), 0);
    expect(longest, name).toBeLessThanOrEqual(60_000);
  }
  for (const bytes of [[], [0], [255, 255], [1, 2, 3], [255, 255, 255, 255], [0, 0, 0, 0, 128]]) {
    expect([...toBytes(toText(Uint8Array.from(bytes)))]).toEqual(bytes);
  }
});

for (const name of ["varmepris.js", "varmepris.bundle.js"]) {
  const OPTIMISED = {
    "as a classic script in the head": () => `<script src="${FOLDER}${name}?ver=2"></script>`,
    "as a module": () => `<script type="module" src="${FOLDER}${name}?ver=2"></script>`,
    "imported by another script": () => `<script type="module">import("${FOLDER}${name}")</script>`,
    "moved to a cache folder": ({ files }) => {
      files.set("/cache/1f.js", built(name));
      return '<script type="module" src="/cache/1f.js"></script>';
    },
    "joined to sloppy scripts": ({ files }) => {
      files.set("/cache/all.js", `${built(name)}leaked = 1\n${built(name)}`);
      return '<script defer src="/cache/all.js"></script>';
    },
    "written into the page": () => `<script>${built(name)}</script>`,
  };
  test(`${name} starts whatever an optimiser does to it`, async ({ page, host }) => {
    for (const [how, head] of Object.entries(OPTIMISED)) {
      await page.goto(host.page(RMU, { head: head(host) }));
      await expect(total(page), how).toCost(TOTAL);
    }
  });
}

test("with no tariff to go by, the script finds its wasm as a module too, and on another origin", async ({
  page,
  host,
}) => {
  const other = await startHost();
  other.headers["Access-Control-Allow-Origin"] = "*";
  const inline = `<varmepris-calculator><script type="application/toml">${SIMPLE_TARIFF}</script></varmepris-calculator>`;
  await page.goto(
    host.page(`<script type="module">import "${other.dist}varmepris.js"</script>${inline}`),
  );
  await expect(total(page)).toCost("18.100,00 kr.");
  other.close();
});

test("a tariff inside the element is not read until all of it has arrived", async ({
  page,
  host,
}) => {
  let release;
  host.files.set("/slow.js", new Promise((resolve) => (release = resolve)));
  const fee = '[[charge]]\nlabel = "Abonnement"\namount = 800.00\n';
  await page.addInitScript(() =>
    document.addEventListener("varmepris-result", ({ detail }) =>
      (window.totals ??= []).push(detail.total),
    ),
  );
  const rest = `<script src="/slow.js"></script><script>document.getElementById("tariff").append(${JSON.stringify(fee)})</script>`;
  const body = `<varmepris-calculator><script id="tariff" type="application/toml">${SIMPLE_TARIFF}</script>${rest}</varmepris-calculator>`;
  await page.goto(
    host.page(body, { head: `<script src="${FOLDER}varmepris.bundle.js"></script>` }),
    { waitUntil: "commit" },
  );
  await expect(page.getByText("Henter prisberegneren")).toBeVisible();
  await page.waitForTimeout(1000);
  release("");
  // (18.1 × 800 + 800) × 1.25
  await expect.poll(() => page.evaluate(() => window.totals)).toEqual(["19100.00"]);
});

test("a lazy one waits until it nears the screen", async ({ page, host }) => {
  const address = host.page(
    `${script()}<div style="height: 5000px"></div>${widget("rmu-2024", 'loading="lazy"')}`,
  );
  for (const wake of [
    () => page.mouse.wheel(0, 3900),
    () => element(page).evaluate((lazy) => lazy.removeAttribute("loading")),
  ]) {
    await page.goto("about:blank");
    host.requests.length = 0;
    await page.goto(address);
    await expect(page.getByText("Henter prisberegneren")).toBeAttached();
    await page.waitForTimeout(500);
    expect(host.requests.filter((path) => path.startsWith(FOLDER))).toEqual([
      `${FOLDER}varmepris.js`,
    ]);
    await wake();
    await expect(total(page)).toCost(TOTAL);
    await expect(element(page)).not.toBeInViewport();
  }
});

test("a sandboxed iframe says something, with scripts or without", async ({ page, host }) => {
  const errors = consoleErrors(page);
  const frame = (sandbox) => `<iframe sandbox="${sandbox}" src="${FOLDER}iframe.html"></iframe>`;
  await page.goto(host.page(frame("") + frame("allow-scripts")));
  await expect(
    page.frameLocator("iframe >> nth=0").getByText("Her vises prisberegneren"),
  ).toBeVisible();
  await expect(
    page.frameLocator("iframe >> nth=1").getByText("kan ikke vises lige nu"),
  ).toBeVisible();
  expect(errors.join()).toContain("needs allow-same-origin");
});

test("it is styled without constructed stylesheets", async ({ page, host }) => {
  await page.addInitScript(() => {
    for (const { prototype } of [Document, ShadowRoot]) delete prototype.adoptedStyleSheets;
    window.CSSStyleSheet = () => {};
  });
  for (const address of [host.page(script() + RMU), `${host.dist}index.html#tariff=rmu-2024`]) {
    await page.goto(address);
    await expect(total(page)).toCost(TOTAL);
    await expect(total(page)).toHaveCSS("font-weight", "700");
    await expect(element(page).locator("style")).toHaveCount(1);
  }
});

for (const feature of ["WebAssembly", "DecompressionStream"]) {
  test(`a browser without ${feature} is told to try another`, async ({ page, host }) => {
    const errors = consoleErrors(page);
    await page.addInitScript((feature) => delete window[feature], feature);
    await page.goto(host.page(bundle() + RMU));
    await expect(page.getByText("kan ikke vises i denne browser")).toBeVisible();
    expect(errors.join()).toContain(`lacks ${feature}`);
  });
}

test("a browser whose WebAssembly is too old is told to try another", async ({ page, host }) => {
  const errors = consoleErrors(page);
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    const refuse = () => Promise.reject(new WebAssembly.CompileError("unknown type"));
    // Only a module that is nothing but its 8-byte header runs.
    Object.assign(WebAssembly, {
      compile: refuse,
      compileStreaming: refuse,
      instantiate: (bytes) => (bytes.length === 8 ? instantiate(bytes) : refuse()),
    });
  });
  for (const loader of [bundle(), script()]) {
    await page.goto(host.page(loader + RMU));
    await expect(page.getByText("kan ikke vises i denne browser")).toBeVisible();
    expect(errors.splice(0).join()).toContain("WebAssembly is too old");
  }
});

test("without color-mix, fields keep their border and focus ring", async ({ page, host }) => {
  host.files.set(
    `${FOLDER}varmepris.js`,
    built("varmepris.js").replaceAll("color-mix(", "unknown-mix("),
  );
  await page.goto(host.page(script() + RMU));
  const input = field(page, "heat_mwh");
  await input.focus();
  await expect(input).toHaveCSS("border", "1px solid rgb(136, 136, 136)");
  await expect(input).toHaveCSS("outline", "rgb(0, 0, 0) solid 3px");
});

test("Danish is Danish however the page spells it", async ({ page, host }) => {
  const spellings = ["dk", "da_DK", "DA-dk", "dak"];
  const widgets = spellings.map((lang) => widget("rmu-2024", `lang="${lang}"`));
  await page.goto(host.page(script() + widgets.join("") + RMU, { lang: "dk" }));
  await expect(total(page)).toCost([TOTAL, TOTAL, TOTAL, "17,020.00 kr.", TOTAL]);
});

test("moved to another document, it keeps its looks and answers, and takes that page's language", async ({
  page,
  host,
}) => {
  await page.goto(
    host.page(
      `${script()}${RMU}<iframe srcdoc="<html lang=en><body>" width="600" height="600"></iframe>`,
    ),
  );
  await field(page, "heat_mwh").fill("20");
  await element(page).evaluate((moved) => frames[0].document.body.append(moved));
  const frame = page.frameLocator("iframe");
  await expect(total(frame)).toCost("18,350.00 kr.");
  await expect(total(frame)).toHaveCSS("font-weight", "700");
  await field(frame, "heat_mwh").fill("18.1");
  await expect(total(frame)).toCost("17,020.00 kr.");
  await page.evaluate(() =>
    document.body.append(frames[0].document.querySelector("varmepris-calculator")),
  );
  await expect(total(page)).toHaveCSS("font-weight", "700");
});

test("the focus stays on a button that ends an estimate", async ({ page, host }) => {
  await page.goto(
    host.page(
      script() + widget("rmu-2024", 'values="estimate_from=gas&gas_m3=2000&living_area_m2=130"'),
    ),
  );
  const house = page.getByRole("button", { name: /Hus/ });
  await house.press("Enter");
  await expect(total(page)).toCost(TOTAL);
  await expect(house).toBeFocused();
});
