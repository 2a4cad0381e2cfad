// The shipped npm package, in the same process as publicodes.

import assert from "node:assert";
import { readFileSync } from "node:fs";
import init, { Tariff } from "../../dist/package/node.js";
import { customer, customers, publicodesBill } from "./publicodes.js";
import { median, microseconds, round } from "./timing.js";

await init();

export function engine() {
  const tariff = Tariff.parse(readFileSync("dist/tariffs/koege-2020.toml"));
  for (const one of customers) {
    const { total } = tariff.bill(one);
    assert.equal(tariff.totals(one).total, total);
    // publicodes rounds floats, so it can be an øre off.
    assert(Math.abs(total - publicodesBill(one).nodeValue) < 0.011);
  }
  // The three take turns, so that a busy moment on the machine slows them all alike.
  const rounds = Array.from({ length: 9 }, () => ({
    bill: microseconds((call) => tariff.bill(customer(call))),
    totals: microseconds((call) => tariff.totals(customer(call))),
    publicodes: microseconds((call) => publicodesBill(customer(call))),
  }));
  const medianOf = (name) => median(rounds.map((times) => times[name]));
  return ["bill", "totals"].map((method) => ({
    method,
    "µs a call": round(medianOf(method)),
    "publicodes µs": round(medianOf("publicodes")),
    times: round(medianOf("publicodes") / medianOf(method)),
  }));
}

const HEADER =
  'format = 1\nutility = "x"\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n';
const milliseconds = (work) => round(median([1, 2, 3].map(() => microseconds(work))) / 1000);

/** Writes a tariff of `size` charges, each on a value that uses three earlier ones. */
function tangled(size) {
  const earlier = (n) => `max(v${n >> 1}, v${n >> 2}, v${Math.floor(n / 3)})`;
  const entry = (_, n) =>
    `[value.v${n}]\nformula = "${n ? earlier(n) : "heat_mwh"}"\n[[charge]]\nlabel = "c${n}"\nper = "v${n}"\nprice = 2.5\n`;
  return HEADER + Array.from({ length: size }, entry).join("");
}

export function scaling() {
  return [100, 1000].map((size) => {
    const text = tangled(size);
    const tariff = Tariff.parse(text);
    return {
      charges: size,
      "read ms": milliseconds(() => Tariff.parse(text).free()),
      "bill ms": milliseconds(() => tariff.bill({ heat_mwh: "18.1" })),
    };
  });
}

/** Writes a tariff of twenty charges that all change on the first of each of `size` months. */
function monthly(size) {
  const first = (month) => new Date(Date.UTC(2024, month)).toISOString().slice(0, 10);
  const prices = Array.from(
    { length: size },
    (_, month) => `price.${first(month)} = ${500 + month}\n`,
  ).join("");
  return (
    HEADER.replace("= 1", "= 2") +
    Array.from(
      { length: 20 },
      (_, n) => `[[charge]]\nlabel = "c${n}"\nper = "heat_mwh"\n${prices}`,
    ).join("")
  );
}

export function periods() {
  return [25, 50, 100, 200].map((size) => {
    const text = monthly(size);
    const answers = { heat_mwh: "18.1" };
    const options = { on: "2025-06-01" };
    const tariff = Tariff.parse(text);
    return {
      periods: size,
      "read ms": milliseconds(() => Tariff.parse(text).free()),
      "bill ms": milliseconds(() => tariff.bill(answers, options)),
      "history ms": milliseconds(() => tariff.history(answers, options)),
    };
  });
}
