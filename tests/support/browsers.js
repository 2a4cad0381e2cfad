import { findProgram, program } from "./programs.js";

const launching = (executablePath) => ({
  executablePath,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});

/** The benchmarks use the whole browser, as a visitor does. */
export const chromiumOptions = () => launching(program("chromium"));

/**
 * The tests prefer Chromium's headless shell, which is also Playwright's own default. It draws a
 * page with the same engine, and runs the tests in half the time.
 */
export const testBrowserOptions = () =>
  launching(process.env.CHROMIUM ?? findProgram("chromium-headless-shell") ?? program("chromium"));
