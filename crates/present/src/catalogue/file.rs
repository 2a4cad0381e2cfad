//! One loaded tariff among many.

use std::sync::Arc;
use varmepris::{Answers, Tariff};

/// A tariff, and its name in links.
#[derive(Clone)]
pub struct TariffFile {
    pub id: String,
    pub tariff: Arc<Tariff>,
}

/// Two files are equal only if they share one loaded tariff. Their contents are not compared.
impl PartialEq for TariffFile {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && Arc::ptr_eq(&self.tariff, &other.tariff)
    }
}

/// Returns the answers that the tariff has questions for, leaving out those given to other tariffs.
pub(crate) fn known_to<'a>(tariff: &Tariff, answers: &Answers<'a>) -> Vec<(&'a str, &'a str)> {
    answers.iter().copied().filter(|(name, _)| tariff.knows(name)).collect()
}
