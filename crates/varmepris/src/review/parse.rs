//! Opens a tariff file.

use crate::{
    customer::{Customer, needs::Need},
    model::{question::Group, standard::WATER, tariff::Tariff},
    pricing::survey::Survey,
    reading::{
        diagnostic::{Fault, Severity, TariffError},
        file,
        toml::{node::Node, syntax},
    },
    sections::own_questions,
};
use varmepris_words::Lang;

impl Tariff {
    /// Reads and checks the text of a tariff file.
    ///
    /// The messages are in English. [`Tariff::check`] has Danish too, and runs the file's examples.
    pub fn parse(source: &str) -> Result<Self, TariffError> {
        let tree = syntax::parse(source, Lang::En).map_err(|fault| vec![fault]);
        tree.and_then(|tree| read(Node::root(&tree, Lang::En))).map_err(|faults| {
            let locate = |fault: Fault| fault.locate(source, Severity::Error);
            TariffError { diagnostics: faults.into_iter().map(locate).collect() }
        })
    }
}

/// The file's tariff, with what takes the layers above the reader to work out.
pub(super) fn read(root: Node<'_>) -> Result<Tariff, Vec<Fault>> {
    let mut tariff = file::read(root, &own_questions())?;
    let nobody = Customer::nobody(&tariff, root.lang);
    let mut survey = Survey::of_everyone(&nobody);
    survey.schedule(&tariff.yearly, false);
    tariff.prices_water = survey.needs.of(WATER.untyped()) != Need::None;
    let water = &mut tariff.questions[WATER];
    // It can be left out, but is too much of the bill to fold away.
    if tariff.prices_water && water.default.is_none() {
        water.group = Group::Main;
    }
    Ok(tariff)
}
