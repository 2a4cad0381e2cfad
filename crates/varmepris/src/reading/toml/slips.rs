//! Guesses which slip made a line unreadable as TOML.
//!
//! The parser's own description means little to someone who does not program. Only authors are
//! told the guess, so the reader leaves it for the last step.

use crate::reading::diagnostic_kind::{DiagnosticKind, SyntaxSlip};

/// Returns the likely slip in `line`, if `kind` is a syntax error and the line shows one.
pub(crate) fn likely_slip(kind: &DiagnosticKind, line: &str) -> Option<SyntaxSlip> {
    let DiagnosticKind::Syntax { lacks_comma, .. } = kind else { return None };

    // When the line is split at its quotes, every second piece is inside them.
    let unquoted: String = line.split('"').step_by(2).collect();
    let code = unquoted.split('#').next().unwrap_or_default();
    let (key, value) = code.split_once('=').unwrap_or((code, ""));
    let key = key.trim();
    let value = value.trim();
    let has_unclosed_quote = line.matches('"').count() % 2 == 1;
    let is_curly = |c| matches!(c, '“' | '”' | '„' | '‘' | '’');

    let slip = if code.contains(is_curly) || (has_unclosed_quote && line.contains(is_curly)) {
        SyntaxSlip::CurlyQuotes
    } else if has_unclosed_quote {
        SyntaxSlip::UnclosedQuote
    } else if code.contains(['\u{a0}', '–', '−']) {
        SyntaxSlip::WordProcessorCharacter
    } else if key.starts_with("valid_") {
        SyntaxSlip::MalformedDate { key: key.to_owned() }
    } else if let Some(number) = number_with_comma(code) {
        SyntaxSlip::DecimalComma { written: number.to_owned() }
    } else if *lacks_comma {
        SyntaxSlip::MissingComma
    } else if value.starts_with(|c: char| c.is_ascii_digit()) && !code.contains('{') {
        SyntaxSlip::DecoratedNumber
    } else if value.starts_with(|c: char| c.is_ascii_alphabetic() || !c.is_ascii()) {
        SyntaxSlip::UnquotedText
    } else {
        return None;
    };
    Some(slip)
}

/// Finds the first number that has a comma inside it. A comma at either end separates entries.
fn number_with_comma(code: &str) -> Option<&str> {
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let mut numbers = code.split(|c| !is_numeric(c)).map(|number| number.trim_matches(','));
    numbers.find(|number| number.contains(','))
}
