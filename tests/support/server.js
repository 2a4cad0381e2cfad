// A static host on loopback, with dist/ in a subfolder and room for pages that a test makes up.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export const FOLDER = "/some/folder/";

export async function startHost(root = "dist") {
  const host = {
    files: new Map(),
    headers: {},
    types: { ...TYPES },
    requests: [],
    encode: (body) => body,
  };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const path = decodeURI(pathname).replace(/\/$/, "/index.html");
    host.requests.push(path);
    const onDisk = () =>
      path.startsWith(FOLDER)
        ? readFile(join(root, path.slice(FOLDER.length))).catch(() => {})
        : undefined;
    const body = await (host.files.get(path) ?? onDisk());
    const type = host.types[extname(path)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "Content-Type": type, ...host.headers });
    response.end(host.encode(body ?? "Not found", path));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.origin = `http://127.0.0.1:${server.address().port}`;
  host.dist = host.origin + FOLDER;
  host.close = () => server.close().closeAllConnections();
  /** Serves a webmaster's page, and returns its address. */
  host.page = (body, { lang = "da", head = "" } = {}) => {
    const start = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">`;
    host.files.set("/page.html", `${start}<title>Host</title>${head}<body>${body}`);
    return `${host.origin}/page.html`;
  };
  return host;
}

export const script = (base = FOLDER) =>
  `<script type="module" src="${base}varmepris.js"></script>`;

export const bundle = (base = FOLDER) => `<script async src="${base}varmepris.bundle.js"></script>`;

export const widget = (id, attributes = "", base = FOLDER) =>
  `<varmepris-calculator tariff="${base}tariffs/${id}.toml" ${attributes}></varmepris-calculator>`;

export const priceScript = (base = FOLDER) =>
  `<script async src="${base}varmepris.price.js"></script>`;
