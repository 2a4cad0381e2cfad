// Times the widget in Chromium, on a slow line and a slow processor.

import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { chromiumOptions } from "../support/browsers.js";
import { FOLDER, script, startHost, widget } from "../support/server.js";
import { median, quantile, round } from "./timing.js";

const BYTES_A_SECOND = 1.6e6 / 8;
const ROUND_TRIP_MS = 150;
const SLOWDOWN = 4;

function observe() {
  window.shifts = [];
  new PerformanceObserver((list) =>
    list.getEntries().forEach((entry) => window.shifts.push(entry)),
  ).observe({ type: "layout-shift", buffered: true });
  window.firstTotal = new Promise((resolve) => {
    const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    document.addEventListener("varmepris-result", painted, { once: true });
  });
}

const shift = () => window.shifts.reduce((total, entry) => total + entry.value, 0);

/** Opens a phone-sized page, on the slow line and the slow processor. */
export async function slowPage(instance) {
  const page = await instance.newPage({ viewport: { width: 360, height: 740 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: ROUND_TRIP_MS,
    downloadThroughput: BYTES_A_SECOND,
    uploadThroughput: BYTES_A_SECOND,
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return page;
}

async function visit(instance, address, measure) {
  const page = await slowPage(instance);
  await page.addInitScript(observe);
  await page.goto(address, { waitUntil: "commit" });
  const loaded = await page.evaluate(() => window.firstTotal);
  await page.waitForTimeout(500);
  const result = await measure(page, loaded);
  await page.close();
  return result;
}

/** Times each input event until the new total and bill are laid out, and until the charts are too. */
async function keystrokes(input) {
  const root = input.getRootNode();
  const times = [];
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  for (let stroke = 0; stroke < 200; stroke++) {
    await painted();
    const result = new Promise((resolve) =>
      document.addEventListener("varmepris-result", resolve, { once: true }),
    );
    const total = root.querySelector('[part="total"]');
    const section = root.querySelector('[part="section"][open]');
    const before = total.textContent;
    const charted = section.textContent;
    const start = performance.now();
    input.value = `${10 + (stroke % 30)},${stroke % 7}`;
    input.dispatchEvent(new Event("input"));
    await result;
    while (total.textContent === before) await undefined;
    document.body.getBoundingClientRect();
    const toTotal = performance.now() - start;
    while (section.textContent === charted) await painted();
    document.body.getBoundingClientRect();
    times.push({ total: toTotal, charts: performance.now() - start });
  }
  return times;
}

const ENCODINGS = { none: (body) => body, gzip: gzipSync, br: brotliCompressSync };

/**
 * Starts a host of `root` that compresses with `encoding`. Calls `measure` with a browser, a function that
 * serves a page from that host, and the host.
 */
export async function onHost(encoding, measure, root = "dist") {
  const host = await startHost(root);
  const instance = await chromium.launch(chromiumOptions());
  const compressed = new Map();
  if (encoding !== "none") host.headers["Content-Encoding"] = encoding;
  host.encode = (body, path) => {
    if (!compressed.has(path)) compressed.set(path, ENCODINGS[encoding](body));
    return compressed.get(path);
  };
  const result = await measure(
    instance,
    (code) => host.page(`<h1>Priser</h1>${code}<p>Kontakt</p>`),
    host,
  );
  await instance.close();
  host.close();
  return result;
}

/** Returns the snippet as `varmepris export` writes it, pointed at the files in dist/. */
const snippet = (script, looks) =>
  readFileSync("crates/publish/src/snippet.txt", "utf8")
    .replace("{script}", script)
    .replace("{tariff}", "tariffs/rmu-2024.toml")
    .replace("{looks}", looks)
    .replaceAll("/varmepris/", FOLDER);

export async function loading() {
  const rows = [];
  for (const [form, code] of Object.entries({
    card: snippet("varmepris.price.js", ' tool="price"'),
    snippet: snippet("varmepris.bundle.js", ""),
    "two files": script() + widget("rmu-2024"),
  })) {
    for (const encoding of Object.keys(ENCODINGS)) {
      const loads = await onHost(encoding, async (instance, serve) => {
        const loads = [];
        const measure = async (page, milliseconds) => ({
          milliseconds,
          shift: await page.evaluate(shift),
        });
        for (let run = 0; run < 8; run++) loads.push(await visit(instance, serve(code), measure));
        // The first run waits for the server to compress.
        return loads.slice(1);
      });
      rows.push({
        form,
        encoding,
        "first total ms": round(median(loads.map((load) => load.milliseconds))),
        "layout shift": round(Math.max(...loads.map((load) => load.shift))),
      });
    }
  }
  return rows;
}

export const browser = () =>
  onHost("br", async (instance, serve) => {
    const address = serve(script() + widget("rmu-2024", 'values="return_c=41&open=insights"'));
    const times = await visit(instance, address, (page) =>
      page.locator('[name="heat_mwh"]').first().evaluate(keystrokes),
    );
    return ["total", "charts"].map((until) => {
      const own = times.map((time) => time[until]);
      return {
        browser: instance.version(),
        until,
        "keystroke median ms": round(median(own)),
        "95th percentile ms": round(quantile(own, 0.95)),
        "first ms": round(own[0]),
      };
    });
  });
