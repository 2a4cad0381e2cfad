//! Settles which column holds which answer, and never guesses between two.

use crate::{
    answer_names::{ESTIMATE_FROM, JANUARY_HEAT, READING_END},
    header::Header,
    headings::{Headings, Meaning},
    request::refusal,
    spelling::{address, as_answer_name, is_same_heading},
};
use std::io;
use varmepris::QuestionKind;
use varmepris_words::{list, nearest, say};

/// A column that holds an answer.
pub(crate) struct Column {
    /// Its index among all the columns of the list.
    pub index: usize,
    pub meaning: Meaning,
}

impl Column {
    pub(crate) fn is_numeric(&self) -> bool {
        matches!(self.meaning.kind, QuestionKind::Number | QuestionKind::Count)
    }

    /// Returns whether the heat is given by this column, or can be worked out with it.
    pub(crate) fn leads_to_heat(&self) -> bool {
        self.meaning.is_heat()
            || [READING_END, ESTIMATE_FROM, JANUARY_HEAT].contains(&&*self.meaning.name)
    }
}

/// What was made of a header.
pub(crate) struct FoundColumns {
    /// The columns that hold answers, from left to right.
    pub columns: Vec<Column>,
    /// The indices of the columns that the user has said hold no answer.
    pub ignored: Vec<usize>,
    /// What to tell the user about columns that might have held one.
    pub notices: Vec<String>,
}

/// A column whose heading is not an answer's name, and which the user has said nothing about.
struct Candidate<'h> {
    index: usize,
    heading: &'h str,
    /// How `--column` can name it.
    address: String,
    /// Every answer that its heading could mean.
    meanings: Vec<Meaning>,
}

enum Verdict {
    Read(Meaning),
    /// The column passes through, and the user is told why.
    Notice(String),
    PassesThrough,
}

pub(crate) fn find(header: &Header, headings: &Headings<'_>) -> io::Result<FoundColumns> {
    let stated = stated_answers(header, headings)?;
    let mut columns = certain_columns(&header.headings, &stated, headings)?;
    let candidates = candidates(&header.headings, &stated, headings);
    let verdicts: Vec<Verdict> =
        candidates.iter().map(|one| judge(one, &candidates, &columns, headings)).collect();

    let mut notices = Vec::new();
    let mut notice_about_heat = None;
    for (candidate, verdict) in candidates.iter().zip(verdicts) {
        match verdict {
            Verdict::Read(meaning) => {
                columns.push(Column { index: candidate.index, meaning });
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
    let ignored = (0..stated.len()).filter(|index| stated[*index] == Some("")).collect();
    Ok(FoundColumns { columns, ignored, notices })
}

/// Returns, for each column, the name of the answer that the user says it holds. The name is empty
/// if the user says that it holds none.
fn stated_answers<'b>(
    header: &Header,
    headings: &Headings<'b>,
) -> io::Result<Vec<Option<&'b str>>> {
    let batch = headings.batch;
    let lang = batch.lang;
    let mut stated = vec![None; header.headings.len()];
    for (wanted, name) in batch.columns {
        let mut meant = if batch.is_on_page {
            header.column_numbered(wanted)
        } else {
            header.columns_called(wanted)
        };
        let mentions = batch.columns.iter().filter(|(other, _)| is_same_heading(other, wanted));
        if meant.is_empty() {
            let all = (0..stated.len()).map(|index| header.address(index));
            return Err(refusal(say!(
                lang,
                LIST_NO_SUCH_COLUMN,
                "--column",
                wanted,
                list(lang, all, ", ")
            )));
        } else if mentions.count() >= meant.len() {
            // A heading that is stated once for each of its columns goes to them in turn.
            meant.retain(|index| stated[*index].is_none());
            meant.truncate(1);
        } else if !name.is_empty() {
            let first = header.address(meant[0]);
            return Err(refusal(say!(lang, LIST_HEADING_TWICE, wanted, first, name)));
        }
        for index in meant {
            stated[index].get_or_insert(&**name);
        }
    }
    Ok(stated)
}

/// Finds the columns that the user has named, and those whose heading is an answer's name. Where
/// both give the same answer, the user's wins.
fn certain_columns(
    header: &[String],
    stated: &[Option<&str>],
    headings: &Headings<'_>,
) -> io::Result<Vec<Column>> {
    let batch = headings.batch;
    let is_stated = |meaning: &Meaning| {
        let mut stated = batch.columns.iter().filter_map(|(_, name)| headings.named(name));
        stated.any(|stated| stated.is_same_answer(meaning))
    };
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in header.iter().enumerate() {
        let meaning = match stated[index] {
            Some(name) => headings.named(name),
            None => headings.named(heading).filter(|meaning| !is_stated(meaning)),
        };
        let Some(meaning) = meaning else { continue };
        // The heading may still tell the unit of a meter's readings.
        let told = headings.meanings(heading).into_iter().find(|told| told.name == meaning.name);
        let meaning = told.unwrap_or_else(|| meaning.clone());
        let is_repeated = columns.iter().any(|earlier| earlier.meaning.name == meaning.name);
        if !is_repeated {
            columns.push(Column { index, meaning });
        } else if !batch.is_on_page {
            return Err(refusal(say!(batch.lang, LIST_COLUMN_TWICE, meaning.name)));
        }
    }
    Ok(columns)
}

fn candidates<'h>(
    header: &'h [String],
    stated: &[Option<&str>],
    headings: &Headings<'_>,
) -> Vec<Candidate<'h>> {
    let mut candidates = Vec::new();
    for (index, heading) in header.iter().enumerate() {
        if stated[index].is_some() || heading.is_empty() || headings.named(heading).is_some() {
            continue;
        }
        let meanings = headings.meanings(heading);
        // Only a column that can mean something is ever addressed in a message.
        let all = header.iter().map(String::as_str);
        let address =
            if meanings.is_empty() { String::new() } else { address(all, heading, index) };
        candidates.push(Candidate { index, heading, address, meanings });
    }
    candidates
}

/// A candidate is read if it can mean just one answer, and no other column claims that answer.
fn judge(
    candidate: &Candidate<'_>,
    candidates: &[Candidate<'_>],
    certain: &[Column],
    headings: &Headings<'_>,
) -> Verdict {
    let lang = headings.batch.lang;
    let Candidate { heading, address, .. } = candidate;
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
                Some(Candidate { heading: rival, .. }) => Verdict::Notice(say!(
                    lang,
                    LIST_COLUMN_RIVAL,
                    heading,
                    rival,
                    meaning.name,
                    address
                )),
                None => Verdict::Read(meaning.clone()),
            }
        }
        several @ [first, ..] => {
            let names = list(lang, several.iter().map(|meaning| &meaning.name), ", ");
            Verdict::Notice(say!(lang, LIST_COLUMN_AMBIGUOUS, heading, names, first.name, address))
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
