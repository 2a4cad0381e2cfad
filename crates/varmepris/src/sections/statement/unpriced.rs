//! Makes a statement of the customer's own lines, for days that the tariff has no prices for.

use crate::{
    model::{
        dated::Days,
        remark::{self, Remark, RemarkKind, Subject, Weight},
    },
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::{
        common::{bill::Bill, quantities::Quantities},
        statement::{
            check::StatementCheck,
            copied::{beside, extra, figures::Figures},
            questions::{PAID, STATED_TOTAL, lines_are_without_vat},
            settle::Statement,
        },
    },
};
use varmepris_words::say;

/// Returns `None` if no line has been copied. `gap` is the first run of days without prices.
pub(super) fn own_statement(
    figures: Figures<'_>,
    billed: Days,
    gap: Days,
) -> Result<Option<Statement>, PricingError> {
    let answers = &figures.customer.answers;
    let about = &figures.customer.tariff().about;
    let copied = beside::check(figures, &[], 0)?;
    if copied.lines.is_empty() {
        return Ok(None);
    }
    let total = copied.total;
    let prices_include_vat = !lines_are_without_vat(answers);
    let mut sum = Money::ZERO;
    for line in &copied.lines {
        sum = sum.plus(line.stated)?;
    }
    let net =
        if prices_include_vat { Money::round(sum.exact().over(about.vat_factor())?)? } else { sum };
    let remarks = vec![Remark {
        kind: RemarkKind::DaysWithoutPrices,
        weight: Weight::Warning,
        subject: Subject::Days(gap.first, gap.last),
        text: say!(answers.lang, NOTE_ONLY_ARITHMETIC, gap),
    }];
    let amount =
        |question| answers.given(question).map(|sum| Money::round(Exact::of(sum))).transpose();
    let paid = amount(&PAID)?;
    let bill = Bill {
        total,
        net,
        vat: total.minus(net)?,
        per_month: None,
        currency: about.currency.clone(),
        prices_include_vat,
        lines: copied.lines.iter().map(extra::as_line).collect(),
        not_included: Vec::new(),
        estimate: None,
        notes: remark::notes(&remarks),
        warnings: remark::warnings(&remarks),
        remarks,
    };
    Ok(Some(Statement {
        period_start: billed.first,
        period_end: billed.last,
        bill,
        vat_rates: Vec::new(),
        paid: paid.unwrap_or_default(),
        paid_is_given: paid.is_some(),
        balance: total.minus(paid.unwrap_or_default())?,
        settled_on: None,
        check: amount(&STATED_TOTAL)?
            .map(|stated| StatementCheck::new(stated, total))
            .transpose()?,
        copied: Some(copied),
        has_prices: false,
        quantities: Quantities::default(),
    }))
}
