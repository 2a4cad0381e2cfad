// The plugin in a real WordPress, step by step as its staff would use it.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { SIMPLE_TARIFF, command, expect, test, total } from "../support/fixtures.js";
import { PASSWORD, lacksWordPress, startWordPress } from "../support/wordpress.js";

test.skip(lacksWordPress(), "`cargo xtask test` sets WordPress up on Debian");
test.describe.configure({ mode: "serial" });

const SETTINGS = "/wp-admin/options-general.php?page=varmepris";
const MARKUP = "<img src=x onerror=window.ran=1><?php echo 6 * 7; ?>";
const DEARER = `${SIMPLE_TARIFF.replace("800.00", "900.00")}help = "${MARKUP} 🔥"\n`;

let site;
/** The address of the page with the calculator. */
let prices;

test.beforeAll(async () => {
  site = await startWordPress();
});
test.afterAll(() => site?.close());
test.beforeEach(({ context }) =>
  context.route(
    (url) => url.origin !== site.origin,
    (route) => route.abort(),
  ),
);

async function logIn(page, user) {
  await page.request.get(`${site.origin}/wp-login.php`);
  await page.request.post(`${site.origin}/wp-login.php`, {
    form: { log: user, pwd: PASSWORD, redirect_to: "/readme.html" },
  });
}

async function upload(page, text, name = "takst.toml") {
  await page.goto(site.origin + SETTINGS);
  await page
    .getByLabel("Tariff file")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await page.getByRole("button", { name: /(Upload|Replace) the tariff/ }).click();
}

/** Publishes a page through the block editor's code view, and returns its address. */
async function publishPage(page, content) {
  await page.goto(`${site.origin}/wp-admin/post-new.php?post_type=page`);
  await page.waitForFunction(() => window.wp?.data?.select("core/editor")?.getCurrentPostId());
  await page.evaluate(() => {
    window.wp.data.dispatch("core/preferences").set("core/edit-post", "welcomeGuide", false);
    window.wp.data.dispatch("core/edit-post").switchEditorMode("text");
  });
  await page
    .getByPlaceholder("Start writing with text or HTML")
    .fill(`<!-- wp:shortcode -->\n${content}\n<!-- /wp:shortcode -->`);
  await page.getByRole("button", { name: "Publish", exact: true }).click();
  await page
    .locator(".editor-post-publish-panel")
    .getByRole("button", { name: "Publish", exact: true })
    .click();
  return page.getByRole("link", { name: "View Page", exact: true }).first().getAttribute("href");
}

async function uploadPlugin(page, testInfo) {
  command("export", "rmu-2024", "--out", testInfo.outputPath("folder"));
  await logIn(page, "administrator");
  await page.goto(`${site.origin}/wp-admin/plugin-install.php?tab=upload`);
  await page
    .locator("#pluginzip")
    .setInputFiles(testInfo.outputPath("folder/varmepris-wordpress.zip"));
  await page.getByRole("button", { name: "Install Now" }).click();
}

const served = async (request) => (await request.get(`${site.origin}/?varmepris-tariff=1`)).text();
const saving = (text, _wpnonce) => ({
  form: {
    action: "varmepris_save",
    name: "x.toml",
    checked: Buffer.from(text).toString("base64"),
    _wpnonce,
  },
});

test("it installs from its zip, and takes a tariff", async ({ page }, testInfo) => {
  await uploadPlugin(page, testInfo);
  await page.getByRole("link", { name: "Activate Plugin" }).click();
  await expect(page.getByText("Plugin activated.")).toBeVisible();

  prices = await publishPage(
    page,
    '[varmepris lang="da" accent="#aa0011" sections="bill prices" values="heat_mwh=20&open=prices"]',
  );
  await page.goto(prices);
  await page.getByRole("link", { name: "Upload a tariff under Settings" }).click();
  await expect(page.getByRole("heading", { name: "Varmepris" })).toBeVisible();
  await upload(page, Buffer.from(SIMPLE_TARIFF, "latin1"));
  await expect(page.getByText("The tariff is saved")).toBeVisible();
  await expect(total(page)).toCost("18,100.00 kr.");
});

test("a visitor reads the total, and other pages load nothing of it", async ({ page }) => {
  await page.goto(prices);
  await expect(total(page)).toCost("20.000,00 kr.");
  await expect(page.getByRole("heading", { name: "Prøve Fjernvarme" })).toBeVisible();
  await expect(total(page)).toHaveCSS("--accent", "#aa0011");
  await expect(page.locator('[part="section"][open] > summary')).toHaveText([
    "Alle priser og vilkår",
  ]);
  await page.goto(site.origin);
  expect(await page.content()).not.toContain("plugins/varmepris");
});

test("the shortcode shows each tool alone, and only a lone card gets the small script", async ({
  page,
}) => {
  const scripts = () => page.locator('script[src*="plugins/varmepris"]');
  const values = "heat_mwh=20&used_mwh=20&read_on=2026-12-31&current_heating=gas&gas_m3=2000";
  const shortcode = (tool) => `[varmepris lang="da" tool="${tool}" values="${values}"]`;
  await logIn(page, "editor");
  await page.goto(await publishPage(page, shortcode("price")));
  await expect(total(page)).toCost("20.000,00 kr.");
  await expect(scripts()).toHaveAttribute("src", /varmepris\.price\.js/);

  const tools = ["price", "forecast", "statement", "switch", "cooling", "prices", "price"];
  await page.goto(await publishPage(page, tools.map(shortcode).join("\n")));
  await expect(page.locator('[part="headline"] .figure')).toHaveText([
    "20.000 kr.",
    "ca. 20.000 kr.",
    "20.000 kr.",
    /kr\.|det samme/,
    "ikke noget",
    "18.100 kr.",
    "20.000 kr.",
  ]);
  await expect(scripts()).toHaveAttribute("src", /varmepris\.bundle\.js/);
});

