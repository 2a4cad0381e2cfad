//! Who publishes a tariff, for when, and how it treats VAT.

use crate::numbers::exact::Exact;
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, Lang, say};

/// The facts at the top of a tariff file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct About {
    /// The utility's name.
    pub utility: String,
    /// The first day of the prices.
    pub valid_from: Date,
    /// Their last day, if the sheet has one.
    pub valid_to: Option<Date>,
    /// A code such as `DKK`.
    pub currency: String,
    /// The VAT rate.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub vat_percent: Decimal,
    /// Whether lines are priced with VAT in them, or VAT is added to their sum.
    pub prices_include_vat: bool,
    /// The sheet that the file was written from. May be empty.
    pub source: String,
    /// Where it is published: always `http` or `https`.
    pub source_url: Option<String>,
    /// The file was written by someone other than the utility.
    pub transcription: bool,
}

impl About {
    /// What to write after an amount: `kr.`, or the code of another currency.
    pub fn currency_symbol(&self) -> &str {
        if self.currency == "DKK" { "kr." } else { &self.currency }
    }

    /// The period in words.
    pub fn period(&self, lang: Lang) -> String {
        match self.valid_to {
            Some(end) => say!(lang, PERIOD, self.valid_from, end),
            None => say!(lang, PERIOD_OPEN, self.valid_from),
        }
    }

    /// A warning if the prices do not hold on `today`.
    pub fn period_warning(&self, today: Date, lang: Lang) -> Option<String> {
        match self.valid_to {
            Some(end) if end < today => Some(say!(lang, PERIOD_PASSED, end)),
            _ => (today < self.valid_from).then(|| say!(lang, PERIOD_AHEAD, self.valid_from)),
        }
    }

    pub(crate) fn has_vat_of(&self, other: &Self) -> bool {
        (self.vat_percent, self.prices_include_vat) == (other.vat_percent, other.prices_include_vat)
    }

    /// 1.25 at 25 % VAT. The reader has held the rate to 0–100, so this cannot overflow.
    pub(crate) fn vat_factor(&self) -> Exact {
        let rate = Exact::of(self.vat_percent).times(Exact::PERCENT);
        rate.and_then(|rate| rate.plus(Exact::ONE)).unwrap_or(Exact::ONE)
    }
}
