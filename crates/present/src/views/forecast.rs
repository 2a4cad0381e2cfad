//! Whether the instalments will cover the year.

use crate::report::{
    blocks::{Block, Row},
    reporter::{Reporter, cell, rounded, with_bars, with_remarks},
};
use crate::views::view::{Audience, View};
use varmepris::{Decimal, Forecast, ForecastOutcome, Money, internal::Remark};
use varmepris_words::{Phrase, join, list, messages as m, say};

/// A balance of up to this part of the bill is no reason to change the instalments.
const ABOUT_EVEN: i128 = 50;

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
    let (lang, words) = (reporter.lang, reporter.rough_if(true));
    let year =
        say!(lang, FORECAST_FOR, say!(lang, PERIOD, forecast.period_start, forecast.period_end));
    let Some([low, high]) = &forecast.range else {
        return vec![reporter.headline(&year, say!(lang, FORECAST_UNKNOWN), &"")];
    };
    let cents = |amount: Money| amount.decimal().mantissa().abs();
    let uneven = forecast.balance.filter(|sum| cents(*sum) * ABOUT_EVEN > cents(forecast.total));
    let (label, figure) = match uneven {
        Some(balance) if balance < Money::ZERO => (&m::FORECAST_BACK, words.size(balance)),
        Some(balance) => (&m::FORECAST_OWED, words.size(balance)),
        None if forecast.balance.is_some() => (&m::FORECAST_EVEN, say!(lang, FORECAST_FITS)),
        None => (&m::FORECAST_COST, words.money(forecast.total)),
    };
    let [least, most] = ends(reporter, low, high);
    let mut blocks = vec![reporter.headline(label, figure, &say!(lang, BETWEEN, least, most))];
    if uneven.is_some() {
        blocks.extend(new_instalments(&words, forecast));
    }
    blocks.push(reporter.table(
        &year,
        [&m::FORECAST_TABLE, &reporter.with_vat()],
        outcomes(reporter, forecast, low, high),
    ));
    blocks.push(Block::Text(forecast.calculation.clone()));
    blocks
}

/// The smaller amount first. Where one is owed and the other comes back, they say so.
fn ends(reporter: &Reporter<'_>, low: &ForecastOutcome, high: &ForecastOutcome) -> [String; 2] {
    let ends = match low.balance.zip(high.balance) {
        Some((low, high)) if high < Money::ZERO => [high, low],
        Some((low, high)) if low < Money::ZERO => {
            return [low, high].map(|end| settlement(reporter, end));
        }
        Some(owed) => owed.into(),
        None => [low.total, high.total],
    };
    ends.map(|end| {
        join!(reporter.lang, rounded(end.decimal().abs()), " ", reporter.about.currency_symbol())
    })
}

fn settlement(reporter: &Reporter<'_>, balance: Money) -> String {
    let phrase = if balance < Money::ZERO { &m::TO_GET_BACK } else { &m::TO_PAY };
    phrase.fill(
        reporter.lang,
        &[&rounded(balance.decimal().abs()), &reporter.about.currency_symbol()],
    )
}

fn new_instalments(reporter: &Reporter<'_>, forecast: &Forecast) -> Vec<Block> {
    let lang = reporter.lang;
    let advice = match (forecast.instalments_left, forecast.change_per_instalment) {
        (Some(0), _) => say!(lang, NONE_LEFT),
        (Some(left), Some(change)) => {
            let [last, each] = match change < Money::ZERO {
                true => [&m::LOWER_LAST, &m::LOWER_EACH],
                false => [&m::RAISE_LAST, &m::RAISE_EACH],
            };
            if left == 1 { last } else { each }.fill(lang, &[&left, &reporter.size(change)])
        }
        _ => return Vec::new(),
    };
    let (mut blocks, mut rows) = (vec![Block::Text(advice)], Vec::new());
    for instalment in &forecast.instalments {
        let due = cell(instalment.due, lang);
        let mut kroner = instalment.amount.decimal();
        kroner.rescale(0);
        rows.push(reporter.row(&due, &kroner));
    }
    if !rows.is_empty() {
        blocks.push(reporter.table(
            &m::EVEN_INSTALMENTS,
            [&m::LAST_DAY_TO_PAY, &reporter.with_vat()],
            rows,
        ));
    }
    blocks
}

fn outcomes(
    reporter: &Reporter<'_>,
    forecast: &Forecast,
    low: &ForecastOutcome,
    high: &ForecastOutcome,
) -> Vec<Row> {
    let row = |label: &Phrase, mut heat: Decimal, total: Money, balance: Option<Money>| {
        heat.rescale(1);
        let details = [
            Some(join!(reporter.lang, heat, " MWh")),
            balance.map(|sum| settlement(reporter, sum)),
        ];
        let detail = list(reporter.lang, details.iter().flatten(), ", ");
        (reporter.row(label, &rounded(total.decimal())).detail(&detail), total)
    };
    let mut rows = vec![
        row(&m::FORECAST_LOW, low.heat_mwh, low.total, low.balance),
        row(&m::FORECAST_MIDDLE, forecast.heat_mwh, forecast.total, forecast.balance),
        row(&m::FORECAST_HIGH, high.heat_mwh, high.total, high.balance),
    ];
    rows[1].0.is_marked = true;
    rows.extend(
        forecast.planned.map(|sum| (reporter.row(&m::Q_PLANNED, &sum.decimal().normalize()), sum)),
    );
    with_bars(rows)
}
