//! Whether the instalments will cover the year.

use crate::{
    field::Field,
    report::{
        blocks::{Block, Row},
        pictures::on_account_bar,
        reporter::{Reporter, add_bars, cell, rounded},
        verdict::{LeftOut, add_caveat, has_left_out, is_within_reach, with_caveats},
    },
    views::view::{Asked, Audience, Examples, View, put_first},
};
use varmepris::{
    Decimal, Forecast, ForecastOutcome, Group, Money, Outlook,
    internal::{HeatUnit, Remark, Role, SectionResult},
};
use varmepris_words::{Phrase, join, messages as m, say};

pub(super) static VIEW: View = View {
    teaser: Some(&m::TEASER_FORECAST),
    more_fields: &m::FOLD_READINGS,
    arrange,
    examples: Examples::UnlessTheyTurn(is_same_verdict),
    spans_periods: true,
    ..View::new(&m::SECTION_FORECAST, Audience::Customers)
};

/// The start of the heating year comes first, since the use is counted from it.
fn arrange(fields: &mut Vec<Field>, _: &Asked<'_>) {
    put_first(fields, &|field| field.role == Role::HeatingYearMonth && field.group == Group::Main);
}

fn is_same_verdict(one: &SectionResult, other: &SectionResult) -> bool {
    matches!((one, other), (SectionResult::Forecast(one), SectionResult::Forecast(other))
        if one.outlook == other.outlook)
}

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    forecast: &Forecast,
    remarks: &[Remark],
) -> Vec<Block> {
    let is_close = margin(forecast).is_none_or(|margin| is_within_reach(margin, forecast.total));
    let could_turn = is_close && has_left_out(remarks);
    let left_out = LeftOut::turning_if(could_turn && forecast.outlook.is_some());
    with_caveats(body(reporter, forecast, could_turn), remarks, left_out, reporter.lang)
}

/// Returns the likely balance that is nearest to zero, if they are all on one side of it.
fn margin(forecast: &Forecast) -> Option<Money> {
    let [low, high] = forecast.range.as_ref()?;
    match forecast.outlook? {
        Outlook::Owes => low.balance,
        Outlook::GetsBack => high.balance,
        _ => None,
    }
}

fn body(reporter: &Reporter<'_>, forecast: &Forecast, could_turn: bool) -> Vec<Block> {
    let lang = reporter.lang;
    let period = say!(lang, PERIOD, forecast.period_start, forecast.period_end);
    let title = say!(lang, FORECAST_FOR, period);
    let Some([low, high]) = &forecast.range else {
        return vec![reporter.headline(&title, say!(lang, FORECAST_UNKNOWN), &""), Block::Working];
    };
    // A forecast is always a guess, so its sentences give round amounts.
    let reporter = &reporter.rough();
    if forecast.outlook == Some(Outlook::Depends) {
        let detail = say!(lang, FORECAST_IF_WHOLE, period, reporter.money(forecast.total));
        return vec![reporter.headline(&"", say!(lang, FORECAST_DEPENDS), &detail), Block::Working];
    }
    let mut blocks =
        vec![headline(reporter, forecast, &likely_range(reporter, forecast, low, high))];
    let picture = forecast.planned.and_then(|planned| {
        on_account_bar(reporter, planned, forecast.total, &m::FORECAST_EXPECTED)
    });
    let has_picture = picture.is_some();
    blocks.extend(picture.map(Block::Split));
    if let Some(margin) = margin(forecast) {
        if could_turn {
            add_caveat(&mut blocks, say!(lang, LEFT_OUT_TURNS, reporter.unsigned_money(margin)));
        }
        // Paying less is poor advice while an unknown part of the bill could use up the refund.
        if margin > Money::ZERO || !could_turn {
            blocks.extend(new_instalments(reporter, forecast));
        }
    }
    let rows = outcome_rows(reporter, forecast, low, high);
    let outcomes = reporter.table(&title, &m::FORECAST_TABLE, &reporter.incl_vat_heading(), rows);
    blocks.extend(if has_picture {
        [Block::Working, outcomes]
    } else {
        [outcomes, Block::Working]
    });
    blocks.push(Block::Text(forecast.calculation.clone()));
    blocks
}

/// Gives the balance, or the year's cost if the visitor has not said what they pay on account.
fn headline(reporter: &Reporter<'_>, forecast: &Forecast, range: &str) -> Block {
    let balance = reporter.unsigned_money(forecast.balance.unwrap_or_default());
    let (label, figure) = match forecast.outlook {
        None => (&m::FORECAST_COST, reporter.money(forecast.total)),
        Some(Outlook::Owes) => (&m::FORECAST_OWED, balance),
        Some(Outlook::GetsBack) => (&m::FORECAST_BACK, balance),
        Some(_) => (&m::FORECAST_PLANNED, say!(reporter.lang, FORECAST_FITS)),
    };
    reporter.headline(label, figure, &range)
}

/// Says what the headline's figure will probably lie between, with the smaller amount first.
fn likely_range(
    reporter: &Reporter<'_>,
    forecast: &Forecast,
    low: &ForecastOutcome,
    high: &ForecastOutcome,
) -> String {
    let lang = reporter.lang;
    let round = |amount: Money| {
        join!(lang, rounded(amount.decimal().abs()), " ", reporter.about.currency_symbol())
    };
    let between = |first: String, second: String| say!(lang, BETWEEN, first, second);
    match low.balance.zip(high.balance) {
        // Nothing of the year is left, so there is one figure, which the headline may have given.
        _ if rounded(low.total.decimal()) == rounded(high.total.decimal()) => {
            match (forecast.outlook, forecast.balance) {
                (Some(Outlook::AboutEven), Some(balance)) => settlement(reporter, balance),
                _ => String::new(),
            }
        }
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
    let mut rows = vec![Row { is_marked: true, ..expected }];
    let mut amounts = vec![forecast.total];
    if rounded(low.total.decimal()) != rounded(high.total.decimal()) {
        rows.insert(0, row(&m::FORECAST_LOW, low.heat_mwh, low.total, low.balance));
        rows.push(row(&m::FORECAST_HIGH, high.heat_mwh, high.total, high.balance));
        amounts = vec![low.total, forecast.total, high.total];
    }
    if let Some(planned) = forecast.planned {
        rows.push(reporter.row(&m::FORECAST_PLANNED, &planned.decimal().normalize()));
        amounts.push(planned);
    }
    add_bars(&mut rows, &amounts);
    rows
}
