// The JavaScript half of src/bill.rs, which packs the fields in this order.

/** @import { Bill, Line, LineKind, Totals } from "./varmepris.js" */

/**
 * @param {string} text Every field, one after another.
 * @param {Uint32Array} sizes Each field's length, each list's length before its items, and flags.
 * @param {Bill["not_included"] | undefined} notIncluded
 * @param {Bill["estimate"]} estimate
 * @returns {Bill}
 */
export function unpackBill(text, sizes, notIncluded, estimate) {
  let index = 0;
  let end = 0;
  const size = () => sizes[index++];
  const field = () => text.slice(end, (end += size()));

  /** @template T @param {() => T} item */
  function list(item) {
    const items = [];
    for (let left = size(); left > 0; left--) items.push(item());
    return items;
  }

  function line() {
    /** @type {Line} */
    const line = {
      label: field(),
      quantity: field(),
      unit: field(),
      price: field(),
      amount: field(),
      vat_free: size() > 0,
      kind: /** @type {LineKind} */ (field()),
      calculation: field(),
      explanation: field(),
    };
    if (size()) line.amount_excl_vat = field();
    return line;
  }

  /** @type {Bill} */
  const bill = {
    total: field(),
    net: field(),
    vat: field(),
    currency: field(),
    prices_include_vat: size() > 0,
    lines: list(line),
    not_included: notIncluded ?? [],
    notes: list(field),
    warnings: list(field),
  };
  if (size()) bill.per_month = field();
  if (estimate) bill.estimate = estimate;
  return bill;
}

/**
 * @param {string} text The total, the net amount and the VAT, each followed by a space.
 * @returns {Totals}
 */
export function unpackTotals(text) {
  const afterTotal = text.indexOf(" ");
  const afterNet = text.indexOf(" ", afterTotal + 1);
  return {
    total: text.slice(0, afterTotal),
    net: text.slice(afterTotal + 1, afterNet),
    vat: text.slice(afterNet + 1, -1),
  };
}
