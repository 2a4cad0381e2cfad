// Firefox and WebKit behind one small interface: open an address, run a function there, click, type.

import { mkdir } from "node:fs/promises";
import puppeteer from "puppeteer-core";
import { freePort, serve } from "./processes.js";
import { program } from "./programs.js";

export async function firefox(folder) {
  await mkdir(folder, { recursive: true });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: program("firefox"),
    userDataDir: folder,
    timeout: 90_000,
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    open: (address) => page.goto(address),
    evaluate: (work) => page.evaluate(work),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}

/** Starts WebKitGTK's own small browser, and drives it through WebDriver. */
export async function webkit(folder) {
  const port = await freePort();
  const call = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  const words = [
    "--auto-servernum",
    program("WebKitWebDriver"),
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  const stop = await serve("xvfb-run", words, () => call("/status", undefined, "GET"), {
    XDG_CACHE_HOME: folder,
    XDG_DATA_HOME: folder,
  });
  const { sessionId, capabilities } = await call("/session", { capabilities: {} }).catch(
    async (error) => {
      await stop();
      throw error;
    },
  );
  const session = `/session/${sessionId}`;
  const keys = (text) =>
    [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    open: (url) => call(`${session}/url`, { url }),
    evaluate: (work) => call(`${session}/execute/sync`, { script: `return (${work})()`, args: [] }),
    click: (x, y) =>
      call(`${session}/actions`, {
        actions: [
          {
            type: "pointer",
            id: "mouse",
            actions: [
              { type: "pointerMove", x, y },
              { type: "pointerDown", button: 0 },
              { type: "pointerUp", button: 0 },
            ],
          },
        ],
      }),
    type: (text) =>
      call(`${session}/actions`, {
        actions: [{ type: "key", id: "keyboard", actions: keys(text) }],
      }),
    close: () => call(session, undefined, "DELETE").finally(stop),
  };
}
