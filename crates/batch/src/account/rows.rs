//! The rows that were left out or are in doubt, for the account to name and the user to review.

use crate::{
    account::model::{counted, row_name},
    list::Layout,
    outcome::Outcome,
    record::Record,
    standing::Standing,
};
use varmepris::Lang;
use varmepris_present::list_job::{ReviewedRow, RowReview};
use varmepris_words::{Phrase, messages as m, say};

/// The account names this many rows that are left out, and as many that are in doubt.
const NAMED_ROWS: usize = 5;
/// The review has this many rows that are left out, and as many that count.
const REVIEWED_ROWS: usize = 100;

pub(super) struct NotedRows<'a> {
    layout: &'a Layout,
    lang: Lang,
    pub left_out: usize,
    /// The number of rows that count, and have been noted for some reason.
    counted: usize,
    review: RowReview,
    /// The number of priced rows that may be no customers, and the first few of them.
    doubted: usize,
    named: Vec<ReviewedRow>,
    hidden: Occurrences,
    with_unused_cells: Occurrences,
}

#[derive(Default)]
struct Occurrences {
    count: usize,
    first_line: Option<usize>,
}

impl Occurrences {
    fn add(&mut self, line: usize) {
        self.count += 1;
        self.first_line.get_or_insert(line);
    }

    /// `message` takes the number of rows, and then the number of the first.
    fn doubt(&self, message: &Phrase, lang: Lang) -> Option<String> {
        let rows = counted(self.count, &m::WORD_ROW, &m::WORD_ROWS, lang);
        Some(message.fill(lang, &[&rows, &self.first_line?]))
    }
}

impl<'a> NotedRows<'a> {
    pub(super) fn new(layout: &'a Layout, lang: Lang) -> Self {
        Self {
            layout,
            lang,
            left_out: 0,
            counted: 0,
            review: RowReview::default(),
            doubted: 0,
            named: Vec::new(),
            hidden: Occurrences::default(),
            with_unused_cells: Occurrences::default(),
        }
    }

    pub(super) fn note(&mut self, record: &Record, outcome: &Outcome) {
        let standing = outcome.standing;
        let is_priced = outcome.own.is_some() && outcome.error.is_none();
        if self.review.last_line == 0 {
            self.review.first_line = record.line;
        }
        self.review.last_line = record.line;
        self.review.hidden += usize::from(record.is_hidden);
        if is_priced && outcome.own.iter().chain(&outcome.against).any(|one| one.has_unused_cells) {
            self.with_unused_cells.add(record.line);
        }
        if standing == Standing::Customer {
            return;
        }
        let count = if standing.is_left_out() { &mut self.left_out } else { &mut self.counted };
        *count += 1;
        // The user must always be able to go back on a choice.
        if *count <= REVIEWED_ROWS || matches!(standing, Standing::Chosen { .. }) {
            self.review.rows.push(self.reviewed(record, standing));
        } else {
            self.review.is_shortened = true;
        }
        match standing {
            Standing::Hidden { .. } if is_priced => self.hidden.add(record.line),
            Standing::Found(_) | Standing::Repeat(_) if is_priced => {
                self.doubted += 1;
                if self.doubted <= NAMED_ROWS {
                    self.named.push(self.reviewed(record, standing));
                }
            }
            _ => {}
        }
    }

    fn reviewed(&self, record: &Record, standing: Standing) -> ReviewedRow {
        ReviewedRow {
            line: record.line,
            label: row_name(record.line, &self.layout.customer(record, self.lang), self.lang),
            reason: standing.reason(self.lang).unwrap_or_default(),
            is_counted: !standing.is_left_out(),
        }
    }

    pub(super) fn doubts(&self) -> Vec<String> {
        let lang = self.lang;
        let mut doubts: Vec<String> =
            self.named.iter().map(|row| say!(lang, DOUBT_ROW, row.label, row.reason)).collect();
        if self.doubted > NAMED_ROWS {
            let rows = counted(self.doubted - NAMED_ROWS, &m::WORD_ROW, &m::WORD_ROWS, lang);
            doubts.push(say!(lang, DOUBT_MORE_ROWS, rows));
        }
        doubts.extend(self.hidden.doubt(&m::DOUBT_HIDDEN, lang));
        doubts.extend(self.with_unused_cells.doubt(&m::DOUBT_SET_ASIDE, lang));
        doubts
    }

    pub(super) fn is_named(&self, line: usize) -> bool {
        self.named.iter().any(|row| row.line == line)
    }

    pub(super) fn first_left_out(&self) -> Vec<String> {
        let left_out = self.review.rows.iter().filter(|row| !row.is_counted);
        left_out.take(NAMED_ROWS).map(|row| row.label.clone()).collect()
    }

    /// Adds a row to the review, unless it is there for another reason.
    pub(super) fn offer_for_review(&mut self, row: ReviewedRow) {
        if let Err(index) = self.review.rows.binary_search_by_key(&row.line, |known| known.line) {
            self.review.rows.insert(index, row);
        }
    }

    pub(super) fn into_review(self) -> RowReview {
        self.review
    }
}
