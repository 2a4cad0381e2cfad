// <varmepris-calculator>: loads the tariff and the engine, and keeps a calculator mounted.

import { onNewDay, today } from "../today.js";
import { addCalculatorStyles, styleShadowRoot } from "../widget/shadow.js";
import { download } from "./download.js";
import { UnfitBrowser } from "./engine.js";
import { engineFor, offerEngine, onOffer } from "./engines.js";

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

/** A lazy calculator starts to load when it is this near the screen. */
const NEAR = "600px";

const NEEDS_WHOLE =
  'varmepris.price.js shows only tool="price". For anything else, load varmepris.bundle.js.';

/**
 * @param {string | null} url
 * @param {string | null} nextUrl
 * @param {string} inline The text inside the element, which is the tariff where there is no `url`.
 * @returns {Promise<[Uint8Array, Uint8Array?]>}
 */
function loadTariffs(url, nextUrl, inline) {
  if (!url && !inline.trim()) throw new Error("Give it a tariff attribute, or a tariff inside it.");
  const tariff = url ? download(url) : new TextEncoder().encode(inline);
  return Promise.all([tariff, nextUrl ? download(nextUrl) : undefined]);
}

class CalculatorElement extends HTMLElement {
  static observedAttributes = [
    "tariff",
    "next-tariff",
    "lang",
    "values",
    "sections",
    "tool",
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
  /** This is false for as long as the element is lazy and has not been near the screen. */
  #isDue = false;
  /** @type {ReturnType<import("./engine.js").Mount> | undefined} */
  #mounted;
  /**
   * The visitor's answers are kept here while nothing is mounted.
   * @type {string | undefined}
   */
  #keptAnswers;
  /**
   * The tariff and the next tariff, with a description of what they were read from.
   * @type {{ source: string, files: Promise<[Uint8Array, Uint8Array?]> } | undefined}
   */
  #tariffs;
  /** This describes what is mounted or on its way, so that a mere move changes nothing. */
  #wanted = "";
  /** This counts the changes to `values`, each of which replaces the visitor's answers. */
  #valuesChanges = 0;
  #mountedValuesChanges = 0;
  /** @type {string | null} */
  #mountedPricesOn = null;
  /**
   * This ends the listening that the element does while it is on a page.
   * @type {AbortController | undefined}
   */
  #connection;

  connectedCallback() {
    // A move to another document drops the styles.
    addCalculatorStyles(/** @type {ShadowRoot} */ (this.shadowRoot));
    if (!this.#container.hasChildNodes()) this.#say("loading");
    this.#observer.observe(this, { childList: true, subtree: true, characterData: true });
    this.#observer.observe(this.ownerDocument.documentElement, { attributeFilter: ["lang"] });
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    onNewDay(() => this.#refresh(), signal);
    onOffer(() => this.#refresh(), signal);
    this.#refresh();
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#connection?.abort();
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
    const tag = element?.closest("[lang]")?.getAttribute("lang") ?? "";
    // A page with no language gets Danish. So does "dk", which is the country and a common slip.
    return /^(d[ak]([-_]|$)|$)/i.test(tag) ? "da" : "en";
  }

  async #refresh() {
    // This pause lets a move or a run of attribute changes finish. It also keeps the calculator
    // from being unmounted inside one of its own events.
    await undefined;
    this.#isDue ||= this.isConnected && this.getAttribute("loading")?.toLowerCase() !== "lazy";
    if (!this.#isDue && this.isConnected) return this.#approach.observe(this);
    this.#approach.disconnect();
    const url = this.getAttribute("tariff");
    const nextUrl = this.getAttribute("next-tariff");
    const sections = this.getAttribute("sections");
    const tool = this.getAttribute("tool");
    const pricesOn = this.getAttribute("prices-on");
    const loadEngine = engineFor(tool);
    // A classic script can run while the page is still arriving. Half a tariff would give a wrong
    // price, and the script with the right engine may be yet to come.
    const { readyState } = this.ownerDocument;
    if ((!url && readyState === "loading") || (!loadEngine && readyState !== "complete")) {
      return this.ownerDocument.addEventListener("readystatechange", () => this.#refresh(), {
        once: true,
      });
    }
    const inline = url ? "" : ((this.querySelector("script") ?? this).textContent ?? "");
    const source = JSON.stringify([url, nextUrl, inline]);
    const settings = JSON.stringify([
      source,
      this.#lang,
      sections,
      tool,
      pricesOn,
      this.#valuesChanges,
      today(),
      Boolean(loadEngine),
    ]);
    const wanted = this.isConnected ? settings : "";
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    if (!wanted) return this.#unmount();
    try {
      if (!loadEngine) throw new Error(NEEDS_WHOLE);
      if (this.#tariffs?.source !== source) {
        // The old tariff's total must not stand while the new one loads.
        this.#say("loading");
        this.#tariffs = { source, files: loadTariffs(url, nextUrl, inline) };
      }
      const [[tariff, next], mount] = await Promise.all([this.#tariffs.files, loadEngine(url)]);
      if (wanted !== this.#wanted) return;
      this.#unmount();
      this.#mounted = mount({
        host: this,
        container: this.#container,
        tariff,
        next,
        lang: this.#lang,
        values: this.#takeValues(pricesOn),
        sections,
        tool,
      });
    } catch (cause) {
      if (wanted !== this.#wanted) return;
      this.#tariffs = undefined;
      this.#say(cause instanceof UnfitBrowser ? "unfit" : "failed");
      console.error(`varmepris: cannot show ${url ?? "the inline tariff"}.\n${cause}`);
    }
  }

  /**
   * Returns the answers to mount with, and notes which attributes they take account of. What the
   * visitor has typed or picked stands until the attribute for it changes.
   * @param {string | null} pricesOn
   */
  #takeValues(pricesOn) {
    if (this.#mountedValuesChanges !== this.#valuesChanges) this.#keptAnswers = undefined;
    this.#mountedValuesChanges = this.#valuesChanges;
    const earlierPricesOn = this.#keptAnswers === undefined ? null : this.#mountedPricesOn;
    this.#mountedPricesOn = pricesOn;
    const values = this.#keptAnswers ?? this.getAttribute("values") ?? "";
    if (pricesOn === earlierPricesOn) return values;
    return `${values}&prices-on=${encodeURIComponent(pricesOn ?? "")}`;
  }

  #unmount() {
    this.#keptAnswers = this.#mounted?.values() ?? this.#keptAnswers;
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

/** @type {typeof offerEngine} */
export function defineElement(kind, load) {
  offerEngine(kind, load);
  // A page may well paste the script line twice.
  if (!customElements.get("varmepris-calculator"))
    customElements.define("varmepris-calculator", CalculatorElement);
}
