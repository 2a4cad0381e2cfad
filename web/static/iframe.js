// Builds the calculator from this page's address, and tells the page around it its height.

const TOOLS = ["price", "forecast", "statement", "switch", "cooling", "connect", "prices"];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const calculator = document.createElement("varmepris-calculator");

/** @param {string} address */
function isOnThisSite(address) {
  try {
    const url = new URL(address, location.href);
    return url.protocol === location.protocol && url.host === location.host;
  } catch {
    return false;
  }
}

function configure() {
  const settings = new URLSearchParams(`${location.search.slice(1)}&${location.hash.slice(1)}`);
  /** @param {string} name */
  const take = (name) => {
    const value = settings.get(name);
    settings.delete(name);
    return value;
  };
  /** @param {string} name @param {string | null | undefined} value */
  const set = (name, value) =>
    value == null ? calculator.removeAttribute(name) : calculator.setAttribute(name, value);

  for (const name of ["tariff", "next-tariff"]) {
    const given = take(name) ?? (name === "tariff" ? main.dataset.tariff : null);
    const address = given && /^[\w-]+$/.test(given) ? `tariffs/${given}.toml` : given;
    // A tariff from elsewhere is refused, or a link could show anyone's prices under this site's name.
    const allowed = !address || isOnThisSite(address);
    if (!allowed)
      console.error(
        `varmepris: the iframe page shows only tariffs from its own site, not ${address}.`,
      );
    set(name, allowed ? address : null);
  }
  // The element gives any other language than Danish English, and so does the page around it.
  document.documentElement.lang = /^(d[ak]([-_]|$)|$)/i.test(take("lang") ?? "") ? "da" : "en";
  const accent = take("accent") ?? "";
  calculator.style.setProperty(
    "--varmepris-accent",
    /^[0-9a-f]{6}$/i.test(accent) ? `#${accent}` : "",
  );
  set("sections", take("sections"));
  // A released tariff may have a question called "tool", so any other value stays an answer.
  set("tool", TOOLS.includes(settings.get("tool") ?? "") ? take("tool") : null);
  set("values", settings.toString());
}

function reportHeight() {
  parent.postMessage(
    { type: "varmepris-height", height: Math.ceil(document.body.getBoundingClientRect().height) },
    "*",
  );
}

configure();
// The page's fallback sentence moves into the element, and shows until the element is defined.
calculator.append(...main.childNodes);
main.append(calculator);
addEventListener("hashchange", configure);
new ResizeObserver(reportHeight).observe(document.body);
addEventListener("message", (event) => {
  if (event.source === parent && event.data === "varmepris-height") reportHeight();
});
