//! Parses the TOML, and explains a failure in terms of the slip that likely caused it.

use crate::{
    model::limits::{MAX_ENTRIES, MAX_FILE_BYTES, MAX_TOML_DEPTH},
    reading::{
        diagnostic::{Fault, line_at},
        toml::tree::{self, TomlError, TomlValue},
    },
};
use varmepris_words::{Date, HELPS_AUTHORS, Lang, say};

pub(crate) fn parse(source: &str, lang: Lang) -> Result<TomlValue<'_>, Fault> {
    let whole_file = |message| Err(Fault::new(0, message));
    if source.len() > MAX_FILE_BYTES {
        return whole_file(say!(lang, FILE_TOO_LARGE, MAX_FILE_BYTES / 1024));
    }
    let start = source.trim_start_matches('\u{feff}').trim_start();
    if start.starts_with('<') {
        return whole_file(say!(lang, FILE_IS_HTML));
    }
    if ["PK\u{3}", "%PDF", "{\\rtf"].iter().any(|magic| start.starts_with(magic)) {
        return whole_file(say!(lang, FILE_IS_DOCUMENT));
    }
    tree::parse(source).map_err(|error| match error {
        TomlError::Duplicate(at) => {
            let key = source.get(at..).and_then(|rest| rest.get(..10));
            let is_dated = key.and_then(Date::parse).is_some();
            Fault::new(
                at,
                if is_dated {
                    say!(lang, FILE_DUPLICATE_DATE)
                } else {
                    say!(lang, FILE_DUPLICATE_KEY)
                },
            )
        }
        TomlError::TooDeep(at) => Fault::new(at, say!(lang, FILE_TOO_DEEP, MAX_TOML_DEPTH)),
        TomlError::TooMany(at) => Fault::new(at, say!(lang, FILE_TOO_MANY, MAX_ENTRIES)),
        TomlError::Syntax(error) => {
            let at = error.unexpected().or(error.context()).map_or(0, |span| span.start());
            let line = source.get(line_at(source, at).1).unwrap_or_default();
            Fault::new(at, explain(line, error.description(), lang))
        }
    })
}

fn explain(line: &str, cause: &str, lang: Lang) -> String {
    if !HELPS_AUTHORS {
        return say!(lang, FILE_SYNTAX, cause);
    }
    // Every second piece is inside quotes.
    let unquoted: String = line.split('"').step_by(2).collect();
    let code = unquoted.split('#').next().unwrap_or_default();
    let value = code.split_once('=').map_or("", |(_, value)| value.trim());
    let unclosed = line.matches('"').count() % 2 == 1;
    let is_curly = |c| matches!(c, '“' | '”' | '„' | '‘' | '’');
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let with_comma = code
        .split(|c| !is_numeric(c))
        .map(|number| number.trim_matches(','))
        .find(|number| number.contains(','));

    if cause.contains("recurs") {
        say!(lang, FILE_TOO_DEEP, MAX_TOML_DEPTH)
    } else if code.contains(is_curly) || (unclosed && line.contains(is_curly)) {
        say!(lang, FILE_CURLY_QUOTES)
    } else if unclosed {
        say!(lang, FILE_UNCLOSED_QUOTE)
    } else if code.contains(['\u{a0}', '–', '−']) {
        say!(lang, FILE_WORD_CHARACTER)
    } else if code.trim_start().starts_with("valid_") {
        say!(lang, FILE_WANTS_DATE, code.split('=').next().unwrap_or_default().trim())
    } else if let Some(number) = with_comma {
        let mended = number.chars().filter(|c| *c != '.').map(|c| if c == ',' { '.' } else { c });
        say!(lang, FILE_DECIMAL_COMMA, number, mended.collect::<String>())
    } else if cause.contains("missing comma") {
        say!(lang, FILE_MISSING_COMMA)
    } else if value.starts_with(|c: char| c.is_ascii_digit()) && !code.contains('{') {
        say!(lang, FILE_BARE_NUMBER)
    } else if value.starts_with(|c: char| c.is_ascii_alphabetic() || !c.is_ascii()) {
        say!(lang, FILE_UNQUOTED_TEXT)
    } else {
        say!(lang, FILE_SYNTAX, cause)
    }
}
