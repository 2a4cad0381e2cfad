//! A priced period as a statement: its lines, its balance and the day when that is due.

use crate::{
    customer::{Customer, evaluate::is_billed_monthly},
    model::{
        dated::Period,
        remark::{HasRemarks, Remark},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError, line::LineSource, schedule::PricedSchedule, vat::VatRate,
        year_part::YearPart,
    },
    sections::{
        common::{bill::Bill, split::Split},
        statement::{check::StatementCheck, join::join_unchanged, questions::PAID},
    },
    wording::line::{self, Line},
};
use serde::Serialize;
use varmepris_words::{Date, join};

/// A period's bill set against what was paid.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Statement {
    /// The first day billed.
    pub period_start: Date,
    /// The last day billed.
    pub period_end: Date,
    /// The period's bill. In JSON its fields stand beside the others.
    #[serde(flatten)]
    pub bill: Bill,
    /// The bill's VAT at each rate that holds in the period.
    pub vat_rates: Vec<VatRate>,
    /// What was paid on account.
    pub paid: Money,
    /// If not, `paid` is zero and `balance` the whole bill.
    pub paid_is_given: bool,
    /// Positive when the customer owes, negative when they get money back.
    pub balance: Money,
    /// The payment that the balance is settled with, if the sheet tells.
    pub settled_on: Option<Date>,
    /// Set when `statement_total` is given.
    pub check: Option<StatementCheck>,
}

impl HasRemarks for Statement {
    fn remarks(&self) -> &[Remark] {
        &self.bill.remarks
    }
}

pub(super) fn settle<'t>(
    split: &Split<'t>,
    parts: &[YearPart],
    mut priced: Vec<PricedSchedule<'t>>,
    remarks: Vec<Remark>,
) -> Result<Statement, PricingError> {
    let Split { period, year, .. } = split;
    let given = split.first().answers.given(&PAID);
    let paid = Money::round(Exact::of(given.unwrap_or_default()))?;
    let lines = lines(split, parts, &mut priced)?;
    let (totals, vat_rates) = split.totals(&priced)?;
    let last = split.last();
    let moved_out = period.last < year.last;
    let settled_on = if moved_out { None } else { settlement_day(last, year.last.day_after())? };
    Ok(Statement {
        period_start: period.first,
        period_end: period.last,
        bill: Bill::new(&split.with_prices(&priced), lines, totals, remarks),
        vat_rates,
        paid,
        paid_is_given: given.is_some(),
        balance: totals.total.minus(paid)?,
        settled_on,
        check: None,
    })
}

/// A line that is not for the whole period has its days in its label.
fn lines(
    split: &Split<'_>,
    parts: &[YearPart],
    priced: &mut [PricedSchedule<'_>],
) -> Result<Vec<Line>, PricingError> {
    let (ends, mut lines) = (join_unchanged(&split.stretches, priced)?, Vec::new());
    for (place, stretch) in split.stretches.iter().enumerate() {
        let (customer, figures) = (&stretch.customer, &priced[place].lines);
        let part = Some((&parts[place], split.year.days()));
        let worded = line::lines(customer, &customer.tariff().file.yearly, figures, part)?;
        for ((mut line, figures), end) in worded.into_iter().zip(figures).zip(&ends[place]) {
            let days = Period { last: split.stretches[*end].days.last, ..stretch.days };
            if days != split.period
                && !matches!(figures.source, LineSource::Bound { is_shared: true, .. })
            {
                line.label = join!(customer.lang(), line.label, " (", days, ")");
            }
            lines.push(line);
        }
    }
    Ok(lines)
}

/// The first payment of the next heating year, unless the tariff names a day.
fn settlement_day(customer: &Customer<'_>, next_year: Date) -> Result<Option<Date>, PricingError> {
    let Some(payment) = &customer.tariff().file.payment else { return Ok(None) };
    let payment = payment.on(next_year);
    Ok(match payment.settled_on {
        Some(day) => Some(day.on_or_after(next_year)),
        None if is_billed_monthly(customer, payment)? => payment.monthly_due(next_year),
        None => payment.due_dates(next_year).first().copied(),
    })
}
