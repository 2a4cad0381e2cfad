// From "Publish" in the editor to a website.

import { unzipSync } from "fflate";
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { does, download } from "../support/clerk.js";
import { SIMPLE_TARIFF, command, expect, fileUrl, test, total } from "../support/fixtures.js";

const START =
  "Varmeværkets navn: Ålbæk Varme\nPriserne gælder fra: 1.1.2090\n> Forbrugsbidrag\nPris: 800";
const TOTAL = "18.100,00 kr.";
const publish = (page) => page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();

async function folderContents(folder) {
  const entries = (await readdir(folder, { recursive: true, withFileTypes: true })).filter(
    (entry) => entry.isFile(),
  );
  const read = async (path) => [
    `varmepris/${relative(folder, path).replaceAll("\\", "/")}`,
    await readFile(path),
  ];
  return new Map(
    await Promise.all(entries.map((entry) => read(join(entry.parentPath, entry.name)))),
  );
}

// The clerk is an hour ahead of UTC, which is what a web server takes the zip's times for.
test.use({ timezoneId: "Europe/Copenhagen" });

for (const where of ["served", "offline"]) {
  test(`the zip holds what the command writes, and works as uploaded, ${where}`, async ({
    page,
    host,
  }, testInfo) => {
    await page.goto(
      `${where === "served" ? `${host.dist}index.html` : fileUrl("dist/offline.html")}#view=editor`,
    );
    await does(page, START);
    const file = await download(page, "Hent takstfilen", testInfo);
    expect(file).toMatch(/aalbaek-varme\.toml$/);
    await publish(page);
    await page.getByLabel("Farve").fill("#aa0011");
    for (const title of [
      "nok aconto",
      "bedre afkøling",
      "Skal jeg skifte",
      "Passer min",
      "Prisen år for år",
    ])
      await page.getByRole("checkbox", { name: title }).uncheck();
    await page.clock.setFixedTime("2089-12-24T10:30Z");
    const zip = await readFile(await download(page, "Hent zip-filen", testInfo));
    // These are the first file's time and date, as a zip packs them. Web servers cache by them.
    expect([zip.readUInt16LE(10), zip.readUInt16LE(12)]).toEqual([
      (10 << 11) | (30 << 5),
      (109 << 9) | (12 << 5) | 24,
    ]);
    const zipped = new Map(
      Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]),
    );

    command(
      "export",
      file,
      "--out",
      testInfo.outputPath("exported"),
      "--accent",
      "#aa0011",
      "--sections",
      "bill,prices",
    );
    const exported = await folderContents(testInfo.outputPath("exported"));
    expect([...zipped.keys()].sort()).toEqual([...exported.keys()].sort());
    // The offline page copies itself from the DOM, where the browser has respelled a few tags.
    const differing = [...exported]
      .filter(([name, bytes]) => !bytes.equals(zipped.get(name)))
      .map(([name]) => name);
    expect(differing).toEqual(where === "served" ? [] : ["varmepris/offline.html"]);

    for (const [name, bytes] of zipped) host.files.set(`/${name}`, bytes);
    const iframe = /<iframe.*/.exec(zipped.get("varmepris/vejledning-instructions.txt"))[0];
    for (const [code, scope] of [
      [zipped.get("varmepris/snippet.txt"), page],
      [iframe, page.frameLocator("iframe")],
    ]) {
      await page.goto(host.page(code));
      await expect(total(scope)).toCost(TOTAL);
      await expect(scope.locator('[part="section"] > summary')).toHaveText([
        "Alle priser og vilkår",
      ]);
      await expect(total(scope)).toHaveCSS("--accent", "#aa0011");
      await expect(scope.getByText("Her vises prisberegneren")).toBeHidden();
    }

    await writeFile(testInfo.outputPath("offline.html"), zipped.get("varmepris/offline.html"));
    expect(zipped.get("varmepris/offline.html").includes('<script id="staff"')).toBe(false);
    await page.goto(fileUrl(testInfo.outputPath("offline.html")));
    await expect(total(page)).toCost(TOTAL);
    await expect(page.getByRole("heading", { name: "Ålbæk Varme" })).toBeVisible();
    await expect(page.getByRole("link")).toHaveCount(0);
    await expect(total(page)).toHaveCSS("--accent", "#aa0011");
    await expect(page.locator('[part="section"] > summary')).toHaveText(["Alle priser og vilkår"]);
  });
}

test("the preview follows colour, sections and width, and the choices are kept", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await page.locator("#bundled").selectOption("rmu-2024");
  await publish(page);
  const preview = page.locator(".preview");
  const isBeside = async () =>
    (await total(preview).boundingBox()).x >
    (await preview.locator('[name="heat_mwh"]').boundingBox()).x + 200;
  await expect(total(preview)).toCost("17.020,00 kr.");
  expect(await isBeside()).toBe(false);
  await page.getByRole("button", { name: "Computer" }).click();
  await expect.poll(isBeside).toBe(true);

  const colour = page.getByLabel("Farve");
  const drawn = await total(preview).elementHandle();
  await colour.fill("#ffe080");
  await expect(colour).toHaveAccessibleDescription(/er lys/);
  await colour.fill("#aa0011");
  await expect(colour).toHaveAccessibleDescription("");
  expect(await drawn.evaluate((figure) => figure.isConnected)).toBe(true);
  await page.getByRole("checkbox", { name: "Gebyrer" }).uncheck();
  await expect(preview.getByText("Gebyrer")).toHaveCount(0);

  await page.reload();
  await publish(page);
  await expect(total(preview)).toHaveCSS("--accent", "#aa0011");
  await expect(preview.getByText("Gebyrer")).toHaveCount(0);
  await page.getByRole("button", { name: "Fortryd" }).click();
  await expect(preview.getByText("Gebyrer")).toBeVisible();
  await expect(page.locator(".snippet").last()).not.toContainText("sections");
});

