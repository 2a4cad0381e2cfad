// The site's tariffs: fetched when they are asked for, or taken from the offline page.

import { persistently } from "./waiting.js";

// The largest file of the site comes in half this time on a line of 1 Mbit/s.
const PATIENCE_MS = 90_000;

const element = /** @type {HTMLElement} */ (document.getElementById("tariffs"));
const inlineTariffs = element.textContent ? new URLSearchParams(element.textContent) : undefined;

export const isUtilityPage = () => "own" in element.dataset;

/** @param {string} setting What the page was written with, such as `name`, `logo` or `tariff`. */
export const published = (setting) => element.dataset[setting];

/**
 * Returns the address of one of the site's files. This script stands at the top of the site.
 * @param {string} path
 */
export const addressInSite = (path) => new URL(path, import.meta.url).href;

/** @param {string} path @param {RequestCache} cache */
const request = (path, cache) =>
  fetch(addressInSite(path), { cache, signal: AbortSignal.timeout(PATIENCE_MS) });

/** @param {Response} response */
function succeeded(response) {
  if (!response.ok) throw new Error(`${response.url} gave HTTP ${response.status}.`);
  return response;
}

/** @param {string} path @param {RequestCache} [cache] */
export const get = async (path, cache = "no-cache") => succeeded(await request(path, cache));

/** A file with prices is fetched whole, since a server's dates cannot be trusted to say that it is new. */
const WHOLE = "reload";

/**
 * Returns a loader that keeps each result.
 * @template T
 * @param {(key: string) => Promise<T>} load
 */
function once(load) {
  /** @type {Map<string, Promise<T>>} */
  const started = new Map();
  return (key = "") => {
    const loading = started.get(key) ?? persistently(() => load(key));
    started.set(key, loading);
    return loading;
  };
}

/** @param {string} text */
const encode = (text) => new TextEncoder().encode(text);

export const index = once(async () => {
  if (inlineTariffs) return published("index") ?? "";
  const text = await (await get("data/index.txt", WHOLE)).text();
  // Many hosts answer for a file that they lack with a web page, and report success.
  if (!text.startsWith("id=")) throw new Error("data/index.txt is not the site's index.");
  return text;
});

/** This gives nothing for an id that the site has no tariff for. */
export const tariff = once(async (id) => {
  if (inlineTariffs) return inlineTariffs.has(id) ? encode(inlineTariffs.get(id) ?? "") : undefined;
  // The id comes from a link, and must not lead to another folder.
  if (!/^[\w-]+$/.test(id)) return undefined;
  const entries = (await index()).split("\n").map((line) => new URLSearchParams(line));
  const entry = entries.find((entry) => entry.get("id") === id);
  if (entry && !entry.has("source")) return undefined;
  // A released link can name a file that was put in tariffs/ by hand.
  const response = await request(`${entry ? "data" : "tariffs"}/${id}.toml`, WHOLE);
  if (!entry && response.status === 404) return undefined;
  return new Uint8Array(await succeeded(response).arrayBuffer());
});

export const allTariffs = once(async () => {
  /** @type {[string, string][]} */
  const texts = inlineTariffs
    ? [...inlineTariffs]
    : await (await get("data/all.json", WHOLE)).json();
  return texts.map(([id, text]) => /** @type {[string, Uint8Array]} */ ([id, encode(text)]));
});
