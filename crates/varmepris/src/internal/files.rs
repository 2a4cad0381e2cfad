//! Opens and checks tariff files for the other crates, with diagnostics that are still typed.

use crate::{
    model::limits::{MAX_DIAGNOSTICS, MAX_FILE_BYTES},
    reading::{diagnostic::Severity, raw_diagnostic::RawDiagnostic},
    review::check::Review,
};
use varmepris_words::{Date, Lang, decode, stray_byte_lines};

pub use crate::{
    reading::{
        answer::{BadAnswer, BadAnswerKind},
        diagnostic_kind::{DiagnosticKind, SyntaxSlip, WrongFile},
        formula::error::FormulaError,
    },
    review::{
        examples::{ExampleAmounts, ExampleRun},
        inspection::{Inspection, inspect, open_checked},
        parse::open,
        refusal::Refusal,
        typed_diagnostic::TypedDiagnostic,
    },
};

/// A program need read no more of a file than this.
///
/// So many bytes are over the limit for a tariff in any encoding. A huge file that was chosen by
/// mistake is then refused as too large, without being read to its end.
pub const FILE_START_BYTES: usize = 4 * MAX_FILE_BYTES;

/// Decodes a file and checks it as `Tariff::check` does.
///
/// Since it has the bytes, it can also warn of a character in another encoding than the rest.
pub fn check_bytes(bytes: &[u8], today: Option<Date>, lang: Lang) -> Review {
    let source = decode(bytes);
    let mut inspection = inspect(&source, today);
    for line in stray_byte_lines(bytes).take(MAX_DIAGNOSTICS) {
        let lines_before = source.split_inclusive('\n').take(line - 1);
        let offset = lines_before.map(str::len).sum();
        let stray = RawDiagnostic::new(DiagnosticKind::StrayByte, "", offset);
        inspection.diagnostics.push(TypedDiagnostic::new(&stray, Severity::Warning, &source, None));
    }
    Review::in_words(inspection, lang)
}
