// The worker for one job on a customer list. It posts the rows done so far, and then the result, or null.

import init, { run } from "#lists";

/** @param {MessageEvent<{ module: WebAssembly.Module, job: string, list: Blob }>} event */
self.onmessage = async ({ data: { module, job, list } }) => {
  try {
    const [bytes] = await Promise.all([list.arrayBuffer(), init({ module_or_path: module })]);
    const [reply, output] = run(job, new Uint8Array(bytes), (/** @type {number} */ rows) =>
      self.postMessage(rows),
    );
    self.postMessage([reply, new Blob([output])]);
  } catch (cause) {
    console.error(`varmepris: ${cause}`);
    self.postMessage(null);
  }
};
