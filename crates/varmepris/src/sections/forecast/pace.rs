//! Judges how well the use so far tells the whole year's.

use crate::{
    customer::{
        Customer,
        error::AnswerError,
        heat::HeatSource,
        seasons::{months_of, share_of_cold, share_of_use},
    },
    model::{dated::Days, standard::HEAT_MWH},
    numbers::exact::{Exact, decimal},
    sections::forecast::questions::measured_days,
};
use varmepris_words::{Phrase, messages as m, say};

/// The least share of the billed days' cold that the measured days must have. With less, one
/// cold spell or holiday decides the result.
const LEAST_COLD: Exact = Exact::of(decimal(3, 1));
/// How far off the rest of the year's use may be, as a share of it. docs/tools.md has the
/// evidence.
const SPREAD: Exact = Exact::of(decimal(2, 1));

pub(super) struct Pace {
    /// How the year's use follows from the use so far, in words.
    pub calculation: String,
    /// The least and the most MWh to expect, or why the use so far cannot tell.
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
    pub(super) fn of(customer: &Customer<'_>, billed: Days) -> Result<Self, AnswerError> {
        let answers = &customer.answers;
        let lang = customer.lang();
        let heat = customer.for_billed_days(HEAT_MWH)?;
        let measured = measured_days(answers)?;
        let used = match customer.heat.source {
            HeatSource::Measured { so_far: Some(used), .. } => used,
            _ => heat,
        };
        let billed_use = share_of_use(answers, billed)?;
        let of_billed_use =
            |days| Ok::<_, AnswerError>(share_of_use(answers, days)?.over(billed_use)?);
        let percent = of_billed_use(measured)?.over(Exact::PERCENT)?.round(1);
        let calculation = say!(lang, FORECAST_SUM, used, measured, percent, heat.round(1), billed);

        let cold_in = |days| share_of_cold(answers, &months_of(days)?);
        let cold = cold_in(measured)?;
        let billed_cold = cold_in(billed)?;
        if cold < LEAST_COLD.times(billed_cold)? {
            let half_as_cold = Exact::ratio(measured.count(), 2 * billed.count())?;
            let is_summery = cold < half_as_cold.times(billed_cold)?;
            let why = if is_summery { TooLittle::Summery } else { TooLittle::Short };
            return Ok(Self { calculation, range: Err(why) });
        }
        let known = of_billed_use(measured.within(billed).unwrap_or(measured))?;
        let margin = heat.times(Exact::ONE.minus(known)?)?.times(SPREAD)?;
        let ends = [heat.minus(margin)?, heat.plus(margin)?];
        Ok(Self { calculation, range: Ok(ends.map(|end| Exact::of(end.round(3).normalize()))) })
    }
}
