//! What new prices do to one customer's year, and whether the regulator would call that substantial.
//!
//! The rule is from Forsyningstilsynet's guidance on notice (no. 9411 of 2020, revised in March 2022).

use serde::Serialize;
use varmepris::{
    Decimal, Lang, Money,
    internal::{PriceElement, PricedYear},
};
use varmepris_present::report::{Reporter, change, signed};
use varmepris_words::{Phrase, say};

/// One element of the price must rise by this much.
const STEEP_PERCENT: u8 = 10;
/// The total with VAT must also rise by this much in a year, which is 100 kr. a month.
const SUBSTANTIAL_KRONER: u16 = 1200;
/// A percentage is compared at this many decimals, since heat in GJ gives amounts that never end.
const PERCENT_DECIMALS: u32 = 9;

/// One customer's yearly price with VAT, at the old prices and the new. A fall is a negative rise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Rise {
    pub before: Money,
    pub after: Money,
    pub difference: Money,
    /// Of the elements that rise steeply, this one rises by the most money.
    #[serde(skip)]
    pub steep: Option<Steep>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Steep {
    Charge {
        label: String,
        percent: Decimal,
    },
    NewCharge {
        label: String,
    },
    /// A discount or a bonus shrinks, or ends.
    SmallerCredit {
        label: String,
    },
    /// No charge rises steeply, but the total does, as when a minimum is raised.
    Total {
        percent: Decimal,
    },
}

/// The sentences for a price that rises, falls, stays, or moves by too little to give in kroner.
pub(crate) struct Directions {
    pub rise: &'static Phrase,
    pub fall: &'static Phrase,
    pub same: &'static Phrase,
    pub nearly_same: &'static Phrase,
}

/// Returns the rise in percent of the old amount's size, so that a discount which shrinks has one too.
fn percent_rise(old: Decimal, new: Decimal) -> Option<Decimal> {
    let share = new.checked_sub(old)?.checked_div(old.abs())?;
    Some(share.checked_mul(Decimal::ONE_HUNDRED)?.round_dp(PERCENT_DECIMALS))
}

/// A cost that comes from nothing is a steep rise too.
pub(crate) fn is_steep(old: Decimal, new: Decimal) -> bool {
    new > old && percent_rise(old, new).is_none_or(|percent| percent >= STEEP_PERCENT.into())
}

fn steepest(before: &[PriceElement], after: &[PriceElement]) -> Option<Steep> {
    let amount = |elements: &[PriceElement], wanted: &PriceElement| {
        let own = elements.iter().filter(|element| element.charge == wanted.charge);
        own.fold(Decimal::ZERO, |sum, element| sum.saturating_add(element.amount))
    };
    let moves =
        before.iter().chain(after).map(|one| (one, amount(before, one), amount(after, one)));
    let steep = moves.filter(|(_, old, new)| is_steep(*old, *new));
    let (element, old, new) = steep.max_by_key(|(_, old, new)| new.saturating_sub(*old))?;
    let label = element.label.clone();
    Some(match percent_rise(old, new) {
        _ if old < Decimal::ZERO => Steep::SmallerCredit { label },
        Some(percent) => Steep::Charge { label, percent },
        None => Steep::NewCharge { label },
    })
}

impl Rise {
    pub(crate) fn between(
        old: &PricedYear<'_>,
        new: &PricedYear<'_>,
        lang: Lang,
    ) -> Result<Self, String> {
        let before = old.totals().total;
        let after = new.totals().total;
        let difference = after.checked_sub(before).ok_or_else(|| say!(lang, OVERFLOW))?;
        let elements = |year: &PricedYear<'_>| year.elements().map_err(|error| error.to_string());
        let of_total = percent_rise(before.decimal(), after.decimal())
            .filter(|_| is_steep(before.decimal(), after.decimal()))
            .map(|percent| Steep::Total { percent });
        let steep = steepest(&elements(old)?, &elements(new)?).or(of_total);
        Ok(Self { before, after, difference, steep })
    }

    pub(crate) fn is_substantial(&self) -> bool {
        self.steep.is_some() && self.difference.decimal() >= SUBSTANTIAL_KRONER.into()
    }

    /// Returns a twelfth of the difference, to the øre.
    pub(crate) fn per_month(&self) -> Decimal {
        let mut monthly = self.difference.decimal().checked_div(12.into()).unwrap_or_default();
        monthly.rescale(2);
        monthly
    }

    /// Writes the difference for a year, with its sign and its percentage.
    pub(crate) fn yearly_cell(&self, lang: Lang) -> String {
        change(self.before.decimal(), self.after.decimal(), lang)
    }

    pub(crate) fn monthly_cell(&self, lang: Lang) -> String {
        signed(self.per_month(), lang)
    }

    /// Says in whole kroner what the change comes to each month.
    pub(crate) fn in_words(&self, directions: &Directions, reporter: &Reporter<'_>) -> String {
        let size = self.per_month().abs();
        let phrase = match self.difference {
            Money::ZERO => directions.same,
            _ if size < Decimal::ONE => directions.nearly_same,
            _ if self.difference < Money::ZERO => directions.fall,
            _ => directions.rise,
        };
        phrase.fill(reporter.lang, &[&reporter.for_page().in_words(size.max(Decimal::ONE))])
    }
}
