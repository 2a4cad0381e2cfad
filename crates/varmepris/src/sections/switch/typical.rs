//! Reads the typical costs of heating, which fill in what neither the visitor nor the utility gives.

use crate::{
    customer::answers::TypedAnswers,
    model::switch::SwitchAssumptions,
    reading::{
        switch,
        toml::{node::Node, syntax},
    },
    sections::switch::questions::wants_typical,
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

/// Returns the costs that suit the tariff's country, which its currency tells, if the customer wants
/// typical costs at all.
pub(super) fn costs(answers: &TypedAnswers<'_>) -> Option<&'static TypicalCosts> {
    let is_danish = answers.tariff.about.currency == "DKK";
    if is_danish && wants_typical(answers) { DANISH.as_ref() } else { None }
}
