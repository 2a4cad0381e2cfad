//! What to pay, and when.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::InputError,
        evaluate::{allows, is_billed_monthly},
        needs::Need,
        seasons::{self, WHOLE_MONTHS},
    },
    model::{
        standard::{BASIS, Meter},
        tariff::Tariff,
        terms::{Payment, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, price_totals},
        survey::Survey,
        year_part::YearPart,
    },
    sections::common::definition::{Definition, not_offered},
    wording::assumptions,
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

/// One payment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalment {
    /// The last day to pay. `None` when the sheet bills monthly and names no day.
    pub due: Option<Date>,
    /// The day that it falls due, where the sheet allows some days after that to pay.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub falls_due: Option<Date>,
    /// With VAT.
    pub amount: Money,
    /// For a monthly bill, the first day of the month that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<Date>,
}

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Instalments),
    builds_on: &[Topic::Bill],
    is_offered: |tariff| tariff.payment.is_some(),
    ask,
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let tariff = survey.customer().tariff();
    survey.schedule(&tariff.yearly, false);
    if tariff.payment.as_ref().is_some_and(|payment| payment.by_basis) {
        survey.needs.ask(BASIS, Need::Optional);
    }
    if let Some(Payment { monthly: Some(monthly), .. }) = &tariff.payment {
        let (if_monthly, _) = survey.condition(monthly, Need::Required);
        if if_monthly > Need::None {
            survey.needs.months(Meter::Heat);
        }
    }
}

impl Tariff {
    /// The instalments or monthly bills of the heating year in which the tariff takes effect.
    pub fn instalments(
        &self,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Instalments, InputError> {
        let payment =
            self.payment.as_ref().ok_or_else(|| not_offered(self, &m::NO_PAYMENT, lang))?;
        SECTION.run(self, answers, lang, |customer| {
            let is_monthly = is_billed_monthly(customer, payment)?;
            let basis = customer.answers.given(BASIS).filter(|_| payment.by_basis && !is_monthly);
            let mut expecting = customer.variant();
            expecting.heat.mwh = basis.map_or(expecting.heat.mwh, |basis| Ok(Exact::of(basis)));
            let total = expected(&expecting, None)?;

            let (start, end) = self.heating_year(self.about.valid_from);
            let mut remarks = SECTION.remarks(customer)?;
            remarks.add_if_outside(&self.about, [start, end], lang);
            let notes = &mut remarks.notes;
            if let Some(basis) = basis {
                let label = &customer.answers.question(BASIS).label;
                notes.insert(0, say!(lang, NOTE_BY_BASIS, label, basis.normalize()));
            }
            let instalments = if is_monthly {
                notes.insert(0, say!(lang, NOTE_MONTHLY));
                notes.extend(assumptions::months_note(customer));
                monthly_bills(customer, payment, start)?
            } else {
                equal_parts(total, payment, start)?
            };
            let mut incentives =
                self.yearly.charges.iter().filter(|charge| charge.incentive().is_some());
            if let Some(charge) =
                incentives.find(|charge| allows(customer, charge.when.as_ref()).unwrap_or(true))
            {
                notes.push(say!(lang, NOTE_SETTLED_LATER, charge.label));
            }
            notes.extend(assumptions::estimate(customer).map(|estimate| estimate.explanation));
            let deposit =
                payment.deposit_months.map(|months| total.times(Exact::ratio(months as i32, 12)?));
            let (notes, warnings) = remarks.finish();
            Ok(Instalments { total, instalments, deposit: deposit.transpose()?, notes, warnings })
        })
    }
}

/// The last takes the odd øre.
fn equal_parts(
    total: Money,
    payment: &Payment,
    start: Date,
) -> Result<Vec<Instalment>, PricingError> {
    let dates = payment.due_dates(start);
    let each = Money::round(total.exact().over(Exact::whole(dates.len() as i32))?)?;
    let mut rest = total;
    let mut parts = Vec::new();
    for (index, due) in dates.iter().enumerate() {
        // A bill of a few øre runs out before the last instalment.
        let takes_rest = index + 1 == dates.len() || rest.exact().abs() < each.exact().abs();
        let amount = if takes_rest { rest } else { each };
        rest = rest.minus(amount)?;
        parts.push(Instalment {
            due: Some(*due),
            falls_due: payment.falls_due(*due),
            amount,
            month: None,
        });
    }
    Ok(parts)
}

/// Temperatures are settled with the statement, so their lines are left out.
fn expected(customer: &Customer<'_>, part: Option<&YearPart>) -> Result<Money, PricingError> {
    let coverage = Coverage { part, with_incentives: false, ..Coverage::WHOLE };
    Ok(price_totals(customer, &customer.tariff().yearly, coverage)?.total)
}

/// Each bill is the year so far less what is already billed, so tiers fill and no øre is lost.
fn monthly_bills(
    customer: &Customer<'_>,
    payment: &Payment,
    start: Date,
) -> Result<Vec<Instalment>, PricingError> {
    let weights = seasons::monthly_use(customer, Meter::Heat, &WHOLE_MONTHS)?;
    let year = Exact::sum(&weights)?;
    let (mut months, mut used, mut billed) = ([Exact::ZERO; 12], Exact::ZERO, Money::ZERO);
    let mut bills = Vec::new();
    for count in 1..=12 {
        let first = start.plus_months(count - 1);
        let month = usize::from(first.month() - 1);
        months[month] = Exact::ONE;
        used = used.plus(weights[month])?;
        let part = YearPart {
            time: Exact::ratio(count, 12)?,
            used: used.share_of(year)?,
            used_before: Exact::ZERO,
            months,
            period: WHOLE_MONTHS,
        };
        let so_far = expected(customer, Some(&part).filter(|_| count < 12))?;
        let amount = so_far.minus(billed)?;
        bills.push(Instalment {
            due: payment.monthly_due(first),
            falls_due: None,
            amount,
            month: Some(first),
        });
        billed = so_far;
    }
    Ok(bills)
}
