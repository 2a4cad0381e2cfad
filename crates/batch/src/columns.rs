//! Settles which column holds which answer, and never guesses between two.

use crate::{
    answer_names::{ESTIMATE_FROM, JANUARY_HEAT, READING_END},
    headings::{Headings, Meaning, Purpose},
    record::Record,
    request::refusal,
    spelling::{as_answer_name, is_same_heading},
};
use std::io;
use varmepris::QuestionKind;
use varmepris_words::{list, nearest, say};

/// A column that holds an answer.
pub(crate) struct Column {
    /// Its index among all the columns of the list.
    pub index: usize,
    pub meaning: Meaning,
    /// This is true if its heading is the answer's own name, or if the user has said what it holds.
    pub is_certain: bool,
}

impl Column {
    pub(crate) fn is_numeric(&self) -> bool {
        matches!(self.meaning.kind, QuestionKind::Number | QuestionKind::Count)
    }

    /// Returns whether the heat is given by this column, or can be worked out with it.
    fn leads_to_heat(&self) -> bool {
        self.meaning.is_heat()
            || [READING_END, ESTIMATE_FROM, JANUARY_HEAT].contains(&&*self.meaning.name)
    }
}

/// What was made of a header.
pub(crate) struct FoundColumns {
    /// The columns that hold answers, from left to right.
    pub columns: Vec<Column>,
    /// What to tell the user about columns that might have held one.
    pub notices: Vec<String>,
}

/// A column whose heading is not an answer's name, and which the user has said nothing about.
struct Candidate<'h> {
    index: usize,
    heading: &'h str,
    /// Every answer that its heading could mean.
    meanings: Vec<Meaning>,
}

enum Verdict {
    Read(Meaning),
    /// The column passes through, and the user is told why.
    Notice(String),
    PassesThrough,
}

pub(crate) fn find(header: &Record, headings: &Headings<'_>) -> io::Result<FoundColumns> {
    let mut columns = certain_columns(header, headings)?;
    let candidates = candidates(header, headings);
    let verdicts: Vec<Verdict> =
        candidates.iter().map(|one| judge(one, &candidates, &columns, headings)).collect();

    let mut notices = Vec::new();
    let mut notice_about_heat = None;
    for (candidate, verdict) in candidates.iter().zip(verdicts) {
        match verdict {
            Verdict::Read(meaning) => {
                columns.push(Column { index: candidate.index, meaning, is_certain: false });
            }
            Verdict::Notice(notice) => {
                if candidate.meanings.iter().any(Meaning::is_heat) {
                    notice_about_heat.get_or_insert_with(|| notice.clone());
                }
                notices.push(notice);
            }
            Verdict::PassesThrough => {}
        }
    }
    columns.sort_by_key(|column| column.index);

    let lacks_heat = !columns.iter().any(Column::leads_to_heat);
    if headings.batch.is_on_page {
        // The page shows each column with what it is read as, so it needs no notice of that.
        notices.clear();
        if lacks_heat {
            notices.push(say!(headings.batch.lang, LIST_CHOOSE_HEAT));
        }
    } else if lacks_heat && let Some(notice) = notice_about_heat {
        // Every row would fail for this one reason.
        return Err(refusal(notice));
    }
    Ok(FoundColumns { columns, notices })
}

/// Finds the columns that the user has named, and those whose heading is an answer's name. Where
/// both give the same answer, the user's wins.
fn certain_columns(header: &Record, headings: &Headings<'_>) -> io::Result<Vec<Column>> {
    let batch = headings.batch;
    for (heading, _) in batch.columns {
        if !header.cells().any(|cell| is_same_heading(cell, heading)) {
            let all = list(batch.lang, header.cells(), ", ");
            return Err(refusal(say!(batch.lang, LIST_NO_SUCH_COLUMN, heading, all)));
        }
    }
    let is_stated = |meaning: &Meaning| {
        let mut stated = batch.columns.iter().filter_map(|(_, name)| headings.named(name));
        stated.any(|stated| stated.is_same_answer(meaning))
    };
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in header.cells().enumerate() {
        let meaning = match headings.stated(heading) {
            Some(name) => headings.named(name),
            None => headings.named(heading).filter(|meaning| !is_stated(meaning)),
        };
        let Some(meaning) = meaning else { continue };
        // The heading may still tell the unit of a meter's readings.
        let told = headings.meanings(heading).into_iter().find(|told| told.name == meaning.name);
        let meaning = told.unwrap_or_else(|| meaning.clone());
        let is_repeated = columns.iter().any(|earlier| earlier.meaning.name == meaning.name);
        if !is_repeated {
            columns.push(Column { index, meaning, is_certain: true });
        } else if headings.purpose == Purpose::Pricing {
            return Err(refusal(say!(batch.lang, LIST_COLUMN_TWICE, meaning.name)));
        }
    }
    Ok(columns)
}

fn candidates<'h>(header: &'h Record, headings: &Headings<'_>) -> Vec<Candidate<'h>> {
    let uncertain = header.cells().enumerate().filter(|(_, heading)| !headings.is_certain(heading));
    let candidate = |(index, heading): (usize, &'h str)| Candidate {
        index,
        heading: heading.trim(),
        meanings: headings.meanings(heading),
    };
    uncertain.map(candidate).collect()
}

/// A candidate is read if it can mean just one answer, and no other column claims that answer.
fn judge(
    candidate: &Candidate<'_>,
    candidates: &[Candidate<'_>],
    certain: &[Column],
    headings: &Headings<'_>,
) -> Verdict {
    let lang = headings.batch.lang;
    let heading = candidate.heading;
    let is_taken =
        |meaning: &Meaning| certain.iter().any(|column| column.meaning.is_same_answer(meaning));
    match &candidate.meanings[..] {
        [] => match near_miss(heading, headings) {
            Some(near) if !is_taken(&near) => {
                Verdict::Notice(say!(lang, LIST_COLUMN_MISSPELT, heading, near.name))
            }
            _ => Verdict::PassesThrough,
        },
        meanings if meanings.iter().all(is_taken) => Verdict::PassesThrough,
        [meaning] => {
            let is_rival = |other: &&Candidate<'_>| {
                other.index != candidate.index
                    && matches!(&other.meanings[..], [only] if only.is_same_answer(meaning))
            };
            match candidates.iter().find(is_rival) {
                Some(Candidate { heading: rival, .. }) => {
                    Verdict::Notice(say!(lang, LIST_COLUMN_RIVAL, heading, rival, meaning.name))
                }
                None => Verdict::Read(meaning.clone()),
            }
        }
        several @ [first, ..] => {
            let names = list(lang, several.iter().map(|meaning| &meaning.name), ", ");
            Verdict::Notice(say!(lang, LIST_COLUMN_AMBIGUOUS, heading, names, first.name))
        }
    }
}

/// Finds what an unknown heading may have been meant as. It may be a known heading with something
/// unknown in brackets after it, or a misspelt name.
fn near_miss(heading: &str, headings: &Headings<'_>) -> Option<Meaning> {
    if let Some((before_brackets, _)) = heading.split_once(['(', '['])
        && let Some(meaning) = headings.meanings(before_brackets).into_iter().next()
    {
        return Some(meaning);
    }
    let name = nearest(&as_answer_name(heading), &mut headings.names())?;
    headings.meaning_of(name).cloned()
}
