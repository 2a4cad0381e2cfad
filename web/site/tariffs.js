// The site's tariffs: fetched when they are asked for, or taken from the offline page.

const element = /** @type {HTMLElement} */ (document.getElementById("tariffs"));

export const isUtilityPage = () => "own" in element.dataset;

/** @param {string} setting One of `accent`, `sections`, `tool` and `logo`. */
export const published = (setting) => element.dataset[setting];

/**
 * A file with prices is fetched whole, since a server's dates cannot be trusted to say that it is new.
 * @param {string} url @param {AbortSignal} [signal]
 */
const request = (url, signal) =>
  fetch(url, { cache: url.startsWith("tariffs/") ? "reload" : "no-cache", signal });

/** @param {Response} response */
function succeeded(response) {
  if (!response.ok) throw new Error(`${response.url} gave HTTP ${response.status}.`);
  return response;
}

/** @param {string} url @param {AbortSignal} [signal] */
export const get = async (url, signal) => succeeded(await request(url, signal));

/**
 * Returns a loader that keeps each result, but tries again after a failure.
 * @template T
 * @param {(key: string) => Promise<T>} load
 */
function once(load) {
  /** @type {Map<string, Promise<T>>} */
  const started = new Map();
  return (key = "") => {
    const loading = started.get(key) ?? load(key);
    if (!started.has(key)) {
      started.set(key, loading);
      loading.catch((cause) => {
        started.delete(key);
        console.error(`varmepris: ${cause}`);
      });
    }
    return loading;
  };
}

export const index = once(async () => (await get("tariffs/index.txt")).text());

/** This gives nothing for an id that the site lacks, or on the offline page, which has `allTariffs`. */
export const tariff = once(async (id) => {
  // The id comes from a link, and must not lead to another folder.
  if (element.textContent || !/^[\w-]+$/.test(id)) return undefined;
  const response = await request(`tariffs/${id}.toml`);
  return response.status === 404
    ? undefined
    : new Uint8Array(await succeeded(response).arrayBuffer());
});

export const allTariffs = once(async () => {
  /** @type {[string, string][]} */
  const texts = element.textContent
    ? [...new URLSearchParams(element.textContent)]
    : await (await get("tariffs/all.json")).json();
  return texts.map(
    ([id, text]) => /** @type {[string, Uint8Array]} */ ([id, new TextEncoder().encode(text)]),
  );
});
