// Checks the JSON Schema against the real reader.

import Ajv from "ajv";
import { readFileSync, readdirSync } from "node:fs";
import { parse, stringify } from "smol-toml";
import { expect, fileUrl, test } from "../support/fixtures.js";

const { default: init, Tariff } = await import(fileUrl("dist/package/node.js"));
await init();

const read = (path) => readFileSync(path, "utf8");
const schema = JSON.parse(read("dist/tariff.schema.json"));
const validate = new Ajv({
  allowUnionTypes: true,
  strictRequired: false,
  strictTypes: false,
}).compile(schema);
const blocks = (page) => [...read(page).matchAll(/```toml\n([^]*?)```/g)].map((match) => match[1]);
const [header, ...recipes] = blocks("docs/recipes.md");
const reference = blocks("docs/format.md").join("");
const documented = [
  reference,
  read("tests/data/dated.toml"),
  ...recipes.map((recipe) => (recipe.startsWith("format") ? recipe : header + recipe)),
];
const bundled = readdirSync("tariffs", { recursive: true })
  .filter((name) => name.endsWith(".toml"))
  .map((name) => read(`tariffs/${name}`));

const schemaAccepts = (text) => validate(JSON.parse(JSON.stringify(parse(text))));

function readerSays(text) {
  try {
    Tariff.parse(text).free();
    return "";
  } catch (error) {
    return error.message;
  }
}

/** Yields every table in a document. */
function* tables(value) {
  if (typeof value !== "object" || value instanceof Date) return;
  if (!Array.isArray(value)) yield value;
  for (const child of Object.values(value)) yield* tables(child);
}

test("both accept the bundled files and every file in the docs", () => {
  for (const text of [...bundled, ...documented])
    expect([schemaAccepts(text), readerSays(text)], JSON.stringify(validate.errors)).toEqual([
      true,
      "",
    ]);
});

test("whatever the schema refuses, the reader refuses too", () => {
  let refused = 0;
  for (const document of documented.map((text) => parse(text))) {
    for (const table of [...tables(document)]) {
      for (const [key, value] of [...Object.entries(table), ["stray", undefined]]) {
        for (const replacement of [undefined, true, 1, "heat_mwh", [1], { stray: 1 }]) {
          table[key] = replacement;
          const text = stringify(document);
          if (schemaAccepts(text)) continue;
          refused++;
          expect(readerSays(text) !== "" || text).toBe(true);
        }
        table[key] = value;
      }
    }
  }
  expect(refused).toBeGreaterThan(1000);
});

/** Yields every key of a table and every index of a list, each with what holds it. */
function* places(owner) {
  if (typeof owner !== "object" || owner instanceof Date) return;
  for (const key of Object.keys(owner)) {
    yield [owner, key];
    yield* places(owner[key]);
  }
}

test("both let the same values change on a date", () => {
  const differences = new Set();
  let accepted = 0;
  for (const document of documented.map((text) => parse(text))) {
    document.format = 3;
    const day = document.valid_from.toISOString();
    for (const [owner, key] of [...places(document)]) {
      const value = owner[key];
      owner[key] = { [day]: value };
      const text = stringify(document);
      owner[key] = value;
      const isRead = readerSays(text) === "";
      accepted += Number(isRead);
      // The reader also knows which dates are too late or early, which a schema cannot.
      const isAboutDays = /^\d{4}-/.test(key) || /\d{4}-\d\d-\d\d/.test(readerSays(text));
      if (isRead !== schemaAccepts(text) && (isRead || !isAboutDays))
        differences.add(`${key} = ${JSON.stringify(value).slice(0, 60)}: ${readerSays(text)}`);
    }
  }
  expect([...differences]).toEqual([]);
  expect(accepted).toBeGreaterThan(300);
});

test("both know the same keys", () => {
  const keysOf = (definition) => Object.keys((definition.items ?? definition).properties).sort();
  const known = (text) => /Use one of: (.*)\./.exec(readerSays(text))[1].split(", ").sort();
  expect(known(`zzzzzz = 1\n${reference}`)).toEqual(keysOf(schema));
  for (const name of ["charge", "connection", "fee", "note", "rule", "example", "button"]) {
    const keys = known(`${reference}\n[[${name}]]\nzzzzzz = 1`);
    // Only yearly charges can be incentives.
    const usable =
      name === "charge"
        ? keys
        : keys.filter((key) => !["surcharge", "bonus", "degrees"].includes(key));
    expect(usable, name).toEqual(keysOf(schema.properties[name]));
  }
  for (const name of ["payment", "basis", "interest"]) {
    expect(known(reference.replace(`[${name}]`, `[${name}]\nzzzzzz = 1`)), name).toEqual(
      keysOf(schema.properties[name]),
    );
  }
});
