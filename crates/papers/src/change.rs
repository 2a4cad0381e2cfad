//! One day on which a tariff's prices change.

use crate::{
    comparison::{self, ComparedGroup},
    paper::refuse_estimate,
    price_rows::PriceRows,
};
use varmepris::{Date, Lang, Tariff, internal};
use varmepris_words::{DateArithmetic, and_list, say};

/// The prices on either side of a day.
pub struct PriceChange {
    /// This is the first day of the new prices.
    pub day: Date,
    pub before: Tariff,
    pub after: Tariff,
    /// This is the utility's own text. It is empty if the file has none for the day.
    pub reason: String,
    pub(crate) groups: Vec<ComparedGroup>,
    pub(crate) lang: Lang,
}

impl PriceChange {
    /// Compares `day` with the day before it, whether or not anything changes.
    pub fn around(tariff: &Tariff, day: Date, lang: Lang) -> Self {
        let before = tariff.on(day.day_before());
        let after = tariff.on(day);
        let is_first_day = after.about().valid_from == day;
        let reason = if is_first_day { internal::reason(&after, lang) } else { String::new() };
        let groups = comparison::groups(Some(&before), &after, lang);
        Self { day, before, after, reason, groups, lang }
    }

    /// Returns a change that customers can be told of, or else says why `day` has none.
    pub fn to_announce(tariff: &Tariff, day: Date, lang: Lang) -> Result<Self, String> {
        refuse_estimate(tariff, lang)?;
        let periods = tariff.periods();
        let days: Vec<Date> = periods.iter().skip(1).map(|one| one.about().valid_from).collect();
        if days.is_empty() {
            return Err(say!(lang, SEND_ONE_SET));
        }
        if !days.contains(&day) {
            let days = and_list(lang, days.iter().map(|day| day.iso()));
            return Err(say!(lang, SEND_NO_CHANGE_ON, day, days));
        }
        let change = Self::around(tariff, day, lang);
        if change.changes_anything() {
            Ok(change)
        } else {
            Err(say!(lang, SEND_NOTHING_CHANGES, day))
        }
    }

    pub fn changes_anything(&self) -> bool {
        self.groups.iter().any(ComparedGroup::has_changed)
    }

    /// The regulator's guidance has its limit in kroner, and is for Danish utilities.
    pub fn is_under_guidance(&self) -> bool {
        self.after.about().currency == "DKK"
    }

    pub(crate) fn price_rows(&self) -> PriceRows<'_> {
        PriceRows { before: Some(self.before.about()), after: self.after.about(), lang: self.lang }
    }

    pub(crate) fn title(&self) -> String {
        say!(self.lang, NOTICE_TITLE, self.day)
    }

    /// Tells the clerk if the customers are given no reason.
    pub(crate) fn reason_warning(&self) -> Option<String> {
        self.reason.is_empty().then(|| say!(self.lang, SEND_NO_REASON))
    }
}
