//! What to price a list by, and how the caller hears of it.

use std::{fmt, io};
use varmepris::{Lang, Tariff};
use varmepris_words::{messages as m, typed::Mark};

pub(crate) const AGAINST_FLAG: &str = "--against: ";

#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub tariff: &'a Tariff,
    /// A proposed tariff to set against it.
    pub against: Option<&'a Tariff>,
    /// The list's decimal mark, when the user has stated it.
    pub decimal: Option<Mark>,
    /// Headings, and the answers that the user says they hold. An empty answer is none.
    pub columns: &'a [(String, String)],
    pub format: Format,
    /// Also find the revenue by charge, who gains and loses, and the rows to look at.
    pub with_impact: bool,
    /// Remedies name the page's controls, and not the command's flags.
    pub is_on_page: bool,
    pub lang: Lang,
}

impl<'a> Batch<'a> {
    /// One tariff, text out, and nothing stated about the list.
    pub fn new(tariff: &'a Tariff, lang: Lang) -> Self {
        Self {
            tariff,
            against: None,
            decimal: None,
            columns: &[],
            format: Format::Text,
            with_impact: false,
            is_on_page: false,
            lang,
        }
    }

    /// What a remark about the other tariff starts with.
    pub(crate) fn against_lead(&self) -> &'static str {
        if self.is_on_page { m::LIST_AFTER.get(self.lang) } else { AGAINST_FLAG }
    }

    pub(crate) fn tariffs(&self) -> impl Iterator<Item = &'a Tariff> {
        [self.tariff].into_iter().chain(self.against)
    }
}

/// What the priced list is written as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// UTF-8.
    Text,
    /// UTF-8 with the byte-order mark that Excel needs.
    MarkedText,
    Workbook,
    /// Only the summary is wanted.
    Nothing,
}

/// Which side is at fault.
#[derive(Debug)]
pub enum Error {
    List(io::Error),
    Output(io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::List(error) | Self::Output(error)) = self;
        error.fmt(formatter)
    }
}

pub(crate) fn refusal(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// Things to tell the user while the list is priced.
pub trait Listener {
    fn warn(&mut self, message: &str);
    fn progress(&mut self, rows: usize);
}

/// Says nothing.
impl Listener for () {
    fn warn(&mut self, _: &str) {}
    fn progress(&mut self, _: usize) {}
}
