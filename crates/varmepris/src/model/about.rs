//! Who publishes a tariff, for when, and how it treats VAT.

use crate::numbers::exact::Exact;
use rust_decimal::Decimal;
use serde::Serialize;
use std::ops::RangeInclusive;
use varmepris_words::{Date, Lang, say};

/// The numbers that the regulator can know a utility by. A P-number has ten digits.
pub const P_NUMBERS: RangeInclusive<u64> = 1_000_000_000..=9_999_999_999;

/// The facts at the top of a tariff file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct About {
    /// The utility's name.
    pub utility: String,
    /// The first day on which the prices hold.
    pub valid_from: Date,
    /// The last day on which the prices hold, if the price sheet names one.
    pub valid_to: Option<Date>,
    /// The currency's code, such as `DKK`.
    pub currency: String,
    /// The VAT rate, in per cent.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub vat_percent: Decimal,
    /// Whether lines are priced with VAT in them, or VAT is added to their sum.
    pub prices_include_vat: bool,
    /// The name of the price sheet that the file was written from. It may be empty.
    pub source: String,
    /// The address at which the sheet is published. Its scheme is always `http` or `https`.
    pub source_url: Option<String>,
    /// Whether the file was written by someone other than the utility.
    pub transcription: bool,
    /// Whether the prices are worked out from the regulator's figures for `valid_from`, and not
    /// read off a sheet. JSON has this field only when it is true.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub estimate: bool,
}

impl About {
    /// Returns what to write after an amount: `kr.` for Danish kroner, and otherwise the currency's
    /// code.
    pub fn currency_symbol(&self) -> &str {
        if self.currency == "DKK" { "kr." } else { &self.currency }
    }

    /// Returns the days on which the prices hold, in words.
    pub fn period(&self, lang: Lang) -> String {
        match self.valid_to {
            Some(end) => say!(lang, PERIOD, self.valid_from, end),
            None => say!(lang, PERIOD_OPEN, self.valid_from),
        }
    }

    /// Returns a warning if the prices have expired by `today`, or do not hold yet.
    pub fn period_warning(&self, today: Date, lang: Lang) -> Option<String> {
        match self.valid_to {
            Some(end) if end < today => Some(say!(lang, PERIOD_PASSED, end)),
            _ if today < self.valid_from => Some(say!(lang, PERIOD_AHEAD, self.valid_from)),
            _ => None,
        }
    }

    /// Returns whether the two have the same VAT rate, and agree on whether prices include it.
    pub(crate) fn has_vat_of(&self, other: &Self) -> bool {
        self.vat_percent == other.vat_percent && self.prices_include_vat == other.prices_include_vat
    }

    /// Returns the factor that adds VAT to a price, such as 1.25. It cannot overflow, since the
    /// reader only accepts rates from 0 to 100.
    pub(crate) fn vat_factor(&self) -> Exact {
        let rate = Exact::of(self.vat_percent).times(Exact::PERCENT);
        rate.and_then(|rate| rate.plus(Exact::ONE)).unwrap_or(Exact::ONE)
    }
}
