//! The billed area: a share of each kind of area, perhaps with a cap and a floor.

use crate::formulas::{matches, tokens};
use varmepris::Decimal;
use varmepris_words::figures::plain;

pub(crate) const AREAS: [&str; 3] = ["living_area_m2", "business_area_m2", "other_area_m2"];

#[derive(Clone, Default)]
pub(crate) struct Area {
    /// Of each of [`AREAS`], as a fraction.
    pub shares: [Option<Decimal>; 3],
    pub at_most: Option<Decimal>,
    pub at_least: Option<Decimal>,
}

impl Area {
    pub(crate) fn read(formula: &str) -> Option<Self> {
        let (tokens, mut area) = (tokens(formula), Self::default());
        let mut rest = &tokens[..];
        for (function, bound) in [("min", &mut area.at_most), ("max", &mut area.at_least)] {
            if let [name, "(", inner @ .., ",", figure, ")"] = rest
                && *name == function
            {
                (*bound, rest) = (Some(matches(&[figure], "#")?.figures[0]?), inner);
            }
        }
        for term in rest.split(|token| *token == "+") {
            let term = ["@", "# * @", "@ * #"].iter().find_map(|pattern| matches(term, pattern))?;
            let share = &mut area.shares[AREAS.iter().position(|name| *name == term.names[0])?];
            if share.replace(term.figures.first().copied().unwrap_or(Some(Decimal::ONE))?).is_some()
            {
                return None;
            }
        }
        Some(area)
    }

    /// `None` if no area counts.
    pub(crate) fn write(&self) -> Option<String> {
        let term = |(name, share): (&str, Option<Decimal>)| match share? {
            share if share.is_zero() => None,
            share if share == Decimal::ONE => Some(name.to_owned()),
            share => Some(format!("{} * {name}", plain(share.normalize()))),
        };
        let terms: Vec<_> = AREAS.into_iter().zip(self.shares).filter_map(term).collect();
        let mut formula = Some(terms.join(" + ")).filter(|sum| !sum.is_empty())?;
        for (function, bound) in [("max", self.at_least), ("min", self.at_most)] {
            if let Some(bound) = bound {
                formula = format!("{function}({formula}, {})", plain(bound));
            }
        }
        Some(formula)
    }
}
