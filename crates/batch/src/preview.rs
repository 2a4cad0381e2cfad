//! How a list would be read, for the user to confirm.

use crate::{list::List, record::Record, request::Batch};
use std::io::{self, Read};
use varmepris::{
    Group, Question, Section,
    internal::{ListQuestion, TariffInternals},
};
use varmepris_present::{
    field::is_heat,
    list_job::{ColumnPreview, Preview},
};
use varmepris_words::list;

const SAMPLE_ROWS: usize = 3;

impl Batch<'_> {
    pub(crate) fn preview(&self, input: impl Read) -> io::Result<Preview> {
        let List { layout, mut rows } = self.open(input, true)?;
        let (mut sample, mut record) = (Vec::new(), Record::default());
        while sample.len() < SAMPLE_ROWS && rows.next(&mut record)? {
            sample.extend((!record.is_blank()).then(|| record.clone()));
        }
        let column = |(place, heading): (usize, &String)| ColumnPreview {
            heading: heading.clone(),
            sample: list(
                self.lang,
                sample.iter().map(|row| format!("{:.30}", row.cell(place).trim())),
                " · ",
            ),
            answer: layout
                .column_at(place)
                .map(|column| column.meaning.name.clone())
                .unwrap_or_default(),
        };
        let columns: Vec<_> = layout.header.iter().enumerate().map(column).collect();
        let answers = self.answers(&|name| columns.iter().any(|column| column.answer == name));
        Ok(Preview { columns, answers, notices: layout.notices, is_workbook: layout.is_workbook })
    }

    /// Those that the tariffs have use for, the likeliest first, and any that `is_read`.
    fn answers(&self, is_read: &dyn Fn(&str) -> bool) -> Vec<(String, String)> {
        let mut questions: Vec<Question> = Vec::new();
        for tariff in self.tariffs() {
            let asked = tariff.questions(Section::Bill, &[], self.lang);
            let mut all = tariff.list_questions(self.lang);
            all.retain(|ListQuestion { question: one, is_used }| {
                (*is_used && one.group != Group::Estimate) || is_read(&one.name)
            });
            all.sort_by_key(|ListQuestion { question: one, .. }| {
                let is_yearly =
                    is_heat(&one.name) || asked.iter().any(|asked| asked.name == one.name);
                (one.group == Group::Months, !is_yearly)
            });
            for ListQuestion { question, .. } in all {
                questions.extend(
                    questions.iter().all(|known| known.name != question.name).then_some(question),
                );
            }
        }
        let option = |Question { name, label, unit, .. }| {
            (name, if unit.is_empty() { label } else { format!("{label} ({unit})") })
        };
        questions.into_iter().map(option).collect()
    }
}
