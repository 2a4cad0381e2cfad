//! What to pay, and when.

use crate::{
    customer::{
        answers::Answers,
        error::InputError,
        evaluate::{allows, is_billed_monthly},
        needs::Need,
        seasons::{self, WHOLE_MONTHS},
    },
    model::{
        dated::Period,
        standard::{BASIS, Meter},
        tariff::Tariff,
        terms::{Payment, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        survey::Survey,
        year_part::{Used, YearPart},
    },
    sections::common::{
        definition::{Definition, not_offered},
        payments::{Instalment, equal_parts},
        remarks::Remarks,
        split::{Split, all_questions},
    },
    wording::{assumptions, question::Question},
};
use serde::Serialize;
use varmepris_words::{Date, Lang, messages as m, say};

/// The payments of one heating year.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalments {
    /// The expected bill without its temperature lines. The instalments add up to it.
    pub total: Money,
    /// In order of date.
    pub instalments: Vec<Instalment>,
    /// The security that the utility may ask for.
    pub deposit: Option<Money>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
}

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Instalments),
    builds_on: &[Topic::Bill],
    is_offered: |tariff| tariff.payment().is_some(),
    ask,
    form: Some(form),
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let tariff = survey.customer().tariff();
    survey.schedule(&tariff.file.yearly, false);
    if tariff.payment().is_some_and(|payment| payment.by_basis) {
        survey.needs.ask(BASIS, Need::Optional);
    }
    if let Some(Payment { monthly: Some(monthly), .. }) = tariff.payment() {
        let (if_monthly, _) = survey.condition(monthly, Need::Required);
        if if_monthly > Need::None {
            survey.needs.months(Meter::Heat);
        }
    }
}

fn ask_about_change(survey: &mut Survey<'_>) {
    survey.needs.months(Meter::Heat);
}

fn form(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let year = tariff.heating_year(day(tariff));
    let prices = tariff.during(year);
    all_questions(&Split::read(&SECTION, &prices, year, answers, lang).0.surveys(&ask_about_change))
}

/// The day that was asked for, held within the period of its prices.
fn day(tariff: &Tariff) -> Date {
    let day = tariff.today.map_or(tariff.day(), |today| today.max(tariff.day()));
    tariff.about.valid_to.map_or(day, |last| day.min(last))
}

