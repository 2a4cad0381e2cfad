//! The answers that the engine has taken from a row, changed into those of another kind of year.

use crate::{
    answer_names::{ESTIMATE_FROM, READING_UNIT, WATER, is_reading},
    record::Record,
    revenue::Revenue,
    row::{Priced, RowTariff, makes_statement},
};
use varmepris::{
    Decimal,
    internal::{HeatUnit, Role, TariffInternals},
};
use varmepris_words::{
    figures, say,
    typed::{self, Mark},
};

/// A figure that is worked out gets this many decimals, since an answer may have only 18 digits.
const DECIMALS: u32 = 6;

/// Pairs of an answer's name and its value.
#[derive(Clone)]
pub(crate) struct OwnedAnswers(Vec<(String, String)>);

impl OwnedAnswers {
    fn of(pairs: &[(&str, &str)]) -> Self {
        Self(pairs.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned())).collect())
    }

    pub(crate) fn pairs(&self) -> Vec<(&str, &str)> {
        self.0.iter().map(|(name, value)| (&**name, &**value)).collect()
    }

    fn has(&self, is_wanted: impl Fn(&str) -> bool) -> bool {
        self.0.iter().any(|(name, _)| is_wanted(name))
    }

    fn push(&mut self, name: &str, figure: Decimal) {
        self.0.push((name.to_owned(), as_answer(figure)));
    }
}

fn as_answer(figure: Decimal) -> String {
    figures::plain(figure.round_dp(DECIMALS).normalize())
}

/// A row that has been priced under one tariff, with the answers that it took. An outcome does not
/// keep those, since that would slow every list down.
pub(crate) struct AcceptedRow<'a> {
    pricer: &'a RowTariff<'a>,
    answers: OwnedAnswers,
    priced: Priced,
}

impl<'a> AcceptedRow<'a> {
    pub(crate) fn of(record: &Record, pricer: &'a RowTariff<'a>) -> Result<Self, String> {
        let mut row = pricer.read(record);
        let priced = pricer.price_mending(&mut row)?;
        Ok(Self { pricer, answers: OwnedAnswers::of(&row.pairs()), priced })
    }

    /// Prices the row with `factor` times its heat. Returns `None` if the tariff has no price for that.
    pub(crate) fn revenue_at(&self, factor: Decimal) -> Option<Revenue> {
        let answers = self.with_heat_times(factor)?;
        Some(self.pricer.price_answers(answers.pairs()).ok()?.revenue)
    }

    fn is_heat(&self, name: &str) -> bool {
        self.pricer.tariff.role_of(name) == Some(Role::Heat)
    }

    /// Returns the answers with the heat as one figure in MWh, where meter readings, an estimate or
    /// the stretches of a year gave it.
    fn with_stated_heat(&self) -> OwnedAnswers {
        let mut answers = self.answers.clone();
        let gives_heat =
            |name: &str| is_reading(name) || name == READING_UNIT || name == ESTIMATE_FROM;
        answers.0.retain(|(name, _)| !gives_heat(name));
        if !answers.has(|name| self.is_heat(name)) {
            answers.push(HeatUnit::Mwh.answer_name(), self.priced.quantities.heat_mwh);
        }
        answers
    }

    /// Returns the answers for a yearly price, without those that make the row a statement. The
    /// error says that the row is for less than a year.
    pub(crate) fn for_whole_year(&self) -> Result<OwnedAnswers, String> {
        if self.priced.is_part_of_year {
            return Err(say!(self.pricer.batch.lang, LETTERS_PART_OF_YEAR));
        }
        let is_for_statement = |name: &str| makes_statement(self.pricer.tariff, name);
        if !self.answers.has(is_for_statement) {
            return Ok(self.answers.clone());
        }
        let mut answers = self.with_stated_heat();
        answers.0.retain(|(name, _)| !is_for_statement(name));
        Ok(answers)
    }

    /// Returns the answers for a year with `factor` times the heat. The water follows, so that the
    /// cooling stays the same. Returns `None` if a figure overflows.
    fn with_heat_times(&self, factor: Decimal) -> Option<OwnedAnswers> {
        let mut answers = self.with_stated_heat();
        for (name, value) in &mut answers.0 {
            if self.follows_weather(name) {
                let (reading, unit) = typed::number_with_unit(value).ok()?;
                *value = as_answer(reading.with(Mark::Point).checked_mul(factor)?) + unit;
            }
        }
        // A basis is the mean of several years, which one cold winter does not move. Left out, it
        // would follow the heat. A part of a year does not tell what the basis is.
        if let Some(basis) = self.pricer.tariff.name_with_role(Role::Basis)
            && !answers.has(|name| name == basis)
            && !self.priced.is_part_of_year
        {
            answers.push(basis, self.priced.quantities.heat_mwh);
        }
        Some(answers)
    }

    fn follows_weather(&self, name: &str) -> bool {
        match self.pricer.tariff.role_of(name) {
            Some(Role::Heat | Role::MonthlyUse) => true,
            // Such a name is that of a whole year's answer, after a prefix such as `part2_`.
            Some(Role::InStretch) => {
                name.split_once('_').is_some_and(|(_, yearly)| self.follows_weather(yearly))
            }
            _ => name == WATER,
        }
    }
}
