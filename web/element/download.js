// Fetches files, with errors that name the cause.

/**
 * Elements that want the same tariff share its download while it is under way.
 * @type {Map<string, Promise<Uint8Array>>}
 */
const downloads = new Map();

/** @param {string | URL} url @param {RequestInit} [options] */
export async function get(url, options) {
  const response = await fetch(url, options).catch((cause) => {
    const remedy =
      origin === "null"
        ? "The page has no origin: a sandboxed iframe needs allow-same-origin."
        : "On another origin it needs CORS headers.";
    throw new Error(`${url} could not be fetched (${cause}). ${remedy}`);
  });
  if (!response.ok) throw new Error(`${url} gave HTTP ${response.status}.`);
  return response;
}

/** @param {string} url A tariff's address. */
export function download(url) {
  // The file is always fetched whole. Asked whether it has changed, a server would go by its date,
  // and a file from a zip can be dated later than the one that replaces it.
  const bytes =
    downloads.get(url) ??
    get(url, { cache: "reload" })
      .then(async (response) => new Uint8Array(await response.arrayBuffer()))
      .finally(() => downloads.delete(url));
  downloads.set(url, bytes);
  return bytes;
}
