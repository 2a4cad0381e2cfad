//! A period in which the prices may change: one customer for each stretch of unchanged prices.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::InputError,
        seasons::{self, Months},
    },
    model::{dated::Period, standard::Meter, tariff::Tariff},
    numbers::exact::Exact,
    pricing::{
        error::PricingError,
        schedule::{Coverage, PricedSchedule, price_parts},
        survey::Survey,
        vat::{SumsByRate, Totals, VatRate},
        year_part::{Used, YearPart},
    },
    sections::common::{
        definition::Definition,
        grounds::{Grounds, PricedStretch},
    },
    wording::question::{Question, questions},
};
use varmepris_words::Lang;

pub(crate) struct Stretch<'t> {
    pub days: Period,
    /// As the prices of those days read the answers.
    pub customer: Customer<'t>,
}

pub(crate) struct Split<'t> {
    section: &'static Definition,
    pub period: Period,
    /// The heating year that the period is in.
    pub year: Period,
    /// In order. There is at least one.
    pub stretches: Vec<Stretch<'t>>,
}

/// What was used in each stretch, where the customer has said.
pub(crate) type OwnUse = Vec<Option<Exact>>;

impl<'t> Split<'t> {
    /// `prices` come from [`Tariff::during`]. The error is that of the first stretch with one.
    pub(crate) fn read(
        section: &'static Definition,
        prices: &'t [(Period, Tariff)],
        year: Period,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> (Self, Result<(), InputError>) {
        let (mut stretches, mut outcome, mut period) = (Vec::new(), Ok(()), prices[0].0);
        for (days, tariff) in prices {
            let (customer, read) = section.read(tariff, answers, lang);
            stretches.push(Stretch { days: *days, customer });
            (outcome, period.last) = (outcome.and(read), days.last);
        }
        (Self { section, period, year, stretches }, outcome)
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

    /// Returns a copy whose customers can be changed and priced again.
    pub(crate) fn variant(&self) -> Self {
        let copy = |stretch: &Stretch<'t>| Stretch {
            days: stretch.days,
            customer: stretch.customer.variant(),
        };
        Self { stretches: self.stretches.iter().map(copy).collect(), ..*self }
    }

    /// Returns what a result for these days rests on. `priced` is empty if the result shows no lines.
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

    /// One for each stretch. `ask` adds what it takes to divide the use between several.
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

    /// Each stretch's part of the year. Use that is not the customer's own goes by the months.
    pub(crate) fn year_parts(
        &self,
        heat: &OwnUse,
        water: &OwnUse,
    ) -> Result<Vec<YearPart>, PricingError> {
        let period = seasons::months_of(self.period)?;
        let heat = self.shares(Meter::Heat, heat, &period)?;
        let first = self.first();
        let by_month = first.tariff().prices_water() && first.answers.has_months(Meter::Water);
        let follows_heat = !by_month && water.iter().all(Option::is_none);
        let water =
            if follows_heat { heat.clone() } else { self.shares(Meter::Water, water, &period)? };
        let mut parts = Vec::new();
        for (place, Stretch { days, .. }) in self.stretches.iter().enumerate() {
            parts.push(YearPart {
                time: Exact::ratio(days.days(), self.year.days())?,
                heat: heat[place],
                water: water[place],
                months: seasons::months_of(*days)?,
                period,
            });
        }
        Ok(parts)
    }

    fn shares(
        &self,
        meter: Meter,
        own: &OwnUse,
        period: &Months,
    ) -> Result<Vec<Used>, PricingError> {
        let (customer, own) = (self.first(), |place: usize| own.get(place).copied().flatten());
        let of_year = customer.shares.map_or(Exact::ONE, |shares| shares.of_use);
        if !self.has_change() {
            return Ok(vec![Used { during: of_year, before: Exact::ZERO }]);
        }
        // One stretch that is not known takes the rest, whatever its months are.
        let by_month = match (0..self.stretches.len()).filter(|place| own(*place).is_none()).count()
        {
            0 | 1 => *period,
            _ => seasons::monthly_use(customer, meter, period)?,
        };
        let (mut weights, mut unknown, mut known) = (Vec::new(), Exact::ZERO, None);
        for (place, stretch) in self.stretches.iter().enumerate() {
            let months = seasons::within(&by_month, &seasons::months_of(stretch.days)?, period)?;
            weights.push(Exact::sum(&months)?);
            match own(place) {
                Some(used) => known = Some(known.unwrap_or(Exact::ZERO).plus(used)?),
                None => unknown = unknown.plus(weights[place])?,
            }
        }
        // Where all the use is known, its own sum stands for the total, so the shares add up.
        let total = match known {
            Some(known) if unknown.is_zero() => known,
            Some(known) => customer.for_period(meter.yearly())?.max(known),
            None => Exact::ONE,
        };
        let rest = total.minus(known.unwrap_or(Exact::ZERO))?;
        let (mut shares, mut before) = (Vec::new(), Exact::ZERO);
        for (place, weight) in weights.into_iter().enumerate() {
            let used = own(place).map_or_else(|| rest.times(weight.share_of(unknown)?), Ok)?;
            let during = used.share_of(total)?.times(of_year)?;
            shares.push(Used { during, before });
            before = before.plus(during)?;
        }
        Ok(shares)
    }

    /// The first stretches, one for each of `parts`.
    pub(crate) fn price(
        &self,
        parts: &[YearPart],
        with_incentives: bool,
    ) -> Result<Vec<PricedSchedule<'t>>, InputError> {
        let mut covered = Vec::new();
        for (stretch, part) in self.stretches.iter().zip(parts) {
            covered
                .push((&stretch.customer, Coverage { part: Some(part), with_incentives, year: 1 }));
        }
        price_parts(&covered).map_err(|(place, error)| self.section.error(covered[place].0, error))
    }

    pub(crate) fn totals(
        &self,
        priced: &[PricedSchedule<'_>],
    ) -> Result<(Totals, Vec<VatRate>), PricingError> {
        let mut sums = SumsByRate::default();
        for (stretch, priced) in self.stretches.iter().zip(priced) {
            sums.add(&stretch.customer.tariff().about, &priced.lines)?;
        }
        Ok(sums.finish()?)
    }
}

/// Every stretch's questions, each once.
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
