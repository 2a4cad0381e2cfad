//! Hands a bill to JavaScript as one text, which `js/bill.js` cuts up again.
//!
//! Crossing with each of its dozens of strings takes longer than pricing it. The package's tests
//! hold the outcome to the command's JSON, so a field that is missing here fails them.

use crate::convert::to_js;
use serde::Serialize;
use std::fmt::{self, Write};
use varmepris::{Bill, Decimal, Line, Money, Totals};
use varmepris_words::figures;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/js/bill.js")]
extern "C" {
    #[wasm_bindgen(js_name = unpackBill)]
    fn unpack(text: &str, sizes: &[u32], not_included: JsValue, estimate: JsValue) -> JsValue;

    #[wasm_bindgen(js_name = unpackTotals)]
    fn unpack_totals(text: &str) -> JsValue;
}

pub(crate) fn totals_to_js(totals: Totals) -> JsValue {
    let mut text = String::with_capacity(48);
    for amount in [totals.total, totals.net, totals.vat] {
        figures::write(amount.decimal(), '.', None, &mut text);
        text.push(' ');
    }
    unpack_totals(&text)
}

pub(crate) fn bill_to_js(bill: &Bill) -> Result<JsValue, JsValue> {
    let mut packed = Packed { text: String::with_capacity(1024), sizes: Vec::with_capacity(64) };
    packed.bill(bill);
    let not_included = Some(&bill.not_included).filter(|charges| !charges.is_empty());
    let not_included = not_included.map(to_js).transpose()?.unwrap_or_default();
    let estimate = bill.estimate.as_ref().map(to_js).transpose()?.unwrap_or_default();
    Ok(unpack(&packed.text, &packed.sizes, not_included, estimate))
}

struct Packed {
    text: String,
    sizes: Vec<u32>,
}

impl Packed {
    fn bill(&mut self, bill: &Bill) {
        for amount in [bill.total, bill.net, bill.vat] {
            self.number(amount.decimal());
        }
        self.field(&bill.currency);
        self.sizes.push(bill.prices_include_vat.into());
        self.list(&bill.lines, Self::line);
        for texts in [&bill.notes, &bill.warnings] {
            self.list(texts, |packed, text| packed.field(text));
        }
        self.optional(bill.per_month);
    }

    fn line(&mut self, line: &Line) {
        self.field(&line.label);
        self.number(line.quantity);
        self.field(&line.unit);
        self.number(line.price);
        self.number(line.amount.decimal());
        self.sizes.push(line.vat_free.into());
        self.ascii(|text| {
            write!(text, "{}", fmt::from_fn(|formatter| line.kind.serialize(formatter))).ok();
        });
        self.field(&line.calculation);
        self.field(&line.explanation);
        self.optional(line.amount_excl_vat);
    }

    fn list<T>(&mut self, items: &[T], pack: impl Fn(&mut Self, &T)) {
        self.sizes.push(items.len() as u32);
        items.iter().for_each(|item| pack(self, item));
    }

    fn optional(&mut self, amount: Option<Money>) {
        self.list(amount.as_slice(), |packed, amount| packed.number(amount.decimal()));
    }

    /// Adds a text. JavaScript counts a text's length in UTF-16.
    fn field(&mut self, text: &str) {
        self.text.push_str(text);
        let length = if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        self.sizes.push(length as u32);
    }

    fn number(&mut self, number: Decimal) {
        self.ascii(|text| figures::write(number, '.', None, text));
    }

    fn ascii(&mut self, write: impl FnOnce(&mut String)) {
        let start = self.text.len();
        write(&mut self.text);
        self.sizes.push((self.text.len() - start) as u32);
    }
}
