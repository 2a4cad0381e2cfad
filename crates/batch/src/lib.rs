//! Prices a customer list, as text or as a workbook: one row in, one row out.
//!
//! Internal: not a stable interface.

mod cells;
mod columns;
mod headings;
mod list;
mod pricer;
mod record;
mod request;
mod row;
mod summary;
mod text;
mod totals_row;
mod workbook;

pub use request::{Batch, Error, Format, Listener};
pub use summary::{Revenue, Summary};

use headings::Headings;
use list::{List, Sink};
use pricer::RowPricer;
use record::Record;
use std::io::{self, Read, Write};

impl Batch<'_> {
    /// A list that cannot be read at all is an [`Error::List`] of kind `InvalidData`.
    pub fn run(
        &self,
        input: impl Read,
        output: impl Write,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        let List { layout, mut rows } = self.open(input).map_err(Error::List)?;
        layout.notices.iter().for_each(|notice| listener.warn(notice));
        let sink: Box<dyn Sink> = match self.format {
            Format::Workbook => Box::new(workbook::Writer::new(output, &layout, self.lang)),
            _ => Box::new(text::Writer::new(output, &layout, self.format)),
        };
        let mut pricer = RowPricer::new(self, &layout, sink).map_err(Error::Output)?;
        let (mut record, mut count) = (Record::default(), 0_usize);
        while rows.next(&mut record).map_err(Error::List)? {
            if !record.is_blank() {
                pricer.row(&record, listener).map_err(Error::Output)?;
                count += 1;
                if count.is_multiple_of(10_000) {
                    listener.progress(count);
                }
            }
        }
        pricer.finish().map_err(Error::Output)
    }

    /// Tells a workbook from text by its first bytes, whatever the file is called.
    fn open<'r>(&self, mut input: impl Read + 'r) -> io::Result<List<'r>> {
        let headings = Headings::new(self)?;
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        let is_workbook = workbook::is_one(&start);
        let input = io::Cursor::new(start).chain(input);
        if is_workbook { workbook::open(input, &headings) } else { text::open(input, &headings) }
    }
}
