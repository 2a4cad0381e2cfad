// Starts the site, and lends it what only the browser has: files, clipboard and address.

import init, { start } from "#site";
import { today } from "../today.js";
import { addCalculatorStyles, styleShadowRoot } from "../widget/shadow.js";
import { allTariffs, get, index, isUtilityPage, tariff } from "./tariffs.js";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
const inlineWasm = document.getElementById("wasm")?.textContent;
// Taken before anything is drawn: offline, this page is the only copy of itself.
const ownSource = inlineWasm ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressRetry;
/** @type {ReturnType<typeof loadStaffPages> | undefined} */
let staffPages;

/**
 * One of the staff's files, which the offline page holds gzipped.
 * @param {string} name
 */
function unpacked(name) {
  const packed = JSON.parse(document.getElementById("staff")?.textContent ?? "")[name];
  return new Response(
    new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip")),
  );
}

/** @param {string} name */
async function addressOf(name) {
  const isScript = name.endsWith(".js");
  // This script's own address names the build.
  if (!inlineWasm)
    return new URL(name + (isScript ? new URL(import.meta.url).search : ""), document.baseURI).href;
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
  /** @type {[typeof import("../staff/staff.js"), [string, Uint8Array][]]} */
  const [staff, tariffs] = await Promise.all([import(await addressOf("staff.js")), allTariffs()]);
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
  isUtilityPage,
  index,
  tariff,
  allTariffs,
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
  /** @param {HTMLElement} place @param {string} page @param {string} lang @param {string} tariffToEdit */
  async showStaffPage(place, page, lang, tariffToEdit) {
    try {
      const show = await (staffPages ??= loadStaffPages());
      // The visitor may have gone on while it loaded.
      if (place.isConnected) show(place, page, lang, tariffToEdit);
    } catch (cause) {
      staffPages = undefined;
      console.error(`varmepris: ${cause}`);
      throw cause;
    }
  },
};

async function main() {
  const wasm = inlineWasm ? fromBase64(inlineWasm) : get("site.wasm");
  // The link's tariff comes while the wasm does.
  const linked = new URLSearchParams(location.hash.slice(1)).get("tariff");
  if (linked && linked !== "own-prices") tariff(linked);
  await init({ module_or_path: wasm });
  addCalculatorStyles(document);
  root.replaceChildren();
  start(root, browser);
}

main().catch((cause) => {
  const message = document.createElement("p");
  message.className = "starting";
  message.textContent =
    "Varmepris kan ikke starte i denne browser. / Varmepris cannot start in this browser.";
  root.replaceChildren(message);
  console.error(`varmepris: ${cause}`);
});
