//! Ways to heat a home, side by side.

use crate::{
    chart::{Plot, Point, Series},
    report::{
        blocks::{Block, Row, Table},
        reporter::{Reporter, rounded, with_remarks},
    },
    views::view::{Asked, Audience, View},
};
use varmepris::{Decimal, HeatingOption, OptionKind, Switch, internal::Remark};
use varmepris_words::{Phrase, Show, join, lowered, messages as m, say};

/// One of the yearly costs that an option's total is made of.
struct YearlyCost {
    label: &'static Phrase,
    of: fn(&HeatingOption) -> Decimal,
}

static YEARLY_COSTS: [YearlyCost; 5] = [
    YearlyCost { label: &m::COST_ENERGY, of: |option| option.per_year.energy.decimal() },
    YearlyCost { label: &m::COST_UPKEEP, of: |option| option.per_year.upkeep.decimal() },
    YearlyCost { label: &m::COST_OUTLAY, of: |option| option.per_year.outlay.decimal() },
    YearlyCost { label: &m::COST_INTEREST, of: |option| option.per_year.interest.decimal() },
    YearlyCost { label: &m::COST_VALUE_LEFT, of: |option| -option.per_year.value_left.decimal() },
];

pub(super) static VIEW: View = View { intro, ..View::new(&m::SECTION_SWITCH, Audience::Newcomers) };

fn intro(asked: &Asked<'_>) -> String {
    if asked.has_result { String::new() } else { say!(asked.lang, SWITCH_INTRO) }
}

pub(super) fn blocks(reporter: &Reporter<'_>, switch: &Switch, remarks: &[Remark]) -> Vec<Block> {
    let lang = reporter.lang;
    let options = &switch.options;
    let payback = match switch.payback_years {
        None => say!(lang, PAYBACK_NEVER),
        Some(years) if years.is_zero() => say!(lang, PAYBACK_AT_ONCE),
        Some(years) => say!(lang, PAYBACK_AFTER, years),
    };
    let mut blocks = Vec::from_iter(cheapest(reporter, options));
    blocks.extend([
        Block::Table(side_by_side(reporter, options)),
        Block::Folded(explanations(reporter, options)),
        Block::Text(payback),
        Block::Chart(running_totals(reporter, options).draw(lang)),
        Block::Folded(every_fifth_year(reporter, options)),
    ]);
    with_remarks(blocks, remarks)
}

/// Returns a headline with the cheapest option and the runner-up, if there are at least two.
fn cheapest(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Option<Block> {
    let cheapest_except = |excluded: Option<OptionKind>| {
        let candidates = options.iter().filter(|option| Some(option.kind) != excluded);
        candidates.min_by_key(|option| option.costs.total)
    };
    let first = cheapest_except(None)?;
    let second = cheapest_except(Some(first.kind))?;
    let first_cost = reporter.rough().money(first.per_year.total);
    let second_cost = reporter.rough().money(second.per_year.total);
    let detail = say!(reporter.lang, CHEAPEST_BY, first_cost, lowered(&second.label), second_cost);
    Some(reporter.headline(&m::CHEAPEST, first.label.clone(), &detail))
}

/// Returns a row with a round amount for each option.
fn row_of_options(
    reporter: &Reporter<'_>,
    label: &dyn Show,
    options: &[HeatingOption],
    amount: &dyn Fn(&HeatingOption) -> Decimal,
) -> Row {
    let cells = options.iter().map(|option| join!(reporter.lang, rounded(amount(option))));
    Row::with_cells(join!(reporter.lang, label), cells.collect())
}

/// Returns the headings of a table that has a column for each option.
fn head(reporter: &Reporter<'_>, label_heading: &Phrase, options: &[HeatingOption]) -> Vec<String> {
    let mut head = vec![join!(reporter.lang, label_heading)];
    head.extend(options.iter().map(|option| option.label.clone()));
    head
}

/// Returns a table of the options' costs. A cost that is zero for all of them is left out.
fn side_by_side(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let mut rows = Vec::new();
    for cost in &YEARLY_COSTS {
        if options.iter().any(|option| !(cost.of)(option).is_zero()) {
            rows.push(row_of_options(reporter, cost.label, options, &cost.of));
        }
    }
    let each_year = |option: &HeatingOption| option.per_year.total.decimal();
    let all_years = |option: &HeatingOption| option.costs.total.decimal();
    rows.push(row_of_options(reporter, &m::COST_YEAR, options, &each_year).total());
    rows.push(row_of_options(reporter, &m::COST_ALL, options, &all_years));
    let caption = say!(reporter.lang, OPTIONS_TABLE, reporter.about.currency_symbol());
    Table { caption, head: head(reporter, &m::LINE, options), rows }
}

/// Returns a table of what each option's yearly cost is based on.
fn explanations(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let lang = reporter.lang;
    let row = |option: &HeatingOption| {
        let each_year = rounded(option.per_year.total.decimal());
        reporter.row(&option.label, &each_year).detail(&option.explanation)
    };
    let head = vec![say!(lang, HEATING), say!(lang, COST_YEAR)];
    Table { caption: say!(lang, WHAT_GOES_IN), head, rows: options.iter().map(row).collect() }
}

/// Returns a chart with a line for each option, which shows what has been paid after each year.
fn running_totals(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Plot {
    Plot {
        title: say!(reporter.lang, RUNNING_TOTALS, reporter.about.currency_symbol()),
        x_title: say!(reporter.lang, YEARS_FROM_NOW),
        series: options.iter().map(series).collect(),
        starts_at_zero: true,
        band: None,
        marker: None,
    }
}

fn series(option: &HeatingOption) -> Series {
    let class = match option.kind {
        OptionKind::DistrictHeating => "first",
        OptionKind::HeatPump => "second",
        _ => "third",
    };
    let mut points = Vec::new();
    for (year, paid) in (0_i32..).zip(&option.running_totals) {
        points.push(Point { x: Decimal::from(year), y: paid.decimal() });
    }
    Series { class, name: option.label.clone(), points }
}

/// Returns the chart's figures as a table.
fn every_fifth_year(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let years = options.first().map_or(0, |first| first.running_totals.len());
    let mut rows = Vec::new();
    for year in (0..years).step_by(5) {
        let paid = |option: &HeatingOption| {
            option.running_totals.get(year).copied().unwrap_or_default().decimal()
        };
        rows.push(row_of_options(reporter, &year, options, &paid));
    }
    let head = head(reporter, &m::YEAR, options);
    Table { caption: say!(reporter.lang, CURVE_FIGURES), head, rows }
}
