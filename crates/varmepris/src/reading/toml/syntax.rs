//! Parses a file's TOML, and turns a failure into a diagnostic.

use crate::{
    model::limits::MAX_FILE_BYTES,
    reading::{
        diagnostic_kind::{DiagnosticKind, WrongFile},
        raw_diagnostic::{RawDiagnostic, Read},
        toml::tree::{self, TomlError, TomlValue},
    },
};
use toml_parser::{Expected, ParseError};
use varmepris_words::Date;

/// A zip archive, such as a Word or Excel file, a PDF and an RTF file each start with one of these.
const DOCUMENT_STARTS: [&str; 3] = ["PK\u{3}", "%PDF", "{\\rtf"];

/// A picture or a program has a zero byte among its first few, and no text has one.
const BINARY_SHOWS_WITHIN: usize = 64;

pub(crate) fn parse(source: &str) -> Read<TomlValue<'_>> {
    if let Some(wrong) = wrong_file(source) {
        return Err(RawDiagnostic::new(DiagnosticKind::WrongFile(wrong), "", 0));
    }
    tree::parse(source).map_err(|error| diagnostic(error, source))
}

fn wrong_file(source: &str) -> Option<WrongFile> {
    let start = source.trim_start_matches('\u{feff}').trim_start();
    if source.len() > MAX_FILE_BYTES {
        Some(WrongFile::TooLarge)
    } else if start.starts_with('<') {
        Some(WrongFile::WebPage)
    } else if DOCUMENT_STARTS.iter().any(|magic| start.starts_with(magic)) {
        Some(WrongFile::Document)
    } else if source.bytes().take(BINARY_SHOWS_WITHIN).any(|byte| byte == 0) {
        Some(WrongFile::Binary)
    } else {
        None
    }
}

fn diagnostic(error: TomlError, source: &str) -> RawDiagnostic {
    let (kind, offset) = match error {
        TomlError::Duplicate(offset) if is_date_at(source, offset) => {
            (DiagnosticKind::DuplicateDate, offset)
        }
        TomlError::Duplicate(offset) => (DiagnosticKind::DuplicateKey, offset),
        TomlError::TooDeep(offset) => (DiagnosticKind::NestedTooDeep, offset),
        TomlError::TooMany(offset) => (DiagnosticKind::TooManyEntries, offset),
        TomlError::Syntax(error) => {
            let cause = error.description().to_owned();
            let lacks_comma = lacks_comma(&error, source);
            (DiagnosticKind::Syntax { cause, lacks_comma }, tree::offset_of(&error))
        }
    };
    RawDiagnostic::new(kind, "", offset)
}

fn is_date_at(source: &str, offset: usize) -> bool {
    let key = source.get(offset..offset + "2027-01-01".len());
    key.and_then(Date::parse).is_some()
}

/// Tells whether the parser stopped at the start of an entry that has no comma before it.
fn lacks_comma(error: &ParseError, source: &str) -> bool {
    let byte_at = |offset: usize| source.as_bytes().get(offset).copied();
    let wants_comma = matches!(error.expected(), Some([Expected::Literal(",")]));
    let is_in_list = error.context().is_some_and(|opening| byte_at(opening.start()) == Some(b'['));
    // In a table, the parser also asks for a comma when it meets a sign that can start no entry.
    let is_stray_sign = matches!(byte_at(tree::offset_of(error)), Some(b'=' | b'{' | b'[' | b']'));
    wants_comma && (is_in_list || !is_stray_sign)
}
