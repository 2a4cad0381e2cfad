//! Tells the editor why the engine refuses a text, where the editor acts on the reason.

use varmepris::internal::{DiagnosticKind, WrongFile, open};

/// Tells whether the text is another sort of file altogether, such as the price sheet as a PDF.
///
/// A tariff with errors in it is still a tariff, so one line of its format is enough.
pub(crate) fn is_no_tariff_file(text: &str) -> bool {
    use WrongFile::{Binary, Document, TooLarge, WebPage};
    let is_wrong_file = |kind: &_| {
        matches!(kind, DiagnosticKind::WrongFile(TooLarge | WebPage | Document | Binary))
    };
    !text.lines().any(is_line_of_tariff) || is_refused_for(text, is_wrong_file)
}

fn is_line_of_tariff(line: &str) -> bool {
    const KEYS: [&str; 4] = ["utility", "valid_from", "vat_percent", "prices_include_vat"];
    let key = line.split_once('=').map(|(key, _)| key.trim());
    key.is_some_and(|key| KEYS.contains(&key)) || line.trim_start().starts_with("[[charge]]")
}

/// Tells whether the text states format 1 but uses something that came with format 2.
pub(crate) fn needs_format_2(text: &str) -> bool {
    is_refused_for(text, |kind| {
        matches!(kind, DiagnosticKind::NeedsFormat2 | DiagnosticKind::DatesNeedFormat2)
    })
}

/// Tells whether the text states an earlier format but uses something that came with format 3.
pub(crate) fn needs_format_3(text: &str) -> bool {
    is_refused_for(text, |kind| matches!(kind, DiagnosticKind::NeedsFormat3))
}

fn is_refused_for(text: &str, is_reason: fn(&DiagnosticKind) -> bool) -> bool {
    open(text).is_err_and(|refusal| refusal.kinds().any(is_reason))
}
