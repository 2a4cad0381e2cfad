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
  // The server is always asked, so that a new price shows as soon as it is uploaded.
  const bytes =
    downloads.get(url) ??
    get(url, { cache: "no-cache" })
      .then(async (response) => new Uint8Array(await response.arrayBuffer()))
      .finally(() => downloads.delete(url));
  downloads.set(url, bytes);
  return bytes;
}
