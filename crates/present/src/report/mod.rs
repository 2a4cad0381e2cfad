//! Results as headlines, tables and notes. The page and the command draw the same blocks.

mod comparison;
mod forecast;
mod history;
mod insights;
mod lists;
mod sections;
mod statement;
mod switch;

pub use comparison::comparison;
pub(crate) use lists::answer;
pub use lists::{answers, period_warning, price_list, provenance};

use crate::chart::{self, Bar, LineChart};
use serde::{Deserialize, Serialize};
use varmepris::{About, Decimal, Lang, Money};
use varmepris_words::{Show, join, messages as m, say};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Block {
    Headline(Headline),
    Warning(String),
    Text(String),
    Table(Table),
    /// A table that the page keeps folded under its caption.
    Folded(Table),
    /// Only the page draws it. Its figures follow in a table.
    Chart(LineChart),
    Notes(Vec<String>),
}

/// The answer, and a line under it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Headline {
    pub label: String,
    pub figure: String,
    pub detail: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    /// The heading of the labels, then of each column of figures.
    pub head: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub label: String,
    /// Small print under the label.
    pub details: Vec<String>,
    /// None for a heading over the rows that follow.
    pub cells: Vec<String>,
    pub is_total: bool,
    /// The reader's own among its like.
    pub is_marked: bool,
    /// A picture of the figure, under the label. Only the page draws it.
    pub bar: Option<Bar>,
}

impl Row {
    fn new(label: String, cell: String) -> Self {
        Self { label, cells: vec![cell], ..Self::default() }
    }

    fn detail(mut self, detail: &str) -> Self {
        self.details.extend((!detail.is_empty()).then(|| detail.to_owned()));
        self
    }

    fn total(self) -> Self {
        Self { is_total: true, ..self }
    }
}

/// Words a tariff's results.
#[derive(Clone, Copy)]
pub struct Reporter<'a> {
    pub about: &'a About,
    pub lang: Lang,
    /// The result rests on a guess, so its sentences give round amounts.
    is_rough: bool,
}

impl<'a> Reporter<'a> {
    pub fn new(about: &'a About, lang: Lang) -> Self {
        Self { about, lang, is_rough: false }
    }

    pub fn rough_if(self, is_rough: bool) -> Self {
        Self { is_rough, ..self }
    }

    pub fn money(&self, amount: Money) -> String {
        self.in_words(amount.decimal())
    }

    /// Without its sign, for a sentence that says which way it goes.
    fn size(&self, amount: Money) -> String {
        self.in_words(amount.decimal().abs())
    }

    pub(crate) fn figure(&self, amount: Decimal) -> Decimal {
        if self.is_rough { rounded(amount) } else { amount }
    }

    pub(crate) fn in_words(&self, amount: Decimal) -> String {
        let currency = self.about.currency_symbol();
        match self.is_rough {
            true => say!(self.lang, ROUGHLY, rounded(amount), currency),
            false => join!(self.lang, amount, " ", currency),
        }
    }

    /// The heading of a column of amounts.
    fn with_vat(&self) -> String {
        join!(self.lang, self.about.currency_symbol(), " ", m::INCL_VAT)
    }

    fn row(&self, label: &dyn Show, figure: &dyn Show) -> Row {
        Row::new(join!(self.lang, label), join!(self.lang, figure))
    }

    fn table(
        &self,
        caption: &dyn Show,
        [labels, figures]: [&dyn Show; 2],
        rows: Vec<Row>,
    ) -> Block {
        let head = vec![join!(self.lang, labels), join!(self.lang, figures)];
        Block::Table(Table { caption: join!(self.lang, caption), head, rows })
    }

    fn headline(&self, label: &dyn Show, figure: String, detail: &dyn Show) -> Block {
        let (label, detail) = (join!(self.lang, label), join!(self.lang, detail));
        Block::Headline(Headline { label, figure, detail })
    }
}

/// An estimate's amount: in hundreds from 2,000, in tens from 100, and else whole.
fn rounded(amount: Decimal) -> Decimal {
    let cents = chart::hundredths(amount);
    let step = match cents.abs() {
        200_000.. => 100,
        10_000.. => 10,
        _ => 1,
    };
    let steps = (cents.abs() + step * 50) / (step * 100) * cents.signum();
    Decimal::try_from_i128_with_scale(steps * step, 0).unwrap_or(amount)
}

/// Gives each row a bar for its amount.
fn with_bars(rows: Vec<(Row, Money)>) -> Vec<Row> {
    let amounts: Vec<Money> = rows.iter().map(|(_, amount)| *amount).collect();
    let bars = chart::bars(&amounts);
    rows.into_iter().zip(bars).map(|((row, _), bar)| Row { bar: Some(bar), ..row }).collect()
}

/// The difference with its sign, and in percent of what was.
pub fn change(before: Decimal, after: Decimal, lang: Lang) -> String {
    let Some(difference) = after.checked_sub(before) else { return String::new() };
    let plus = if difference > Decimal::ZERO { "+" } else { "" };
    let share =
        difference.checked_div(before).filter(|_| before > Decimal::ZERO && !difference.is_zero());
    let percent = share.and_then(|share| share.checked_mul(Decimal::ONE_HUNDRED));
    let percent = percent.map(|mut percent| {
        percent.rescale(1);
        join!(lang, " (", plus, percent, " %)")
    });
    join!(lang, plus, difference, percent.unwrap_or_default())
}

fn cell(figure: Option<impl Show>, lang: Lang) -> String {
    figure.map(|figure| join!(lang, figure)).unwrap_or_default()
}
