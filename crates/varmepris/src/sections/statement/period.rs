//! A statement's period, and how it and its use are divided between two tariffs.

use crate::{
    Tariff,
    error::Stop,
    exact::Exact,
    facts::{Facts, if_answered},
    pricing::Slice,
    seasons::{self, Months},
    standard::{BEFORE_CHANGE, HEAT_MWH, MONTHLY_HEAT, PERIOD_END, PERIOD_START},
};
use varmepris_words::{Date, say};

/// Both days count.
#[derive(Clone, Copy)]
pub(super) struct Period(pub Date, pub Date);

impl Period {
    pub(super) fn days(self) -> i32 {
        self.1.day_number() - self.0.day_number() + 1
    }

    /// How much of each calendar month it covers. It is never longer than a year.
    fn months(self) -> Result<Months, Stop> {
        let mut months = [Exact::ZERO; 12];
        let mut first = Date::new(self.0.year(), self.0.month(), 1).unwrap_or(self.0);
        while first <= self.1 {
            let next = first.plus_months(1);
            let days = Self(first.max(self.0), next.day_before().min(self.1)).days();
            months[usize::from(first.month() - 1)] =
                Exact::ratio(days, first.days_in_month().into())?;
            first = next;
        }
        Ok(months)
    }
}

impl Facts<'_> {
    /// The period asked for, and the heating year that it is in.
    pub(super) fn period(&self, next: Option<&Tariff>) -> Result<(Period, Period), Stop> {
        let (start, end) = (self.date(PERIOD_START).ok(), self.date(PERIOD_END).ok());
        let change = next.map(|next| next.about.valid_from.day_before());
        let inside = start.or(end).or(change).unwrap_or(self.tariff.about.valid_from);
        let (first, last) = self.tariff.heating_year(inside);
        let period = Period(start.unwrap_or(first), end.unwrap_or(last));
        let message = if period.1 < period.0 {
            say!(self.lang, ANSWER_PERIOD_REVERSED, period.0)
        } else if period.1 > last {
            say!(self.lang, ANSWER_PERIOD_TOO_LONG, last)
        } else {
            return Ok((period, Period(first, last)));
        };
        Err(self.invalid(PERIOD_END, &message).into())
    }

    /// Divides the period and its use between the tariffs.
    pub(super) fn parts<'a>(
        &'a self,
        later: Option<&'a Self>,
        period: Period,
        year: Period,
    ) -> Result<Vec<(&'a Self, Period, Slice)>, Stop> {
        let covered = period.months()?;
        let of_year = Exact::ratio(period.days(), year.days())?;
        let part = |facts, part: Period, before: Exact, through: Exact| {
            let slice = Slice {
                time: Exact::ratio(part.days(), year.days())?,
                used: through.minus(before)?.times(of_year)?,
                used_before: before.times(of_year)?,
                months: part.months()?,
                period: covered,
            };
            Ok::<_, Stop>((facts, part, slice))
        };
        let whole = |facts| Ok(vec![part(facts, period, Exact::ZERO, Exact::ONE)?]);
        let Some(later) = later else { return whole(self) };

        let (old, new) = (&self.tariff.about, &later.tariff.about);
        if (&old.currency, old.vat_percent, old.prices_include_vat)
            != (&new.currency, new.vat_percent, new.prices_include_vat)
        {
            return Err(Stop::not_priced(say!(self.lang, CHANGE_OF_VAT)));
        }
        match new.valid_from {
            change if change <= old.valid_from => {
                Err(Stop::not_priced(say!(self.lang, CHANGE_ORDER)))
            }
            change if change > period.1 => whole(self),
            change if change <= period.0 => whole(later),
            change => {
                let first = Period(period.0, change.day_before());
                let share = self.share_used_in(first, &covered)?;
                Ok(vec![
                    part(self, first, Exact::ZERO, share)?,
                    part(later, Period(change, period.1), share, Exact::ONE)?,
                ])
            }
        }
    }

    /// The share of the period's use that fell before the change.
    fn share_used_in(&self, first: Period, covered: &Months) -> Result<Exact, Stop> {
        let heat = self.for_period(HEAT_MWH)?;
        if let Some(before) = if_answered(self.value(BEFORE_CHANGE))? {
            if before > heat {
                let message = say!(self.lang, ANSWER_BEFORE_OVER_TOTAL, heat);
                return Err(self.invalid(BEFORE_CHANGE, &message).into());
            }
            return seasons::share(before, heat);
        }
        let (weights, months) = (self.monthly_use(MONTHLY_HEAT, covered)?, first.months()?);
        let mut before = Exact::ZERO;
        for month in 0..12 {
            before = before
                .plus(weights[month].times(seasons::share(months[month], covered[month])?)?)?;
        }
        seasons::share(before, seasons::sum(&weights)?)
    }
}
