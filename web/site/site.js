// Starts the site, and lends it what only the browser has: files, clipboard and address.

import init, { start } from "#site";
import { today } from "../today.js";
import { addCalculatorStyles, styleShadowRoot } from "../widget/shadow.js";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
const tariffList = /** @type {HTMLElement} */ (document.getElementById("tariffs"));
const inlineWasm = document.getElementById("wasm")?.textContent;
// Taken before anything is drawn: offline, this page is the only copy of itself.
const ownSource = inlineWasm ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** @param {string} url */
async function get(url) {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url} gave HTTP ${response.status}.`);
  return response;
}

/** @param {[string, string]} entry An id, and its text unless that is to be fetched. */
async function loadTariff([id, text]) {
  try {
    const bytes = text ? new TextEncoder().encode(text) : await (await get(`tariffs/${id}.toml`)).arrayBuffer();
    return { id, bytes: new Uint8Array(bytes) };
  } catch (cause) {
    console.error(`varmepris: ${cause}`);
    return { id, bytes: new Uint8Array() };
  }
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressRetry;
/** @type {Awaited<ReturnType<typeof loadTariff>>[]} */
let tariffs = [];
/** @type {ReturnType<typeof loadStaffPages> | undefined} */
let staffPages;

/**
 * One of the staff's files, which the offline page holds gzipped.
 * @param {string} name
 */
function unpacked(name) {
  const packed = JSON.parse(document.getElementById("staff")?.textContent ?? "")[name];
  return new Response(new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} name */
async function addressOf(name) {
  const isScript = name.endsWith(".js");
  // This script's own address names the build.
  if (!inlineWasm) return new URL(name + (isScript ? new URL(import.meta.url).search : ""), document.baseURI).href;
  const type = isScript ? "text/javascript" : "application/wasm";
  return URL.createObjectURL(new Blob([await unpacked(name).blob()], { type }));
}

/** @param {string} name */
async function builtFile(name) {
  if (ownSource && name === "offline.html") return new TextEncoder().encode(ownSource);
  const file = inlineWasm ? unpacked(name) : await get(name);
  return new Uint8Array(await file.arrayBuffer());
}

async function loadStaffPages() {
  /** @type {typeof import("../staff/staff.js")} */
  const staff = await import(await addressOf("staff.js"));
  return staff.start({ ...shared, builtFile }, addressOf, tariffs);
}

const shared = {
  today,
  styleShadowRoot,
  /** @param {string} text */
  copy: async (text) => navigator.clipboard.writeText(text),
};

const browser = {
  ...shared,
  isOffline: () => Boolean(inlineWasm),
  isUtilityPage: () => "own" in tariffList.dataset,
  /** @param {string} hash */
  setAddress(hash) {
    clearTimeout(addressRetry);
    try {
      history.replaceState(null, "", `#${hash}`);
    } catch {
      // Safari limits how often a page may do this.
      addressRetry = setTimeout(browser.setAddress, 2000, hash);
    }
  },
  /** @param {HTMLElement} place @param {string} page @param {string} lang */
  async showStaffPage(place, page, lang) {
    try {
      const show = await (staffPages ??= loadStaffPages());
      // The visitor may have gone on while it loaded.
      if (place.isConnected) show(place, page, lang);
    } catch (cause) {
      staffPages = undefined;
      console.error(`varmepris: ${cause}`);
      throw cause;
    }
  },
};

async function main() {
  const wasm = inlineWasm ? fromBase64(inlineWasm) : get("site.wasm");
  const entries = [...new URLSearchParams(tariffList.textContent ?? "")];
  [tariffs] = await Promise.all([Promise.all(entries.map(loadTariff)), init({ module_or_path: wasm })]);
  addCalculatorStyles(document);
  root.replaceChildren();
  start(root, browser, tariffs.map(({ id }) => id), tariffs.map(({ bytes }) => bytes));
}

main().catch((cause) => {
  const message = document.createElement("p");
  message.className = "starting";
  message.textContent = "Varmepris kan ikke starte i denne browser. / Varmepris cannot start in this browser.";
  root.replaceChildren(message);
  console.error(`varmepris: ${cause}`);
});
