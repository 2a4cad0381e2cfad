//! Prices a customer list, as text or as a workbook: one row in, one row out.
//!
//! Internal: not a stable interface.

mod cells;
mod columns;
mod headings;
mod impact;
mod job;
mod list;
mod outcome;
mod output;
mod pipeline;
mod preview;
mod record;
mod request;
mod row;
mod solve;
mod summary;
mod text;
mod totals_row;
mod workbook;

pub use impact::Impact;
pub use job::carry_out;
pub use request::{Batch, Error, Format, Listener};
pub use solve::{Goal, Solution};
pub use summary::{Revenue, Summary};

use headings::Headings;
use list::{Layout, List, Rows, Sink};
use outcome::RowPricer;
use output::Output;
use std::io::{self, Read, Write};

impl Batch<'_> {
    /// A list that cannot be read at all is an [`Error::List`] of kind `InvalidData`.
    pub fn run(
        &self,
        input: impl Read,
        output: impl Write,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        let List { layout, mut rows } = self.open(input, false).map_err(Error::List)?;
        layout.notices.iter().for_each(|notice| listener.warn(notice));
        self.price(&layout, &mut *rows, output, listener)
    }

    fn price(
        &self,
        layout: &Layout,
        rows: &mut dyn Rows,
        output: impl Write,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        let sink: Box<dyn Sink> = match self.format {
            Format::Workbook => Box::new(workbook::Writer::new(output, layout, self.lang)),
            Format::Nothing => Box::new(()),
            _ => Box::new(text::Writer::new(output, layout, self.format)),
        };
        let mut output = Output::new(self, layout, sink).map_err(Error::Output)?;
        pipeline::run(rows, &RowPricer::new(self, layout), &mut output, listener)?;
        output.finish().map_err(Error::Output)
    }

    /// Tells a workbook from text by its first bytes, whatever the file is called.
    fn open<'r>(&self, mut input: impl Read + 'r, is_preview: bool) -> io::Result<List<'r>> {
        let headings = Headings::new(self, is_preview)?;
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        let is_workbook = workbook::is_one(&start);
        let input = io::Cursor::new(start).chain(input);
        if is_workbook { workbook::open(input, &headings) } else { text::open(input, &headings) }
    }
}
