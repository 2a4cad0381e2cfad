import { violations } from "../support/axe.js";
import { does, source } from "../support/clerk.js";
import { chooseList, customerList } from "../support/customers.js";
import {
  ALL_OPEN,
  expect,
  field,
  inWinter2026,
  overflow,
  takenOver,
  test,
  total,
} from "../support/fixtures.js";

const ANSWERED =
  "return_c=41&supply_c=58&estimate_from=gas&gas_m3=2000&gas_price=11&installation_cost=40000&unlisted_connection_cost=0&pipe_m=12" +
  "&capacity_kw=90&paid_on_account=15000&reminder=1&year1_mwh=18&overdue_amount=900&due_date=2024-01-01&paid_date=2024-03-01" +
  "&used_mwh=8&read_on=2024-03-31&planned_on_account=15000&statement_total=20000&heat_pump_cost=120000&electricity_price=2";

const typeMistakes = async (page) => {
  for (const [name, text] of [
    ["heat_mwh", "18.100"],
    ["living_area_m2", "x"],
    ["paid_on_account", "-1"],
  ])
    await field(page, name).fill(text);
  await expect(page.locator("[aria-invalid]").first()).toBeVisible();
};
const unfoldTheForm = async (page) => {
  await page.locator("#bundled").selectOption("aabenraa-2019");
  await does(page, "> Tilføj et bidrag\n> Motivationstarif, der følger fremløbet\nOver: varm");
  const closed = page.locator('.opener[aria-expanded="false"]');
  while (await closed.count())
    await closed.evaluateAll((all) => all.forEach((opener) => opener.click()));
};
const breakTheFile = async (page) => (await source(page)).fill("format = 1\nutility = 38,75");
const raisePrices = async (page) => {
  await page.locator("#bundled").selectOption("koege-2020");
  await does(page, "> Næste års priser\nHæv alle priser med: 5\n> Grænser, procenter og moms");
};
const publish = async (page) => {
  await page.locator("#bundled").selectOption("rmu-2024");
  await page.getByRole("button", { name: "Udgiv på hjemmesiden" }).click();
  await page.getByLabel("Farve").fill("#a0a000");
  await page.getByRole("button", { name: "Computer" }).click();
};
const writeLetters = async (page) => {
  await raisePrices(page);
  await does(page, "> Læg de nye priser ind");
  await page.getByRole("link", { name: "Kundeliste" }).click();
  await chooseList(page, "kunder.csv", `${customerList(5)}1;Fejl;x;1;1\n`);
  await page.getByText("Adressefelt og logo").click();
  await page.getByRole("button", { name: "Hent brevene" }).click();
  await expect(page.getByRole("table")).toBeVisible();
};
const makeANotice = async (page) => {
  await raisePrices(page);
  await does(page, "> Læg de nye priser ind");
  await page.getByRole("button", { name: "Lav takstblad og varsel" }).click();
  await page.getByRole("button", { name: "Hent varslet" }).click();
};
const priceAList = async (page) => {
  await chooseList(page, "kunder.csv", `${customerList(50)}1;Fejl;x;1;1\n2;Tvivl;18100;130;35\n`);
  await page.locator("#before").selectOption("rmu-2024@today");
  await page.locator("#after").selectOption("roedovre-2024@today");
  await page.getByRole("button", { name: "Prissæt listen" }).click();
  await expect(page.getByRole("table").first()).toBeVisible();
  await page.locator("#revenue").fill("20.000.000");
  await page.keyboard.press("Enter");
  await expect(page.locator("form table").last()).toBeVisible();
};

const findATown = async (page) => {
  await page.locator("#town").fill("rø");
  await expect(page.getByText("Gamle priser").first()).toBeVisible();
};

