//! Shows how a list would be read, for the user to confirm.

use crate::{headings::Purpose, list::List, record::Record, request::Batch, run};
use std::io::{self, Read};
use varmepris::{
    Group, Lang, Question, Section, Tariff,
    internal::{self, ListQuestion, Role, TariffInternals},
};
use varmepris_present::list_job::{ColumnPreview, Preview};
use varmepris_words::list;

const SAMPLE_ROWS: usize = 3;

pub(crate) fn preview(batch: &Batch<'_>, input: impl Read + Send) -> io::Result<Preview> {
    let List { layout, mut rows } = run::open(batch, input, Purpose::Preview)?;
    let mut sample = Vec::new();
    let mut record = Record::default();
    while sample.len() < SAMPLE_ROWS && rows.next(&mut record)? {
        if !record.is_blank() {
            sample.push(record.clone());
        }
    }
    let mut columns = Vec::new();
    for (index, heading) in layout.header.iter().enumerate() {
        let cells = sample.iter().map(|row| format!("{:.30}", row.cell(index).trim()));
        let answer = layout.column_at(index).map(|column| column.meaning.name.clone());
        columns.push(ColumnPreview {
            heading: heading.clone(),
            sample: list(batch.lang, cells, " · "),
            answer: answer.unwrap_or_default(),
        });
    }

    let mut answers: Vec<(String, String)> = Vec::new();
    for question in batch.tariffs().flat_map(|tariff| offered(tariff, &columns, batch.lang)) {
        let Question { name, label, unit, .. } = question;
        if answers.iter().all(|(known, _)| *known != name) {
            answers.push((name, if unit.is_empty() { label } else { format!("{label} ({unit})") }));
        }
    }
    Ok(Preview { columns, answers, notices: layout.notices, is_workbook: layout.is_workbook })
}

/// Returns the questions that the user can choose among for a column. They are those that the
/// tariff has use for, and any that a column is already read as.
fn offered(tariff: &Tariff, columns: &[ColumnPreview], lang: Lang) -> Vec<Question> {
    let mut questions = Vec::new();
    for ListQuestion { question, is_used } in tariff.list_questions(lang) {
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
