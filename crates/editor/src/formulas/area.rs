//! The billed area: a share of each kind of area, perhaps with a cap and a floor.

use crate::formulas::pattern::{matches, slot};
use varmepris::{
    Decimal,
    internal::{FormulaToken, formula_tokens},
};
use varmepris_words::figures::plain;

pub(crate) const AREAS: [&str; 3] = ["living_area_m2", "business_area_m2", "other_area_m2"];

#[derive(Clone, Default)]
pub(crate) struct Area {
    /// These are the fractions that count of each of [`AREAS`].
    pub shares: [Option<Decimal>; 3],
    pub at_most: Option<Decimal>,
    pub at_least: Option<Decimal>,
}

impl Area {
    /// Reads a formula such as `min(living_area_m2 + 0.5 * other_area_m2, 300)`.
    pub(crate) fn read(formula: &str) -> Option<Self> {
        let tokens = formula_tokens(formula);
        let mut sum = &tokens[..];
        let at_most = take_bound(&mut sum, "min");
        let at_least = take_bound(&mut sum, "max");
        let mut shares = [None; 3];
        for term in sum.split(|token| token.text == "+") {
            let term = ["@", "# * @", "@ * #"].iter().find_map(|pattern| matches(term, pattern))?;
            let index = AREAS.iter().position(|name| *name == term.names[0])?;
            if shares[index].is_some() {
                return None;
            }
            shares[index] = match term.figures.first() {
                Some(share) => Some((*share)?),
                None => Some(Decimal::ONE),
            };
        }
        Some(Self { shares, at_most, at_least })
    }

    /// Returns `None` if no area counts.
    pub(crate) fn write(&self) -> Option<String> {
        let term = |(name, share): (&str, Option<Decimal>)| match share? {
            share if share.is_zero() => None,
            share if share == Decimal::ONE => Some(name.to_owned()),
            share => Some(format!("{} * {name}", plain(share.normalize()))),
        };
        let terms: Vec<_> = AREAS.into_iter().zip(self.shares).filter_map(term).collect();
        if terms.is_empty() {
            return None;
        }
        let mut formula = terms.join(" + ");
        if let Some(floor) = self.at_least {
            formula = format!("max({formula}, {})", plain(floor));
        }
        if let Some(cap) = self.at_most {
            formula = format!("min({formula}, {})", plain(cap));
        }
        Some(formula)
    }
}

/// If the tokens are `function(inner, figure)`, narrows them to `inner` and returns the figure.
fn take_bound(tokens: &mut &[FormulaToken<'_>], function: &str) -> Option<Decimal> {
    let [name, open, inner @ .., comma, figure, close] = *tokens else { return None };
    if [name.text, open.text, comma.text, close.text] != [function, "(", ",", ")"] {
        return None;
    }
    let bound = slot(figure).flatten()?;
    *tokens = inner;
    Some(bound)
}
