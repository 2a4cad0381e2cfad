//! This crate checks a tariff file in the browser, just as `varmepris export` does.
//!
//! The WordPress plugin's settings page needs it, since PHP cannot run the engine.

use varmepris::{
    Date, Diagnostic, Lang, decode,
    internal::{FILE_START_BYTES, check_bytes},
};
use varmepris_words::{join, say};
use wasm_bindgen::prelude::*;

/// A `Verdict` says whether a file is fit to publish, and what is wrong with it.
#[wasm_bindgen(getter_with_clone)]
pub struct Verdict {
    /// This is the file as text. It is only there if the file has no errors.
    pub text: Option<String>,
    /// These are the errors and warnings, each as a sentence that starts with its line number.
    pub diagnostics: Vec<String>,
}

/// Returns how many bytes of a file `check` needs at most.
#[wasm_bindgen(js_name = bytesToRead)]
pub fn bytes_to_read() -> usize {
    FILE_START_BYTES
}

/// Checks a file. `lang` is a language tag, and English is used for any that is not known.
#[wasm_bindgen]
pub fn check(file: &[u8], lang: &str, today: &str) -> Verdict {
    let lang = Lang::from_tag(lang).unwrap_or(Lang::En);
    let review = check_bytes(file, Date::parse(today), lang);
    let with_line = |diagnostic: &Diagnostic| {
        join!(lang, say!(lang, AT_LINE, diagnostic.line), ": ", diagnostic.message)
    };
    Verdict {
        text: review.passed().then(|| decode(file).into_owned()),
        diagnostics: review.diagnostics.iter().map(with_line).collect(),
    }
}
