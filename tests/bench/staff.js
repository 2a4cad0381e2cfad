// Measures the staff's pages in Chromium: their downloads, a keystroke in the editor, 100,000 customers,
// and 10,000 letters.

import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { chromiumOptions } from "../support/browsers.js";
import {
  chooseList,
  customerList,
  openWithDraft,
  timeJob,
  timePricing,
} from "../support/customers.js";
import { startHost } from "../support/server.js";
import { median, quantile, round } from "./timing.js";

const CSV = "target/bench-list.csv";
const WORKBOOK = "target/bench-list.xlsx";

function kilobytes(...names) {
  const sizes = names.map((name) => brotliCompressSync(readFileSync(`dist/${name}`)).length);
  return round(sizes.reduce((sum, size) => sum + size) / 1000);
}

async function keystrokes(input) {
  const times = [];
  for (let stroke = 0; stroke < 60; stroke++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const result = new Promise((resolve) =>
      document.addEventListener("varmepris-result", resolve, { once: true }),
    );
    const start = performance.now();
    input.value = `Værk ${stroke}`;
    input.dispatchEvent(new Event("input"));
    await result;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

async function list(page, path, after) {
  await chooseList(page, path.split("/")[1], readFileSync(path));
  await page.locator("#before").selectOption("rmu-2024@today");
  await page.locator("#after").selectOption(after);
  const runs = [await timePricing(page), await timePricing(page), await timePricing(page)];
  await page.getByText("Prissatte kunder: 100.000").waitFor();
  await page.locator("#revenue").fill("1.500.000.000");
  const start = performance.now();
  await page.keyboard.press("Enter");
  await page.locator("form .figure").waitFor();
  return {
    list: path.split(".")[1],
    tariffs: after ? 2 : 1,
    ms: round(median(runs.map((run) => run.milliseconds))),
    "longest pause ms": round(Math.max(...runs.map((run) => run.longestPause))),
    "price for a revenue ms": round(performance.now() - start),
  };
}

async function papers(page, host) {
  const dated = readFileSync("tests/data/dated.toml", "utf8");
  await page.goto("about:blank");
  await openWithDraft(page, `${host.dist}index.html`, dated);
  await chooseList(page, "kunder.csv", customerList(10_000));
  const row = {};
  for (const [name, button] of [
    ["10,000 letters ms", "Hent brevene"],
    ["as a workbook ms", "Hent regneark til brevfletning"],
    ["the board's paper ms", "Hent notatet"],
  ]) {
    const runs = [];
    for (let run = 0; run < 3; run++) {
      const [{ milliseconds }] = await Promise.all([
        timeJob(page, button),
        page.waitForEvent("download"),
      ]);
      runs.push(milliseconds);
    }
    row[name] = round(median(runs));
  }
  return row;
}

export async function staff() {
  writeFileSync(CSV, customerList(100_000));
  // The command is the workbook writer at hand, so this list has its five added columns too.
  execFileSync("target/release/varmepris", ["batch", "rmu-2024", CSV, "--out", WORKBOOK], {
    stdio: "ignore",
  });
  const host = await startHost();
  const instance = await chromium.launch(chromiumOptions());
  const page = await instance.newPage();
  await page.goto(`${host.dist}index.html#view=editor`);
  await page.locator("#bundled").selectOption("rmu-2024");
  const times = await page.locator("#part-utility").evaluate(keystrokes);
  const rows = [
    {
      "site KB": kilobytes("site.js", "site.wasm", "site.css"),
      "staff KB": kilobytes("staff.js", "staff.wasm"),
      "lists KB": kilobytes("lists.js", "lists.wasm"),
    },
    {
      "editor keystroke median ms": round(median(times)),
      "95th percentile ms": round(quantile(times, 0.95)),
    },
  ];
  await page.getByRole("link", { name: "Kundeliste" }).click();
  for (const path of [CSV, WORKBOOK])
    for (const after of ["", "roedovre-2024@today"]) rows.push(await list(page, path, after));
  rows.push(await papers(page, host));
  await instance.close();
  host.close();
  for (const path of [CSV, WORKBOOK]) rmSync(path);
  return rows;
}
