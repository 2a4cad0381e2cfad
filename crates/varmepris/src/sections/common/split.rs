//! Splits the billed days into stretches of unchanged prices, and prices them together.

use crate::{
    customer::{Customer, PartOfYear, answers::Answers, error::InputError, seasons},
    model::{dated::Days, tariff::StretchPrices},
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{
            Coverage, Incentives, PricedSchedule, StretchError, StretchToPrice, price_stretches,
        },
        stretch_shares::StretchShares,
        survey::Survey,
        vat::{SumsByRate, TotalsByRate},
    },
    sections::common::{
        definition::Definition,
        grounds::{Grounds, PricedStretch},
    },
    wording::question::{Question, questions},
};
use varmepris_words::Lang;

/// A run of days with unchanged prices.
pub(crate) struct Stretch<'t> {
    pub days: Days,
    /// The customer as the tariff of those days reads their answers.
    pub customer: Customer<'t>,
}

/// The days that a result is for, split wherever the prices change.
pub(crate) struct Split<'t> {
    section: &'static Definition,
    /// All the days, from the start of the first stretch to the end of the last.
    pub billed: Days,
    /// The heating year that the days are in.
    pub year: Days,
    /// The stretches in order of date. There is at least one.
    pub stretches: Vec<Stretch<'t>>,
}

impl<'t> Split<'t> {
    /// Reads the answers once for each stretch of `prices`, which come from `Tariff::during`. If
    /// several stretches refuse the answers, the error is that of the first.
    pub(crate) fn read(
        section: &'static Definition,
        prices: &'t [StretchPrices],
        year: Days,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> (Self, Result<(), InputError>) {
        let mut stretches = Vec::new();
        let mut outcome = Ok(());
        let mut billed = prices[0].days;
        for StretchPrices { days, tariff } in prices {
            let (customer, read) = section.read(tariff, answers, lang);
            stretches.push(Stretch { days: *days, customer });
            outcome = outcome.and(read);
            billed.last = days.last;
        }
        (Self { section, billed, year, stretches }, outcome)
    }

    pub(crate) fn first(&self) -> &Customer<'t> {
        &self.stretches[0].customer
    }

    pub(crate) fn last(&self) -> &Customer<'t> {
        &self.stretches[self.stretches.len() - 1].customer
    }

    pub(crate) fn has_change(&self) -> bool {
        self.stretches.len() > 1
    }

    /// Makes each customer's answers cover only the billed days, unless those are the whole year.
    pub(crate) fn cover_billed_days(&mut self) -> Result<(), PricingError> {
        let Self { billed, year, .. } = *self;
        if billed.count() >= year.count() {
            return Ok(());
        }
        for Stretch { customer, .. } in &mut self.stretches {
            let of_use = seasons::share_of_use(&customer.answers, billed)?;
            let of_days = Exact::ratio(billed.count(), year.count())?;
            *customer = customer.for_part_of_year(PartOfYear { of_days, of_use });
        }
        Ok(())
    }

    /// Returns a copy whose customers can be changed and priced again.
    pub(crate) fn variant(&self) -> Self {
        let copy = |stretch: &Stretch<'t>| Stretch {
            days: stretch.days,
            customer: stretch.customer.variant(),
        };
        Self { stretches: self.stretches.iter().map(copy).collect(), ..*self }
    }

    /// Returns what a result for these days rests on. `priced` is empty if the result shows no
    /// lines.
    pub(crate) fn grounds<'a>(
        &'a self,
        surveys: &'a [Survey<'a>],
        priced: &'a [PricedSchedule<'a>],
    ) -> Grounds<'a> {
        Grounds {
            priced: self.with_prices(priced),
            notes_for: self.last(),
            days: self.stretches.iter().map(|stretch| stretch.days).collect(),
            ..Grounds::of(surveys)
        }
    }

    /// Pairs each stretch's customer with what was priced for them.
    pub(crate) fn with_prices<'a>(
        &'a self,
        priced: &'a [PricedSchedule<'a>],
    ) -> Vec<PricedStretch<'a>> {
        let pairs = self.stretches.iter().zip(priced);
        pairs
            .map(|(stretch, schedule)| PricedStretch { customer: &stretch.customer, schedule })
            .collect()
    }

    pub(crate) fn error(&self, error: impl Into<PricingError>) -> InputError {
        self.section.error(self.first(), error.into())
    }

    /// Returns a survey for each stretch. If there are several, `ask` adds the questions that it
    /// takes to divide the use among them.
    pub(crate) fn surveys(&self, ask: &dyn Fn(&mut Survey<'_>)) -> Vec<Survey<'_>> {
        let mut surveys = Vec::new();
        for stretch in &self.stretches {
            let mut survey = self.section.survey(&stretch.customer);
            if self.has_change() {
                ask(&mut survey);
            }
            surveys.push(survey);
        }
        surveys
    }

    /// Prices one stretch for each of the `shares`. If there are fewer shares than stretches, the
    /// later stretches are left out.
    pub(crate) fn price(
        &self,
        shares: &[StretchShares],
        incentives: Incentives,
    ) -> Result<Vec<PricedSchedule<'t>>, InputError> {
        self.price_within(shares, Coverage { incentives, ..Coverage::WHOLE })
    }

    /// Works as [`Self::price`] does, for the charges that `coverage` takes in.
    pub(crate) fn price_within(
        &self,
        shares: &[StretchShares],
        coverage: Coverage<'_>,
    ) -> Result<Vec<PricedSchedule<'t>>, InputError> {
        let mut to_price = Vec::new();
        for (Stretch { customer, .. }, shares) in self.stretches.iter().zip(shares) {
            let coverage = Coverage { stretch: Some(shares), ..coverage };
            to_price.push(StretchToPrice { customer, coverage });
        }
        price_stretches(&to_price).map_err(|StretchError { index, error }| {
            self.section.error(to_price[index].customer, error)
        })
    }

    pub(crate) fn totals(
        &self,
        priced: &[PricedSchedule<'_>],
    ) -> Result<TotalsByRate, PricingError> {
        let mut sums = SumsByRate::default();
        for (stretch, priced) in self.stretches.iter().zip(priced) {
            sums.add(&stretch.customer.tariff().about, &priced.lines)?;
        }
        Ok(sums.finish()?)
    }

    /// Returns the total with VAT.
    pub(crate) fn total(&self, priced: &[PricedSchedule<'_>]) -> Result<Money, PricingError> {
        Ok(self.totals(priced)?.totals.total)
    }
}

/// Returns the questions of all the stretches, each once. A question is required if any stretch
/// requires it.
pub(crate) fn all_questions(surveys: &[Survey<'_>]) -> Vec<Question> {
    let mut all: Vec<Question> = Vec::new();
    for survey in surveys {
        for question in questions(&survey.needs) {
            match all.iter_mut().find(|asked| asked.name == question.name) {
                Some(asked) if question.required => *asked = question,
                Some(_) => {}
                None => all.push(question),
            }
        }
    }
    all
}
