// What xtask says about the build that is being made, or that was made last.

import { readFileSync } from "node:fs";

/**
 * @typedef {object} About
 * @property {string} rust What `rustc --version` printed.
 * @property {boolean} isTestedRust Whether sizes are held to their budgets with this Rust.
 * @property {boolean} isQuick Whether this is the unoptimised build of `cargo xtask dev`.
 */

/** @returns {About} */
export const aboutBuild = () => JSON.parse(readFileSync("target/wasm/about.json", "utf8"));

/**
 * Reports that a step which shrinks the download found nothing to do. That is a mistake with the
 * tested Rust. With another it only costs bytes, so the build goes on.
 * @param {string} problem
 */
export function reportNoEffect(problem) {
  const { rust, isTestedRust } = aboutBuild();
  if (isTestedRust) throw new Error(problem);
  console.warn(`Note: ${problem} With ${rust}, the download may be larger.`);
}
