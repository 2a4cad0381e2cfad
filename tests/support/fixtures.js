import { test as base, expect as baseExpect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { EXE } from "./programs.js";
import { startHost } from "./server.js";

/** Rounds an amount such as "15.196,88 kr." to "15.197 kr.", in the language that it is written in. */
function inWholeKroner(amount) {
  const [, kroner, mark, ore] = /^([\d.,]+)([.,])(\d\d) kr\.$/.exec(amount);
  const whole = Number(kroner.replace(/\D/g, "")) + Number(ore >= "50");
  return `${whole.toLocaleString(mark === "," ? "da" : "en")} kr.`;
}

/** Reads each total, and the sum of its bill. A page that hides the bill has no sum. */
const readTotals = (totals) =>
  totals.map((total) => ({
    headline: total.textContent,
    bill: total.getRootNode().querySelector(".bill .sum td")?.textContent,
  }));

export const expect = baseExpect.extend({
  /** Waits until the yearly price's headline has the amount in whole kroner, and its bill to the øre. */
  async toCost(totals, amounts, { hasBill = true, timeout } = {}) {
    const expected = [amounts].flat().map((amount) => ({
      headline: inWholeKroner(amount),
      bill: hasBill ? amount.replace(" kr.", "") : undefined,
    }));
    // A read fails if a link is just then leading to another page, and is tried again.
    const read = () => totals.evaluateAll(readTotals).catch(String);
    await baseExpect.poll(read, { timeout }).toEqual(expected);
    return { pass: true, message: () => "" };
  },
});

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.close();
  },
  // A panic shows as an uncaught error, which fails any test.
  page: async ({ page }, use) => {
    const uncaught = [];
    page.on("pageerror", (error) => uncaught.push(error.message));
    await use(page);
    expect(uncaught).toEqual([]);
  },
});

/** xtask names the command that it has built for the tests. */
export const COMMAND = process.env.VARMEPRIS_COMMAND ?? resolve(`target/release/varmepris${EXE}`);
export const command = (...words) =>
  execFileSync(COMMAND, words, { encoding: "utf8", stdio: "pipe" });
export const fileUrl = (path) => pathToFileURL(resolve(path)).href;
export const tariffText = (id) => readFileSync(`tariffs/${id}.toml`, "utf8");
export const cases = readFileSync("tests/data/cases.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

export const total = (scope) => scope.locator('[part="total"]');
/** The figure of any other answer than the yearly price. */
export const amount = (scope) => scope.locator('[part="amount"]');
export const field = (scope, name) => scope.locator(`[name="${name}"]`).first();

/** Opens the fold or section with that heading, and returns it. */
export async function unfold(scope, heading) {
  const summary = scope.locator("summary", { hasText: heading }).first();
  await summary.click();
  return summary.locator("..");
}

export async function fill(scope, answers) {
  for (const [name, text] of Object.entries(answers)) await field(scope, name).fill(text);
}

export function consoleErrors(page) {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}

export const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** This tariff charges 1,000 kr. with VAT for each MWh, and nothing else. */
export const SIMPLE_TARIFF = `format = 1
utility = "Prøve Fjernvarme"
valid_from = 2020-01-01
vat_percent = 25
prices_include_vat = false

[[charge]]
label = "Varme"
per = "heat_mwh"
price = 800.00
`;

export const ALL_OPEN =
  "open=forecast,insights,switch,connect,instalments,statement,basis,fees,interest,prices";

/** Keeps each WebAssembly memory that the page makes in `window.memories`. */
export const watchMemory = (page) =>
  page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.memories = [];
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.memories.push(result.exports.memory);
      return result;
    };
  });

/** Waits until the script has taken the place of the page that came as HTML. */
export async function takenOver(page) {
  await expect(page.locator("#site > div > .shell")).toBeVisible();
}

/** Goes to a tariff as a visitor does: by its town, and then the first link with that name. */
export async function chooseUtility(page, town, name = town) {
  const field = page.locator("#town");
  await takenOver(page);
  await page.getByRole("link", { name: "Vælg et andet værk" }).or(field).click();
  await field.fill(town);
  await page.getByRole("search").getByRole("link", { name }).first().click();
  await expect(field).toHaveCount(0);
  await takenOver(page);
}

/** Goes to the page of an old sheet that the search no longer gives, with the visitor's answers. */
export async function goToOldSheet(page, host, id) {
  const link = new URLSearchParams(new URL(page.url()).hash.slice(1));
  link.delete("tariff");
  await page.goto(`${host.dist}${id}/#${link}`);
  await takenOver(page);
}

/** Sets the page's date to when the current prices were written. Timers still run. */
export const inWinter2026 = (page) => page.clock.setFixedTime("2026-12-24T12:00:00");

/** This is `tests/data/dated.toml`, with contact details and a button for the price and the forecast. */
export const OWN_TARIFF = `${readFileSync("tests/data/dated.toml", "utf8").replace("format = 2", "format = 3")}
[contact]
phone = "12 34 56 78"
email = "post@example.com"
address = "Værkvej 1, 1234 Eksempelby"
cvr = "12345678"

[[button]]
tool = "price"
label = { da = "Bliv kunde", en = "Become a customer" }
url = "https://example.com/bliv-kunde"

[[button]]
tool = "forecast"
label = "Ret min aconto"
url = "https://example.com/aconto"
`;
