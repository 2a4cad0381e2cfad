//! The check that `varmepris export` makes, for the WordPress plugin: PHP cannot run the engine.

use varmepris::{Date, Diagnostic, FILE_START_BYTES, Lang, Tariff, decode};
use varmepris_words::{join, say};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(getter_with_clone)]
pub struct Verdict {
    /// The file as text, if it is fit to publish.
    pub text: Option<String>,
    /// Errors and warnings, each with its line.
    pub findings: Vec<String>,
}

#[wasm_bindgen(js_name = bytesToRead)]
pub fn bytes_to_read() -> usize {
    FILE_START_BYTES
}

#[wasm_bindgen]
pub fn check(file: &[u8], lang: &str, today: &str) -> Verdict {
    let lang = Lang::from_tag(lang).unwrap_or(Lang::En);
    let review = Tariff::check_bytes(file, Date::parse(today), lang);
    let describe =
        |found: &Diagnostic| join!(lang, say!(lang, AT_LINE, found.line), ": ", found.message);
    Verdict {
        text: review.passed().then(|| decode(file).into_owned()),
        findings: review.diagnostics.iter().map(describe).collect(),
    }
}
