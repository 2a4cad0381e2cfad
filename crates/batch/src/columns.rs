//! Settles which column holds which answer, and never guesses between two.

use crate::{
    headings::{Headings, Meaning, answer_name, is_same},
    record::Record,
    request::refusal,
};
use std::io;
use varmepris::QuestionKind;
use varmepris_words::{list, nearest, say};

pub(crate) struct Column {
    pub place: usize,
    pub meaning: Meaning,
    /// Its heading is the answer's name, or the user has named it.
    pub is_certain: bool,
}

impl Column {
    pub(crate) fn is_numeric(&self) -> bool {
        matches!(self.meaning.kind, QuestionKind::Number | QuestionKind::Count)
    }
}

/// The heat is one answer, whichever unit it is in.
pub(crate) fn subject(name: &str) -> &str {
    if ["heat_kwh", "heat_gj"].contains(&name) { "heat_mwh" } else { name }
}

/// The columns that hold answers, and what to say of those that might have.
pub(crate) fn find(
    header: &Record,
    headings: &Headings<'_>,
) -> io::Result<(Vec<Column>, Vec<String>)> {
    let lang = headings.batch.lang;
    let mut columns = certain(header, headings)?;
    let is_taken =
        |name: &str| columns.iter().any(|column| subject(&column.meaning.name) == subject(name));
    let is_open =
        |heading: &str| headings.stated(heading).is_none() && headings.named(heading).is_none();
    let open: Vec<(usize, &str, Vec<Meaning>)> = (header.cells().enumerate())
        .filter(|(_, heading)| is_open(heading))
        .map(|(place, heading)| (place, heading.trim(), headings.meanings(heading)))
        .collect();

    let (mut found, mut notices, mut about_heat) = (Vec::new(), Vec::new(), None);
    for (place, heading, meanings) in &open {
        let notice = match &meanings[..] {
            [] => near_miss(heading, headings, &is_taken),
            _ if meanings.iter().all(|meaning| is_taken(&meaning.name)) => None,
            [meaning] => {
                let is_rival = |(other, _, theirs): &&(usize, &str, Vec<Meaning>)| {
                    other != place
                        && matches!(&theirs[..], [one] if subject(&one.name) == subject(&meaning.name))
                };
                let rival = open.iter().find(is_rival);
                if rival.is_none() {
                    found.push(Column {
                        place: *place,
                        meaning: meaning.clone(),
                        is_certain: false,
                    });
                }
                rival.map(|(_, other, _)| {
                    say!(lang, LIST_COLUMN_RIVAL, heading, other, meaning.name)
                })
            }
            several => {
                let names = list(lang, several.iter().map(|meaning| &meaning.name), ", ");
                Some(say!(lang, LIST_COLUMN_AMBIGUOUS, heading, names, several[0].name))
            }
        };
        if meanings.iter().any(|meaning| subject(&meaning.name) == "heat_mwh") {
            about_heat = about_heat.or(notice.clone());
        }
        notices.extend(notice);
    }
    columns.append(&mut found);
    columns.sort_by_key(|column| column.place);
    let gives_heat = |column: &Column| {
        ["heat_mwh", "reading_end", "estimate_from", "jan_mwh"]
            .contains(&subject(&column.meaning.name))
    };
    if headings.batch.is_on_page {
        // The page shows each column with what it is read as.
        let lacking = (!columns.iter().any(gives_heat)).then(|| say!(lang, LIST_CHOOSE_HEAT));
        return Ok((columns, lacking.into_iter().collect()));
    }
    match about_heat {
        // Every row would fail for the one reason.
        Some(notice) if !columns.iter().any(gives_heat) => Err(refusal(notice)),
        _ => Ok((columns, notices)),
    }
}

/// Those that the user has named, and then those that have an answer's name.
fn certain(header: &Record, headings: &Headings<'_>) -> io::Result<Vec<Column>> {
    let (batch, mut columns) = (headings.batch, Vec::<Column>::new());
    for (heading, _) in batch.columns {
        if !header.cells().any(|cell| is_same(cell, heading)) {
            let all = list(batch.lang, header.cells(), ", ");
            return Err(refusal(say!(batch.lang, LIST_NO_SUCH_COLUMN, heading, all)));
        }
    }
    let is_stated = |name: &str| {
        batch.columns.iter().any(|(_, stated)| subject(&answer_name(stated)) == subject(name))
    };
    for (place, heading) in header.cells().enumerate() {
        let meaning = match headings.stated(heading) {
            Some(name) => headings.named(name),
            None => headings.named(heading).filter(|meaning| !is_stated(&meaning.name)),
        };
        let Some(meaning) = meaning else { continue };
        // The heading may still tell the unit of a meter's readings.
        let told = headings.meanings(heading).into_iter().find(|told| told.name == meaning.name);
        let meaning = told.unwrap_or_else(|| meaning.clone());
        if columns.iter().any(|earlier| earlier.meaning.name == meaning.name) {
            if headings.is_preview {
                continue;
            }
            return Err(refusal(say!(batch.lang, LIST_COLUMN_TWICE, meaning.name)));
        }
        columns.push(Column { place, meaning, is_certain: true });
    }
    Ok(columns)
}

/// A misspelt name, or a known heading with something unknown in brackets after it.
fn near_miss(
    heading: &str,
    headings: &Headings<'_>,
    is_taken: &dyn Fn(&str) -> bool,
) -> Option<String> {
    let before_brackets =
        heading.split_once(['(', '[']).map(|(before, _)| headings.meanings(before));
    let by_label = before_brackets.and_then(|meanings| meanings.into_iter().next());
    let near = match &by_label {
        Some(meaning) => &meaning.name,
        None => nearest(&answer_name(heading), &mut headings.names())?,
    };
    (!is_taken(near)).then(|| say!(headings.batch.lang, LIST_COLUMN_MISSPELT, heading, near))
}
