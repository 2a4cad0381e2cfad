// Tests scripts and wasm files of different builds, through the browser's real cache.

import { readFileSync } from "node:fs";
import { consoleErrors, expect, test, total } from "../support/fixtures.js";
import { FOLDER, script, widget } from "../support/server.js";

const RMU = widget("rmu-2024");
const TOTAL = "17.020,00 kr.";
const SCRIPT = `${FOLDER}varmepris.js`;
const WASM = `${FOLDER}varmepris.wasm`;
const ownScript = readFileSync("dist/varmepris.js", "latin1");
const ownWasm = readFileSync("dist/varmepris.wasm", "latin1");

/** Makes a file of another build, with another name and an import that this build's files lack. */
const other = (file) =>
  Buffer.from(
    file.replaceAll(ownWasm.slice(-12), "0123456789ab").replaceAll("__wbg_warn_", "__wbg_WARN_"),
    "latin1",
  );
const otherScript = other(ownScript);
const otherWasm = other(ownWasm);
/** This lacks the last section, which names the build, as the first release did. */
const namelessWasm = otherWasm.subarray(0, -(12 + "varmepris-build".length + 3));

const cache = (page, ...paths) =>
  page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).blob())),
    paths,
  );

test.beforeEach(async ({ page, host }) => {
  await page.goto(host.page(""));
  host.headers["Cache-Control"] = "max-age=86400";
});

/** Opens a page at an address that the cache does not have. */
const visit = (page, host, body) => page.goto(`${host.page(body)}?${Math.random()}`);

test("a new script does not take the old wasm from the cache", async ({ page, host }) => {
  host.files.set(WASM, namelessWasm);
  await cache(page, WASM);
  host.files.delete(WASM);
  await visit(page, host, `<script type="module" src="${SCRIPT}?ver=2"></script>${RMU}`);
  await expect(total(page)).toCost(TOTAL);
});

test("an old script in the cache hands over to the new one, and is gone by the next visit", async ({
  page,
  host,
}) => {
  expect(ownWasm).toContain("__wbg_warn_");
  host.files.set(SCRIPT, otherScript);
  await cache(page, SCRIPT);
  host.files.delete(SCRIPT);
  await visit(page, host, script() + RMU);
  await expect(total(page)).toCost(TOTAL);
  await page.locator('[name="heat_mwh"]').fill("20");
  await expect(total(page)).toCost("18.350,00 kr.");
  expect(host.requests.filter((path) => path === WASM)).toHaveLength(1);
  await expect
    .poll(() =>
      page.evaluate(
        async (path) => (await (await fetch(path)).text()).includes("0123456789ab"),
        SCRIPT,
      ),
    )
    .toBe(false);
});

for (const [name, wasm] of Object.entries({
  "another build": otherWasm,
  "the first release": namelessWasm,
})) {
  test(`a wasm of ${name} on the server is named as the cause, and mended by uploading the right one`, async ({
    page,
    host,
  }) => {
    const errors = consoleErrors(page);
    host.files.set(WASM, wasm);
    await visit(page, host, script() + RMU);
    await expect(page.getByText("kan ikke vises lige nu")).toBeVisible();
    expect(errors.join()).toContain("are from different builds");
    expect(errors.join()).not.toContain("Content-Security-Policy");
    host.files.delete(WASM);
    await visit(page, host, script() + RMU);
    await expect(total(page)).toCost(TOTAL);
  });
}

for (const [name, body, cause] of [
  ["missing", Promise.resolve(undefined), /varmepris\.wasm\S* gave HTTP 404/],
  ["a web page", "<!doctype html><h1>Sign in</h1>", /varmepris\.wasm\S* is damaged/],
  ["cut short", otherWasm.subarray(0, 50_000), /varmepris\.wasm\S* is damaged/],
]) {
  test(`a wasm that is ${name} is not blamed on the page's policy, and a cached failure passes`, async ({
    page,
    host,
  }) => {
    const errors = consoleErrors(page);
    host.files.set(WASM, body);
    await visit(page, host, script() + RMU);
    await expect(page.getByText("kan ikke vises lige nu")).toBeVisible();
    expect(errors.join()).toMatch(cause);
    expect(errors.join()).not.toContain("Content-Security-Policy");
    host.files.delete(WASM);
    await visit(page, host, script() + RMU);
    await expect(total(page)).toCost(TOTAL);
  });
}

test("a moved script runs no wasm but its own from beside the tariff", async ({ page, host }) => {
  const altered = Buffer.from(ownWasm.replace("Varmeforbrug", "Varmeforbrux"), "latin1");
  host.files.set("/cache/1f.js", ownScript).set(WASM, altered);
  await visit(page, host, `<script src="/cache/1f.js"></script>${RMU}`);
  await expect(page.getByText("kan ikke vises lige nu")).toBeVisible();
});

test("the site and the iframe page take no old script from the cache", async ({ page, host }) => {
  const scripts = ["site.js", "staff.js", "iframe.js"].map((name) => FOLDER + name);
  for (const path of scripts) host.files.set(path, 'throw new Error("old");');
  await cache(page, ...scripts);
  host.files.clear();
  await page.goto(`${host.dist}index.html#view=editor`);
  await expect(page.getByRole("button", { name: "Fortryd" })).toBeVisible();
  await page.goto(`${host.dist}iframe.html?tariff=rmu-2024`);
  await expect(total(page)).toCost(TOTAL);
});
