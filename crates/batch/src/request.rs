//! What to price a list by, and how the caller hears of it.

use std::{fmt, io};
use varmepris::{Lang, Tariff};
use varmepris_words::typed::Mark;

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
    pub lang: Lang,
}

impl<'a> Batch<'a> {
    /// One tariff, text out, and nothing stated about the list.
    pub fn new(tariff: &'a Tariff, lang: Lang) -> Self {
        Self { tariff, against: None, decimal: None, columns: &[], format: Format::Text, lang }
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
