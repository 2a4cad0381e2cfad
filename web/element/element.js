// <varmepris-calculator>: loads the tariff and the engine, and keeps a calculator mounted.

import init, { Mounted } from "#widget";
import { styleShadowRoot, today } from "../widget/shared.js";

const WORDS = {
  da: ["Henter prisberegneren …", "Prisberegneren kan ikke vises lige nu. Prøv igen senere."],
  en: ["Loading the price calculator …", "The price calculator cannot be shown right now. Please try again later."],
};

/** @type {Promise<unknown> | undefined} */
let engine;
/** Downloads under way, shared by the elements that want them. @type {Map<string, Promise<Uint8Array>>} */
const downloads = new Map();

/** @param {string | URL} url @param {RequestInit} [options] */
async function get(url, options) {
  const response = await fetch(url, options).catch((cause) => {
    throw new Error(`${url} could not be fetched (${cause}). On another origin it needs CORS headers.`);
  });
  if (!response.ok) throw new Error(`${url} gave HTTP ${response.status}.`);
  return response;
}

function loadEngine() {
  // The glue code falls back from streaming when the host serves .wasm with the wrong type.
  engine ??= get(new URL("varmepris.wasm", import.meta.url))
    .then((response) => init({ module_or_path: response }))
    .catch((cause) => {
      engine = undefined;
      throw new Error(`WebAssembly did not start (${cause}). A Content-Security-Policy must allow 'wasm-unsafe-eval'.`);
    });
  return engine;
}

/** @param {string} url */
function download(url) {
  // The server is always asked, so that a new price shows as soon as it is uploaded.
  const bytes =
    downloads.get(url) ??
    get(url, { cache: "no-cache" })
      .then(async (response) => new Uint8Array(await response.arrayBuffer()))
      .finally(() => downloads.delete(url));
  downloads.set(url, bytes);
  return bytes;
}

class CalculatorElement extends HTMLElement {
  static observedAttributes = ["tariff", "next-tariff", "lang", "values", "sections", "prices-on"];

  #container = styleShadowRoot(this);
  #observer = new MutationObserver(() => this.#refresh());
  /** @type {Mounted | undefined} */
  #mounted;
  /** The visitor's answers while nothing is mounted. @type {string | undefined} */
  #kept;
  /** The tariffs, and what they were read from. @type {{ source: string, files: Promise<[Uint8Array, Uint8Array?]> } | undefined} */
  #tariffs;
  /** Describes what is mounted or on its way, so that a mere move changes nothing. */
  #wanted = "";
  #valuesChanges = 0;
  #mountedValuesChanges = 0;
  /** The `prices-on` that was last mounted. @type {string | null} */
  #day = null;

  connectedCallback() {
    if (!this.#container.hasChildNodes()) this.#say(0);
    this.#observer.observe(this, { childList: true, subtree: true, characterData: true });
    this.#observer.observe(document.documentElement, { attributeFilter: ["lang"] });
    this.#refresh();
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#refresh();
  }

  /** @param {string} name @param {string | null} before @param {string | null} after */
  attributeChangedCallback(name, before, after) {
    if (name === "values" && before !== after) this.#valuesChanges++;
    this.#refresh();
  }

  get #lang() {
    /** @type {Element | undefined} */
    let element = this;
    while (element && !element.closest("[lang]")) element = /** @type {ShadowRoot} */ (element.getRootNode()).host;
    return /^(da\b|$)/i.test(element?.closest("[lang]")?.getAttribute("lang") ?? "") ? "da" : "en";
  }

  async #refresh() {
    // Waits out a move or a run of attribute changes, and never unmounts from inside an event of ours.
    await undefined;
    const [url, nextUrl, sections, day] = ["tariff", "next-tariff", "sections", "prices-on"].map((name) => this.getAttribute(name));
    const inline = url ? "" : ((this.querySelector("script") ?? this).textContent ?? "");
    const source = JSON.stringify([url, nextUrl, inline]);
    const wanted = this.isConnected ? [source, this.#lang, sections !== null, sections, day, this.#valuesChanges].join() : "";
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    if (!wanted) return this.#unmount();
    try {
      if (this.#tariffs?.source !== source) {
        // The old tariff's total must not stand while the new one loads.
        this.#say(0);
        if (!url && !inline.trim()) throw new Error("Give it a tariff attribute, or a tariff inside it.");
        const tariff = url ? download(url) : new TextEncoder().encode(inline);
        this.#tariffs = { source, files: Promise.all([tariff, nextUrl ? download(nextUrl) : undefined]) };
      }
      const [[tariff, next]] = await Promise.all([this.#tariffs.files, loadEngine()]);
      if (wanted !== this.#wanted) return;
      this.#unmount();
      if (this.#mountedValuesChanges !== this.#valuesChanges) this.#kept = undefined;
      this.#mountedValuesChanges = this.#valuesChanges;
      let values = this.#kept ?? this.getAttribute("values") ?? "";
      // The period that the visitor has picked stands until the attribute changes.
      if (day !== (this.#kept === undefined ? null : this.#day)) values += `&prices-on=${encodeURIComponent(day ?? "")}`;
      this.#day = day;
      this.#mounted = new Mounted(this, this.#container, tariff, next, this.#lang, today(), values, sections);
    } catch (cause) {
      if (wanted !== this.#wanted) return;
      this.#tariffs = undefined;
      this.#say(1);
      console.error(`varmepris: cannot show ${url ?? "the inline tariff"}.\n${cause}`);
    }
  }

  #unmount() {
    this.#kept = this.#mounted?.values() ?? this.#kept;
    this.#mounted?.free();
    this.#mounted = undefined;
    this.#container.replaceChildren();
  }

  /** @param {0 | 1} state Loading, or failed. */
  #say(state) {
    this.#unmount();
    const message = document.createElement("p");
    message.className = state ? "failed" : "loading";
    message.part.add(message.className);
    message.role = "status";
    message.lang = this.#lang;
    message.textContent = WORDS[this.#lang][state];
    this.#container.append(message);
  }
}

// A page may well paste the script line twice.
if (!customElements.get("varmepris-calculator")) customElements.define("varmepris-calculator", CalculatorElement);