impl Tariff {
    /// The instalments or monthly bills of the heating year that the tariff is [on](Self::on), or else
    /// of its first, at the prices that hold in that year.
    pub fn instalments(
        &self,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Instalments, InputError> {
        let year = self.heating_year(day(self));
        let prices = self.during(year);
        let now = prices.iter().rposition(|(days, _)| days.first <= day(self)).unwrap_or(0);
        let payment =
            prices[now].1.payment().ok_or_else(|| not_offered(self, &m::NO_PAYMENT, lang))?;
        let (mut split, outcome) = Split::read(&SECTION, &prices, year, answers, lang);
        outcome?;
        let customer = &split.stretches[now].customer;
        let error = |error| SECTION.error(customer, error);
        let is_monthly = is_billed_monthly(customer, payment).map_err(|why| error(why.into()))?;
        let basis = customer.answers.given(BASIS).filter(|_| payment.by_basis && !is_monthly);
        let mut remarks = remarks(&split, now, is_monthly).map_err(error)?;
        remarks.add_uncovered(self, year, lang);
        if let Some(basis) = basis {
            let label = &customer.answers.question(BASIS).label;
            remarks.notes.insert(0, say!(lang, NOTE_BY_BASIS, label, basis.normalize()));
        }

        // The months divide the metered heat, so they are found before a basis takes its place.
        let parts = split.year_parts(&Vec::new(), &Vec::new()).map_err(error)?;
        for stretch in &mut split.stretches {
            let mut expecting = stretch.customer.variant();
            expecting.heat.mwh = basis.map_or(expecting.heat.mwh, |basis| Ok(Exact::of(basis)));
            stretch.customer = expecting;
        }
        let total = expected(&split, &parts)?;
        let instalments = match is_monthly {
            true => monthly_bills(&split, total, payment)?,
            false => equal_parts(total, payment, &payment.due_dates(year.first))
                .map_err(|why| split.error(why))?,
        };
        let deposit =
            payment.deposit_months.map(|months| total.times(Exact::ratio(months as i32, 12)?));
        let deposit = deposit.transpose().map_err(|why| split.error(why))?;
        let (notes, warnings) = remarks.finish();
        Ok(Instalments { total, instalments, deposit, notes, warnings })
    }
}

/// `now` is the stretch whose notes hold.
fn remarks(split: &Split<'_>, now: usize, is_monthly: bool) -> Result<Remarks, PricingError> {
    let customer = &split.stretches[now].customer;
    let (tariff, lang) = (customer.tariff(), customer.lang());
    let (mut remarks, surveys) = (Remarks::default(), split.surveys(&ask_about_change));
    remarks.notes.extend(is_monthly.then(|| say!(lang, NOTE_MONTHLY)));
    remarks.notes.extend(split.change_note());
    remarks.add_doubts(&surveys);
    remarks.add_tariff_notes(customer, &|note| SECTION.is_bound_by(note.topic))?;
    remarks.add_unused_answers(&surveys, false);
    let notes = &mut remarks.notes;
    notes.extend(assumptions::months_note(customer).filter(|_| is_monthly || split.has_change()));
    let incentive = tariff.charges(&tariff.file.yearly).find(|charge| {
        charge.incentive().is_some() && allows(customer, charge.when.as_ref()).unwrap_or(true)
    });
    notes.extend(incentive.map(|charge| say!(lang, NOTE_SETTLED_LATER, charge.label)));
    notes.extend(assumptions::estimate(customer).map(|estimate| estimate.explanation));
    Ok(remarks)
}

/// Temperatures are settled with the statement, so their lines are left out.
fn expected(split: &Split<'_>, parts: &[YearPart]) -> Result<Money, InputError> {
    let priced = split.price(parts, false)?;
    Ok(split.totals(&priced).map_err(|why| split.error(why))?.0.total)
}

/// Each bill is the year so far less what is already billed, so tiers fill and no øre is lost.
fn monthly_bills(
    split: &Split<'_>,
    total: Money,
    payment: &Payment,
) -> Result<Vec<Instalment>, InputError> {
    let (mut bills, mut billed) = (Vec::new(), Money::ZERO);
    for count in 1..=12 {
        let first = split.year.first.plus_months(count - 1);
        let days = Period { last: first.plus_months(1).day_before(), ..split.year };
        let so_far = if count < 12 {
            expected(split, &parts_so_far(split, days).map_err(|why| split.error(why))?)?
        } else {
            total
        };
        bills.push(Instalment {
            due: payment.monthly_due(first),
            falls_due: None,
            amount: so_far.minus(billed).map_err(|why| split.error(why))?,
            month: Some(first),
        });
        billed = so_far;
    }
    Ok(bills)
}

/// The stretches as far as they are within `days`. Fixed charges come in twelfths.
fn parts_so_far(split: &Split<'_>, days: Period) -> Result<Vec<YearPart>, PricingError> {
    let weights = seasons::monthly_use(split.first(), Meter::Heat, &WHOLE_MONTHS)?;
    let (year, mut before, mut parts) = (Exact::sum(&weights)?, Exact::ZERO, Vec::new());
    for days in split.stretches.iter().map_while(|stretch| stretch.days.within(days)) {
        let months = seasons::months_of(days)?;
        let during =
            Exact::sum(&seasons::within(&weights, &months, &WHOLE_MONTHS)?)?.share_of(year)?;
        let (time, used) = (Exact::sum(&months)?.over(Exact::whole(12))?, Used { during, before });
        parts.push(YearPart { time, heat: used, water: used, months, period: WHOLE_MONTHS });
        before = before.plus(during)?;
    }
    Ok(parts)
}
