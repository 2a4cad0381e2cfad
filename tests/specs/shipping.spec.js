// What leaves the build: the offline page, the exported folder, and the widget in Firefox.

import { spawnSync } from "node:child_process";
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../support/browsers.js";
import { SIMPLE_TARIFF, command, expect, field, fileUrl, test, total } from "../support/fixtures.js";
import { FOLDER, script, startHost, widget } from "../support/server.js";
import { widgetSizes } from "../support/size.js";

// The target is 230 KB, and docs/performance.md says why it is missed. This keeps the gap from growing unseen.
test("the widget's download does not grow", () => {
  expect(widgetSizes().total).toBeLessThanOrEqual(251_000);
});

test("the offline page works alone from file:// and asks for nothing", async ({ page }, testInfo) => {
  const alone = testInfo.outputPath("offline.html");
  await copyFile("dist/offline.html", alone);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${fileUrl(alone)}#tariff=koege-2020&lang=en&heat_mwh=440&living_area_m2=0&business_area_m2=5500`);
  await expect(total(page)).toHaveText("393,875.00 kr.");
  await field(page, "heat_mwh").fill("441");
  await expect(total(page)).toHaveText("394,468.75 kr.");
  for (const name of ["Compare", "Embed", "Customer list", "Write a tariff"]) await page.getByRole("link", { name, exact: true }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeVisible();
  // The staff's pages are unpacked from the page itself.
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([fileUrl(alone)]);
});

test("the exported folder works as uploaded", async ({ page }, testInfo) => {
  const [file, folder] = [testInfo.outputPath("vores takst.toml"), testInfo.outputPath("upload")];
  await writeFile(file, Buffer.from(SIMPLE_TARIFF, "latin1"));
  command("export", file, "--out", folder, "--accent", "#aa0011");
  expect((await readFile(join(folder, "offline.html"), "utf8")).includes('<script id="staff"')).toBe(false);
  const host = await startHost(folder);
  const snippet = await readFile(join(folder, "snippet.txt"), "utf8");
  for (const address of [host.page(snippet.replaceAll("/varmepris/", FOLDER)), `${host.dist}iframe.html`, fileUrl(join(folder, "offline.html"))]) {
    await page.goto(address);
    await expect(total(page)).toHaveText("18.100,00 kr.");
    await expect(page.getByRole("heading", { name: "Prøve Fjernvarme" })).toBeVisible();
  }
  host.close();
});

test("installed outside the checkout, the command prices bills and says how to get the widget", async () => {
  test.setTimeout(900_000);
  const root = await mkdtemp(join(tmpdir(), "varmepris-"));
  const flags = ["--locked", "--debug", "--path", "crates/cli", "--target-dir", "target/install", "--root", root];
  expect(spawnSync("cargo", ["install", ...flags]).status).toBe(0);
  const run = (...words) => spawnSync(join(root, "bin/varmepris"), words, { cwd: root, encoding: "utf8" });
  expect(JSON.parse(run("bill", "koege-2020", "heat_mwh=850", "price_agreement=true", "--json").stdout).total).toBe("595532.60");
  expect(run("export", "rmu-2024")).toMatchObject({ status: 2, stderr: expect.stringContaining("cargo xtask build") });
  expect(run("export", "rmu-2024", "--dist", join(process.cwd(), "dist")).status).toBe(0);
  await rm(root, { recursive: true });
});

test("the widget and the offline page work in Firefox", async ({ host }, testInfo) => {
  const userDataDir = testInfo.outputPath("profile");
  await mkdir(userDataDir, { recursive: true });
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), userDataDir, timeout: 90_000 });
  try {
    for (const address of [host.page(script() + widget("rmu-2024")), `${fileUrl("dist/offline.html")}#tariff=rmu-2024`]) {
      const page = await browser.newPage();
      const shown = () => page.evaluate(() => document.querySelector("varmepris-calculator")?.shadowRoot?.querySelector('[part="total"]')?.textContent);
      await page.goto(address);
      await expect.poll(shown).toBe("17.020,00 kr.");
      await page.evaluate(() => {
        const input = document.querySelector("varmepris-calculator").shadowRoot.querySelector('[name="heat_mwh"]');
        input.focus();
        input.select();
      });
      await page.keyboard.type("20");
      await expect.poll(shown).toBe("18.350,00 kr.");
    }
  } finally {
    await browser.close();
  }
});
