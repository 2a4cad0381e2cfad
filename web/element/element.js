// <varmepris-calculator>: loads the tariff and the engine, and keeps a calculator mounted.

import { addCalculatorStyles, styleShadowRoot } from "../widget/shadow.js";
import { download } from "./download.js";
import { UnfitBrowser } from "./engine.js";

const WORDS = {
  loading: { da: "Henter prisberegneren …", en: "Loading the price calculator …" },
  failed: {
    da: "Prisberegneren kan ikke vises lige nu. Prøv igen senere.",
    en: "The price calculator cannot be shown right now. Please try again later.",
  },
  unfit: {
    da: "Prisberegneren kan ikke vises i denne browser. Prøv en anden eller en nyere.",
    en: "The price calculator cannot be shown in this browser. Please try another or a newer one.",
  },
};

/** How far from the screen a lazy calculator starts to load. */
const NEAR = "600px";

/** @typedef {(tariffUrl: string | null) => Promise<import("./engine.js").Mount>} LoadEngine */

/** @type {LoadEngine} */
let loadEngine;
/** Shared by all elements. After a failure, the next one tries again. @type {ReturnType<LoadEngine> | undefined} */
let engine;

/** @type {LoadEngine} */
const sharedEngine = (tariffUrl) =>
  (engine ??= loadEngine(tariffUrl).catch((cause) => {
    engine = undefined;
    throw cause;
  }));

class CalculatorElement extends HTMLElement {
  static observedAttributes = [
    "tariff",
    "next-tariff",
    "lang",
    "values",
    "sections",
    "prices-on",
    "loading",
  ];

  #container = styleShadowRoot(this);
  #observer = new MutationObserver(() => this.#refresh());
  #approach = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      this.#isDue = true;
      this.#refresh();
    },
    { rootMargin: NEAR },
  );
  /** False for as long as it is lazy and has not been near the screen. */
  #isDue = false;
  /** @type {ReturnType<import("./engine.js").Mount> | undefined} */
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
    // A move to another document drops the styles.
    addCalculatorStyles(/** @type {ShadowRoot} */ (this.shadowRoot));
    if (!this.#container.hasChildNodes()) this.#say("loading");
    this.#observer.observe(this, { childList: true, subtree: true, characterData: true });
    this.#observer.observe(this.ownerDocument.documentElement, { attributeFilter: ["lang"] });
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
    while (element && !element.closest("[lang]"))
      element = /** @type {ShadowRoot} */ (element.getRootNode()).host;
    // "dk" is the country, and a common slip.
    return /^(d[ak]([-_]|$)|$)/i.test(element?.closest("[lang]")?.getAttribute("lang") ?? "")
      ? "da"
      : "en";
  }

  async #refresh() {
    // Waits out a move or a run of attribute changes, and never unmounts from inside an event of ours.
    await undefined;
    this.#isDue ||= this.isConnected && this.getAttribute("loading")?.toLowerCase() !== "lazy";
    if (!this.#isDue && this.isConnected) return this.#approach.observe(this);
    this.#approach.disconnect();
    const [url, nextUrl, sections, day] = ["tariff", "next-tariff", "sections", "prices-on"].map(
      (name) => this.getAttribute(name),
    );
    // A classic script can run while the page is still arriving, and half a tariff would give a wrong price.
    if (!url && this.ownerDocument.readyState === "loading") {
      return this.ownerDocument.addEventListener("readystatechange", () => this.#refresh(), {
        once: true,
      });
    }
    const inline = url ? "" : ((this.querySelector("script") ?? this).textContent ?? "");
    const source = JSON.stringify([url, nextUrl, inline]);
    const wanted = this.isConnected
      ? [source, this.#lang, sections !== null, sections, day, this.#valuesChanges].join()
      : "";
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    if (!wanted) return this.#unmount();
    try {
      if (this.#tariffs?.source !== source) {
        // The old tariff's total must not stand while the new one loads.
        this.#say("loading");
        if (!url && !inline.trim())
          throw new Error("Give it a tariff attribute, or a tariff inside it.");
        const tariff = url ? download(url) : new TextEncoder().encode(inline);
        this.#tariffs = {
          source,
          files: Promise.all([tariff, nextUrl ? download(nextUrl) : undefined]),
        };
      }
      const [[tariff, next], mount] = await Promise.all([this.#tariffs.files, sharedEngine(url)]);
      if (wanted !== this.#wanted) return;
      this.#unmount();
      if (this.#mountedValuesChanges !== this.#valuesChanges) this.#kept = undefined;
      this.#mountedValuesChanges = this.#valuesChanges;
      let values = this.#kept ?? this.getAttribute("values") ?? "";
      // The period that the visitor has picked stands until the attribute changes.
      if (day !== (this.#kept === undefined ? null : this.#day))
        values += `&prices-on=${encodeURIComponent(day ?? "")}`;
      this.#day = day;
      this.#mounted = mount({
        host: this,
        container: this.#container,
        tariff,
        next,
        lang: this.#lang,
        values,
        sections,
      });
    } catch (cause) {
      if (wanted !== this.#wanted) return;
      this.#tariffs = undefined;
      this.#say(cause instanceof UnfitBrowser ? "unfit" : "failed");
      console.error(`varmepris: cannot show ${url ?? "the inline tariff"}.\n${cause}`);
    }
  }

  #unmount() {
    this.#kept = this.#mounted?.values() ?? this.#kept;
    this.#mounted?.free();
    this.#mounted = undefined;
    this.#container.replaceChildren();
  }

  /** @param {keyof typeof WORDS} state */
  #say(state) {
    this.#unmount();
    const message = document.createElement("p");
    message.className = state === "loading" ? state : "failed";
    message.part.add(message.className);
    message.setAttribute("role", "status");
    message.lang = this.#lang;
    message.textContent = WORDS[state][this.#lang];
    this.#container.append(message);
  }
}

/** @param {LoadEngine} load */
export function defineElement(load) {
  loadEngine = load;
  // A page may well paste the script line twice.
  if (!customElements.get("varmepris-calculator"))
    customElements.define("varmepris-calculator", CalculatorElement);
}