test("a tariff's address in the shortcode is relative to the page", async ({ page }) => {
  await logIn(page, "editor");
  const address = await publishPage(page, '[varmepris lang="da" tariff="takster/a.toml"]');
  const body = SIMPLE_TARIFF.replace("800.00", "400.00");
  await page.route(new URL("takster/a.toml", address).href, (route) => route.fulfill({ body }));
  await page.goto(address);
  await expect(total(page)).toCost("9.050,00 kr.");
});

test("uploading the plugin again replaces it, and keeps the tariff", async ({ page }, testInfo) => {
  await uploadPlugin(page, testInfo);
  await page.getByRole("link", { name: "Replace current with uploaded" }).click();
  await expect(page.getByText("Plugin updated successfully")).toBeVisible();
  await page.goto(prices);
  await expect(total(page)).toCost("20.000,00 kr.");
});

test("new prices replace the old, and are served only as text", async ({ page, request }) => {
  await logIn(page, "administrator");
  await upload(page, DEARER, `${MARKUP}.toml`);
  await expect(page.getByText("The tariff is saved")).toBeVisible();
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await page.goto(prices);
  // 20 × 900 × 1.25
  await expect(total(page)).toCost("22.500,00 kr.");
  const response = await request.get(`${site.origin}/?varmepris-tariff=1`);
  expect(await response.text()).toBe(DEARER);
  expect(response.headers()).toMatchObject({
    "content-type": "text/plain; charset=utf-8",
    "x-content-type-options": "nosniff",
  });
});

test("a broken tariff is refused, and the good one stays", async ({ page, browser }) => {
  await logIn(page, "administrator");
  const wrongExample = `${SIMPLE_TARIFF}\n[[example]]\nanswers = { heat_mwh = 10 }\ntotal = 9000.00\n`;
  for (const [text, diagnostic] of [
    [SIMPLE_TARIFF.replace("800.00", "800,00"), /Line 10: Write 800.00/],
    [wrongExample, /should give 9,000.00/],
    ["<!doctype html><h1>Sign in</h1>", /This is a web page/],
    ["", /Line 1/],
  ]) {
    await upload(page, text);
    await expect(page.getByRole("alert").getByText("nothing has changed")).toBeVisible();
    await expect(page.getByRole("alert").getByText(diagnostic).first()).toBeVisible();
  }

  const withoutScripts = await browser.newPage({ javaScriptEnabled: false });
  await logIn(withoutScripts, "administrator");
  await upload(withoutScripts, SIMPLE_TARIFF.replace("800.00", "800,00"));
  await expect(withoutScripts.getByText("The file was not checked")).toBeVisible();
  await withoutScripts.close();
  expect(await served(page.request)).toBe(DEARER);
});

test("only an administrator with the form's nonce can change it", async ({ page, context }) => {
  const post = (nonce) =>
    page.request.post(`${site.origin}/wp-admin/admin-post.php`, saving(SIMPLE_TARIFF, nonce));
  await logIn(page, "administrator");
  await page.goto(site.origin + SETTINGS);
  const nonce = await page.locator("#varmepris-upload [name=_wpnonce]").inputValue();
  expect((await post("0123456789")).status()).toBe(403);
  for (const user of ["subscriber", "editor"]) {
    await context.clearCookies();
    await logIn(page, user);
    expect((await page.goto(site.origin + SETTINGS)).status()).toBe(403);
    expect(await (await post(nonce)).text()).toContain(
      "Only an administrator can change the tariff.",
    );
  }
  await context.clearCookies();
  expect((await post(nonce)).ok()).toBe(false);
  expect(await served(page.request)).toBe(DEARER);
});

test("what an author writes in the shortcode stays text", async ({ page }) => {
  await logIn(page, "editor");
  const attributes = `values='" onclick="window.ran=1' accent="red;position:fixed" next-tariff="javascript:1" onclick="window.ran=1" loading="lazy" prices-on="2027-01-01"`;
  await page.goto(await publishPage(page, `[varmepris ${attributes}]`));
  // 18.1 × 900 × 1.25
  await expect(total(page)).toCost("20,362.50 kr.");
  const names = await page
    .locator("varmepris-calculator")
    .evaluate((calculator) => calculator.getAttributeNames());
  expect(names).toEqual(["tariff", "next-tariff", "values", "prices-on", "loading", "style"]);
  await expect(page.locator("varmepris-calculator")).toHaveAttribute("style", "display: block");
  await expect(page.locator("varmepris-calculator")).toHaveAttribute("next-tariff", "");
});

test("deleting it leaves nothing behind, and it has logged no warning", async ({ page }) => {
  const options = () =>
    site.query("select count(*) from wp_options where option_name like 'varmepris%'");
  await logIn(page, "administrator");
  await page.goto(`${site.origin}/wp-admin/plugins.php`);
  await page.getByRole("link", { name: "Deactivate Varmepris" }).click();
  await expect(page.getByText("Plugin deactivated.")).toBeVisible();
  expect(options()).toBe("1");
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("link", { name: "Delete Varmepris" }).click();
  await expect(page.getByText("was successfully deleted")).toBeVisible();
  expect([options(), existsSync(join(site.root, "wp-content/plugins/varmepris"))]).toEqual([
    "0",
    false,
  ]);
  expect(await site.log()).not.toContain("plugins/varmepris");
});
