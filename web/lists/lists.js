// The worker for one job on a customer list. It posts the number of rows done so far, and at the
// end the result, or null if the job failed.

import init, { run } from "#lists";

/** @param {MessageEvent<{ module: WebAssembly.Module, job: string, list: Blob }>} event */
self.onmessage = async ({ data: { module, job, list } }) => {
  try {
    const [bytes] = await Promise.all([list.arrayBuffer(), init({ module_or_path: module })]);
    const onProgress = (/** @type {number} */ rows) => self.postMessage(rows);
    const [reply, output] = run(job, new Uint8Array(bytes), onProgress);
    self.postMessage([reply, new Blob([output])]);
  } catch (cause) {
    console.error(`varmepris: ${cause}`);
    self.postMessage(null);
  }
};
