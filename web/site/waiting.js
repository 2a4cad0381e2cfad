// Tells the visitor that a download is slow or has failed, and lets them try again.
// These words cannot come from the wasm, since that is one of the downloads.

const WORDS = {
  da: {
    slow: "Henter …",
    failed: "Vi kunne ikke hente det hele. Tjek din internetforbindelse.",
    retry: "Prøv igen",
    unsupported: "Beregneren kunne ikke starte. Genindlæs siden, eller prøv en nyere browser.",
  },
  en: {
    slow: "Loading …",
    failed: "Some of the page could not be loaded. Check your internet connection.",
    retry: "Try again",
    unsupported: "The calculator could not start. Reload the page, or try a newer browser.",
  },
};

/** A download that is done sooner than this gets no sign, which would only flicker. */
const SLOW_AFTER_MS = 500;

const sign = document.createElement("div");
sign.id = "waiting";

let slowDownloads = 0;
/** @type {(() => void)[]} */
let retries = [];
let isUnsupported = false;

function words() {
  const linked = new URLSearchParams(location.hash.slice(1)).get("lang");
  return linked === "en" ? WORDS.en : WORDS.da;
}

function retryAll() {
  const waiting = retries;
  retries = [];
  show();
  for (const retry of waiting) retry();
}

function show() {
  const { slow, failed, retry, unsupported } = words();
  const hasFailed = isUnsupported || retries.length > 0;
  if (!hasFailed && slowDownloads === 0) return sign.remove();
  sign.setAttribute("role", hasFailed ? "alert" : "status");
  sign.textContent = slow;
  if (isUnsupported) {
    sign.textContent = unsupported;
  } else if (hasFailed) {
    const button = document.createElement("button");
    button.textContent = retry;
    button.addEventListener("click", retryAll);
    sign.replaceChildren(failed, button);
  }
  document.body.append(sign);
}

/**
 * Runs `load` until it succeeds. After a failure it waits for the visitor to ask, to go on to
 * another page, or to come online.
 * @template T
 * @param {() => Promise<T>} load
 * @returns {Promise<T>}
 */
export async function persistently(load) {
  for (;;) {
    let isSlow = false;
    const timer = setTimeout(() => {
      isSlow = true;
      slowDownloads += 1;
      show();
    }, SLOW_AFTER_MS);
    try {
      return await load();
    } catch (cause) {
      console.error(`varmepris: ${cause}`);
    } finally {
      clearTimeout(timer);
      if (isSlow) slowDownloads -= 1;
      show();
    }
    await new Promise((resolve) => {
      retries.push(() => resolve(undefined));
      show();
    });
  }
}

export function showUnsupported() {
  isUnsupported = true;
  show();
}

addEventListener("online", retryAll);
addEventListener("hashchange", retryAll);
