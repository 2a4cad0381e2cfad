// The worker for one job on a customer list. It posts the number of rows done so far, and at the
// end the result. If the job fails, it posts a word for the cause.

import init, { run } from "#lists";

/** @param {MessageEvent<{ module: WebAssembly.Module, job: string, list: Blob }>} event */
self.onmessage = async ({ data: { module, job, list } }) => {
  // The wasm has compiled, so if it does not start, this script is of another build.
  let failure = "other-build";
  try {
    await init({ module_or_path: module });
    failure = "list";
    const bytes = new Uint8Array(await list.arrayBuffer());
    const onProgress = (/** @type {number} */ rows) => self.postMessage(rows);
    const [reply, output] = run(job, bytes, onProgress);
    self.postMessage([reply, new Blob([output])]);
  } catch (cause) {
    console.error(`varmepris: ${cause}`);
    self.postMessage(failure);
  }
};
