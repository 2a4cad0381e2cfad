//! Holds the errors of a refused file until it is known who will read them.

use crate::{
    reading::{
        diagnostic::{Diagnostic, Severity, TariffError},
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::{RawDiagnostic, SourceLine},
    },
    review::typed_diagnostic::TypedDiagnostic,
    wording::diagnostic::for_visitor,
};
use varmepris_words::Lang;

/// A `Refusal` is the errors that keep a tariff file from being used, with no words yet.
///
/// A program links the messages for authors only if it calls [`Self::for_author`].
#[derive(Debug)]
pub struct Refusal<'a> {
    source: &'a str,
    /// There is at least one error.
    errors: Vec<RawDiagnostic>,
}

impl<'a> Refusal<'a> {
    pub(super) fn new(source: &'a str, errors: Vec<RawDiagnostic>) -> Self {
        Self { source, errors }
    }

    /// Returns the kind of each error.
    pub fn kinds(&self) -> impl Iterator<Item = &DiagnosticKind> {
        self.errors.iter().map(RawDiagnostic::kind)
    }

    /// Explains each error, and how to mend it.
    pub fn for_author(&self, lang: Lang) -> TariffError {
        let in_words =
            |error| TypedDiagnostic::new(error, Severity::Error, self.source, None).in_words(lang);
        TariffError { diagnostics: self.errors.iter().map(in_words).collect() }
    }

    /// Gives each error's line, but explains only what a webmaster can mend. For the rest, it
    /// refers to the editor.
    pub fn for_visitor(&self, lang: Lang) -> TariffError {
        let in_words = |error: &RawDiagnostic| {
            let line = SourceLine::at(self.source, error.offset());
            Diagnostic {
                severity: Severity::Error,
                line: line.number,
                text: line.excerpt(),
                message: for_visitor(error.kind(), lang),
            }
        };
        TariffError { diagnostics: self.errors.iter().map(in_words).collect() }
    }
}
