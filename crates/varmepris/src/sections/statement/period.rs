//! A statement's period, and how it and its use are divided between two tariffs.

use crate::{
    customer::{
        Customer, Shares,
        error::{Problem, if_answered},
        seasons::{self, Months},
    },
    model::{
        standard::{HEAT_MWH, Meter},
        tariff::Tariff,
    },
    numbers::exact::{ArithmeticError, Exact},
    pricing::{error::PricingError, year_part::YearPart},
    sections::statement::questions::{BEFORE_CHANGE, PERIOD_END, PERIOD_START},
};
use varmepris_words::{Date, say};

/// Both days count.
#[derive(Clone, Copy)]
pub(super) struct Period {
    pub first: Date,
    pub last: Date,
}

impl Period {
    pub(super) fn days(self) -> i32 {
        self.last.day_number() - self.first.day_number() + 1
    }

    /// How much of each calendar month it covers. It is never longer than a year.
    fn months(self) -> Result<Months, ArithmeticError> {
        let mut months = [Exact::ZERO; 12];
        let mut first = Date::new(self.first.year(), self.first.month(), 1).unwrap_or(self.first);
        while first <= self.last {
            let next = first.plus_months(1);
            let inside =
                Self { first: first.max(self.first), last: next.day_before().min(self.last) };
            months[usize::from(first.month() - 1)] =
                Exact::ratio(inside.days(), first.days_in_month().into())?;
            first = next;
        }
        Ok(months)
    }
}

/// The days of a statement in which one tariff holds.
pub(super) struct TariffPeriod<'a, 't> {
    /// As that tariff reads the answers.
    pub customer: &'a Customer<'t>,
    pub period: Period,
    pub of_year: YearPart,
}

/// The period asked for, and the heating year that it is in.
pub(super) fn period_and_year(
    customer: &Customer<'_>,
    next: Option<&Tariff>,
) -> Result<(Period, Period), Problem> {
    let (answers, tariff, lang) = (&customer.answers, customer.tariff(), customer.lang());
    let (start, end) = (answers.given(&PERIOD_START), answers.given(&PERIOD_END));
    let change = next.map(|next| next.about.valid_from.day_before());
    let inside = start.or(end).or(change).unwrap_or(tariff.about.valid_from);
    let (first, last) = tariff.heating_year(inside);
    let period = Period { first: start.unwrap_or(first), last: end.unwrap_or(last) };
    let message = if period.last < period.first {
        say!(lang, ANSWER_PERIOD_REVERSED, period.first)
    } else if period.last > last {
        say!(lang, ANSWER_PERIOD_TOO_LONG, last)
    } else {
        return Ok((period, Period { first, last }));
    };
    Err(answers.invalid(&PERIOD_END, &message))
}

/// Makes the customer's answers those of the period, unless that is the whole year.
pub(super) fn cover(
    customer: &mut Customer<'_>,
    period: Period,
    year: Period,
) -> Result<(), PricingError> {
    if period.days() < year.days() {
        let of_use = seasons::share_of_use(customer, &period.months()?)?;
        let of_days = Exact::ratio(period.days(), year.days())?;
        *customer = customer.for_part_of_year(Shares { of_days, of_use });
    }
    Ok(())
}

/// Divides the period and its use between the tariffs.
pub(super) fn divide<'a, 't>(
    customer: &'a Customer<'t>,
    later: Option<&'a Customer<'t>>,
    period: Period,
    year: Period,
) -> Result<Vec<TariffPeriod<'a, 't>>, PricingError> {
    let covered = period.months()?;
    let under = |customer: &'a Customer<'t>, period: Period, before: Exact, through: Exact| {
        let share_of_year = customer.shares.map_or(Exact::ONE, |shares| shares.of_use);
        let of_year = YearPart {
            time: Exact::ratio(period.days(), year.days())?,
            used: through.minus(before)?.times(share_of_year)?,
            used_before: before.times(share_of_year)?,
            months: period.months()?,
            period: covered,
        };
        Ok::<_, ArithmeticError>(TariffPeriod { customer, period, of_year })
    };
    let all_under = |customer| Ok(vec![under(customer, period, Exact::ZERO, Exact::ONE)?]);
    let Some(later) = later else { return all_under(customer) };

    let (old, new, lang) = (&customer.tariff().about, &later.tariff().about, customer.lang());
    if (&old.currency, old.vat_percent, old.prices_include_vat)
        != (&new.currency, new.vat_percent, new.prices_include_vat)
    {
        return Err(Problem::not_priced(say!(lang, CHANGE_OF_VAT)).into());
    }
    match new.valid_from {
        change if change <= old.valid_from => {
            Err(Problem::not_priced(say!(lang, CHANGE_ORDER)).into())
        }
        change if change > period.last => all_under(customer),
        change if change <= period.first => all_under(later),
        change => {
            let early = Period { last: change.day_before(), ..period };
            let share = share_used_in(customer, early, &covered)?;
            Ok(vec![
                under(customer, early, Exact::ZERO, share)?,
                under(later, Period { first: change, ..period }, share, Exact::ONE)?,
            ])
        }
    }
}

/// The share of the period's use that fell before the change.
fn share_used_in(
    customer: &Customer<'_>,
    early: Period,
    covered: &Months,
) -> Result<Exact, PricingError> {
    let heat = customer.for_period(HEAT_MWH)?;
    if let Some(before) = if_answered(customer.answers.number(&BEFORE_CHANGE))? {
        if before > heat {
            let message = say!(customer.lang(), ANSWER_BEFORE_OVER_TOTAL, heat);
            return Err(customer.answers.invalid(&BEFORE_CHANGE, &message).into());
        }
        return Ok(before.share_of(heat)?);
    }
    let weights = seasons::monthly_use(customer, Meter::Heat, covered)?;
    let before = seasons::within(&weights, &early.months()?, covered)?;
    Ok(Exact::sum(&before)?.share_of(Exact::sum(&weights)?)?)
}
