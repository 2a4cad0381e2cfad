//! Opens a tariff file.

use crate::{
    customer::{Customer, needs::Need},
    model::{standard::WATER, tariff::Tariff},
    pricing::survey::Survey,
    reading::{
        diagnostic::{Fault, Severity, TariffError},
        file,
        toml::{node::Node, syntax},
    },
    sections::own_questions,
};
use std::sync::Arc;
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
    let mut tariff = Tariff::new(Arc::new(file::read(root, &own_questions())?));
    let mut water_days = tariff.file.days.clone();
    water_days.retain(|day| prices_water(&tariff.at(*day)));
    // Nothing shares the file yet.
    if let Some(file) = Arc::get_mut(&mut tariff.file) {
        file.water_days = water_days;
    }
    Ok(tariff)
}

fn prices_water(tariff: &Tariff) -> bool {
    let nobody = Customer::nobody(tariff, Lang::En);
    let mut survey = Survey::of_everyone(&nobody);
    survey.schedule(&tariff.file.yearly, false);
    survey.needs.of(WATER.untyped()) != Need::None
}
