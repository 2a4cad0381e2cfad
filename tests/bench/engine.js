// The shipped npm package, in the same process as publicodes.

import assert from "node:assert";
import { readFileSync } from "node:fs";
import init, { Tariff } from "../../dist/package/node.js";
import { customer, customers, publicodesBill } from "./publicodes.js";
import { median, microseconds, round } from "./timing.js";

await init();

export function engine() {
  const tariff = Tariff.parse(readFileSync("dist/tariffs/koege-2020.toml"));
  // publicodes rounds floats, so it can be an øre off.
  for (const one of customers) assert(Math.abs(tariff.bill(one).total - publicodesBill(one).nodeValue) < 0.011);
  const rounds = Array.from({ length: 9 }, () => [microseconds((call) => tariff.bill(customer(call))), microseconds((call) => publicodesBill(customer(call)))]);
  const [own, theirs] = [0, 1].map((side) => median(rounds.map((pair) => pair[side])));
  return [{ "µs a bill": round(own), "publicodes µs": round(theirs), times: round(theirs / own) }];
}

/** `size` charges, each on a value that uses three earlier ones. */
function tangled(size) {
  const earlier = (n) => `max(v${n >> 1}, v${n >> 2}, v${Math.floor(n / 3)})`;
  const entry = (_, n) => `[value.v${n}]\nformula = "${n ? earlier(n) : "heat_mwh"}"\n[[charge]]\nlabel = "c${n}"\nper = "v${n}"\nprice = 2.5\n`;
  const header = 'format = 1\nutility = "x"\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n';
  return header + Array.from({ length: size }, entry).join("");
}

export function scaling() {
  return [100, 1000].map((size) => {
    const [text, tariff] = [tangled(size), Tariff.parse(tangled(size))];
    const time = (work) => round(median([1, 2, 3].map(() => microseconds(work))) / 1000);
    return { charges: size, "read ms": time(() => Tariff.parse(text).free()), "bill ms": time(() => tariff.bill({ heat_mwh: "18.1" })) };
  });
}
