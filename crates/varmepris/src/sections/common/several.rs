//! One set of answers for several tariffs.

use crate::{customer::answers::Answers, model::tariff::Tariff};

/// Leaves out the answers that are meant for one of the `others` alone.
pub(crate) fn answers_for<'a>(
    tariff: &Tariff,
    answers: &Answers<'a>,
    others: &[&Tariff],
) -> Vec<(&'a str, &'a str)> {
    let is_theirs =
        |name: &str| !tariff.knows(name) && others.iter().any(|other| other.knows(name));
    answers.iter().copied().filter(|(name, _)| !is_theirs(name)).collect()
}
