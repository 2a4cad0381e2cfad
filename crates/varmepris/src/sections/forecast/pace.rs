//! How far the use so far can be trusted to tell the year's.

use crate::{
    customer::{
        Customer,
        error::AnswerError,
        heat::HeatSource,
        seasons::{months_of, share_of_cold, share_of_use},
    },
    model::{dated::Period, standard::HEAT_MWH},
    numbers::exact::{Exact, decimal},
    sections::forecast::questions::measured_period,
};
use varmepris_words::{Phrase, messages as m, say};

/// Of a normal year's degree days. With less, a cold spell or a holiday decides the result.
const LEAST_COLD: Exact = Exact::of(decimal(3, 1));
/// How far off the use that is not measured may be. docs/calculations.md has the evidence.
const SPREAD: Exact = Exact::of(decimal(2, 1));

pub(super) struct Pace {
    pub calculation: String,
    /// The least and the most MWh to expect, or why the period cannot tell.
    pub range: Result<[Exact; 2], TooLittle>,
}

/// Why the use so far cannot tell the year's.
#[derive(Clone, Copy)]
pub(super) enum TooLittle {
    /// The days are mostly warm ones.
    Summery,
    /// The days are too few.
    Short,
}

impl TooLittle {
    pub(super) fn message(self) -> &'static Phrase {
        match self {
            Self::Summery => &m::NOTE_TOO_SUMMERY,
            Self::Short => &m::NOTE_TOO_SHORT,
        }
    }
}

impl Pace {
    pub(super) fn of(customer: &Customer<'_>, year: Period) -> Result<Self, AnswerError> {
        let (answers, lang, heat) =
            (&customer.answers, customer.lang(), customer.yearly(HEAT_MWH)?);
        let period = measured_period(answers)?;
        let used = match customer.heat.source {
            HeatSource::Measured { so_far: Some(used), .. } => used,
            _ => heat,
        };
        let months = months_of(period)?;
        let percent = share_of_use(answers, &months)?.over(Exact::PERCENT)?.round(1);
        let calculation = say!(lang, FORECAST_SUM, used, period, percent, heat.round(1));

        let cold = share_of_cold(&months)?;
        if cold < LEAST_COLD {
            let is_summery = cold < Exact::ratio(period.days(), 2 * year.days())?;
            let why = if is_summery { TooLittle::Summery } else { TooLittle::Short };
            return Ok(Self { calculation, range: Err(why) });
        }
        let known = share_of_use(answers, &months_of(period.within(year).unwrap_or(period))?)?;
        let margin = heat.times(Exact::ONE.minus(known)?)?.times(SPREAD)?;
        let ends = [heat.minus(margin)?, heat.plus(margin)?];
        Ok(Self { calculation, range: Ok(ends.map(|end| Exact::of(end.round(3).normalize()))) })
    }
}
