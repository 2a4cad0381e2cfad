// Finds the machine's own browsers. Nothing is downloaded.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function find(variable, programs) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  const found = process.env[variable] ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`Install ${programs[0]}, or name it in ${variable}.`);
  return found;
}

export const chromiumOptions = () => ({
  executablePath: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});

export const firefoxPath = () => find("FIREFOX", ["firefox-esr", "firefox"]);
