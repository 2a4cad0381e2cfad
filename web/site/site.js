// Starts the site, and lends it what only the browser has: files, storage, clipboard and address.

import init, { start } from "#site";
import { styleShadowRoot, stylesheet, today } from "../widget/shared.js";

const DRAFT_KEY = "varmepris-draft";

const root = /** @type {HTMLElement} */ (document.getElementById("site"));
const tariffList = /** @type {HTMLElement} */ (document.getElementById("tariffs"));
const inlineWasm = document.getElementById("wasm")?.textContent;
// Taken before anything is drawn: offline, this page is the only copy of itself.
const ownSource = inlineWasm ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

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
/** The draft that storage refused, kept for as long as the page is open. @type {string | undefined} */
let unstoredDraft;

const browser = {
  today,
  styleShadowRoot,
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
  storedDraft() {
    try {
      return unstoredDraft ?? localStorage.getItem(DRAFT_KEY) ?? "";
    } catch {
      return "";
    }
  },
  /** @param {string} draft */
  storeDraft(draft) {
    unstoredDraft = draft;
    localStorage.setItem(DRAFT_KEY, draft);
    unstoredDraft = undefined;
  },
  /** @param {string} text */
  copy: async (text) => navigator.clipboard.writeText(text),
  offlinePage: async () => ownSource ?? (await get("offline.html")).text(),
  /** @param {string} name @param {string} text */
  download(name, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
};

async function main() {
  const wasm = inlineWasm ? Uint8Array.from(atob(inlineWasm), (byte) => byte.charCodeAt(0)) : get("site.wasm");
  const entries = [...new URLSearchParams(tariffList.textContent ?? "")];
  const [tariffs] = await Promise.all([Promise.all(entries.map(loadTariff)), init({ module_or_path: wasm })]);
  document.adoptedStyleSheets = [stylesheet];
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
