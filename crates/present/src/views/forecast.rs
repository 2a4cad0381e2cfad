//! Whether the instalments will cover the year.

use crate::{
    report::{
        blocks::{Block, Row},
        reporter::{Reporter, add_bars, cell, rounded, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{
    Decimal, Forecast, ForecastOutcome, Money,
    internal::{HeatUnit, Remark},
};
use varmepris_words::{Phrase, join, messages as m, say};

/// A balance of up to this percentage of the bill is no reason to change the instalments.
const ABOUT_EVEN_PERCENT: i128 = 2;

pub(super) static VIEW: View = View {
    more_fields: &m::FOLD_READINGS,
    is_verdict: true,
    spans_periods: true,
    ..View::new(&m::SECTION_FORECAST, Audience::Customers)
};

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    forecast: &Forecast,
    remarks: &[Remark],
) -> Vec<Block> {
    with_remarks(body(reporter, forecast), remarks)
}

fn body(reporter: &Reporter<'_>, forecast: &Forecast) -> Vec<Block> {
    let lang = reporter.lang;
    let period = say!(lang, PERIOD, forecast.period_start, forecast.period_end);
    let title = say!(lang, FORECAST_FOR, period);
    let Some([low, high]) = &forecast.range else {
        return vec![reporter.headline(&title, say!(lang, FORECAST_UNKNOWN), &"")];
    };
    // A forecast is always a guess, so its sentences give round amounts.
    let reporter = &reporter.rough();
    let mut blocks = vec![headline(reporter, forecast, &likely_range(reporter, low, high))];
    if notable_balance(forecast).is_some() {
        blocks.extend(new_instalments(reporter, forecast));
    }
    let rows = outcome_rows(reporter, forecast, low, high);
    blocks.push(reporter.table(&title, &m::FORECAST_TABLE, &reporter.incl_vat_heading(), rows));
    blocks.push(Block::Text(forecast.calculation.clone()));
    blocks
}

/// Returns the balance if it is large enough to change the instalments for.
fn notable_balance(forecast: &Forecast) -> Option<Money> {
    let hundredths = |amount: Money| amount.decimal().mantissa().abs();
    let balance = forecast.balance?;
    let is_notable = hundredths(balance) * 100 > hundredths(forecast.total) * ABOUT_EVEN_PERCENT;
    is_notable.then_some(balance)
}

/// Gives the balance, or the year's cost if the visitor has not said what they pay on account.
fn headline(reporter: &Reporter<'_>, forecast: &Forecast, range: &str) -> Block {
    if let Some(balance) = notable_balance(forecast) {
        let label = if balance < Money::ZERO { &m::FORECAST_BACK } else { &m::FORECAST_OWED };
        reporter.headline(label, reporter.unsigned_money(balance), &range)
    } else if forecast.balance.is_some() {
        reporter.headline(&m::FORECAST_EVEN, say!(reporter.lang, FORECAST_FITS), &range)
    } else {
        reporter.headline(&m::FORECAST_COST, reporter.money(forecast.total), &range)
    }
}

/// Says what the headline's figure will probably lie between, with the smaller amount first.
fn likely_range(reporter: &Reporter<'_>, low: &ForecastOutcome, high: &ForecastOutcome) -> String {
    let lang = reporter.lang;
    let round = |amount: Money| {
        join!(lang, rounded(amount.decimal().abs()), " ", reporter.about.currency_symbol())
    };
    let between = |first: String, second: String| say!(lang, BETWEEN, first, second);
    match low.balance.zip(high.balance) {
        None => between(round(low.total), round(high.total)),
        // Money comes back either way, and the least comes back in the dearest year.
        Some((low, high)) if high < Money::ZERO => between(round(high), round(low)),
        // It could go either way, so each end says which way it goes.
        Some((low, high)) if low < Money::ZERO => {
            between(settlement(reporter, low), settlement(reporter, high))
        }
        Some((low, high)) => between(round(low), round(high)),
    }
}

/// Writes a balance as a round amount to pay or to get back.
fn settlement(reporter: &Reporter<'_>, balance: Money) -> String {
    let phrase = if balance < Money::ZERO { &m::TO_GET_BACK } else { &m::TO_PAY };
    let amount = rounded(balance.decimal().abs());
    phrase.fill(reporter.lang, &[&amount, &reporter.about.currency_symbol()])
}

/// Advises how to change the remaining instalments, and lists what they would then be.
fn new_instalments(reporter: &Reporter<'_>, forecast: &Forecast) -> Vec<Block> {
    let lang = reporter.lang;
    let advice = match (forecast.instalments_left, forecast.change_per_instalment) {
        (Some(0), _) => say!(lang, NONE_LEFT),
        (Some(left), Some(change)) => {
            let is_lower = change < Money::ZERO;
            let phrase = match left {
                1 if is_lower => &m::LOWER_LAST,
                1 => &m::RAISE_LAST,
                _ if is_lower => &m::LOWER_EACH,
                _ => &m::RAISE_EACH,
            };
            phrase.fill(lang, &[&left, &reporter.unsigned_money(change)])
        }
        _ => return Vec::new(),
    };
    let mut rows = Vec::new();
    for instalment in &forecast.instalments {
        let mut whole_amount = instalment.amount.decimal();
        whole_amount.rescale(0);
        rows.push(reporter.row(&cell(instalment.due, lang), &whole_amount));
    }
    let mut blocks = vec![Block::Text(advice)];
    if !rows.is_empty() {
        let heading = reporter.incl_vat_heading();
        blocks.push(reporter.table(&m::EVEN_INSTALMENTS, &m::LAST_DAY_TO_PAY, &heading, rows));
    }
    blocks
}

/// Returns a row with a bar for the low, the expected and the high outcome, and one for the planned
/// instalments if they are known.
fn outcome_rows(
    reporter: &Reporter<'_>,
    forecast: &Forecast,
    low: &ForecastOutcome,
    high: &ForecastOutcome,
) -> Vec<Row> {
    let lang = reporter.lang;
    let row = |label: &Phrase, mut heat_mwh: Decimal, total: Money, balance: Option<Money>| {
        heat_mwh.rescale(1);
        let mut detail = join!(lang, heat_mwh, " ", HeatUnit::Mwh.symbol());
        if let Some(balance) = balance {
            detail = join!(lang, detail, ", ", settlement(reporter, balance));
        }
        reporter.row(label, &rounded(total.decimal())).detail(&detail)
    };
    let expected = row(&m::FORECAST_MIDDLE, forecast.heat_mwh, forecast.total, forecast.balance);
    let mut rows = vec![
        row(&m::FORECAST_LOW, low.heat_mwh, low.total, low.balance),
        Row { is_marked: true, ..expected },
        row(&m::FORECAST_HIGH, high.heat_mwh, high.total, high.balance),
    ];
    let mut amounts = vec![low.total, forecast.total, high.total];
    if let Some(planned) = forecast.planned {
        rows.push(reporter.row(&m::Q_PLANNED, &planned.decimal().normalize()));
        amounts.push(planned);
    }
    add_bars(&mut rows, &amounts);
    rows
}