test("the copied code has the latest choices, and names the zip's tariff", async ({
  page,
  host,
}, testInfo) => {
  await page.addInitScript(
    () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
  );
  await page.goto(`${host.dist}index.html#view=editor`);
  await page.locator("#bundled").selectOption("rmu-2024");
  await publish(page);
  await page.getByText("Koden til siden").click();
  await page.getByLabel("Farve").fill("#aa0011");
  await page.getByRole("button", { name: "Kopiér koden" }).click();
  await expect
    .poll(() => page.evaluate(() => window.copied))
    .toMatch(/tariff="\/varmepris\/tariffs\/rmu-forsyning\.toml".*#aa0011/s);
  const zipped = unzipSync(await readFile(await download(page, "Hent zip-filen", testInfo)));
  expect(Object.keys(zipped)).toContain("varmepris/tariffs/rmu-forsyning.toml");
});

test("an unfinished tariff is not published, and a missing file is said so", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}index.html#view=editor`);
  await publish(page);
  await expect(page.getByText("Taksten kan udgives, når")).toBeVisible();
  await expect(page.getByRole("button", { name: "Hent zip-filen" })).toHaveCount(0);
  await does(page, START);
  await page.route("**/varmepris.wasm", (route) => route.abort());
  await page.getByRole("button", { name: "Hent zip-filen" }).click();
  await expect(page.getByText("kunne ikke hentes. Tjek forbindelsen")).toBeVisible();
  await does(page, "Pris: x");
  await expect(page.getByText("Taksten kan udgives, når")).toBeVisible();
});

test("the exported folder works as uploaded, and says so when its script is blocked", async ({
  page,
  host,
}, testInfo) => {
  const file = testInfo.outputPath("vores takst 2027.toml");
  const folder = testInfo.outputPath("upload");
  await writeFile(file, Buffer.from(SIMPLE_TARIFF, "latin1"));
  expect(command("export", file, "--out", folder)).toContain("tariffs/vores%20takst.toml");
  for (const [name, bytes] of await folderContents(folder)) host.files.set(`/${name}`, bytes);
  const released =
    '<script type="module" src="/varmepris/varmepris.js"></script><varmepris-calculator tariff="/varmepris/tariffs/vores%20takst%202027.toml">';
  const snippet = await readFile(join(folder, "snippet.txt"), "utf8");
  for (const address of [
    () => host.page(snippet),
    () => host.page(released),
    () => `${host.origin}/varmepris/iframe.html`,
    () => fileUrl(join(folder, "offline.html")),
  ]) {
    await page.goto(address());
    await expect(total(page)).toCost(TOTAL);
    await expect(page.getByRole("heading", { name: "Prøve Fjernvarme" })).toBeVisible();
  }

  await page.route("**/varmepris.bundle.js", (route) => route.abort());
  for (const address of [host.page(snippet), `${host.origin}/varmepris/iframe.html`]) {
    await page.goto(address);
    await expect(page.getByText("tillad scripts")).toBeVisible();
  }
});

test("the clerk picks the card, sees it, and gets its codes and a page with the logo", async ({
  page,
  host,
}, testInfo) => {
  await page.addInitScript(
    () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
  );
  await page.goto(`${host.dist}index.html#view=editor`);
  await does(page, START);
  await publish(page);
  await expect(page.getByRole("radio", { name: "tilsluttet" })).toHaveCount(0);
  await page.getByRole("radio", { name: "Kun prisen" }).check();
  await expect(page.locator('.preview [part="title"]')).toHaveText("Hvad koster varmen?");
  await page.getByText("Koden til siden").click();
  for (const [name, code] of [
    ["Kopiér koden", /varmepris\.price\.js.* tool="price">/s],
    ["Kopiér kortkoden", /^\[varmepris tool="price"\]$/],
  ]) {
    await page.getByRole("button", { name }).click();
    await expect.poll(() => page.evaluate(() => window.copied)).toMatch(code);
  }

  const chooseLogo = (text) =>
    page
      .getByLabel("Vælg jeres logo")
      .setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(text) });
  await chooseLogo("%PDF-1.7");
  await expect(page.getByText("kan ikke bruges som logo")).toBeVisible();
  await chooseLogo(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" onload="top.ran=1"></svg>',
  );
  await expect(page.getByAltText("Jeres logo")).toBeVisible();
  await page.reload();
  await publish(page);
  const zipped = unzipSync(await readFile(await download(page, "Hent zip-filen", testInfo)));
  for (const [name, bytes] of Object.entries(zipped))
    host.files.set(`/${name}`, Buffer.from(bytes));
  for (const name of ["beregner.html", "offline.html"])
    await writeFile(testInfo.outputPath(name), zipped[`varmepris/${name}`]);
  // Opened by double click, the ready page hands over to the offline one.
  for (const address of [
    `${host.origin}/varmepris/beregner.html`,
    fileUrl(testInfo.outputPath("beregner.html")),
  ]) {
    await page.goto(address, { waitUntil: "commit" });
    await expect(page.locator('[part="title"]')).toHaveText("Hvad koster varmen?");
    await expect(total(page)).toCost(TOTAL);
    await expect(page.getByRole("banner")).toContainText("Ålbæk Varme");
    await expect(page.locator("header img")).toHaveJSProperty("naturalWidth", 40);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  }
});
