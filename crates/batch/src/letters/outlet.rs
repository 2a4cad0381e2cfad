//! Writes the letters in one of their two forms.

use super::summary::LettersSummary;
use crate::{
    added_columns,
    list::{Layout, Sink},
    record::Record,
    request::Batch,
    workbook,
};
use std::io::{self, BufWriter, Write};
use varmepris_papers::{Addressee, Letter, Letters};
use varmepris_words::messages as m;

pub(super) struct Outlet<'a, W: Write> {
    letters: &'a Letters<'a>,
    form: Form<'a, W>,
}

enum Form<'a, W: Write> {
    Pages(BufWriter<W>),
    /// Each row has the list's own cells, and then the letter's fields.
    Workbook(Box<workbook::Writer<'a, W>>),
}

impl<'a, W: Write + Send> Outlet<'a, W> {
    pub(super) fn start(
        output: W,
        layout: &'a Layout,
        letters: &'a Letters<'a>,
        as_workbook: bool,
        batch: &Batch<'_>,
    ) -> io::Result<Self> {
        if !as_workbook {
            let mut pages = BufWriter::new(output);
            pages.write_all(letters.start().as_bytes())?;
            return Ok(Self { letters, form: Form::Pages(pages) });
        }
        let mut sheet = workbook::Writer::new(output, layout, batch).named(&m::MERGE_SHEET);
        for heading in added_columns::header_with(layout, batch, &letters.merge_headings()) {
            sheet.text(&heading)?;
        }
        sheet.end_row()?;
        Ok(Self { letters, form: Form::Workbook(Box::new(sheet)) })
    }

    pub(super) fn write(
        &mut self,
        record: &Record,
        letter: &Letter,
        addressee: &Addressee,
    ) -> io::Result<()> {
        match &mut self.form {
            Form::Pages(pages) => pages.write_all(self.letters.page(letter, addressee).as_bytes()),
            Form::Workbook(sheet) => {
                sheet.record(record)?;
                for field in self.letters.merge_fields(letter) {
                    sheet.text(&field)?;
                }
                sheet.end_row()
            }
        }
    }

    pub(super) fn finish(self, summary: &LettersSummary) -> io::Result<()> {
        match self.form {
            Form::Pages(mut pages) => {
                pages.write_all(self.letters.end(summary.written).as_bytes())?;
                pages.flush()
            }
            Form::Workbook(mut sheet) => sheet.finish(&summary.report(usize::MAX)),
        }
    }
}
