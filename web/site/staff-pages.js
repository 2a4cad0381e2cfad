// Loads the staff's pages when one is opened, from the site or from inside the offline page.

import { addressInSite, allTariffs, get } from "./data.js";

const TO_EDIT_KEY = "varmepris-to-edit";

/** @typedef {Omit<Parameters<typeof import("../staff/staff.js").start>[0], "builtFile">} Lent */

/** @param {string} text */
export function fromBase64(text) {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export const inlineWasm = document.getElementById("wasm")?.textContent;
// The offline page has no other copy of itself to publish, so one is taken before anything is drawn.
const ownSource = inlineWasm ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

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
  // The query in this script's own address names the build, and keeps a stale script out.
  if (!inlineWasm) return addressInSite(name + (isScript ? new URL(import.meta.url).search : ""));
  const type = isScript ? "text/javascript" : "application/wasm";
  return URL.createObjectURL(new Blob([await unpacked(name).blob()], { type }));
}

/** @param {string} name */
async function builtFile(name) {
  if (ownSource && name === "offline.html") return new TextEncoder().encode(ownSource);
  const file = inlineWasm ? unpacked(name) : await get(name);
  return new Uint8Array(await file.arrayBuffer());
}

/** @param {Lent} lent */
async function load(lent) {
  /** @type {[typeof import("../staff/staff.js"), [string, Uint8Array][]]} */
  const [staff, tariffs] = await Promise.all([import(await addressOf("staff.js")), allTariffs()]);
  return staff.start({ ...lent, builtFile }, addressOf, tariffs);
}

let tariffToEdit = "";

/**
 * Has the editor open this tariff once, also if it is in another file. The id is kept out of the
 * address, where a reload would open it again and discard the user's changes.
 * @param {string} id
 */
export function handToEditor(id) {
  tariffToEdit = id;
  try {
    sessionStorage.setItem(TO_EDIT_KEY, id);
  } catch {
    // Without storage the editor opens as usual, and the tariff is among its examples.
  }
}

function takeTariffToEdit() {
  let id = tariffToEdit;
  tariffToEdit = "";
  try {
    id ||= sessionStorage.getItem(TO_EDIT_KEY) ?? "";
    sessionStorage.removeItem(TO_EDIT_KEY);
  } catch {
    // Then nothing was stored either.
  }
  return id;
}

/** @type {ReturnType<typeof load> | undefined} */
let loading;

/** @param {Lent} lent @param {HTMLElement} parent @param {string} page @param {string} lang */
export async function showStaffPage(lent, parent, page, lang) {
  try {
    loading ??= load(lent);
    const show = await loading;
    // The visitor may have gone on while it loaded.
    if (parent.isConnected) show(parent, page, lang, takeTariffToEdit());
  } catch (cause) {
    loading = undefined;
    console.error(`varmepris: ${cause}`);
    throw cause;
  }
}
