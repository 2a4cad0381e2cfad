//! What to pay, and when.

use crate::{
    Answers, Section, Tariff,
    charge::Shape,
    error::{InputError, Stop},
    exact::Exact,
    facts::Facts,
    money::Money,
    pricing::{Slice, totals},
    seasons::{self, WHOLE_MONTHS},
    standard::MONTHLY_HEAT,
    tariff::Payment,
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
    /// What the customer should be told.
    pub notes: Vec<String>,
}

/// One payment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalment {
    /// `None` when the sheet bills monthly and names no day.
    pub due: Option<Date>,
    /// With VAT.
    pub amount: Money,
    /// For a monthly bill, the first day of the month that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<Date>,
}

impl Tariff {
    /// The instalments or monthly bills of the heating year in which the tariff takes effect.
    pub fn instalments(
        &self,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Instalments, InputError> {
        let payment = self.payment.as_ref().ok_or_else(|| self.lacking(&m::NO_PAYMENT, lang))?;
        self.run(Section::Instalments, answers, lang, |facts| {
            let total = facts.expected(None)?;
            let (start, _) = self.heating_year(self.about.valid_from);
            let mut remarks = facts.remarks(Section::Instalments)?;
            let notes = &mut remarks.notes;
            let instalments = if facts.is_billed_monthly(payment)? {
                notes.insert(0, say!(lang, NOTE_MONTHLY));
                notes.extend(facts.profile_note());
                facts.monthly_bills(payment, start)?
            } else {
                equal_parts(total, &payment.due_dates(start))?
            };
            let mut incentives = self
                .yearly
                .charges
                .iter()
                .filter(|charge| matches!(charge.shape, Shape::Incentive(_)));
            if let Some(charge) =
                incentives.find(|charge| facts.allows(charge.when.as_ref()).unwrap_or(true))
            {
                notes.push(say!(lang, NOTE_SETTLED_LATER, charge.label));
            }
            notes.extend(facts.estimate().map(|estimate| estimate.explanation));
            let deposit =
                payment.deposit_months.map(|months| total.times(Exact::ratio(months as i32, 12)?));
            Ok(Instalments {
                total,
                instalments,
                deposit: deposit.transpose()?,
                notes: remarks.all(),
            })
        })
    }
}

impl Payment {
    /// The due dates of the heating year that begins on `start`, in order.
    pub(crate) fn due_dates(&self, start: Date) -> Vec<Date> {
        let mut dates: Vec<Date> = Vec::new();
        for date in self.due.iter().map(|day| day.on_or_after(start)) {
            dates.insert(dates.partition_point(|earlier| *earlier < date), date);
        }
        dates
    }

    /// When the bill for the month that begins on `first` is due.
    pub(crate) fn monthly_due(&self, first: Date) -> Option<Date> {
        let next = first.plus_months(1);
        Date::new(next.year(), next.month(), self.monthly_due_day?)
    }
}

/// The last takes the odd øre.
fn equal_parts(total: Money, dates: &[Date]) -> Result<Vec<Instalment>, Stop> {
    let each = Money::round(total.exact().over(Exact::whole(dates.len() as i32))?)?;
    let mut rest = total;
    let mut parts = Vec::new();
    for (index, due) in dates.iter().enumerate() {
        // A bill of a few øre runs out before the last instalment.
        let takes_rest = index + 1 == dates.len() || rest.exact().abs() < each.exact().abs();
        let amount = if takes_rest { rest } else { each };
        rest = rest.minus(amount)?;
        parts.push(Instalment { due: Some(*due), amount, month: None });
    }
    Ok(parts)
}

impl Facts<'_> {
    pub(crate) fn is_billed_monthly(&self, payment: &Payment) -> Result<bool, Stop> {
        payment.monthly.as_ref().map_or(Ok(false), |monthly| self.holds(monthly))
    }

    fn expected(&self, slice: Option<&Slice>) -> Result<Money, Stop> {
        let priced = self.price(&self.tariff.yearly, slice, false)?;
        Ok(totals(&self.tariff.about, &priced.rows)?.total)
    }

    /// Each bill is the year so far less what is already billed, so tiers fill and no øre is lost.
    fn monthly_bills(&self, payment: &Payment, start: Date) -> Result<Vec<Instalment>, Stop> {
        let weights = self.monthly_use(MONTHLY_HEAT, &WHOLE_MONTHS)?;
        let year = seasons::sum(&weights)?;
        let (mut months, mut used, mut billed) = ([Exact::ZERO; 12], Exact::ZERO, Money::ZERO);
        let mut bills = Vec::new();
        for count in 1..=12 {
            let first = start.plus_months(count - 1);
            let month = usize::from(first.month() - 1);
            months[month] = Exact::ONE;
            used = used.plus(weights[month])?;
            let slice = Slice {
                time: Exact::ratio(count, 12)?,
                used: seasons::share(used, year)?,
                used_before: Exact::ZERO,
                months,
                period: WHOLE_MONTHS,
            };
            let so_far = self.expected(Some(&slice).filter(|_| count < 12))?;
            let amount = so_far.minus(billed)?;
            bills.push(Instalment { due: payment.monthly_due(first), amount, month: Some(first) });
            billed = so_far;
        }
        Ok(bills)
    }
}
