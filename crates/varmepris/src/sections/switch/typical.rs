//! Reads the typical costs of heating, which fill in what neither the visitor nor the utility gives.

use crate::{
    model::{switch::SwitchAssumptions, tariff::Tariff},
    reading::{
        switch,
        toml::{node::Node, syntax},
    },
};
use std::sync::LazyLock;
use varmepris_words::Date;

/// The file has keys that came with this format.
const FORMAT: usize = 3;

pub(super) struct TypicalCosts {
    pub figures: SwitchAssumptions,
    /// After this day, the figures are too old to go by without a warning.
    pub good_until: Date,
}

static DANISH: LazyLock<Option<TypicalCosts>> = LazyLock::new(|| {
    let tree = syntax::parse(include_str!("typical.toml")).ok()?;
    let file = Node::root(&tree);
    let figures = switch::figures(FORMAT, &file.get("switch")?).ok()?;
    Some(TypicalCosts { figures, good_until: file.get("good_until")?.date().ok()? })
});

/// Returns the costs that suit the tariff's country, which its currency tells.
pub(super) fn costs(tariff: &Tariff) -> Option<&'static TypicalCosts> {
    if tariff.about.currency == "DKK" { DANISH.as_ref() } else { None }
}
