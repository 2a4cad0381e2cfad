//! Diagnostics as the crate's users get them: in words, and with their line.

use serde::Serialize;
use std::fmt;

/// A `TariffError` says why a tariff file cannot be used.
///
/// It prints each diagnostic with its line number and the text of that line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TariffError {
    /// These are the errors that were found. There is at least one.
    pub diagnostics: Vec<Diagnostic>,
}

/// A `Diagnostic` tells a tariff file's author of one thing that is wrong or looks mistaken.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The severity says whether the file must be mended.
    pub severity: Severity,
    /// This is the number of the line that it is about, counted from 1.
    pub line: usize,
    /// This is the text of that line, cut off after 160 characters.
    pub text: String,
    /// The message says what is wrong and how to mend it. Its wording may change in any release.
    pub message: String,
}

/// A `Severity` says how serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Severity {
    /// The file cannot be read, leaves days without a price, or fails one of its examples.
    Error,
    /// The file works, but looks mistaken.
    Warning,
    /// Nothing looks wrong, but a mistake could go unnoticed.
    Hint,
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

/// Writes the items with a line break between them, and none after the last.
pub(crate) fn write_lines<T: fmt::Display>(
    items: &[T],
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    for (index, item) in items.iter().enumerate() {
        let separator = if index == 0 { "" } else { "\n" };
        write!(formatter, "{separator}{item}")?;
    }
    Ok(())
}
