//! The lists of charges, and the keys that a charge is made of.

use crate::text::{document::Document, key_path::KeyPath};
use varmepris::{Lang, internal::ShapeKind};
use varmepris_words::{Phrase, messages as m, say};

/// One of a file's three lists of charges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Schedule {
    Yearly,
    Connection,
    Fees,
}

impl Schedule {
    pub const ALL: [Self; 3] = [Self::Yearly, Self::Connection, Self::Fees];

    pub fn key(self) -> &'static str {
        match self {
            Self::Yearly => "charge",
            Self::Connection => "connection",
            Self::Fees => "fee",
        }
    }

    /// Returns each of the list's charges with its title. Charges that share a label are told
    /// apart by whom they are for.
    pub fn titled_charges(self, doc: &Document, lang: Lang) -> Vec<(KeyPath<'_>, String)> {
        let charges = doc.at(self.key()).tables();
        let labels: Vec<_> = charges.iter().map(|charge| charge.at("label").words(lang)).collect();
        let mut titled = Vec::new();
        for (charge, &label) in charges.into_iter().zip(&labels) {
            let whom = charge.at("when_text").words(lang).trim_end_matches('.');
            let is_shared = labels.iter().filter(|other| **other == label).count() > 1;
            let title = if is_shared && !whom.is_empty() {
                format!("{label} ({whom})")
            } else if label.trim().is_empty() {
                say!(lang, E_UNNAMED)
            } else {
                label.to_owned()
            };
            titled.push((charge, title));
        }
        titled
    }
}

/// Returns the shape that a charge's keys mark. A charge with no marker is taken for an amount.
pub fn shape_of(charge: &KeyPath<'_>) -> ShapeKind {
    // A mistaken file can have two markers. An incentive's `percent` is easily put on the charge
    // itself, so the marker that is least likely to be the stray one decides.
    let rank = |shape: &ShapeKind| match shape {
        ShapeKind::Incentive => 0,
        ShapeKind::Limit => 1,
        ShapeKind::Share => 2,
        _ => 3,
    };
    let marked = ShapeKind::ALL.into_iter().filter(|shape| charge.has(shape.marker()));
    marked.min_by_key(rank).unwrap_or(ShapeKind::Amount)
}

/// The two ways in which a tier or a band can state where it ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StepLimit {
    /// The limit itself belongs to this step.
    UpTo,
    /// The limit itself belongs to the next step.
    Below,
}

impl StepLimit {
    /// Returns `None` for a step that has no limit.
    pub fn of(step: &KeyPath<'_>) -> Option<Self> {
        [Self::UpTo, Self::Below].into_iter().find(|limit| step.has(limit.key()))
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::UpTo => "up_to",
            Self::Below => "below",
        }
    }

    pub fn label(self) -> &'static Phrase {
        match self {
            Self::UpTo => &m::E_UP_TO,
            Self::Below => &m::E_BELOW,
        }
    }
}

/// One of the two halves of a temperature incentive.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Surcharge,
    Bonus,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Surcharge, Self::Bonus];

    pub fn key(self) -> &'static str {
        match self {
            Self::Surcharge => "surcharge",
            Self::Bonus => "bonus",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Surcharge => Self::Bonus,
            Self::Bonus => Self::Surcharge,
        }
    }

    /// Tells whether the side applies above its limit. A warm return is poor cooling, so this
    /// depends on which of the two the charge measures.
    pub fn is_upward(self, charge: &KeyPath<'_>) -> bool {
        let measures_return = charge.at("temperature").text() != Some("cooling_c");
        measures_return == (self == Self::Surcharge)
    }

    pub fn limit_key(self, charge: &KeyPath<'_>) -> &'static str {
        if self.is_upward(charge) { "above" } else { "below" }
    }

    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Surcharge => &m::E_SURCHARGE,
            Self::Bonus => &m::E_BONUS,
        }
    }

    pub fn limit_label(self, charge: &KeyPath<'_>) -> &'static Phrase {
        if self.is_upward(charge) { &m::E_OVER } else { &m::E_UNDER }
    }

    pub fn rate_label(self) -> &'static Phrase {
        match self {
            Self::Surcharge => &m::E_SURCHARGE_RATE,
            Self::Bonus => &m::E_BONUS_RATE,
        }
    }
}

/// Returns what two entries share if they are one charge, as the format has it: a label and a condition.
pub(crate) fn identity_of(charge: &KeyPath<'_>) -> String {
    [charge.at("label").words(Lang::Da), &charge.at("when").toml()].join("\n")
}
