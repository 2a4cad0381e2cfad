// The npm package, which is also how the shipped wasm is held to the native engine.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cases, command, expect, fileUrl, tariffText, test, total } from "../support/fixtures.js";
import { run as runProgram } from "../support/processes.js";
import { script, widget } from "../support/server.js";

const { default: init, Tariff } = await import(fileUrl("dist/package/node.js"));
await init();
const tariff = (id) => Tariff.parse(tariffText(id));
const pairs = (answers) => Object.entries(answers).map((pair) => pair.join("="));

const HOUSE = { heat_mwh: "18.1", living_area_m2: "130", return_c: "41" };
const SAMPLES = [
  ["About", "about", "rmu-2024"],
  ["PriceList", "prices", "aabenraa-2019"],
  ["Question[]", "questions", "rmu-2024", { ...HOUSE, heat_mwh: "18100" }],
  ["Bill", "bill", "koege-2020", { estimate_from: "gas", gas_m3: "2000", living_area_m2: "130" }],
  ["Bill", "connect", "rmu-2024", { living_area_m2: "130", wide_pipe: "true" }],
  ["Bill", "fees", "gladsaxe-2019", { reminder: "2" }],
  ["Instalments", "instalments", "koege-2020", HOUSE],
  [
    "Statement",
    "statement",
    "rmu-2024",
    { ...HOUSE, paid_on_account: "9000", period_start: "2024-03-01" },
  ],
  ["Statement", "statement", "rmu-2024", { ...HOUSE, statement_total: "17953.58" }],
  [
    "Forecast",
    "forecast",
    "rmu-2024",
    { living_area_m2: "130", used_mwh: "7.2", read_on: "2024-03-31", planned_on_account: "16000" },
  ],
  ["Basis", "basis", "roedovre-2024", { year1_mwh: "3808.4", year1_degree_days: "2571" }],
  [
    "Interest",
    "interest",
    "gladsaxe-2019",
    { overdue_amount: "900", due_date: "2024-01-01", paid_date: "2024-03-01" },
  ],
  [
    "Switch",
    "switch",
    "roedovre-2024",
    { ...HOUSE, current_heating: "oil", oil_price: "14", installation_cost: "0" },
  ],
  [
    "Switch",
    "switch",
    "aabenraa-2019",
    { current_heating: "gas", gas_m3: "1800", living_area_m2: "130", typical: "true" },
  ],
  [
    "Statement",
    "statement",
    "rmu-2024",
    { ...HOUSE, statement_line_3: "3360", statement_extra_1: "100", statement_total: "19000" },
  ],
  ["Insights", "insights", "rmu-2024", HOUSE],
  ["Insights", "insights", "rmu-2024", { heat_mwh: "18.1", living_area_m2: "130" }],
  ["PriceHistory", "history", "rmu-2024", HOUSE],
];

