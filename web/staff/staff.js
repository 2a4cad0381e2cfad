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
 * Loads the worker's script and its wasm. If it fails, it throws the word that the page knows the cause by.
 * @param {AddressOf} addressOf
 * @returns {Promise<[string, WebAssembly.Module]>}
 */
async function loadWorker(addressOf) {
  const loading = Promise.all([addressOf("lists.js"), compile(addressOf, "lists.wasm")]);
  const [script, module] = await loading.catch((cause) => {
    console.error(`varmepris: ${cause}`);
    throw "unreachable";
  });
  // The site may have been updated since this page was loaded, or only some of its files may have been.
  const [build] = WebAssembly.Module.customSections(module, "varmepris-build");
  if (new TextDecoder().decode(build) !== LISTS_BUILD) throw "other-build";
  return [script, module];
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
      loaded ??= await loadWorker(addressOf);
      const [script, module] = loaded;
      signal.throwIfAborted();
      const worker = new Worker(script);
      return new Promise((resolve, reject) => {
        signal.onabort = reject;
        // The worker catches its own errors, so this one means that its script did not load.
        worker.onerror = () => reject("unreachable");
        worker.onmessage = ({ data }) => {
          if (typeof data === "number") onProgress(data);
          else if (Array.isArray(data)) resolve(data);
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
 * Makes a double click, or a key that is held down, press a button of the form only once. The first
 * press may move the form, so the second would often land on something else.
 * @param {HTMLElement} root
 */
function pressOnce(root) {
  /** @param {Event} event */
  const isOnAction = ({ target }) =>
    target instanceof Element && Boolean(target.closest(".action button, .starts button"));
  /** @param {Event} event */
  const cancel = (event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  let followsAction = false;
  /** @param {MouseEvent} event */
  const cancelIfRepeated = (event) => {
    if (event.detail > 1 && followsAction) cancel(event);
    else if (event.type === "click") followsAction = isOnAction(event);
  };
  root.addEventListener("mousedown", cancelIfRepeated, { capture: true });
  root.addEventListener("click", cancelIfRepeated, { capture: true });
  root.addEventListener("keydown", (event) => {
    if (event.repeat && event.key === "Enter" && isOnAction(event)) cancel(event);
  });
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
  pressOnce(root);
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
