// The ways that a programmer gets Varmepris, each tried outside the checkout.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createServer } from "vite";
import { test as base, expect, fileUrl, tariffText } from "../support/fixtures.js";
import { freePort, run } from "../support/processes.js";
import { EXE, findProgram } from "../support/programs.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  folder: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "varmepris-")));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

// These run one at a time, since an install takes every core.
test.describe.configure({ mode: "default", timeout: 900_000 });

/** The installs share this folder, so that the registry's crates are compiled only once. */
let buildFolder;
test.beforeAll(() => (buildFolder = mkdtempSync(join(tmpdir(), "varmepris-"))));
test.afterAll(() => rmSync(buildFolder, { recursive: true }));

/**
 * Installs the command into `folder`, and prices Køge's printed example with it. Returns a
 * function that runs it.
 */
function install(folder, ...source) {
  // A package lacks the workspace's settings for zopfli. Without these, the two installs would
  // each compile it and all that uses it.
  const settings = ["opt-level=0", "debug-assertions=false"].map(
    (setting) => `--config=profile.dev.package.zopfli.${setting}`,
  );
  const folders = ["--root", folder, "--target-dir", buildFolder];
  run("cargo", ["install", "--debug", ...settings, ...folders, ...source], {
    cwd: folder,
    env: { ...process.env, CARGO_PROFILE_DEV_DEBUG: "false", CARGO_INCREMENTAL: "0" },
  });
  const installed = (...words) =>
    spawnSync(join(folder, `bin/varmepris${EXE}`), words, { cwd: folder, encoding: "utf8" });
  const bill = installed("bill", "koege-2020", "heat_mwh=850", "price_agreement=true", "--json");
  expect(JSON.parse(bill.stdout).total).toBe("595532.60");
  return installed;
}

test(
  "the engine and the command are packaged, and the command installs from the packages alone",
  { tag: "@shipped" },
  ({ folder }) => {
    const internal = [
      "batch",
      "document",
      "html",
      "papers",
      "present",
      "publish",
      "website",
      "words",
    ];
    const libraries = ["varmepris", ...internal.map((name) => `varmepris-${name}`)];
    const { version } = JSON.parse(readFileSync("dist/package/package.json", "utf8"));
    for (const name of [...libraries, "varmepris-cli"]) {
      // Cargo need not verify each package, since the install below builds them all.
      const options = ["--allow-dirty", "--no-verify", "--target-dir", folder];
      run("cargo", ["package", ...options, "--package", name]);
      run("tar", ["-xzf", `package/${name}-${version}.crate`], { cwd: folder });
    }
    // The unpacked libraries stand in for the registry.
    const patches = libraries.flatMap((name) => [
      "--config",
      `patch.crates-io.${name}.path="${name}-${version}"`,
    ]);
    install(folder, "--locked", "--path", `varmepris-cli-${version}`, ...patches);
  },
);

test(
  "the command installs from a git address, and says how to get the widget",
  { tag: "@shipped" },
  ({ folder }) => {
    // The repository gets the files as they are now, whether or not they are committed.
    const repository = join(folder, "varmepris.git");
    const location = ["--git-dir", repository, "--work-tree", "."];
    const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
    const git = (...words) => run("git", [...location, ...author, ...words]);
    run("git", ["init", "--bare", repository]);
    git("add", "--all");
    git("commit", "--no-gpg-sign", "--message", "Test");
    const installed = install(folder, "--locked", "--git", fileUrl(repository), "varmepris-cli");
    expect(installed("export", "rmu-2024")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cargo xtask build"),
    });
    expect(installed("export", "rmu-2024", "--dist", resolve("dist")).status).toBe(0);
  },
);

for (const how of ["linked", "copied"]) {
  test(`the manual's lines work under Vite's dev server, with the package ${how}`, async ({
    page,
    folder,
  }) => {
    const blocks = [
      ...readFileSync("docs/javascript.md", "utf8").matchAll(/```js\n([^]*?)```/g),
    ].map(([, code]) => code);
    const price = `document.body.append(Tariff.parse(${JSON.stringify(tariffText("koege-2020"))}).bill({ heat_mwh: "850", price_agreement: true }).total);`;
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(
      join(folder, "index.html"),
      '<!doctype html><body><script type="module" src="main.js"></script>',
    );
    writeFileSync(join(folder, "main.js"), blocks.find((code) => code.includes("?url")) + price);
    run(
      "npm",
      ["install", "--offline", `--install-links=${how === "copied"}`, resolve("dist/package")],
      { cwd: folder },
    );
    const vite = await createServer({
      root: folder,
      configFile: false,
      logLevel: "error",
      server: { host: "127.0.0.1", port: await freePort() },
    });
    try {
      await vite.listen();
      await page.goto(vite.resolvedUrls.local[0]);
      await expect(page.locator("body")).toHaveText("595532.60", { timeout: 30_000 });
    } finally {
      await vite.close();
    }
  });
}

test("the tests find programs as Windows names them", ({ folder }) => {
  const chrome = join(folder, "Google/Chrome/Application");
  mkdirSync(chrome, { recursive: true });
  for (const file of [join(folder, "npm"), join(folder, "npm.cmd"), join(chrome, "chrome.exe")])
    writeFileSync(file, "");
  const windows = { PATH: folder, PATHEXT: ".COM;.EXE;.CMD", ProgramFiles: folder };
  expect(["npm", "chromium", "firefox"].map((name) => findProgram(name, windows))).toEqual([
    join(folder, "npm.cmd"),
    join(chrome, "chrome.exe"),
    undefined,
  ]);
});