const STATES = {
  "every section of Gladsaxe": [`index.html#tariff=gladsaxe-2019&${ALL_OPEN}&${ANSWERED}`],
  "every section of RMU, in English": [
    `index.html#tariff=rmu-2024&lang=en&${ALL_OPEN}&${ANSWERED}`,
  ],
  "errors and a damaged link": [`index.html#tariff=koege-2020&${ALL_OPEN}&x=1`, typeMistakes],
  "finding a utility": ["index.html", findATown],
  "a second-hand tariff": ["index.html#tariff=energi-ikast"],
  "one's own prices": ["index.html#tariff=own-prices"],
  "the comparison": [
    "index.html#view=compare&tariff=koge-fjernvarme",
    (page) => expect(page.locator("li.yours")).toBeVisible(),
  ],
  "an estimate": ["kredsloeb/"],
  "a utility with no prices": ["hofor/"],
  "an expired tariff": ["rmu-2024/"],
  "the list of utilities": ["alle.html"],
  "the page about the site": ["om.html"],
  "the help for staff": ["for-varmevaerker.html"],
  "every part of the editor's form": ["index.html#view=editor", unfoldTheForm],
  "next year's prices": ["index.html#view=editor", raisePrices],
  "the editor's text with an error": ["index.html#view=editor", breakTheFile],
  publishing: ["index.html#view=editor", publish],
  "the sheet and the notice": ["index.html#view=editor", makeANotice],
  "the letters": ["index.html#view=editor", writeLetters],
  "a priced customer list": ["index.html#view=customers", priceAList],
  "the embedding page": ["index.html#view=embed"],
};

for (const [name, [address, prepare]] of Object.entries(STATES)) {
  // 320 px is also a 640 px window at 200 %, and 1280 px at 400 %.
  for (const [colorScheme, width] of [
    ["light", 320],
    ["dark", 1280],
  ]) {
    test(`axe finds nothing in ${name}, ${colorScheme} at ${width} px`, async ({ page, host }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await inWinter2026(page);
      await page.goto(host.dist + address);
      await takenOver(page);
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await expect(page.getByText("Henter siden")).toHaveCount(0);
      await prepare?.(page);
      await page
        .locator("details.fold")
        .evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
      expect(await violations(page)).toEqual([]);
      expect(await overflow(page)).toBe(0);
    });
  }
}

test("text at 200 % loses nothing", async ({ page, host }) => {
  await page.setViewportSize({ width: 640, height: 800 });
  await page.goto(`${host.dist}index.html#tariff=rmu-2024&${ALL_OPEN}&${ANSWERED}`);
  await page.addStyleTag({ content: "html { font-size: 200% }" });
  await expect(field(page, "living_area_m2")).toHaveCSS("font-size", "32px");
  expect(await overflow(page)).toBe(0);
});

test("the keyboard alone gets a price and a section, and only answers are announced", async ({
  page,
  host,
}) => {
  await page.goto(`${host.dist}index.html#tariff=rmu-2024`);
  const tabTo = async (target) => {
    const hasFocus = () => target.evaluate((element) => element.matches(":focus"));
    for (let presses = 0; presses < 40 && !(await hasFocus()); presses++)
      await page.keyboard.press("Tab");
    await expect(target).toHaveCSS("outline-style", "solid");
  };
  await tabTo(field(page, "heat_mwh"));
  await page.keyboard.type("20");
  await tabTo(page.locator("summary", { hasText: "Flere oplysninger om boligen" }));
  await page.keyboard.press("Enter");
  await tabTo(field(page, "large_meter"));
  await page.keyboard.press("Space");
  // (11,200 + 2,730 + 1,500) × 1.25
  await expect(total(page)).toCost("19.287,50 kr.");
  await expect(
    page.locator("varmepris-calculator").locator("[role=status], [role=alert], [aria-live]"),
  ).toHaveText([/^Regnet med et eksempel på boligareal\.\s*19\.288 kr\. om året$/]);
  await tabTo(page.locator("summary", { hasText: "betale hvornår" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("table", { name: "Årets betalinger" })).toBeVisible();
});
