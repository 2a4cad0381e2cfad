// Starts the site, and lends it what only the browser has: files, clipboard and address.

import init, { start } from "#site";
import { onNewDay, today } from "../today.js";
import { styleShadowRoot } from "../widget/shadow.js";
import { allTariffs, get, index, isUtilityPage, published, tariff } from "./data.js";
import { recall, remember, restoreScroll, setAddress } from "./history.js";
import { fromBase64, handToEditor, inlineWasm, showStaffPage } from "./staff-pages.js";
import { prepare, takeOver } from "./takeover.js";
import { persistently, showUnsupported } from "./waiting.js";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
const first = /** @type {HTMLElement} */ (root.firstElementChild);
/** The wasm draws in this while it is outside the document, so no field is ever there twice. */
const drawn = document.createElement("div");

const shared = {
  today,
  styleShadowRoot,
  /** @param {string} text */
  copy: async (text) => navigator.clipboard.writeText(text),
};

/** @param {string} selector The element that a new page starts from, or nothing if it is the same page. */
function arrive(selector) {
  const isFirstPage = first.isConnected;
  if (isFirstPage) takeOver(first, drawn);
  const hasReturned = restoreScroll();
  if (isFirstPage || hasReturned || !selector) return;
  scrollTo(0, 0);
  /** @type {HTMLElement | null} */ (drawn.querySelector(selector))?.focus();
}

const browser = {
  ...shared,
  isOffline: () => Boolean(inlineWasm),
  isUtilityPage,
  published,
  onNewDay,
  index,
  tariff,
  allTariffs,
  setAddress,
  remember,
  recall,
  handToEditor,
  /** Leptos draws in microtasks, so the page is whole by the next task. */
  arrive: (/** @type {string} */ selector) => void setTimeout(arrive, 0, selector),
  showStaffPage: showStaffPage.bind(null, shared),
};

/** The query names the build, so each further page can take the wasm from the cache. */
function fetchWasm() {
  /** @type {RequestCache} */
  let cache = "default";
  return persistently(async () => {
    const fetching = get(`site.wasm${new URL(import.meta.url).search}`, cache);
    cache = "reload";
    const bytes = new Uint8Array(await (await fetching).arrayBuffer());
    if (bytes[0] !== 0) throw new Error("site.wasm is not WebAssembly.");
    return bytes;
  });
}

/** Asks for what the address needs now, so that it downloads beside the wasm. */
function fetchAhead() {
  const link = new URLSearchParams(location.hash.slice(1));
  const id = link.get("tariff") ?? published("tariff");
  index();
  if (id && id !== "own-prices") tariff(id);
  if ((link.get("view") ?? published("view")) === "compare") allTariffs();
}

async function main() {
  prepare(first);
  const wasm = inlineWasm ? fromBase64(inlineWasm) : fetchWasm();
  fetchAhead();
  await init({ module_or_path: wasm });
  const accent = published("accent");
  if (accent) root.style.setProperty("--varmepris-accent", accent);
  if (!start(drawn, browser)) throw new Error("The computer's date cannot be right.");
}

main().catch((cause) => {
  showUnsupported();
  console.error(`varmepris: ${cause}`);
});
