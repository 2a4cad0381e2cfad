// Times a site with the bundled tariffs and one with 400 current ones, on a slow line and processor.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { onHost, slowPage } from "./browser.js";
import { median, quantile, round } from "./timing.js";

const DAY = "2026-12-24";
const TARIFFS = "target/bench-tariffs";
const SITE = "target/bench-site";

/**
 * Writes copies of the second-hand files that the ranking counts. Each copy has its own name and
 * one more charge. They are more work to price than the regulator's estimates are.
 */
function writeCopies(count) {
  const texts = new Map(JSON.parse(readFileSync("dist/data/all.json", "utf8")));
  const lines = readFileSync("dist/data/index.txt", "utf8").split("\n");
  const isRanked = (entry) =>
    entry.get("source") === "second-hand" && /^2026-.*:\d/.test(entry.get("house"));
  const models = lines.map((line) => new URLSearchParams(line)).filter(isRanked);
  rmSync(TARIFFS, { recursive: true, force: true });
  mkdirSync(TARIFFS);
  for (let number = 0; number < count; number++) {
    const model = models[number % models.length];
    // The examples would not agree with the new charge.
    const [prices] = texts.get(model.get("id")).split("[[example]]");
    const named = prices.replace(/^utility = .*/m, `utility = "${model.get("utility")} ${number}"`);
    const charge = `[[charge]]\nlabel = "Tillæg"\namount = ${number * 7}\n`;
    writeFileSync(`${TARIFFS}/copy-${number}.toml`, `${named}\n${charge}`);
  }
}

/** Writes the site, and returns how many seconds that took. */
function writeSite(...sources) {
  rmSync(SITE, { recursive: true, force: true });
  const start = performance.now();
  execFileSync("target/release/varmepris", ["site", ...sources, "--out", SITE, "--on", DAY]);
  return (performance.now() - start) / 1000;
}

/** Opens a page, and returns it with the time from navigation to the frame that shows the selector. */
async function open(instance, address, selector) {
  const page = await slowPage(instance);
  await page.addInitScript(
    ({ selector, day }) => {
      // Playwright's own clock would replace the timers that this measures with.
      window.Date = class extends Date {
        constructor(...args) {
          super(...(args.length ? args : [`${day}T12:00:00`]));
        }
      };
      // A browser runs no animation frame while a style sheet holds back the first painting.
      window.shown = new Promise((resolve) => {
        const look = () =>
          document.querySelector(selector)?.checkVisibility({ visibilityProperty: true })
            ? setTimeout(() => resolve(performance.now()))
            : requestAnimationFrame(look);
        requestAnimationFrame(look);
      });
    },
    { selector, day: DAY },
  );
  await page.goto(address, { waitUntil: "commit" });
  return { page, time: await page.evaluate(() => window.shown) };
}

/** Times each input event until `selector` has new figures and is painted, with it in sight. */
async function keystrokes(input, { selector, count }) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  const watched = document.querySelector(selector);
  const changes = { subtree: true, childList: true, characterData: true };
  watched.scrollIntoView();
  for (let stroke = 0; stroke < count; stroke++) {
    await frame();
    const changed = Promise.withResolvers();
    const observer = new MutationObserver(changed.resolve);
    observer.observe(watched, changes);
    const start = performance.now();
    input.value = `${10 + ((stroke * 7) % 30)},${stroke % 7}`;
    input.dispatchEvent(new Event("input"));
    await changed.promise;
    await frame();
    times.push(performance.now() - start);
    observer.disconnect();
  }
  return times;
}

async function loadingTimes(instance, host, id) {
  const load = async (path, selector) => {
    const times = [];
    for (let run = 0; run < 6; run++) {
      const { page, time } = await open(instance, host.dist + path, selector);
      times.push(time);
      await page.close();
    }
    // The first run waits for the server to compress.
    return round(median(times.slice(1)));
  };
  return {
    "a utility's price ms": await load(`${id}/`, ".headline .figure"),
    "its calculator ms": await load(`${id}/`, "varmepris-calculator"),
    "front page ms": await load("", "#town"),
    "its search ms": await load("", "#site > div > .shell #town"),
    "first ranking ms": await load("sammenlign.html", ".ranking figure li"),
  };
}

async function typingTimes(instance, host, id) {
  const { page } = await open(instance, `${host.dist}sammenlign.html#tariff=${id}`, "li.yours");
  const type = async (selector, count) => {
    const times = await page.locator('[name="heat_mwh"]').evaluate(keystrokes, { selector, count });
    return { median: round(median(times)), "95th percentile": round(quantile(times, 0.95)) };
  };
  const near = await type(".ranking ol", 60);
  await page.getByRole("button", { name: "Vis hele listen" }).click();
  return {
    ranked: await page.locator(".ranking figure li:not(.median)").count(),
    "keystroke ms": near,
    "with the whole list open, to the answer ms": await type(".verdict", 60),
    "to the whole list ms": await type(".ranking ol", 20),
  };
}

function measure(id, ...sources) {
  const seconds = median([1, 2, 3].map(() => writeSite(...sources)));
  const inBrowser = async (instance, _, host) => ({
    "command s": round(seconds),
    ...(await loadingTimes(instance, host, id)),
    ...(await typingTimes(instance, host, id)),
  });
  return onHost("br", inBrowser, SITE);
}

export async function catalogue() {
  writeCopies(400);
  return [await measure("koge-fjernvarme"), await measure("copy-200", TARIFFS, "--only")];
}
