// The widget in Chromium, on a slow line and a slow processor.

import { chromium } from "@playwright/test";
import { brotliCompressSync } from "node:zlib";
import { chromiumOptions } from "../support/browsers.js";
import { script, startHost, widget } from "../support/server.js";
import { widgetSizes } from "../support/size.js";
import { median, quantile, round } from "./timing.js";

const [BYTES_A_SECOND, ROUND_TRIP_MS, SLOWDOWN] = [1.6e6 / 8, 150, 4];

function observe() {
  window.shifts = [];
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => window.shifts.push(entry))).observe({ type: "layout-shift", buffered: true });
  window.firstTotal = new Promise((resolve) => {
    const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    document.addEventListener("varmepris-result", painted, { once: true });
  });
}

/** The layout shift before the page's load event, and after it. */
function shifts() {
  const loaded = performance.getEntriesByType("navigation")[0].loadEventEnd;
  const sum = (entries) => entries.reduce((total, entry) => total + entry.value, 0);
  // A shift is recorded at the frame after its cause.
  const isEarly = (entry) => entry.startTime < loaded + 100;
  return [sum(window.shifts.filter(isEarly)), sum(window.shifts.filter((entry) => !isEarly(entry)))];
}

async function visit(instance, address, measure) {
  const page = await instance.newPage({ viewport: { width: 360, height: 740 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: ROUND_TRIP_MS, downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND });
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(observe);
  await page.goto(address, { waitUntil: "commit" });
  const loaded = await page.evaluate(() => window.firstTotal);
  await page.waitForTimeout(500);
  const result = await measure(page, loaded);
  await page.close();
  return result;
}

/** From each input event until the new total and charts are in the page and laid out. */
async function keystrokes(input) {
  const times = [];
  for (let stroke = 0; stroke < 200; stroke++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const result = new Promise((resolve) => document.addEventListener("varmepris-result", resolve, { once: true }));
    const total = input.getRootNode().querySelector('[part="total"]');
    const [before, start] = [total.textContent, performance.now()];
    input.value = `${10 + (stroke % 30)},${stroke % 7}`;
    input.dispatchEvent(new Event("input"));
    await result;
    while (total.textContent === before) await undefined;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

export async function browser() {
  const [host, instance, compressed] = [await startHost(), await chromium.launch(chromiumOptions()), new Map()];
  host.headers["Content-Encoding"] = "br";
  host.encode = (body, path) => compressed.get(path) ?? compressed.set(path, brotliCompressSync(body)).get(path);
  const address = (values) => {
    compressed.delete("/page.html");
    return host.page(`<h1>Priser</h1>${script()}${widget("rmu-2024", `values="${values}"`)}<p>Kontakt</p>`);
  };

  const loads = [];
  for (let run = 0; run < 8; run++) loads.push(await visit(instance, address(""), async (page, loaded) => [loaded, ...(await page.evaluate(shifts))]));
  // The first run waits for the server to compress.
  loads.shift();
  const times = await visit(instance, address("return_c=41&open=insights"), (page) => page.locator('[name="heat_mwh"]').evaluate(keystrokes));
  await instance.close();
  host.close();
  return [
    {
      browser: instance.version(),
      "first total ms": round(median(loads.map(([loaded]) => loaded))),
      "transfer alone ms": round((widgetSizes().total / BYTES_A_SECOND) * 1000),
      "shift as the script arrives": round(Math.max(...loads.map((load) => load[1]))),
      "shift after that": round(Math.max(...loads.map((load) => load[2]))),
    },
    { "keystroke median ms": round(median(times)), "95th percentile ms": round(quantile(times, 0.95)), "first ms": round(times[0]) },
  ];
}
