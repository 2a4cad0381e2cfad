//! What to price a list by, and how the caller hears of it.

use std::{
    fmt,
    io::{self, Read, Seek},
};
use varmepris::{Lang, Tariff};
use varmepris_present::list_job::RowChoices;
use varmepris_words::{messages as m, typed::Mark};

/// In the command, this starts each message about the other tariff.
pub(crate) const AGAINST_FLAG: &str = "--against: ";

static NO_CHOICES: RowChoices = RowChoices::NONE;

/// Says how a customer list is to be read, priced and written.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub tariff: &'a Tariff,
    /// A proposed tariff to set against it.
    pub against: Option<&'a Tariff>,
    /// The list's decimal mark, when the user has stated it.
    pub decimal: Option<Mark>,
    /// Pairs of a heading and the name of the answer that the user says it holds. An empty name
    /// makes the column pass through. In place of its heading, the third column can be called `#3`.
    pub columns: &'a [(String, String)],
    /// The sheet to read, when the user has chosen one.
    pub sheet: Option<&'a str>,
    /// The rows that the user has taken out or put back.
    pub rows: &'a RowChoices,
    /// If the rows would get the prices of different years, this gives them all the tariff's own.
    pub wants_one_set_of_prices: bool,
    pub format: Format,
    /// This asks for an [`Impact`](crate::Impact) in the summary.
    pub with_impact: bool,
    /// This makes remedies name the page's controls, and not the command's flags.
    pub is_on_page: bool,
    /// The listener hears of the progress each time that this many rows are done.
    pub progress_rows: usize,
    pub lang: Lang,
}

impl<'a> Batch<'a> {
    /// Makes a batch that prices by one tariff, writes text, and assumes nothing about the list.
    pub fn new(tariff: &'a Tariff, lang: Lang) -> Self {
        Self {
            tariff,
            against: None,
            decimal: None,
            columns: &[],
            sheet: None,
            rows: &NO_CHOICES,
            wants_one_set_of_prices: false,
            format: Format::Text,
            with_impact: false,
            is_on_page: false,
            progress_rows: 10_000,
            lang,
        }
    }

    /// Returns the batch for making a paper. It writes no priced list, and tells of its progress more
    /// often, since each row takes longer.
    pub(crate) fn for_paper(&self) -> Self {
        Self { format: Format::Nothing, with_impact: false, progress_rows: 1000, ..*self }
    }

    /// Returns the words that start a message about the other tariff.
    pub(crate) fn against_prefix(&self) -> &'static str {
        if self.is_on_page { m::LIST_AFTER.get(self.lang) } else { AGAINST_FLAG }
    }

    pub(crate) fn tariffs(&self) -> impl Iterator<Item = &'a Tariff> {
        [self.tariff].into_iter().chain(self.against)
    }
}

/// The file of a list. It is read more than once, so it must be able to go back to its start.
pub trait Input: Read + Seek + Send {}

impl<T: Read + Seek + Send> Input for T {}

/// What the priced list is written as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// Text in UTF-8.
    Text,
    /// Text in UTF-8, with the byte-order mark that Excel needs.
    MarkedText,
    Workbook,
    /// Only the summary is wanted.
    Nothing,
}

/// What stopped a run.
#[derive(Debug)]
pub enum Error {
    /// This says why what was asked for cannot be done with this list.
    Request(String),
    List(io::Error),
    Output(io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Request(why) => why.fmt(formatter),
            Self::List(error) | Self::Output(error) => error.fmt(formatter),
        }
    }
}

impl From<Error> for String {
    fn from(error: Error) -> Self {
        error.to_string()
    }
}

/// Makes the error for a list that is refused as a whole.
pub(crate) fn refusal(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// Hears what the user should be told while the list is priced, from one thread at a time.
pub trait Listener: Send {
    fn warn(&mut self, message: &str);
    /// Hears now and then how many rows are done.
    fn progress(&mut self, rows: usize);
}

/// This listener ignores everything.
impl Listener for () {
    fn warn(&mut self, _: &str) {}
    fn progress(&mut self, _: usize) {}
}
