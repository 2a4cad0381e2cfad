//! Shows how a list would be read, for the user to confirm.

use crate::{
    headings::Purpose,
    letters::suggested_part,
    list::List,
    request::{Batch, Input},
    run,
    survey::{DateColumns, read_sample},
};
use std::io;
use varmepris::{
    Group, Lang, Question, Section, Tariff,
    internal::{self, ListQuestion, Role, TariffInternals},
};
use varmepris_present::list_job::{ColumnPreview, Preview, Sheets};
use varmepris_words::list;

/// This many cells are shown of each column.
const SHOWN_CELLS: usize = 3;

pub(crate) fn preview(batch: &Batch<'_>, input: impl Input) -> io::Result<Preview> {
    let List { layout, mut source } = run::open(batch, input, Purpose::Preview)?;
    let mut sample = Vec::new();
    read_sample(&mut *source.rows()?, &mut sample)?;
    let mut columns = Vec::new();
    for index in 0..layout.header.len() {
        let filled = sample.iter().filter(|row| !row.is_empty_at(index)).take(SHOWN_CELLS);
        let cells = filled.map(|row| format!("{:.30}", layout.shown(row, index).trim()));
        let answer = layout.column_at(index).map(|column| column.meaning.name.clone());
        columns.push(ColumnPreview {
            heading: layout.heading(index, batch.lang),
            sample: list(batch.lang, cells, " · "),
            answer: answer.unwrap_or_default(),
            address_part: suggested_part(&layout, index),
        });
    }
    let mut dates = DateColumns::new(&layout, batch.tariff);
    for row in &sample {
        dates.look_at(row);
    }
    let mut notices = layout.notices.clone();
    notices.extend(dates.advice(&layout, batch));

    let mut answers: Vec<(String, String)> = Vec::new();
    for question in batch.tariffs().flat_map(|tariff| offered(tariff, &columns, batch.lang)) {
        let Question { name, label, unit, .. } = question;
        if answers.iter().all(|(known, _)| *known != name) {
            answers.push((name, if unit.is_empty() { label } else { format!("{label} ({unit})") }));
        }
    }
    let sheets =
        layout.workbook.map(|workbook| Sheets { read: workbook.sheet, all: workbook.sheets });
    Ok(Preview { columns, answers, notices, sheets })
}

/// Returns the questions that the user can choose among for a column. They are those that the
/// tariff has use for, and any that a column is already read as.
fn offered(tariff: &Tariff, columns: &[ColumnPreview], lang: Lang) -> Vec<Question> {
    let mut questions = Vec::new();
    for ListQuestion { question, is_used, .. } in tariff.list_questions(lang) {
        let is_read = columns.iter().any(|column| column.answer == question.name);
        if is_read || (is_used && question.group != Group::Estimate) {
            questions.push(question);
        }
    }
    // The yearly price's questions are the likeliest, so they come first. The months come last.
    let yearly = tariff.questions(Section::Bill, &[], lang);
    questions.sort_by_key(|question| {
        let is_heat = internal::meaning(question).role == Role::Heat;
        let is_yearly = is_heat || yearly.iter().any(|asked| asked.name == question.name);
        (question.group == Group::Months, !is_yearly)
    });
    questions
}
