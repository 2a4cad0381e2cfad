//! Ways to heat a home, side by side.

use crate::chart::{Plot, Series};
use crate::report::{
    blocks::{Block, Row, Table},
    reporter::{Reporter, rounded, with_remarks},
};
use crate::views::view::{Audience, View};
use varmepris::{Decimal, HeatingOption, Money, OptionKind, Switch, internal::Remark};
use varmepris_words::{Phrase, Show, join, lowered, messages as m, say};

type Amount = fn(&HeatingOption) -> Decimal;

/// Each is left out where it is nothing for every option.
static PARTS: [(&Phrase, Amount); 5] = [
    (&m::COST_ENERGY, |option| option.per_year.energy.decimal()),
    (&m::COST_UPKEEP, |option| option.per_year.upkeep.decimal()),
    (&m::COST_OUTLAY, |option| option.per_year.outlay.decimal()),
    (&m::COST_INTEREST, |option| option.per_year.interest.decimal()),
    (&m::COST_VALUE_LEFT, |option| -option.per_year.value_left.decimal()),
];

pub(super) static VIEW: View = View {
    intro: |asked| if asked.has_result { String::new() } else { say!(asked.lang, SWITCH_INTRO) },
    ..View::new(&m::SECTION_SWITCH, Audience::Newcomers)
};

pub(super) fn blocks(reporter: &Reporter<'_>, switch: &Switch, remarks: &[Remark]) -> Vec<Block> {
    with_remarks(body(reporter, switch), remarks)
}

fn body(reporter: &Reporter<'_>, switch: &Switch) -> Vec<Block> {
    let (lang, options) = (reporter.lang, &switch.options[..]);
    let payback = match switch.payback_years {
        None => say!(lang, PAYBACK_NEVER),
        Some(years) if years.is_zero() => say!(lang, PAYBACK_AT_ONCE),
        Some(years) => say!(lang, PAYBACK_AFTER, years),
    };
    let inputs = options.iter().map(|option| {
        reporter
            .row(&option.label, &rounded(option.per_year.total.decimal()))
            .detail(&option.explanation)
    });
    let head = vec![say!(lang, HEATING), say!(lang, COST_YEAR)];
    let mut blocks = Vec::from_iter(cheapest(reporter, options));
    blocks.extend([
        Block::Table(side_by_side(reporter, options)),
        Block::Folded(Table { caption: say!(lang, WHAT_GOES_IN), head, rows: inputs.collect() }),
        Block::Text(payback),
        Block::Chart(running_totals(reporter, options).draw(lang)),
        Block::Folded(every_fifth_year(reporter, options)),
    ]);
    blocks
}

fn cheapest(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Option<Block> {
    let (lang, words) = (reporter.lang, reporter.rough_if(true));
    let least = |but: Option<OptionKind>| {
        options.iter().filter(|one| Some(one.kind) != but).min_by_key(|one| one.costs.total)
    };
    let (first, second) = least(None).and_then(|first| Some((first, least(Some(first.kind))?)))?;
    let [cost, next] = [first, second].map(|option| words.money(option.per_year.total));
    let detail = say!(lang, CHEAPEST_BY, cost, lowered(&second.label), next);
    Some(reporter.headline(&m::CHEAPEST, first.label.clone(), &detail))
}

fn across(
    reporter: &Reporter<'_>,
    label: &dyn Show,
    options: &[HeatingOption],
    of: &dyn Fn(&HeatingOption) -> Decimal,
) -> Row {
    let cells = options.iter().map(|option| join!(reporter.lang, of(option))).collect();
    Row { label: join!(reporter.lang, label), cells, ..Row::default() }
}

fn head(reporter: &Reporter<'_>, first: &Phrase, options: &[HeatingOption]) -> Vec<String> {
    [join!(reporter.lang, first)]
        .into_iter()
        .chain(options.iter().map(|one| one.label.clone()))
        .collect()
}

fn side_by_side(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let mut rows = Vec::new();
    for (label, part) in
        PARTS.iter().filter(|(_, part)| options.iter().any(|one| !part(one).is_zero()))
    {
        rows.push(across(reporter, label, options, &|option| rounded(part(option))));
    }
    rows.push(
        across(reporter, &m::COST_YEAR, options, &|one| rounded(one.per_year.total.decimal()))
            .total(),
    );
    rows.push(across(reporter, &m::COST_ALL, options, &|one| rounded(one.costs.total.decimal())));
    let caption = say!(reporter.lang, OPTIONS_TABLE, reporter.about.currency_symbol());
    Table { caption, head: head(reporter, &m::LINE, options), rows }
}

fn running_totals(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Plot {
    let series = |option: &HeatingOption| Series {
        class: match option.kind {
            OptionKind::DistrictHeating => "first",
            OptionKind::HeatPump => "second",
            _ => "third",
        },
        name: option.label.clone(),
        points: (0..)
            .map(Decimal::from)
            .zip(option.running_totals.iter().copied().map(Money::decimal))
            .collect(),
    };
    Plot {
        title: say!(reporter.lang, RUNNING_TOTALS, reporter.about.currency_symbol()),
        across: say!(reporter.lang, YEARS_FROM_NOW),
        series: options.iter().map(series).collect(),
        starts_at_zero: true,
        band: None,
        marker: None,
    }
}

fn every_fifth_year(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let years = options.first().map_or(0, |first| first.running_totals.len());
    let row = |year: usize| {
        let paid =
            |option: &HeatingOption| option.running_totals.get(year).copied().unwrap_or_default();
        across(reporter, &year, options, &|option| rounded(paid(option).decimal()))
    };
    let rows = (0..years).step_by(5).map(row).collect();
    Table {
        caption: say!(reporter.lang, CURVE_FIGURES),
        head: head(reporter, &m::YEAR, options),
        rows,
    }
}
