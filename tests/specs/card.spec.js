// The card with only the price, its own small script, and the ways on to the utility.

import { readFileSync, readdirSync } from "node:fs";
import {
  OWN_TARIFF,
  consoleErrors,
  expect,
  field,
  fill,
  inWinter2026,
  test,
  total,
  unfold,
} from "../support/fixtures.js";
import { FOLDER, bundle, priceScript, widget } from "../support/server.js";

const CARD = widget("own", 'tool="price"', "/");

test.beforeEach(async ({ page, host }) => {
  await inWinter2026(page);
  host.files.set("/tariffs/own.toml", OWN_TARIFF);
});

test("the card asks two questions, and loads only its own script and the tariff", async ({
  page,
  host,
}) => {
  await page.addInitScript(() =>
    document.addEventListener("varmepris-result", ({ detail }) => (window.heard = detail.total)),
  );
  await page.goto(host.page(priceScript() + CARD));
  await expect(total(page)).toCost("15.708,75 kr.");
  await expect(page.getByRole("textbox")).toHaveCount(2);
  await fill(page, { heat_mwh: "10", living_area_m2: "100" });
  // (5,200 + 1,850 + 750) × 1.25, which rises to (5,600 + 1,875 + 800) × 1.25
  await expect(total(page)).toCost("9.750,00 kr.");
  await expect(page.getByText("stiger prisen med 49 kr. om måneden (6 %)")).toBeVisible();
  expect(await page.evaluate(() => window.heard)).toBe("9750.00");
  expect(host.requests.filter((path) => /\.(js|wasm|toml)$/.test(path))).toEqual([
    `${FOLDER}varmepris.price.js`,
    "/tariffs/own.toml",
  ]);

  await unfold(page, "Hjælp");
  await (await unfold(page, "kender ikke")).getByRole("button", { name: "Lejlighed" }).click();
  // (15 × 520 + 1,850 + 750) × 1.25
  await expect(total(page)).toCost("13.000,00 kr.");
});

test("every bundled tariff's card is at most 480 px high at 360 px", async ({ page, host }) => {
  const button =
    '\n[[button]]\ntool = "price"\nlabel = "Bliv kunde"\nurl = "https://example.com/"\n';
  const ids = readdirSync("dist/tariffs").flatMap((name) => /^(.*)\.toml$/.exec(name)?.[1] ?? []);
  // A few second-hand files warn every visitor of what their source lacks. A utility's own would not.
  const alwaysWarns = (text) => /kind = "warning"\ntext/.test(text);
  let buttons = 0;
  for (const id of ids) {
    const text = readFileSync(`dist/tariffs/${id}.toml`, "utf8");
    const withButton = text.replace(/^format = \d/m, "format = 3") + button;
    host.files.set(`/tariffs/${id}.toml`, alwaysWarns(text) ? text : withButton);
    buttons += Number(!alwaysWarns(text));
  }
  expect(buttons).toBeGreaterThan(50);
  await page.setViewportSize({ width: 360, height: 740 });
  const cards = ids.map((id) => widget(id, 'tool="price"', "/")).join("");
  await page.goto(
    host.page(priceScript() + cards, { head: "<style>body { font-family: sans-serif }</style>" }),
  );
  await expect(total(page)).toHaveCount(ids.length);
  await expect(page.getByRole("link", { name: "Bliv kunde" })).toHaveCount(buttons);
  const heights = await page
    .locator("varmepris-calculator")
    .evaluateAll((all) => all.map((card) => [card.getAttribute("tariff"), card.offsetHeight]));
  console.log(`The tallest card is ${Math.max(...heights.map(([, height]) => height))} px.`);
  expect(heights.filter(([, height]) => height > 480)).toEqual([]);
});

test("the card says that cooling can change the price, until it has the temperature", async ({
  page,
  host,
}) => {
  await page.goto(host.page(priceScript() + CARD));
  const footnote = await unfold(page, "Din afkøling kan ændre prisen.");
  await expect(footnote).toContainText("vi mangler returtemperaturen");
  await unfold(page, "Hjælp");
  await unfold(page, "Temperaturer");
  await fill(page, { return_c: "41" });
  await expect(footnote).toHaveCount(0);
});

test("a question that the card has no room for shows the answer that is assumed", async ({
  page,
  host,
}) => {
  await page.goto(host.page(priceScript() + widget("rmu-2024", 'tool="price"')));
  const assumed = await unfold(page, "Rask Mølle");
  await assumed.getByRole("combobox").selectOption({ index: 0 });
  await expect(page.locator("summary", { hasText: "Uldum" })).toBeVisible();
});

test("both scripts can be on one page, in either order", async ({ page, host }) => {
  const elements = CARD + widget("own", 'tool="statement"', "/");
  const [small, whole] = [priceScript(), bundle()].map((tag) => tag.replace(" async", ""));
  for (const body of [
    small + elements + whole,
    whole + elements + small,
    elements + priceScript() + bundle(),
  ]) {
    await page.goto(host.page(body));
    await expect(page.locator('[part="title"]')).toHaveText([
      "Hvad koster varmen?",
      "Passer min årsopgørelse?",
    ]);
  }
});

test("the small script says what to load for anything else, and goes on once that comes", async ({
  page,
  host,
}) => {
  const errors = consoleErrors(page);
  await page.goto(host.page(priceScript() + widget("own", "", "/")));
  await expect(page.getByText("kan ikke vises lige nu")).toBeVisible();
  expect(errors.join()).toContain("load varmepris.bundle.js");
  await page.addScriptTag({ url: `${FOLDER}varmepris.bundle.js` });
  await expect(total(page)).toCost("15.708,75 kr.");
});

test("each tool has its own button, and no answer leaves the page with it", async ({
  page,
  host,
  context,
}) => {
  host.files.set(
    "/tariffs/own.toml",
    OWN_TARIFF.replace("https://example.com/aconto", `${host.origin}/aconto`).replace(
      "Værkvej 1",
      "<b>Vej</b>",
    ),
  );
  await page.goto(`${host.page(bundle() + widget("own", "", "/"))}?heat_mwh=17`);
  await expect(page.getByRole("link", { name: "Bliv kunde" })).toHaveAttribute(
    "href",
    "https://example.com/bliv-kunde",
  );
  await expect(page.getByRole("link", { name: "12 34 56 78" })).toHaveAttribute(
    "href",
    "tel:12345678",
  );
  await expect(page.getByRole("link", { name: "post@" })).toHaveAttribute(
    "href",
    "mailto:post@example.com",
  );
  await expect(page.locator('[part="contact"]')).toContainText(/<b>Vej<\/b>.*CVR 12345678/);
  await expect((await unfold(page, "Passer min")).getByRole("link")).toHaveCount(0);

  const forecast = await unfold(page, "nok aconto");
  await fill(forecast, { used_mwh: "15" });
  await expect(field(forecast, "used_mwh")).toHaveValue("15");
  const request = context.waitForEvent("request");
  await forecast.getByRole("link", { name: "Ret min aconto" }).click();
  expect((await request).url()).toBe(`${host.origin}/aconto`);
  expect((await (await request).allHeaders()).referer ?? "").toBe("");
});
