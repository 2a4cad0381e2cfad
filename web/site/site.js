// Starts the site, and lends it what only the browser has: files, clipboard and address.

import init, { start } from "#site";
import { onNewDay, today } from "../today.js";
import { addCalculatorStyles, styleShadowRoot } from "../widget/shadow.js";
import { allTariffs, get, index, isUtilityPage, published, tariff } from "./tariffs.js";

// The largest file that is published comes in half this time on a line of 1 Mbit/s.
const BUILT_FILE_PATIENCE_MS = 90_000;

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
const inlineWasm = document.getElementById("wasm")?.textContent;
// The offline page has no other copy of itself to publish, so one is taken before anything is drawn.
const ownSource = inlineWasm ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressRetry;
/** @type {ReturnType<typeof loadStaffPages> | undefined} */
let staffPages;

/**
 * Unpacks one of the staff's files, which the offline page holds gzipped.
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
  if (!inlineWasm) {
    // The query in this script's own address names the build, and keeps a stale script out.
    const query = isScript ? new URL(import.meta.url).search : "";
    return new URL(name + query, document.baseURI).href;
  }
  const type = isScript ? "text/javascript" : "application/wasm";
  return URL.createObjectURL(new Blob([await unpacked(name).blob()], { type }));
}

/** @param {string} name */
async function builtFile(name) {
  if (ownSource && name === "offline.html") return new TextEncoder().encode(ownSource);
  const file = inlineWasm
    ? unpacked(name)
    : await get(name, AbortSignal.timeout(BUILT_FILE_PATIENCE_MS));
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
  published,
  onNewDay,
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
  /** @param {HTMLElement} parent @param {string} page @param {string} lang @param {string} tariffToEdit */
  async showStaffPage(parent, page, lang, tariffToEdit) {
    try {
      staffPages ??= loadStaffPages();
      const show = await staffPages;
      // The visitor may have gone on while it loaded.
      if (parent.isConnected) show(parent, page, lang, tariffToEdit);
    } catch (cause) {
      staffPages = undefined;
      console.error(`varmepris: ${cause}`);
      throw cause;
    }
  },
};

async function main() {
  const wasm = inlineWasm ? fromBase64(inlineWasm) : get("site.wasm");
  // The link's tariff is asked for now, so that it downloads beside the wasm.
  const linked = new URLSearchParams(location.hash.slice(1)).get("tariff");
  if (linked && linked !== "own-prices") tariff(linked);
  await init({ module_or_path: wasm });
  addCalculatorStyles(document);
  const accent = published("accent");
  if (accent) root.style.setProperty("--varmepris-accent", accent);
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
