// Starts the staff's pages, and lends them storage, downloads and the worker for customer lists.

import init, { start as mount } from "#staff";
import { addStyles } from "../styles.js";
import css from "./staff.css";

const DRAFT_KEY = "varmepris-draft-2";
// The first release's key is only read, so that an old offline page cannot write over newer work.
const RELEASED_DRAFT_KEY = "varmepris-draft";

/** @typedef {(name: string) => Promise<string>} AddressOf */
/** @typedef {import("#staff").StaffBrowser} StaffBrowser */

/** @param {AddressOf} addressOf @param {string} name */
async function compile(addressOf, name) {
  const response = await fetch(await addressOf(name), { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name} gave HTTP ${response.status}.`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Each job has a worker of its own, which takes the list's contents with it when it ends.
 * @param {AddressOf} addressOf
 * @returns {Pick<StaffBrowser, "runJob" | "stopJob">}
 */
function jobs(addressOf) {
  /** @type {[string, WebAssembly.Module] | undefined} */
  let loaded;
  let running = new AbortController();
  return {
    stopJob: () => running.abort(),
    async runJob(job, list, onProgress) {
      running.abort();
      running = new AbortController();
      const { signal } = running;
      loaded ??= await Promise.all([addressOf("lists.js"), compile(addressOf, "lists.wasm")]);
      const [script, module] = loaded;
      signal.throwIfAborted();
      const worker = new Worker(script);
      return new Promise((resolve, reject) => {
        signal.onabort = reject;
        worker.onerror = reject;
        worker.onmessage = ({ data }) => {
          if (typeof data === "number") onProgress(data);
          else if (data) resolve(data);
          else reject(data);
        };
        worker.postMessage({ module, job, list });
      }).finally(() => worker.terminate());
    },
  };
}

const storage = {
  storedDraft() {
    try {
      return localStorage.getItem(DRAFT_KEY) ?? localStorage.getItem(RELEASED_DRAFT_KEY) ?? "";
    } catch {
      return "";
    }
  },
  /** @param {string} draft */
  storeDraft: (draft) => localStorage.setItem(DRAFT_KEY, draft),
};

/** @param {string} name @param {BlobPart} contents */
function download(name, contents) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * The pages are drawn once, in an element that outlives the site's own pages, so going to another
 * and back loses nothing.
 * @param {Pick<StaffBrowser, "today" | "styleShadowRoot" | "copy" | "builtFile">} site
 * @param {AddressOf} addressOf
 * @param {[string, Uint8Array][]} tariffs Each id with its file.
 */
export async function start(site, addressOf, tariffs) {
  await init({ module_or_path: compile(addressOf, "staff.wasm") });
  addStyles(document, css);
  const root = document.createElement("div");
  const browser = { ...site, ...storage, ...jobs(addressOf), download };
  /** @type {import("#staff").Pages | undefined} */
  let pages;
  /** @param {HTMLElement} parent @param {string} page @param {string} lang @param {string} tariffToEdit */
  return (parent, page, lang, tariffToEdit) => {
    pages?.show(page, lang);
    pages ??= mount(
      root,
      browser,
      page,
      lang,
      tariffs.map(([id]) => id),
      tariffs.map(([, bytes]) => bytes),
    );
    if (tariffToEdit) pages.edit(tariffToEdit);
    parent.append(root);
  };
}