test("packed and installed in an empty folder, it prices a bill and has true types", () => {
  const folder = mkdtempSync(join(tmpdir(), "varmepris-"));
  const run = (name, ...words) => runProgram(name, words, { cwd: folder });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(
    "npm",
    "install",
    "--offline",
    `./${run("npm", "pack", "--silent", resolve("dist/package"))}`,
  );

  const program = `import init, { Tariff } from "varmepris";
    await init();
    console.log(Tariff.parse(${JSON.stringify(tariffText("koege-2020"))}).bill({ heat_mwh: "850", price_agreement: true }).total);`;
  writeFileSync(join(folder, "price.js"), program);
  expect(run("node", "price.js")).toBe("595532.60");

  // Real results must fit the declared types with no field missing or to spare.
  const samples = SAMPLES.map(
    ([type, method, id, answers]) =>
      `(${JSON.stringify(tariff(id)[method](answers))}) satisfies types.${type};`,
  );
  samples.push(`(${JSON.stringify(tariff("rmu-2024").totals(HOUSE))}) satisfies types.Totals;`);
  const misuse =
    '// @ts-expect-error: an amount is text\nconst sum: number = Tariff.parse("").bill({}).total;';
  const holders = `interface House { heat_mwh: number; return_c?: string }
    declare const house: House, any: Tariff;
    for (const answers of [new Map([["reminder", 2]]), new URLSearchParams("reminder=2")]) any.fees(answers);
    any.bill(house).warnings satisfies string[];
    any.totals(house).vat satisfies string;
    // @ts-expect-error: an answer is no object
    any.bill({ heat_mwh: { value: 1 } });`;
  writeFileSync(
    join(folder, "typed.ts"),
    [program, 'import type * as types from "varmepris";', ...samples, misuse, holders].join("\n"),
  );
  expect(
    run(
      "node",
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "typed.ts",
    ),
  ).toBe("");
  const declarations = readFileSync(join(folder, "node_modules/varmepris/varmepris.d.ts"), "utf8");
  expect(declarations.replace(/\/\*[^]*?\*\//g, "")).not.toMatch(/\bany\b/);
  rmSync(folder, { recursive: true });
});

test("every reference case holds in the package", () => {
  for (const { job, tariff: id, inputs, total } of cases)
    expect(tariff(id)[job](inputs).total, JSON.stringify(inputs)).toBe(total);
});

test("totals gives each reference bill's three amounts and nothing else", () => {
  for (const { tariff: id, inputs, total } of cases.filter(({ job }) => job === "bill")) {
    const { net, vat } = tariff(id).bill(inputs);
    expect(tariff(id).totals(inputs)).toStrictEqual({ total, net, vat });
  }
  const refund = Tariff.parse(`format = 1
    utility = "Test"
    valid_from = 2024-01-01
    vat_percent = 25
    prices_include_vat = false
    [[charge]]
    label = "Refund"
    amount = -0.40`);
  expect(refund.totals({})).toStrictEqual({ total: "-0.50", net: "-0.40", vat: "-0.10" });
});

test("totals goes by the day and the language that it is given", () => {
  const dated = Tariff.parse(`format = 2
    utility = "Test"
    valid_from = 2020-01-01
    vat_percent = 25
    prices_include_vat = false
    [[charge]]
    label = "Heat"
    per = "heat_mwh"
    price.2020-01-01 = 400
    price.2021-01-01 = 500`);
  const netOn = (on) => dated.totals({ heat_mwh: 10 }, { on }).net;
  const days = ["2020-12-31", "2021-01-01", "2020-12-31", undefined];
  expect(days.map(netOn)).toEqual(["4000.00", "5000.00", "4000.00", "5000.00"]);
  expect(() => dated.totals({}, { lang: "da" })).toThrow(/^heat_mwh: Varmeforbrug/);
});

test("every reference bill holds in the widget, whose event has the command's JSON", async ({
  page,
  host,
}) => {
  await page.goto(host.page(script() + widget("rmu-2024"), { lang: "en" }));
  await expect(total(page)).toBeVisible();
  for (const { tariff: id, inputs, total } of cases.filter(({ job }) => job === "bill")) {
    const html = widget(id, `values="${new URLSearchParams(inputs)}"`);
    const detail = await page.evaluate((html) => {
      document.body.innerHTML = html;
      return new Promise((resolve) =>
        document.addEventListener("varmepris-result", (event) => resolve(event.detail), {
          once: true,
        }),
      );
    }, html);
    expect(detail.total).toBe(total);
    // The form passes on only the answers that apply, so it has no note on unused ones.
    expect({ ...detail, notes: [] }).toEqual({ ...tariff(id).bill(inputs), notes: [] });
  }
});

test("every section gives the same in wasm as natively", () => {
  for (const [, method, id, answers] of SAMPLES.slice(1)) {
    expect(tariff(id)[method](answers)).toEqual(
      JSON.parse(command(method, id, ...pairs(answers ?? {}), "--json")),
    );
  }
});

test("so do generated tariffs and answers", () => {
  let seed = 2024;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const ids = [...new Set(cases.map((one) => one.tariff))];
  const path = test.info().outputPath("generated.toml");
  for (let round = 0; round < 150; round++) {
    const text = tariffText(ids[round % ids.length]).replace(
      /(price|amount|excl|incl) = \d+\.\d+/g,
      (_, key) => `${key} = ${below(900)}.${below(10000)}`,
    );
    const answers = {
      [["heat_mwh", "heat_kwh", "heat_gj"][below(3)]]: `${below(9000)}.${below(100)}`,
      living_area_m2: `${below(700)}.${below(10)}`,
      business_area_m2: `${below(12000)}`,
      supply_c: `${60 + below(20)}.${below(10)}`,
      return_c: `${20 + below(35)}.${below(100)}`,
      paid_on_account: `${below(90000)}`,
      period_start: `2024-0${1 + below(9)}-1${below(10)}`,
    };
    const method = ["bill", "instalments", "statement", "insights"][below(4)];
    const lang = ["da", "en"][below(2)];
    writeFileSync(path, text);
    expect(Tariff.parse(text)[method](answers, { lang })).toEqual(
      JSON.parse(command(method, path, ...pairs(answers), "--json", "--lang", lang)),
    );
  }
});

test("a bill's texts come whole, whatever characters they have", () => {
  const label = "\ufeff🔥 Kø\u2028𝔢 ≤";
  const text = tariffText("rmu-2024").replace(/en = "Heat"/, `en = "${label}"`);
  const path = test.info().outputPath("characters.toml");
  writeFileSync(path, text);
  const bill = Tariff.parse(text).bill(HOUSE);
  expect(bill.lines[0].label).toBe(label);
  expect(bill).toStrictEqual(JSON.parse(command("bill", path, ...pairs(HOUSE), "--json")));
});

test("a change of tariff, bytes for text, and numbers for strings", () => {
  const next = Tariff.parse(
    Buffer.from(
      tariffText("rmu-2024").replace("2024-01-01", "2024-07-01").replace("560.00", "660.00"),
      "utf16le",
    ),
  );
  const answers = {
    heat_mwh: 18.1,
    living_area_m2: 130,
    before_change_mwh: 10.1,
    paid_on_account: 17020,
    return_c: undefined,
  };
  // 8 MWh at 100 kr. more, with VAT.
  expect(tariff("rmu-2024").statementWithChange(next, answers).balance).toBe("1000.00");
});

test("a Map and URLSearchParams are answers, and so is any finite number", () => {
  const gladsaxe = tariff("gladsaxe-2019");
  for (const answers of [new Map([["reminder", 2]]), new URLSearchParams("reminder=2")])
    expect(gladsaxe.fees(answers).total).toBe("200.00");
  // 550 kr. an hour with VAT: 440 / 300 is 1.47, and 25 % on that.
  expect(
    [1 / 300, 1e-7, 0.1 + 0.2].map((hours) => gladsaxe.fees({ call_out_hours: hours }).total),
  ).toEqual(["1.84", "0.00", "165.00"]);
  for (const answers of [new Set(["reminder"]), new Map([[1, 2]])])
    expect(() => gladsaxe.fees(answers)).toThrow(TypeError);
});

test("mistakes are Errors that name the field, and leave the tariff usable", () => {
  const rmu = tariff("rmu-2024");
  const thrown = (work) => {
    try {
      return work();
    } catch (error) {
      return error instanceof Error && error;
    }
  };
  for (const value of ["-1", "", NaN, Infinity, 1e300, {}, Symbol("x")]) {
    expect(thrown(() => rmu.bill({ ...HOUSE, heat_mwh: value }))).toMatchObject({
      field: "heat_mwh",
      message: expect.stringContaining("heat_mwh"),
    });
  }
  expect(thrown(() => rmu.bill({ heat_mhw: "1" }))).toMatchObject({
    name: "InputError",
    field: "heat_mhw",
  });
  for (const misuse of [
    () => rmu.bill(),
    () => rmu.bill(null),
    () => rmu.bill(HOUSE, "da"),
    () => rmu.bill(HOUSE, { lang: "de" }),
    () => Tariff.parse(5),
  ]) {
    expect(thrown(misuse)).toBeInstanceOf(TypeError);
  }
  expect(thrown(() => Tariff.parse("format = 1\nutility = ")).diagnostics[0].line).toBe(2);
  expect(rmu.bill({ heat_mwh: "18.1", living_area_m2: "130" }).total).toBe("17020.00");
});
