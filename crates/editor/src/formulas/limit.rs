//! A temperature limit: a figure, and what that figure is added to.

use crate::formulas::pattern::{Captures, Slot, matches, write, write_added};
use varmepris::{Decimal, internal::formula_tokens};
use varmepris_document::{KeyPath, toml};

const SLIDING_ONE_WAY: &str = "# ± * max(# - supply_c, 0)";
const SLIDING_BOTH_WAYS: &str = "# ± * (# - supply_c)";
const FROM_TABLE: [&str; 2] = ["@(supply_c)", "@(supply_c) ±"];
const FROM_NAME: [&str; 3] = ["@", "@ ±", "# + @"];

#[derive(Clone)]
pub(crate) struct Limit {
    pub base: Base,
    pub figure: Slot,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Base {
    /// The figure is the whole limit.
    Fixed,
    Sliding(Slide),
    /// The figure is added to what this table gives for the supply temperature.
    Table(String),
    /// The figure is added to this answer or value.
    Named(String),
}

/// Moves a limit by `rate` degrees for each degree that the supply is colder than `from`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Slide {
    pub rate: Slot,
    pub from: Slot,
    /// A warmer supply moves the limit the other way.
    pub both_ways: bool,
}

impl Base {
    /// Tells whether the limit's figure is itself a temperature, and not an addition to one.
    pub(crate) fn has_absolute_figure(&self) -> bool {
        matches!(self, Self::Fixed | Self::Sliding(_))
    }
}

impl Limit {
    /// Returns `None` if the limit is dated, or is a formula of some other sort.
    pub(crate) fn read(path: &KeyPath<'_>) -> Option<Self> {
        if path.is_unfilled() || path.number().is_some() {
            return Some(Self { base: Base::Fixed, figure: path.number() });
        }
        let formula = formula_tokens(path.text()?);
        for pattern in [SLIDING_ONE_WAY, SLIDING_BOTH_WAYS] {
            if let Some(found) = matches(&formula, pattern)
                && let [figure, rate, from] = found.figures[..]
            {
                let slide = Slide { rate, from, both_ways: pattern == SLIDING_BOTH_WAYS };
                return Some(Self { base: Base::Sliding(slide), figure });
            }
        }
        if let Some(found) = FROM_TABLE.iter().find_map(|pattern| matches(&formula, pattern)) {
            return Some(Self::added_to(Base::Table, &found));
        }
        let found = FROM_NAME.iter().find_map(|pattern| matches(&formula, pattern))?;
        Some(Self::added_to(Base::Named, &found))
    }

    fn added_to(base: fn(String) -> Base, found: &Captures<'_>) -> Self {
        let figure = found.figures.first().copied().unwrap_or(Some(Decimal::ZERO));
        Self { base: base(found.names[0].to_owned()), figure }
    }

    pub(crate) fn toml(&self) -> String {
        let is_zero = self.figure.is_some_and(|figure| figure.is_zero());
        let added = if is_zero { String::new() } else { write_added(self.figure) };
        match &self.base {
            Base::Fixed if self.figure.is_some() => write(self.figure),
            Base::Fixed => toml::BLANK.to_owned(),
            Base::Sliding(Slide { rate, from, both_ways }) => {
                let gap = format!("{} - supply_c", write(*from));
                let gap = if *both_ways { format!("({gap})") } else { format!("max({gap}, 0)") };
                toml::text(&format!("{}{} * {gap}", write(self.figure), write_added(*rate)))
            }
            Base::Table(name) => toml::text(&format!("{name}(supply_c){added}")),
            Base::Named(name) => toml::text(&format!("{name}{added}")),
        }
    }
}
