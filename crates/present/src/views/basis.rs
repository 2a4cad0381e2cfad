//! The mean of past years' use, which some tariffs base a fixed charge on.

use crate::{
    report::{
        blocks::Block,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{
    Basis,
    internal::{HeatUnit, Remark},
};
use varmepris_words::{join, messages as m};

pub(super) static VIEW: View = View::new(&m::SECTION_BASIS, Audience::Customers);

pub(super) fn blocks(reporter: &Reporter<'_>, basis: &Basis, remarks: &[Remark]) -> Vec<Block> {
    let mean = join!(reporter.lang, basis.basis_mwh, " ", HeatUnit::Mwh.symbol());
    let mut rows = Vec::new();
    for year in &basis.years {
        rows.push(reporter.row(&year.label, &year.mwh).detail(&year.calculation));
    }
    let blocks = vec![
        reporter.headline(&m::Q_BASIS, mean, &""),
        reporter.table(&m::MEAN_OF, &m::YEAR, &m::MWH, rows),
    ];
    with_remarks(blocks, remarks)
}
