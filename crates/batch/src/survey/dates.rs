//! Notices columns of dates that are not read, but look like the days on which customers move.

use crate::{
    answer_names::{PERIOD_END, PERIOD_START},
    cells,
    list::Layout,
    record::Record,
    request::Batch,
};
use varmepris::{Date, Tariff};
use varmepris_words::{DateArithmetic, and_list, join, list, say};

/// A list may be from an earlier year than its prices, so a date this much before them still counts.
const MONTHS_BEFORE_PRICES: i32 = 24;

pub(crate) struct DateColumns {
    /// The columns that hold no answer, and have held nothing but dates so far.
    columns: Vec<DateColumn>,
    /// A date before this day has nothing to do with the year's bill.
    earliest: Date,
}

#[derive(Default)]
struct DateColumn {
    index: usize,
    first_date: Option<Date>,
    /// Some row has another date than the first, or none.
    varies: bool,
    has_recent_date: bool,
    /// This counts up for each first of a month, and down for each last.
    leaning_to_start: isize,
}

impl DateColumns {
    pub(crate) fn new(layout: &Layout, tariff: &Tariff) -> Self {
        let has_period = layout.has_answer(PERIOD_START) && layout.has_answer(PERIOD_END);
        let mut columns = Vec::new();
        if !has_period {
            let column = |index| DateColumn { index, ..DateColumn::default() };
            columns.extend(layout.other_columns().map(column));
        }
        Self { columns, earliest: tariff.about().valid_from.plus_months(-MONTHS_BEFORE_PRICES) }
    }

    pub(crate) fn look_at(&mut self, record: &Record) {
        self.columns.retain_mut(|column| {
            let cell = record.cell(column.index).trim();
            if cells::is_no_answer(cell) {
                column.varies = true;
                return true;
            }
            // Eight digits may well be a meter's number.
            let has_marks = !cell.bytes().all(|byte| byte.is_ascii_digit());
            let Some(date) = cells::date(cell).filter(|_| has_marks) else { return false };
            column.varies |= *column.first_date.get_or_insert(date) != date;
            column.has_recent_date |= date >= self.earliest;
            column.leaning_to_start += isize::from(date.day() == 1);
            column.leaning_to_start -= isize::from(date.day() == date.days_in_month());
            true
        });
    }

    /// Returns a sentence that says which columns look like a period, and how to use them.
    pub(crate) fn advice(&self, layout: &Layout, batch: &Batch<'_>) -> Option<String> {
        let lang = batch.lang;
        let is_stated = |column: &DateColumn| layout.ignored.contains(&column.index);
        let recent =
            self.columns.iter().filter(|column| column.has_recent_date && !is_stated(column));
        let mut found: Vec<&DateColumn> = recent.collect();
        // One date that is the same for all is the day of a reading or of the printout.
        if found.is_empty() || matches!(found[..], [only] if !only.varies) {
            return None;
        }
        found.sort_by_key(|column| !column.varies);
        found.truncate(2);
        found.sort_by_key(|column| -column.leaning_to_start.signum());

        let mut answers = vec![PERIOD_START, PERIOD_END];
        answers.retain(|name| !layout.has_answer(name));
        if matches!(found[..], [only] if only.leaning_to_start < 0) {
            answers.reverse();
        }
        let quoted =
            |column: &&DateColumn| join!(lang, "“", layout.heading(column.index, lang), "”");
        let headings = and_list(lang, found.iter().map(quoted));
        if batch.is_on_page {
            return Some(say!(lang, LIST_DATES_ON_PAGE, headings));
        }
        let flag = |(column, answer): (&&DateColumn, &str)| {
            join!(lang, "--column \"", layout.address(column.index), "=", answer, "\"")
        };
        let flags = list(lang, found.iter().zip(answers).map(flag), " ");
        Some(say!(lang, LIST_DATES, headings, flags))
    }
}
