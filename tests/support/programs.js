// Finds the machine's own programs. Nothing is downloaded. Run with a name, it prints the path or fails,
// which is how xtask asks.

import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Each of these programs is looked for under its names on the path, and then where macOS and
 * Windows install it. An environment variable with its name in capitals overrides the search.
 */
const KNOWN = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "Google/Chrome/Application/chrome",
  ],
  firefox: [
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "Mozilla Firefox/firefox",
  ],
  mariadbd: ["mariadbd", "/usr/sbin/mariadbd"],
};

export function findProgram(name, env = process.env) {
  const named = name in KNOWN ? env[name.toUpperCase()] : undefined;
  if (named !== undefined) return named;
  const onPath = (env.PATH ?? "").split(delimiter);
  const folders = [...onPath, env.ProgramFiles, env.LOCALAPPDATA].filter(Boolean);
  const stems = (KNOWN[name] ?? [name]).flatMap((program) =>
    isAbsolute(program) ? [program] : folders.map((folder) => join(folder, program)),
  );
  // On Windows a program has one of these endings. npm's file without one is for another shell.
  const endings = env.PATHEXT?.toLowerCase().split(";") ?? [""];
  const candidates = stems.flatMap((stem) => endings.map((ending) => stem + ending));
  return candidates.find((path) => existsSync(path));
}

export function program(name) {
  const found = findProgram(name);
  if (found) return found;
  const otherRemedy = name in KNOWN ? `, or name it in ${name.toUpperCase()}` : "";
  throw new Error(`Install ${name}${otherRemedy}.`);
}

/** Says whether to skip a test that needs what not every system can install. CI never skips one. */
export const mustSkip = (...names) => !process.env.CI && !names.every((name) => findProgram(name));

export const EXE = process.platform === "win32" ? ".exe" : "";

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(program(process.argv[2]));
