//! A diagnostic as it is first found, before it has a line, a path or words.

use crate::reading::diagnostic_kind::DiagnosticKind;

/// A `Read` is the outcome of reading one piece of a file.
pub(crate) type Read<T> = Result<T, RawDiagnostic>;

/// A `RawDiagnostic` is a kind, and the key in the file that it is about.
///
/// It is boxed because the reader has hundreds of `?`, and each would otherwise copy all of it,
/// which shows in the widget's download.
#[derive(Debug, PartialEq)]
pub(crate) struct RawDiagnostic(Box<Contents>);

#[derive(Debug, PartialEq)]
struct Contents {
    kind: DiagnosticKind,
    key: String,
    offset: usize,
}

impl RawDiagnostic {
    pub(crate) fn new(kind: DiagnosticKind, key: &str, offset: usize) -> Self {
        Self(Box::new(Contents { kind, key: key.to_owned(), offset }))
    }

    pub(crate) fn kind(&self) -> &DiagnosticKind {
        &self.0.kind
    }

    /// Returns the key that it is about. It is empty for the file as a whole and for broken TOML.
    pub(crate) fn key(&self) -> &str {
        &self.0.key
    }

    /// Returns the byte of the file at which that key, or that item of a list, starts.
    pub(crate) fn offset(&self) -> usize {
        self.0.offset
    }
}

/// A `SourceLine` is one line of a file.
pub(crate) struct SourceLine<'a> {
    /// Lines are counted from 1.
    pub number: usize,
    pub text: &'a str,
}

impl<'a> SourceLine<'a> {
    /// Finds the line that the byte at `offset` is on.
    pub(crate) fn at(source: &'a str, offset: usize) -> Self {
        let (before, after) = source.as_bytes().split_at(offset.min(source.len()));
        let is_break = |byte: &u8| *byte == b'\n';
        let start = before.iter().rposition(is_break).map_or(0, |index| index + 1);
        let end = before.len() + after.iter().position(is_break).unwrap_or(after.len());
        let number = before.iter().filter(|byte| is_break(byte)).count() + 1;
        Self { number, text: source.get(start..end).unwrap_or_default() }
    }

    /// Returns as much of the line as a diagnostic repeats.
    pub(crate) fn excerpt(&self) -> String {
        self.text.trim().chars().take(160).collect()
    }
}
