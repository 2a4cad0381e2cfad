// Times the site with the bundled tariffs and with 400 current ones, on a slow line and processor.

import { readFileSync } from "node:fs";
import { FOLDER } from "../support/server.js";
import { onHost, slowPage } from "./browser.js";
import { median, quantile, round } from "./timing.js";

/**
 * Makes a catalogue from copies of the second-hand files that need no further answer. Each copy
 * has its own name and one more charge.
 */
function generate(count) {
  const lines = readFileSync("dist/tariffs/index.txt", "utf8").split("\n");
  const all = JSON.parse(readFileSync("dist/tariffs/all.json", "utf8")).map(([, text], index) => ({
    text,
    line: lines[index],
  }));
  const models = all.filter(
    ({ text }) =>
      /^valid_from = 2026[^]*^second_hand/m.test(text) && !text.includes('per = "volume_m3"'),
  );
  const copies = Array.from({ length: count }, (_, number) => {
    const { text, line } = models[number % models.length];
    const entry = new URLSearchParams(line);
    const id = `${entry.get("id")}-${number}`;
    const utility = `${entry.get("utility")} ${number}`;
    entry.set("id", id);
    entry.set("utility", utility);
    return {
      id,
      entry,
      text: `${text.replace(/^utility = .*/m, `utility = "${utility}"`)}\n[[charge]]\nlabel = "Tillæg"\namount = ${number * 7}\n`,
    };
  });
  return {
    "index.txt": copies.map(({ entry }) => `${entry}\n`).join(""),
    "all.json": JSON.stringify(copies.map(({ id, text }) => [id, text])),
  };
}

/** Opens a page, and returns it with the time from navigation to the frame that shows the selector. */
async function open(instance, address, selector) {
  const page = await slowPage(instance);
  await page.addInitScript((selector) => {
    // Playwright's own clock would replace the timers that this measures with.
    window.Date = class extends Date {
      constructor(...args) {
        super(...(args.length ? args : ["2026-12-24T12:00:00"]));
      }
    };
    window.shown = new Promise((resolve) => {
      const look = () =>
        document.querySelector(selector)
          ? setTimeout(() => resolve(performance.now()))
          : requestAnimationFrame(look);
      look();
    });
  }, selector);
  await page.goto(address, { waitUntil: "commit" });
  return { page, time: await page.evaluate(() => window.shown) };
}

/** Times each input event until the new ranking has been drawn, with the chart in sight. */
async function keystrokes(input) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  const last = document.querySelector("figure ol:last-child li:last-child");
  document.querySelector("figure").scrollIntoView();
  for (let stroke = 0; stroke < 60; stroke++) {
    await frame();
    const before = last.textContent;
    const start = performance.now();
    input.value = `${10 + ((stroke * 7) % 30)},${stroke % 7}`;
    input.dispatchEvent(new Event("input"));
    while (last.textContent === before) await undefined;
    await frame();
    times.push(performance.now() - start);
  }
  return times;
}

const measure = (files) =>
  onHost("br", async (instance, _, host) => {
    for (const [name, text] of Object.entries(files))
      host.files.set(`${FOLDER}tariffs/${name}`, text);
    const loads = async (hash, selector) => {
      const times = [];
      for (let run = 0; run < 6; run++) {
        const { page, time } = await open(instance, `${host.dist}index.html#${hash}`, selector);
        times.push(time);
        await page.close();
      }
      // The first run waits for the server to compress.
      return round(median(times.slice(1)));
    };
    const row = {
      "first screen ms": await loads("", "#town"),
      "first ranking ms": await loads("view=compare", "figure li"),
    };
    const { page } = await open(instance, `${host.dist}index.html#view=compare`, "figure li");
    const times = await page.locator('[name="heat_mwh"]').evaluate(keystrokes);
    const ranked = await page.locator("figure li:not(.median)").count();
    return {
      ranked,
      ...row,
      "keystroke median ms": round(median(times)),
      "95th percentile ms": round(quantile(times, 0.95)),
    };
  });

export const catalogue = async () => [await measure({}), await measure(generate(400))];
