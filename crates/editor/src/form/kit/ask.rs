//! What a field asks for.

use varmepris::internal::HeatUnit;
use varmepris_document::{Column, PriceUnit};

#[derive(Clone, Default)]
pub(crate) struct Ask {
    pub label: String,
    pub help: String,
    pub unit: String,
    pub is_required: bool,
    /// The field's figure also stands beside the title of its entry.
    pub is_headline: bool,
    pub sign: Sign,
    /// For money, this says whether the field is with VAT. It is `None` for any other figure.
    pub column: Option<Column>,
    /// This is set for a price of heat in kroner, which is doubted if it is unlikely for its unit.
    pub heat_price_per: Option<HeatUnit>,
}

/// What a minus in a field means.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Sign {
    #[default]
    Refused,
    Kept,
    /// The field is for something that is taken off, so a sheet may print it with or without one.
    Dropped,
    /// A minus makes the figure a discount, which is from then on shown and typed without one.
    Discount,
}

impl Ask {
    pub(crate) fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: help.into(), ..self }
    }

    pub(crate) fn unit(self, unit: impl Into<String>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// Makes the field one for money.
    pub(crate) fn money(self, unit: &PriceUnit, column: Column) -> Self {
        Self { unit: unit.text.clone(), column: Some(column), ..self }
    }

    /// Makes the field one for a charge's own price.
    pub(crate) fn price(self, unit: &PriceUnit, column: Column) -> Self {
        let heat_price_per = if unit.is_plain_kroner { unit.per_heat } else { None };
        Self { heat_price_per, ..self.money(unit, column) }
    }

    pub(crate) fn required(self) -> Self {
        self.required_if(true)
    }

    pub(crate) fn required_if(self, is_required: bool) -> Self {
        Self { is_required, ..self }
    }

    pub(crate) fn headline(self) -> Self {
        Self { is_headline: true, ..self }
    }

    pub(crate) fn sign(self, sign: Sign) -> Self {
        Self { sign, ..self }
    }
}
