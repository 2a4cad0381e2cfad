//! What a field asks for.

use crate::repricing::Role;

#[derive(Clone, Default)]
pub(super) struct Ask {
    pub label: String,
    pub help: String,
    pub unit: String,
    pub is_required: bool,
    /// Its figure stands beside its entry's name.
    pub is_headline: bool,
    pub sign: Sign,
    pub role: Role,
    /// For money: whether the field is with VAT.
    pub with_vat: Option<bool>,
}

/// What a minus in a field means.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Sign {
    #[default]
    Refused,
    Kept,
    /// The field is for something that is taken off, so a sheet may print it either way.
    Dropped,
    /// It makes the figure a discount, which is then shown and typed without one.
    Discount,
}

impl Ask {
    pub(super) fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub(super) fn help(self, help: impl Into<String>) -> Self {
        Self { help: help.into(), ..self }
    }

    pub(super) fn unit(self, unit: impl Into<String>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    pub(super) fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub(super) fn headline(self) -> Self {
        Self { is_headline: true, ..self }
    }

    pub(super) fn sign(self, sign: Sign) -> Self {
        Self { sign, ..self }
    }
}
