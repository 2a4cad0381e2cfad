//! A temperature limit: a figure, and what it is added to.

use crate::{
    document::{Place, toml},
    formulas::{Hole, matches, tokens, write, write_added},
};
use varmepris::Decimal;

#[derive(Clone)]
pub(crate) struct Limit {
    pub base: Base,
    pub figure: Hole,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Base {
    Fixed,
    Sliding(Slide),
    /// A table, looked up by the supply.
    Table(String),
    /// An answer or a value.
    Named(String),
}

/// `rate` degrees for each that the supply is under `from`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Slide {
    pub rate: Hole,
    pub from: Hole,
    /// A warmer supply moves it the other way.
    pub both_ways: bool,
}

impl Limit {
    pub(crate) fn read(place: &Place<'_>) -> Option<Self> {
        if place.is_open() || place.number().is_some() {
            return Some(Self { base: Base::Fixed, figure: place.number() });
        }
        let formula = tokens(place.text()?);
        for (pattern, both_ways) in
            [("# ± * max(# - supply_c, 0)", false), ("# ± * (# - supply_c)", true)]
        {
            if let Some(&[figure, rate, from]) =
                matches(&formula, pattern).as_ref().map(|found| &found.figures[..])
            {
                return Some(Self { base: Base::Sliding(Slide { rate, from, both_ways }), figure });
            }
        }
        ["@(supply_c)", "@(supply_c) ±", "@", "@ ±", "# + @"].into_iter().find_map(|pattern| {
            let found = matches(&formula, pattern)?;
            let base = if pattern.contains('(') { Base::Table } else { Base::Named };
            let figure = found.figures.first().copied().unwrap_or(Some(Decimal::ZERO));
            Some(Self { base: base(found.names[0].to_owned()), figure })
        })
    }

    /// As TOML.
    pub(crate) fn write(&self) -> String {
        let is_zero = self.figure.is_some_and(|figure| figure.is_zero());
        let added = if is_zero { String::new() } else { write_added(self.figure) };
        toml::text(&match &self.base {
            Base::Fixed if self.figure.is_some() => return write(self.figure),
            Base::Fixed => String::new(),
            Base::Sliding(Slide { rate, from, both_ways }) => {
                let gap = format!("{} - supply_c", write(*from));
                let gap = if *both_ways { format!("({gap})") } else { format!("max({gap}, 0)") };
                format!("{}{} * {gap}", write(self.figure), write_added(*rate))
            }
            Base::Table(name) => format!("{name}(supply_c){added}"),
            Base::Named(name) => format!("{name}{added}"),
        })
    }
}
