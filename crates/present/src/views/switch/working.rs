//! The tables that show what each way of heating costs, and why.

use crate::report::{
    blocks::{Row, Table},
    reporter::{Reporter, rounded},
};
use varmepris::{Decimal, HeatingOption};
use varmepris_words::{Phrase, Show, join, messages as m, say};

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

/// Returns a table of the options' costs. A cost that is zero for all of them is left out.
pub(super) fn side_by_side(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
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
    let mut head = vec![say!(reporter.lang, LINE)];
    head.extend(options.iter().map(|option| option.label.clone()));
    Table { caption, head, rows }
}

/// Returns a table of what each option's yearly cost is based on.
pub(super) fn explanations(reporter: &Reporter<'_>, options: &[HeatingOption]) -> Table {
    let lang = reporter.lang;
    let row = |option: &HeatingOption| {
        let each_year = rounded(option.per_year.total.decimal());
        reporter.row(&option.label, &each_year).detail(&option.explanation)
    };
    let head = vec![say!(lang, HEATING), say!(lang, COST_YEAR)];
    Table { caption: say!(lang, WHAT_GOES_IN), head, rows: options.iter().map(row).collect() }
}
