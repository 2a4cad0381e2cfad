//! Tells the editor why the engine refuses a text, where the editor acts on the reason.

use varmepris::internal::{DiagnosticKind, WrongFile, open};

/// Tells whether the text is another sort of file altogether, such as the price sheet as a PDF.
pub(crate) fn is_no_tariff_file(text: &str) -> bool {
    use WrongFile::{Document, TooLarge, WebPage};
    is_refused_for(text, |kind| {
        matches!(kind, DiagnosticKind::WrongFile(TooLarge | WebPage | Document))
    })
}

/// Tells whether the text states format 1 but uses something that came with format 2.
pub(crate) fn needs_format_2(text: &str) -> bool {
    is_refused_for(text, |kind| {
        matches!(kind, DiagnosticKind::NeedsFormat2 | DiagnosticKind::DatesNeedFormat2)
    })
}

fn is_refused_for(text: &str, is_reason: fn(&DiagnosticKind) -> bool) -> bool {
    open(text).is_err_and(|refusal| refusal.kinds().any(is_reason))
}
