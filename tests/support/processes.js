// Runs other programs for a test.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { program } from "./programs.js";

/** Runs the program and returns what it prints. If it fails, the error holds its output. */
export function run(name, words, options = {}) {
  const path = program(name);
  // Node starts a batch file, such as npm.cmd, only through the shell.
  const shell = /\.(cmd|bat)$/i.test(path);
  const quoted = (word) => (shell ? `"${word}"` : word);
  return execFileSync(quoted(path), words.map(quoted), {
    encoding: "utf8",
    stdio: "pipe",
    shell,
    ...options,
  }).trim();
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a server, and waits until `isReady` holds. Returns a function that stops it and its children. */
export async function serve(name, words, isReady, env = {}) {
  const child = spawn(program(name), words, {
    detached: true,
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (text) => (log = (log + text).slice(-4000)));
  const ended = once(child, "exit");
  const stop = async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await ended;
  };
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (await Promise.resolve(isReady()).catch(() => false)) return stop;
    await pause(200);
  }
  await stop();
  throw new Error(`${name} did not start:\n${log}`);
}
