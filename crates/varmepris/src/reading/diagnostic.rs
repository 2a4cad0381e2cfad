//! What is wrong with a tariff file, and where.

use serde::Serialize;
use std::{fmt, ops::Range};

/// A tariff file that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TariffError {
    /// At least one.
    pub diagnostics: Vec<Diagnostic>,
}

/// One finding in a tariff file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it must be mended.
    pub severity: Severity,
    /// Counted from 1.
    pub line: usize,
    /// The text of that line, cut short if it is very long.
    pub text: String,
    /// What is wrong, and the remedy.
    pub message: String,
    /// The byte that it is about. Internal, for the editor.
    #[doc(hidden)]
    #[serde(skip)]
    pub at: usize,
}

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// The file is unreadable, or one of its examples fails.
    Error,
    /// The file works, but looks mistaken.
    Warning,
    /// Nothing looks wrong, but the file could be better guarded.
    Hint,
}

/// A finding that knows its byte but not yet its line. Boxed, which keeps every `?` in the reader small.
#[derive(Debug, PartialEq)]
pub(crate) struct Fault(Box<Finding>);

#[derive(Debug, PartialEq)]
struct Finding {
    at: usize,
    message: String,
}

/// The line that byte `at` is on: its number and its bytes.
pub(crate) fn line_at(source: &str, at: usize) -> (usize, Range<usize>) {
    let (before, after) = source.as_bytes().split_at(at.min(source.len()));
    let is_break = |byte: &u8| *byte == b'\n';
    let start = before.iter().rposition(is_break).map_or(0, |place| place + 1);
    let end = before.len() + after.iter().position(is_break).unwrap_or(after.len());
    (before.iter().filter(|byte| is_break(byte)).count() + 1, start..end)
}

impl Fault {
    pub(crate) fn new(at: usize, message: String) -> Self {
        Self(Box::new(Finding { at, message }))
    }

    pub(crate) fn at(&self) -> usize {
        self.0.at
    }

    pub(crate) fn locate(self, source: &str, severity: Severity) -> Diagnostic {
        let (line, bytes) = line_at(source, self.at());
        let text = source.get(bytes).unwrap_or_default().trim().chars().take(160).collect();
        Diagnostic { severity, line, text, at: self.at(), message: self.0.message }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}: {}\n    {}", self.line, self.message, self.text)
    }
}

impl fmt::Display for TariffError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lines(&self.diagnostics, formatter)
    }
}

impl std::error::Error for TariffError {}

pub(crate) fn write_lines<T: fmt::Display>(
    items: &[T],
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    for (index, item) in items.iter().enumerate() {
        write!(formatter, "{}{item}", if index == 0 { "" } else { "\n" })?;
    }
    Ok(())
}
