//! The mean of past years' use.

use crate::{
    report::{
        blocks::Block,
        reporter::{Reporter, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Basis, internal::Remark};
use varmepris_words::{join, messages as m};

pub(super) static VIEW: View = View::new(&m::SECTION_BASIS, Audience::Customers);

pub(super) fn blocks(reporter: &Reporter<'_>, basis: &Basis, remarks: &[Remark]) -> Vec<Block> {
    let rows = basis
        .years
        .iter()
        .map(|year| reporter.row(&year.label, &year.mwh).detail(&year.calculation));
    let blocks = vec![
        reporter.headline(&m::Q_BASIS, join!(reporter.lang, basis.basis_mwh, " MWh"), &""),
        reporter.table(&m::MEAN_OF, [&m::YEAR, &m::MWH], rows.collect()),
    ];
    with_remarks(blocks, remarks)
}
