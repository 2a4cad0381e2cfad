//! The tariffs that the tests use, and a way to price a list in memory.

use std::io::Cursor;
use varmepris::{Date, Lang, Tariff};
use varmepris_batch::{Batch, Error, Listener, Summary};

/// Returns a tariff with this price for a MWh, and 40 kr. for a member. Both are without VAT.
pub(crate) fn tariff(heat_price: u32) -> Tariff {
    Tariff::parse(&format!(
        "format = 1\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n\
         [question.member]\ntype = 'flag'\nlabel = 'Member'\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {heat_price}\n\
         [[charge]]\nlabel = 'Member'\nwhen = 'member'\namount = 40"
    ))
    .unwrap()
}

struct Warnings(Vec<String>);

impl Listener for Warnings {
    fn warn(&mut self, message: &str) {
        self.0.push(message.to_owned());
    }

    fn progress(&mut self, _: usize) {}
}

pub(crate) fn rmu() -> Tariff {
    Tariff::parse(include_str!("../../../../tariffs/rmu-2024.toml")).unwrap()
}

/// In 2026 a MWh costs 520, a m² 18.50 and the subscription 750. In 2025 they cost 500, 17.50 and 675.
pub(crate) fn dated() -> Tariff {
    let tariff = Tariff::parse(include_str!("../../../../tests/data/dated.toml")).unwrap();
    tariff.on(Date::new(2026, 12, 25).unwrap())
}

#[derive(Debug)]
pub(crate) struct Run {
    pub bytes: Vec<u8>,
    pub summary: Summary,
    /// What the listener heard.
    pub notices: Vec<String>,
}

impl Run {
    pub(crate) fn of(batch: Batch<'_>, list: impl AsRef<[u8]>) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        let mut notices = Warnings(Vec::new());
        let summary = batch.run(Cursor::new(list.as_ref()), &mut bytes, &mut notices)?;
        Ok(Self { bytes, summary, notices: notices.0 })
    }

    pub(crate) fn under_rmu(list: impl AsRef<[u8]>) -> Self {
        Self::of(Batch::new(&rmu(), Lang::En), list).unwrap()
    }

    pub(crate) fn under_dated(list: impl AsRef<[u8]>) -> Self {
        Self::of(Batch::new(&dated(), Lang::En), list).unwrap()
    }

    /// Returns the revenue without VAT.
    pub(crate) fn net(&self) -> String {
        self.summary.revenue.net.to_string()
    }

    /// Returns what stands beside the revenue.
    pub(crate) fn doubts(&self) -> String {
        self.summary.account.doubts.join("\n")
    }

    pub(crate) fn text(&self) -> &str {
        str::from_utf8(&self.bytes).unwrap()
    }

    /// Returns the cells under a heading. The priced list must have semicolons.
    pub(crate) fn column(&self, heading: &str) -> Vec<String> {
        let mut reader = csv::ReaderBuilder::new().delimiter(b';').from_reader(&*self.bytes);
        let index = reader.headers().unwrap().iter().position(|name| name == heading).unwrap();
        reader.records().map(|row| row.unwrap()[index].to_owned()).collect()
    }
}
