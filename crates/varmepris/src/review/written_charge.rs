//! Pairs each charge of the model with the entry in the file that it was read from.

use crate::{
    model::{
        charge::{Charge, Schedule},
        dated::Dated,
        tariff::Tariff,
    },
    reading::toml::node::Node,
};

/// A `WrittenCharge` is a charge through all its periods, with the node that diagnostics point to.
pub(super) struct WrittenCharge<'a> {
    /// A version is `None` on days when the charge does not hold.
    pub dated: &'a Dated<Option<Charge>>,
    pub node: Node<'a>,
}

/// `WrittenCharges` are the file's three schedules.
pub(super) struct WrittenCharges<'a> {
    pub yearly: Vec<WrittenCharge<'a>>,
    pub connection: Vec<WrittenCharge<'a>>,
    pub fees: Vec<WrittenCharge<'a>>,
}

impl<'a> WrittenCharges<'a> {
    pub(super) fn of(tariff: &'a Tariff, file: &Node<'a>) -> Self {
        let pair = |schedule: &'a Schedule, key| {
            let pairs = schedule.charges.iter().zip(file.listed(key));
            pairs.map(|(dated, node)| WrittenCharge { dated, node }).collect()
        };
        Self {
            yearly: pair(&tariff.file.yearly, "charge"),
            connection: pair(&tariff.file.connection, "connection"),
            fees: pair(&tariff.file.fees, "fee"),
        }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &WrittenCharge<'a>> {
        self.yearly.iter().chain(&self.connection).chain(&self.fees)
    }
}
