//! Turns the priced stretches into a statement, with its lines, its balance and the day when that
//! is due.

use crate::{
    customer::{Customer, evaluate::is_billed_monthly},
    model::{
        dated::Days,
        remark::{HasRemarks, Remark},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        line::LineSource,
        schedule::PricedSchedule,
        stretch_shares::StretchShares,
        vat::{TotalsByRate, VatRate},
    },
    sections::{
        common::{bill::Bill, quantities::Quantities, split::Split},
        statement::{
            check::StatementCheck, copied::CopiedLines, join::join_unchanged, questions::PAID,
        },
    },
    wording::line::{self, InStretch, Line},
};
use serde::Serialize;
use varmepris_words::{Date, DateArithmetic, join};

/// The bill for all or part of a heating year, set against what was paid on account.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Statement {
    /// The first day that is billed.
    pub period_start: Date,
    /// The last day that is billed.
    pub period_end: Date,
    /// The bill for those days. In JSON, its fields stand beside the statement's own.
    #[serde(flatten)]
    pub bill: Bill,
    /// The bill's VAT at each rate that holds during those days.
    pub vat_rates: Vec<VatRate>,
    /// What was paid on account.
    pub paid: Money,
    /// Whether the customer said what they paid. If not, `paid` is zero and `balance` is the whole
    /// bill.
    pub paid_is_given: bool,
    /// The bill less what was paid. It is positive when the customer owes, and negative when they
    /// get money back.
    pub balance: Money,
    /// The day on which the balance is settled, if the tariff tells.
    pub settled_on: Option<Date>,
    /// The check of the total on the customer's own statement, if they gave `statement_total`.
    pub check: Option<StatementCheck>,
    /// The check of the lines that the customer has copied from their statement, if they have.
    pub copied: Option<CopiedLines>,
    /// Whether the tariff has prices for all the days. If not, the bill is at the nearest prices,
    /// or is made of the customer's own lines, and cannot show their statement to be right or wrong.
    pub has_prices: bool,
    #[serde(skip)]
    pub(crate) quantities: Quantities,
}

impl HasRemarks for Statement {
    fn remarks(&self) -> &[Remark] {
        &self.bill.remarks
    }
}

pub(super) fn settle<'t>(
    split: &Split<'t>,
    shares: &[StretchShares],
    priced: &mut [PricedSchedule<'t>],
    remarks: Vec<Remark>,
) -> Result<Statement, PricingError> {
    let Split { billed, year, .. } = split;
    let given = split.first().answers.given(&PAID);
    let paid = Money::round(Exact::of(given.unwrap_or_default()))?;
    let lines = lines(split, shares, priced)?;
    let TotalsByRate { totals, rates } = split.totals(priced)?;
    let last = split.last();
    let moved_out = billed.last < year.last;
    let settled_on = if moved_out { None } else { settlement_day(last, year.last.day_after())? };
    Ok(Statement {
        period_start: billed.first,
        period_end: billed.last,
        bill: Bill::new(&split.with_prices(priced), lines, totals, remarks),
        vat_rates: rates,
        paid,
        paid_is_given: given.is_some(),
        balance: totals.total.minus(paid)?,
        settled_on,
        check: None,
        copied: None,
        has_prices: last.tariff().uncovered(*billed).is_empty(),
        quantities: Quantities::of(split.first()),
    })
}

/// Words the lines of all the stretches. A line that is for only some of the billed days has its
/// days in its label.
fn lines(
    split: &Split<'_>,
    shares: &[StretchShares],
    priced: &mut [PricedSchedule<'_>],
) -> Result<Vec<Line>, PricingError> {
    let ends = join_unchanged(&split.stretches, priced)?;
    let mut lines = Vec::new();
    for (index, stretch) in split.stretches.iter().enumerate() {
        let customer = &stretch.customer;
        let figures = &priced[index].lines;
        let in_stretch = InStretch { shares: &shares[index], year_days: split.year.count() };
        let worded =
            line::lines(customer, &customer.tariff().file.yearly, figures, Some(in_stretch))?;
        for ((mut line, figures), end) in worded.into_iter().zip(figures).zip(&ends[index]) {
            let days = Days { last: split.stretches[*end].days.last, ..stretch.days };
            if days != split.billed
                && !matches!(figures.source, LineSource::Bound { is_shared: true, .. })
            {
                line.label = join!(customer.lang(), line.label, " (", days, ")");
            }
            lines.push(line);
        }
    }
    Ok(lines)
}

/// Returns the day on which the balance is settled. Unless the tariff names a day, it is that of
/// the next heating year's first payment.
fn settlement_day(customer: &Customer<'_>, next_year: Date) -> Result<Option<Date>, PricingError> {
    let Some(payment) = &customer.tariff().file.payment else { return Ok(None) };
    let payment = payment.on(next_year);
    Ok(match payment.settled_on {
        Some(day) => Some(day.on_or_after(next_year)),
        None if is_billed_monthly(customer, payment)? => payment.monthly_due(next_year),
        None => payment.due_dates(next_year).first().copied(),
    })
}
