// Times `varmepris batch` from start to exit, on a file.

import assert from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { customer, publicodesBill } from "./publicodes.js";
import { median, microseconds, round } from "./timing.js";

const LIST = "target/bench-customers.csv";
const PRICED = "target/bench-priced.csv";

/** Returns the process's peak memory on Linux, and 0 elsewhere. */
function peakKilobytes(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
  } catch {
    return 0;
  }
}

async function run() {
  const start = performance.now();
  const child = spawn("target/release/varmepris", ["batch", "koege-2020", LIST, "--out", PRICED], {
    stdio: "ignore",
  });
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, peakKilobytes(child.pid))), 10);
  assert.equal((await once(child, "exit"))[0], 0);
  clearInterval(watch);
  return { milliseconds: performance.now() - start, peak };
}

export async function batch() {
  const results = [];
  for (const rows of [100_000, 1_000_000]) {
    const lines = Array.from(
      { length: rows },
      (_, n) => `${n},Kunde ${n},${Object.values(customer(n))}\n`,
    );
    writeFileSync(LIST, `id,name,${Object.keys(customer(0))}\n${lines.join("")}`);
    // The two take turns, so that a busy moment on the machine slows them alike.
    const runs = [];
    for (let turn = 0; turn < 5; turn++) {
      const publicodes = microseconds((call) => publicodesBill(customer(call)), 1500);
      runs.push({ publicodes, ...(await run()) });
    }
    const theirs = median(runs.map((one) => one.publicodes));
    const own = (median(runs.map((one) => one.milliseconds)) * 1000) / rows;
    const peak = Math.max(...runs.map((one) => one.peak)) / 1024;
    results.push({
      rows,
      "µs a row": round(own),
      "publicodes µs": round(theirs),
      times: round(theirs / own),
      "peak MB": round(peak),
    });
  }
  for (const path of [LIST, PRICED]) rmSync(path);
  return results;
}
