//! How use is spread over the months: from twelve readings, or from a normal year's weather.

use crate::{
    error::{Fix, Stop},
    exact::{Exact, decimal},
    facts::Facts,
    input::InputId,
    standard::{HEAT_MWH, MONTHLY_HEAT, STEADY_SHARE, WATER},
};
use varmepris_words::{figures, say};

/// A normal year's degree days, January first (halsfjernvarme.dk, "graddage").
const DEGREE_DAYS: [i32; 12] = [519, 486, 444, 311, 154, 58, 22, 18, 91, 207, 341, 461];

/// A figure for each calendar month, January first.
pub(crate) type Months = [Exact; 12];

pub(crate) const WHOLE_MONTHS: Months = [Exact::ONE; 12];

pub(crate) fn sum(months: &[Exact]) -> Result<Exact, Stop> {
    months.iter().try_fold(Exact::ZERO, |sum, month| sum.plus(*month))
}

/// `part` of `whole`, where nothing of nothing is nothing.
pub(crate) fn share(part: Exact, whole: Exact) -> Result<Exact, Stop> {
    if whole.is_zero() { Ok(Exact::ZERO) } else { part.over(whole) }
}

impl Facts<'_> {
    /// `january` is the first of twelve inputs.
    pub(crate) fn has_months(&self, january: InputId) -> bool {
        self.given[january..january + 12].iter().any(Option::is_some)
    }

    pub(crate) fn sum_of_months(&self, january: InputId) -> Result<Exact, Stop> {
        (january..january + 12).try_fold(Exact::ZERO, |sum, id| sum.plus(self.for_period(id)?))
    }

    /// Weights in proportion to each month's use. `period` is how much of each month is billed.
    pub(crate) fn monthly_use(&self, january: InputId, period: &Months) -> Result<Months, Stop> {
        let mut weights = [Exact::ZERO; 12];
        if self.has_months(january) {
            for month in (0..12).filter(|month| !period[*month].is_zero()) {
                weights[month] = self.for_period(january + month)?;
            }
            self.check_months(january, sum(&weights)?)?;
        } else if january != MONTHLY_HEAT {
            return self.monthly_use(MONTHLY_HEAT, period);
        } else {
            let steady = self.value(STEADY_SHARE)?.times(Exact::PERCENT)?;
            let year = Exact::whole(DEGREE_DAYS.iter().sum());
            for month in 0..12 {
                let weather =
                    Exact::ONE.minus(steady)?.times(Exact::whole(12 * DEGREE_DAYS[month]))?;
                weights[month] = weather.plus(steady.times(year)?)?.times(period[month])?;
            }
        }
        Ok(weights)
    }

    fn check_months(&self, january: InputId, total: Exact) -> Result<(), Stop> {
        let yearly = if january == MONTHLY_HEAT { HEAT_MWH } else { WATER };
        let stated = self.for_period(yearly)?;
        // Twelve readings, each rounded to the kWh, can be this far from the year's.
        if total.minus(stated)?.abs() <= Exact::of(decimal(6, 3)) {
            return Ok(());
        }
        let (lang, input) = (self.lang, &self.tariff.inputs[yearly]);
        let [months, year] = [total, stated].map(|figure| input.with_unit(&figure, lang));
        let mut problem =
            self.invalid(january + 11, &say!(lang, ANSWER_MONTHS_DIFFER, months, year));
        let (name, value) = (input.name.clone(), figures::plain(total.decimal()));
        problem.fix = Some(Fix { label: say!(lang, FIX_USE, months), name, value });
        Err(problem.into())
    }

    /// Says that the months are a guess, if they are.
    pub(crate) fn profile_note(&self) -> Option<String> {
        let steady = self.value(STEADY_SHARE).ok().filter(|_| !self.has_months(MONTHLY_HEAT))?;
        Some(say!(self.lang, NOTE_PROFILE, steady))
    }
}
