//! Prices a customer list as a stream: one row in, one row out.
//!
//! Internal: not a stable interface.

mod layout;
mod output;
mod pricer;
mod quotes;
mod reader;
mod record;
mod window;

pub use pricer::{Revenue, Summary};

use layout::Layout;
use pricer::RowPricer;
use reader::RowReader;
use record::Record;
use std::io::{self, Read, Write};
use varmepris::{Lang, Tariff};
use varmepris_words::typed::Mark;
use window::Window;

#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub tariff: &'a Tariff,
    /// A proposed tariff to set against it.
    pub against: Option<&'a Tariff>,
    /// The list's decimal mark, when the user has stated it.
    pub decimal: Option<Mark>,
    pub lang: Lang,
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

impl Batch<'_> {
    /// Writes UTF-8. A list that cannot be read at all is an error of kind `InvalidData`.
    pub fn run(
        &self,
        input: impl Read,
        output: impl Write,
        listener: &mut dyn Listener,
    ) -> io::Result<Summary> {
        let mut window = Window::new(input);
        let layout = Layout::find(&mut window, self)?;
        layout.warnings.iter().for_each(|warning| listener.warn(warning));
        let mut pricer = RowPricer::new(self, &layout, output)?;
        let (mut reader, mut record) = (RowReader::new(layout.separator), Record::default());
        while window.next_row(&mut reader, &mut record)? {
            if !record.is_blank() {
                let rows = pricer.row(&record)?;
                if rows.is_multiple_of(10_000) {
                    listener.progress(rows);
                }
            }
        }
        pricer.finish()
    }
}
