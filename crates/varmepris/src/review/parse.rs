//! Opens a tariff file.

use crate::{
    model::tariff::Tariff,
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
        tree.and_then(|tree| file::read(Node::root(&tree, Lang::En), &own_questions())).map_err(
            |faults| {
                let locate = |fault: Fault| fault.locate(source, Severity::Error);
                TariffError { diagnostics: faults.into_iter().map(locate).collect() }
            },
        )
    }
}
