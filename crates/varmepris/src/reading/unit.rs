//! Reads what a unit measures from the way that a tariff's author has spelt it.

use crate::model::unit::{Dimension, HeatUnit};
use varmepris_words::{Lang, Text, typed};

/// Case, points, spaces and raised digits make no difference, so `m2` stands for `m²` too.
const SPELLINGS: [(&str, Dimension); 8] = [
    ("mwh", Dimension::Energy(HeatUnit::Mwh)),
    ("kwh", Dimension::Energy(HeatUnit::Kwh)),
    ("gj", Dimension::Energy(HeatUnit::Gj)),
    ("m2 m^2 kvm kvadratmeter sqm", Dimension::Area),
    ("m3 m^3 kbm kubikmeter l ltr liter litre litres", Dimension::Volume),
    ("kg kilo", Dimension::Mass),
    ("c grader degrees", Dimension::Temperature),
    ("kr kroner dkk", Dimension::Money),
];

/// Returns what the unit measures. A spelling that is known in either language is enough.
pub(super) fn dimension(unit: &Text, currency: &str) -> Dimension {
    let known = |lang| dimension_of_spelling(unit.get(lang), currency);
    known(Lang::En).or_else(|| known(Lang::Da)).unwrap_or(Dimension::Other)
}

pub(crate) fn dimension_of_spelling(unit: &str, currency: &str) -> Option<Dimension> {
    if let Some((amount, _)) = unit.split_once('/') {
        let is_price = dimension_of_spelling(amount, currency)? == Dimension::Money;
        return is_price.then_some(Dimension::UnitPrice);
    }
    if typed::is_unit(unit, currency) {
        return Some(Dimension::Money);
    }
    let has_unit = |spellings: &str| spellings.split(' ').any(|known| typed::is_unit(unit, known));
    let (_, dimension) = SPELLINGS.into_iter().find(|(spellings, _)| has_unit(spellings))?;
    Some(dimension)
}
