// varmepris.js: the element, with varmepris.wasm beside it. After an upgrade a cache may hold an
// older copy of either, and a script can only start the wasm of its own build.

import init, { mount } from "#widget";
import { get } from "./download.js";
import { defineElement } from "./element.js";
import { compile, requireFeatures, starter } from "./engine.js";

const start = starter(init, mount);

const STARTERS = Symbol.for("varmepris.starters");
/**
 * Each build whose script has run on this page leaves its `start` here, under the build's name.
 * @type {Map<string, typeof start>}
 */
const starters = Reflect.get(globalThis, STARTERS) ?? new Map();
Reflect.set(globalThis, STARTERS, starters);
starters.set(BUILD, start);

/**
 * Returns this script's address. `import.meta` cannot be used, since it is a syntax error once an
 * optimiser has dropped `type="module"`.
 */
function findScript() {
  const running = /** @type {HTMLScriptElement | null} */ (document.currentScript);
  const inStack = /([\w-]+:\/\/.+):\d+:\d+\)?$/m.exec(new Error().stack ?? "");
  const named = /** @type {HTMLScriptElement | null} */ (
    document.querySelector('script[src*="varmepris.js"]')
  );
  return running?.src || inStack?.[1] || named?.src || document.baseURI;
}
const script = findScript();

/**
 * Gives each build's file an address of its own, which gets past caches.
 * @param {string} name @param {string} build @param {string | URL} base
 */
const versioned = (name, build, base = script) =>
  new URL(`${name}?v=${encodeURIComponent(build)}`, base);

/**
 * Returns the name of the module's build, which is empty for the first release.
 * @param {WebAssembly.Module} module
 */
const buildOf = (module) =>
  new TextDecoder().decode(WebAssembly.Module.customSections(module, "varmepris-build")[0]);

/**
 * Returns that build's `start`. If this script is stale, that build's own is loaded first.
 * @param {string} build
 */
async function starterOf(build) {
  if (build && !starters.has(build)) {
    await import(versioned("varmepris.js", build).href).catch(() => {});
    // This replaces the stale script in the cache, so that the next visit has no detour.
    get(script, { cache: "reload" })
      .then((response) => response.blob())
      .catch(() => {});
  }
  return starters.get(build);
}

async function besideScript() {
  const url = versioned("varmepris.wasm", BUILD);
  /** @param {RequestCache} cache */
  const attempt = async (cache) => {
    const module = await compile(await get(url, { cache }), url);
    const startOwn = await starterOf(buildOf(module));
    if (!startOwn)
      throw new Error(
        `varmepris.js and ${url} are from different builds. Upload both again, and empty any cache on the server.`,
      );
    return startOwn(module);
  };
  // The browser may have kept a file that was wrong, or half uploaded.
  return attempt("default").catch(() => attempt("reload"));
}

/**
 * Looks for the wasm near the tariff, for when an optimiser has moved this script. The address is
 * a guess, so only a file with this build's digest is accepted.
 * @param {string} tariffUrl
 */
async function nearTariff(tariffUrl) {
  for (const name of ["../varmepris.wasm", "varmepris.wasm"]) {
    const url = versioned(name, BUILD, new URL(tariffUrl, document.baseURI));
    const response = await get(url, { integrity: WASM_INTEGRITY }).catch(() => {});
    if (response) return start(await compile(response, url));
  }
}

defineElement("whole", async (tariffUrl) => {
  requireFeatures("WebAssembly");
  return besideScript().catch(async (cause) => {
    const found = tariffUrl && (await nearTariff(tariffUrl).catch(() => {}));
    if (!found) throw cause;
    return found;
  });
});
