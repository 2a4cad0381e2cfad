//! The picture of the yearly price: how much of it follows the use, and how much is fixed.

use crate::{
    calculator::Setup,
    chart::{Segment, SplitBar},
    form::Form,
    report::blocks::NO_FIGURE,
    year::YearState,
};
use varmepris::{Money, internal::PricedYear};
use varmepris_words::{Phrase, join, messages as m};

impl Setup {
    /// Returns the bar, or `None` if a discount makes one of its parts negative.
    ///
    /// Without a price the bar is empty and not gone, so that the fields below it stay where they are.
    pub fn shares(&self, year: &YearState, form: &Form) -> Option<SplitBar> {
        let Some(bill) = year.bill() else {
            let blank = |label: &Phrase| Segment {
                label: join!(self.lang, label),
                amount: NO_FIGURE.to_owned(),
            };
            return Some(SplitBar {
                first: blank(&m::KIND_USE),
                second: blank(&m::KIND_FIXED),
                first_percent: 0,
            });
        };
        let tariff = self.prices(form.prices_on);
        let priced = PricedYear::new(&tariff, &year.questionnaire.answers(), self.lang).ok()?;
        let fixed = priced.fixed_total().ok()?;
        let by_use = bill.total.checked_sub(fixed)?;
        if fixed < Money::ZERO || by_use < Money::ZERO {
            return None;
        }
        let reporter = self.reporter(year);
        // The use gets what is left of the rounded total, so that the two figures add up to it.
        let rest =
            reporter.figure(bill.total.decimal()).checked_sub(reporter.figure(fixed.decimal()))?;
        Some(SplitBar {
            first: reporter.segment(&m::KIND_USE, rest),
            second: reporter.segment(&m::KIND_FIXED, fixed.decimal()),
            first_percent: SplitBar::percent(by_use, bill.total),
        })
    }
}
