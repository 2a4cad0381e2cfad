// What stays put while the result changes.

import { readFileSync } from "node:fs";
import { ALL_OPEN, expect, field, test, total, unfold } from "../support/fixtures.js";
import { FOLDER, script, widget } from "../support/server.js";

const open = (page, host, id, values) =>
  page.goto(host.page(script() + widget(id, `values="${values}"`)));

test("a button keeps the focus when the fields above it go", async ({ page, host }) => {
  await open(page, host, "rmu-2024", "estimate_from=gas&gas_m3=2000&living_area_m2=130");
  const house = page.getByRole("button", { name: /^Hus/ });
  await house.press("Enter");
  await expect(total(page)).toCost("17.020,00 kr.");
  await expect(field(page, "gas_m3")).toHaveCount(0);
  await expect(house).toBeFocused();
});

test("a field keeps the focus when fields come and go around it", async ({ page, host }) => {
  await open(page, host, "rmu-2024", "estimate_from=gas&gas_m3=2000&living_area_m2=130");
  const source = field(page, "estimate_from");
  await source.focus();
  for (const [choice, name] of [
    ["oil", "oil_l"],
    ["none", "heat_mwh"],
    ["gas", "gas_m3"],
  ]) {
    await source.selectOption(choice);
    await expect(field(page, name)).toBeVisible();
    await expect(source).toBeFocused();
  }
});

test("a fold that has just been opened stays open while a slip comes and goes", async ({
  page,
  host,
}) => {
  await open(page, host, "rmu-2024", "heat_mwh=18.1&living_area_m2=130");
  const isOpen = await field(page, "return_c").evaluate(async (input) => {
    const fold = input.closest("details");
    fold.open = true;
    // All this happens before the browser reports that the fold is open, as on a busy phone.
    for (const text of ["3", "36"]) {
      input.value = text;
      input.dispatchEvent(new Event("input"));
      for (let turn = 0; turn < 100; turn++) await undefined;
    }
    return fold.open;
  });
  expect(isOpen).toBe(true);
});

test("typing goes on in a field that its own answer brings into the yearly price", async ({
  page,
  host,
}) => {
  await open(page, host, "koege-2020", "open=instalments");
  const months = await unfold(page.locator('[part="section"][open]'), /måned/i);
  await field(months, "nov_mwh").press("1");
  // With a month given, the yearly price asks for the months too, and the section keeps its own.
  const shared = field(page.locator(".year"), "nov_mwh");
  await expect(shared).toHaveValue("1");
  await expect(field(page.locator('[part="section"][open]'), "nov_mwh")).toBeFocused();
  await page.keyboard.type("2");
  await expect(shared).toHaveValue("12");
});

test("a field keeps the focus when its own answer changes the fields' order", async ({
  page,
  host,
}) => {
  host.files.set(`${FOLDER}tariffs/many.toml`, readFileSync("tests/data/asks-everywhere.toml"));
  await open(page, host, "many", "");
  const months = await unfold(page, /måned for måned/);
  await expect(months.locator("input").first()).toHaveAttribute("name", "jan_m3");
  await field(months, "dec_mwh").press("1");
  await expect(months.locator("input").first()).toHaveAttribute("name", "jan_mwh");
  await expect(field(months, "dec_mwh")).toBeFocused();
});

test("a keystroke changes the texts that differ, and nothing else", async ({ page, host }) => {
  await open(page, host, "rmu-2024", `heat_mwh=18.1&living_area_m2=130&pipe_m=12&${ALL_OPEN}`);
  await expect(total(page)).toCost("17.020,00 kr.");
  await page.locator("varmepris-calculator").evaluate(({ shadowRoot }) => {
    window.changes = [];
    const describe = ({ type, target, attributeName, oldValue }) => ({
      type,
      same: oldValue === (attributeName ? target.getAttribute(attributeName) : target.data),
      section: (target.parentElement ?? target).closest(".section")?.firstElementChild.textContent,
    });
    const all = {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      characterDataOldValue: true,
    };
    new MutationObserver((records) => window.changes.push(...records.map(describe))).observe(
      shadowRoot,
      all,
    );
  });
  await field(page, "heat_mwh").fill("20");
  await expect(total(page)).toCost("18.350,00 kr.");

  const changes = await page.evaluate(() => window.changes);
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter(({ type, same }) => type === "childList" || same)).toEqual([]);
  expect(changes.filter(({ section }) => /tilsluttet|Alle priser/.test(section))).toEqual([]);
});
