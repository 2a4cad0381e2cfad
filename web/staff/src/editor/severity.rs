//! The word that heads a diagnostic, both in the list beside the form and under the text.

use varmepris::Severity;
use varmepris_words::{Phrase, messages as m};

pub(super) fn severity_word(severity: Severity) -> &'static Phrase {
    match severity {
        Severity::Error => &m::ERROR,
        Severity::Hint => &m::HINT,
        _ => &m::WARNING,
    }
}
