//! Words amounts, and builds the blocks that most reports have.

use crate::{
    chart,
    report::blocks::{Block, Headline, Row, Table},
};
use varmepris::{
    About, Decimal, Lang, Money,
    internal::{Remark, Weight},
};
use varmepris_words::{Show, join, messages as m, say};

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
    pub(crate) fn size(&self, amount: Money) -> String {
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
    pub(crate) fn with_vat(&self) -> String {
        join!(self.lang, self.about.currency_symbol(), " ", m::INCL_VAT)
    }

    pub(crate) fn row(&self, label: &dyn Show, figure: &dyn Show) -> Row {
        Row::new(join!(self.lang, label), join!(self.lang, figure))
    }

    pub(crate) fn table(
        &self,
        caption: &dyn Show,
        [labels, figures]: [&dyn Show; 2],
        rows: Vec<Row>,
    ) -> Block {
        let head = vec![join!(self.lang, labels), join!(self.lang, figures)];
        Block::Table(Table { caption: join!(self.lang, caption), head, rows })
    }

    pub(crate) fn headline(&self, label: &dyn Show, figure: String, detail: &dyn Show) -> Block {
        let (label, detail) = (join!(self.lang, label), join!(self.lang, detail));
        Block::Headline(Headline { label, figure, detail })
    }
}

/// An estimate's amount: in hundreds from 2,000, in tens from 100, and else whole.
pub(crate) fn rounded(amount: Decimal) -> Decimal {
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
pub(crate) fn with_bars(rows: Vec<(Row, Money)>) -> Vec<Row> {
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

pub(crate) fn cell(figure: Option<impl Show>, lang: Lang) -> String {
    figure.map(|figure| join!(lang, figure)).unwrap_or_default()
}

/// Puts the warnings under the headline, or first if there is none, and the notes last.
pub(crate) fn with_remarks(mut blocks: Vec<Block>, remarks: &[Remark]) -> Vec<Block> {
    let mut index = usize::from(matches!(blocks.first(), Some(Block::Headline(_))));
    let mut notes = Vec::new();
    for remark in remarks {
        match remark.weight {
            Weight::Note => notes.push(remark.text.clone()),
            Weight::Warning => {
                blocks.insert(index, Block::Warning(remark.text.clone()));
                index += 1;
            }
        }
    }
    blocks.push(Block::Notes(notes));
    blocks
}
