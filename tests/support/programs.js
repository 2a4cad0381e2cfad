// Finds the machine's own programs. Nothing is downloaded. Run with a name, it prints the path or fails,
// which is how xtask asks.

import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Names on the path, then where macOS and Windows install it. A variable of the same name in capitals comes first. */
const KNOWN = {
  chromium: [
    ...["chromium", "chromium-browser", "google-chrome"],
    ...[
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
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
  const folders = [...(env.PATH ?? "").split(delimiter), env.ProgramFiles, env.LOCALAPPDATA].filter(
    Boolean,
  );
  // On Windows a program has one of these endings, and npm's file without one is for another shell.
  const endings = env.PATHEXT?.toLowerCase().split(";") ?? [""];
  const places = (KNOWN[name] ?? [name]).flatMap((program) =>
    isAbsolute(program) ? [program] : folders.map((folder) => join(folder, program)),
  );
  const named = name in KNOWN ? env[name.toUpperCase()] : undefined;
  return (
    named ??
    places
      .flatMap((place) => endings.map((ending) => place + ending))
      .find((path) => existsSync(path))
  );
}

export function program(name) {
  const found = findProgram(name);
  if (!found)
    throw new Error(
      `Install ${name}${name in KNOWN ? `, or name it in ${name.toUpperCase()}` : ""}.`,
    );
  return found;
}

/** Whether to skip a test that needs what not every system can install. CI never skips one. */
export const mustSkip = (...names) => !process.env.CI && !names.every((name) => findProgram(name));

export const EXE = process.platform === "win32" ? ".exe" : "";

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(program(process.argv[2]));
