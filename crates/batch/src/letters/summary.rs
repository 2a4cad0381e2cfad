//! Who got a letter, and who did not.

use crate::{
    account::{Account, listed_rows, row_with_message},
    summary::Summary,
};
use serde::Serialize;
use varmepris::{Decimal, Lang};
use varmepris_papers::Letters;
use varmepris_present::report::{Block, Headline};
use varmepris_words::{join, list, messages as m, say};

/// Chromium's time to print grows with the square of the pages. This many take it about 15 seconds.
const QUICKLY_PRINTED: usize = 3000;

/// This is what `varmepris letters --json` prints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct LettersSummary {
    #[serde(rename = "letters")]
    pub written: usize,
    /// The number of letters whose rise is substantial.
    pub substantial: usize,
    /// The number of customers who got no letter because only substantial rises were asked for.
    pub not_substantial: usize,
    /// The rows that have an error or a doubt.
    pub held_back: Vec<HeldBack>,
    /// These say what all the letters lack.
    pub warnings: Vec<String>,
    pub account: Account,
    /// The number of rows that have an error.
    #[serde(skip)]
    pub failed: usize,
    #[serde(skip)]
    deadline: Option<String>,
    #[serde(skip)]
    lang: Lang,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct HeldBack {
    /// The row's number as a spreadsheet shows it.
    pub line: usize,
    pub customer: String,
    pub message: String,
}

impl LettersSummary {
    /// `about_list` are warnings about the list's columns.
    pub(super) fn new(letters: &Letters<'_>, about_list: Vec<String>) -> Self {
        Self {
            written: 0,
            substantial: 0,
            not_substantial: 0,
            held_back: Vec::new(),
            warnings: [letters.warnings(), about_list].concat(),
            account: Account::default(),
            failed: 0,
            deadline: letters.deadline(),
            lang: letters.lang(),
        }
    }

    pub(super) fn hold_back(&mut self, line: usize, customer: String, message: String) {
        self.held_back.push(HeldBack { line, customer, message });
    }

    pub(super) fn finish(&mut self, priced: Summary) {
        self.failed = priced.failed;
        self.warnings.extend(priced.account.assumptions(self.lang));
        self.account = priced.account;
    }

    /// `long_letters` is the number that may not fit on one page.
    pub(super) fn warn_about_printing(&mut self, long_letters: usize) {
        let lang = self.lang;
        if long_letters > 0 {
            self.warnings.push(say!(lang, SEND_LONG_LETTERS, Decimal::from(long_letters)));
        }
        if self.written > QUICKLY_PRINTED {
            self.warnings.push(say!(lang, SEND_MANY_LETTERS, Decimal::from(QUICKLY_PRINTED)));
        }
    }

    /// Returns the report, which lists at most `most_rows` of the rows that got no letter.
    pub fn report(&self, most_rows: usize) -> Vec<Block> {
        let lang = self.lang;
        let mut blocks = vec![Block::Headline(self.headline())];
        let held_back = Decimal::from(self.held_back.len());
        if !self.held_back.is_empty() {
            blocks.push(Block::Warning(say!(lang, LETTERS_HELD_BACK_WARNING, held_back)));
        }
        blocks
            .extend(self.warnings.iter().chain(&self.account.doubts).cloned().map(Block::Warning));
        blocks.extend(self.held_back_rows(most_rows));
        blocks.push(self.account.table(lang));
        blocks
    }

    fn held_back_rows(&self, most_rows: usize) -> Vec<Block> {
        let lang = self.lang;
        let line = |row: &HeldBack| row_with_message(row.line, &row.customer, &row.message, lang);
        let lines = self.held_back.iter().take(most_rows).map(line).collect();
        listed_rows(lines, self.held_back.len(), &m::LETTERS_HELD_BACK, &m::LETTERS_MORE_ROWS, lang)
    }

    fn headline(&self) -> Headline {
        let lang = self.lang;
        let mut sentences = Vec::new();
        if let Some(deadline) = &self.deadline {
            sentences.push(say!(lang, LETTERS_SUBSTANTIAL, Decimal::from(self.substantial)));
            if self.substantial > 0 {
                sentences.push(deadline.clone());
            }
        }
        if self.not_substantial > 0 {
            sentences.push(say!(lang, LETTERS_SKIPPED, Decimal::from(self.not_substantial)));
        }
        Headline {
            label: say!(lang, LETTERS_COUNT),
            figure: join!(lang, Decimal::from(self.written)),
            detail: list(lang, sentences, " "),
            ..Headline::default()
        }
    }
}
