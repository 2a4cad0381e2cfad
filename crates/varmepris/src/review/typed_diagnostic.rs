//! Gives a diagnostic its line and its path, and words it on demand.

use crate::{
    reading::{
        diagnostic::{Diagnostic, Severity},
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::{RawDiagnostic, SourceLine},
        toml::{path::path_of, slips::likely_slip, tree::TomlValue},
    },
    wording::diagnostic::for_author,
};
use varmepris_words::Lang;

/// A `TypedDiagnostic` is what is wrong in a tariff file and where, with no words yet.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedDiagnostic {
    /// The severity says whether the file must be mended.
    pub severity: Severity,
    /// The kind says what is wrong.
    pub kind: DiagnosticKind,
    /// These are the keys and list indexes that lead to what it is about: `charge`, `0`, `price`.
    ///
    /// The path is empty for the file as a whole, and for a file that is not TOML.
    pub path: Vec<String>,
    /// This is the key that its message names. For an item of a list or an entry of a dated value,
    /// it is the key of that list or value.
    pub key: String,
    /// This is the number of its line, counted from 1.
    pub line: usize,
    /// This is the text of that line, cut short if it is very long.
    pub text: String,
}

impl TypedDiagnostic {
    /// Locates a diagnostic in `source`. Without the file's `tree`, it gets no path.
    pub(crate) fn new(
        raw: &RawDiagnostic,
        severity: Severity,
        source: &str,
        tree: Option<&TomlValue<'_>>,
    ) -> Self {
        let line = SourceLine::at(source, raw.offset());
        let kind = match likely_slip(raw.kind(), line.text) {
            Some(slip) => DiagnosticKind::SyntaxSlip(slip),
            None => raw.kind().clone(),
        };
        Self {
            severity,
            kind,
            path: tree.map(|tree| path_of(raw, tree)).unwrap_or_default(),
            key: raw.key().to_owned(),
            line: line.number,
            text: line.excerpt(),
        }
    }

    /// Says what is wrong and how to mend it, to someone who writes the file as text.
    pub fn message(&self, lang: Lang) -> String {
        self.message_with_key_as(&self.key, lang)
    }

    /// Words it as [`Self::message`] does, but with `name` wherever the message names the key.
    pub fn message_with_key_as(&self, name: &str, lang: Lang) -> String {
        for_author(&self.kind, name, lang)
    }

    /// Returns the diagnostic in the form that the crate's users get.
    pub fn in_words(&self, lang: Lang) -> Diagnostic {
        Diagnostic {
            severity: self.severity,
            line: self.line,
            text: self.text.clone(),
            message: self.message(lang),
        }
    }
}
