//! Writes amounts of money, and builds the blocks that most reports have.

use crate::{
    chart::{self, Segment},
    report::blocks::{Block, Headline, NO_FIGURE, Row, Table},
};
use varmepris::{
    About, Decimal, Lang, Money, Tariff,
    internal::{Remark, TariffInternals, Weight},
};
use varmepris_words::{Phrase, Show, join, messages as m, say};

/// Writes results in one tariff's currency and in one language.
#[derive(Clone, Copy)]
pub struct Reporter<'a> {
    pub about: &'a About,
    pub lang: Lang,
    /// Whether the prices are a visitor's own, so that `about` names no utility.
    pub(crate) has_own_prices: bool,
    /// Whether amounts are rounded and called "about", as befits a result that rests on a guess.
    is_rough: bool,
    /// Whether amounts are called "about" but keep their digits, as befits estimated prices.
    is_approximate: bool,
    /// Whether the report is for the page, whose headlines and sentences leave the øre to the bill.
    pub(crate) is_for_page: bool,
}

impl<'a> Reporter<'a> {
    /// Returns a reporter with amounts to the øre.
    pub fn new(about: &'a About, lang: Lang) -> Self {
        Self {
            about,
            lang,
            has_own_prices: false,
            is_rough: false,
            is_approximate: about.estimate,
            is_for_page: false,
        }
    }

    /// Works as [`Self::new`] does, for a tariff that may hold a visitor's own prices.
    pub(crate) fn for_tariff(tariff: &'a Tariff, lang: Lang) -> Self {
        Self { has_own_prices: tariff.is_customers_own(), ..Self::new(tariff.about(), lang) }
    }

    /// Returns the same reporter with amounts in whole kroner.
    pub fn for_page(self) -> Self {
        Self { is_for_page: true, ..self }
    }

    /// Returns the same reporter with round amounts.
    pub(crate) fn rough(self) -> Self {
        Self { is_rough: true, ..self }
    }

    /// Returns the same reporter with exact amounts.
    pub(crate) fn exact(self) -> Self {
        Self { is_rough: false, is_approximate: false, is_for_page: false, ..self }
    }

    /// Returns the same reporter with round amounts if, and only if, the condition holds.
    pub fn rough_if(self, is_rough: bool) -> Self {
        Self { is_rough, ..self }
    }

    /// Returns the same reporter with "about" before its amounts if, and only if, the condition holds.
    pub(crate) fn approximate_if(self, is_approximate: bool) -> Self {
        Self { is_approximate, ..self }
    }

    /// Writes an amount with its currency, for use in a sentence.
    pub fn money(&self, amount: Money) -> String {
        self.in_words(amount.decimal())
    }

    /// Writes an amount without its sign, for a sentence that itself says "more" or "less".
    pub(crate) fn unsigned_money(&self, amount: Money) -> String {
        self.in_words(amount.decimal().abs())
    }

    /// Returns an amount for a table's cell, where the heading gives the currency.
    pub(crate) fn figure(&self, amount: Decimal) -> Decimal {
        if self.is_rough {
            rounded(amount)
        } else if self.is_for_page {
            in_steps_of(amount, 1)
        } else {
            amount
        }
    }

    /// Does the same as [`Self::money`] for an amount that is a plain decimal.
    pub fn in_words(&self, amount: Decimal) -> String {
        let currency = self.about.currency_symbol();
        if self.is_rough || self.is_approximate {
            say!(self.lang, ROUGHLY, self.figure(amount), currency)
        } else {
            join!(self.lang, self.figure(amount), " ", currency)
        }
    }

    /// Returns the heading of a column of amounts that include VAT.
    pub(crate) fn incl_vat_heading(&self) -> String {
        join!(self.lang, self.about.currency_symbol(), " ", m::INCL_VAT)
    }

    pub(crate) fn row(&self, label: &dyn Show, figure: &dyn Show) -> Row {
        Row::new(join!(self.lang, label), join!(self.lang, figure))
    }

    /// Returns a table with a column of labels and one column of figures.
    pub(crate) fn table(
        &self,
        caption: &dyn Show,
        label_heading: &dyn Show,
        figure_heading: &dyn Show,
        rows: Vec<Row>,
    ) -> Block {
        let head = vec![join!(self.lang, label_heading), join!(self.lang, figure_heading)];
        Block::Table(Table { caption: join!(self.lang, caption), head, rows })
    }

    pub(crate) fn headline(&self, label: &dyn Show, figure: String, detail: &dyn Show) -> Block {
        let label = join!(self.lang, label);
        let detail = join!(self.lang, detail);
        Block::Headline(Headline { label, figure, detail, ..Headline::default() })
    }

    /// Returns a headline whose figure is an amount for each month or year, as `per` says.
    pub(crate) fn headline_per(
        &self,
        label: &dyn Show,
        figure: String,
        per: &Phrase,
        detail: String,
    ) -> Block {
        let label = join!(self.lang, label);
        let per = join!(self.lang, per);
        Block::Headline(Headline { label, figure, per, detail, ..Headline::default() })
    }

    pub(crate) fn segment(&self, label: &Phrase, amount: Decimal) -> Segment {
        Segment { label: join!(self.lang, label), amount: self.in_words(amount) }
    }
}

/// Rounds an estimate: to hundreds from 2,000 up, to tens from 100 up, and else to a whole number.
pub(crate) fn rounded(amount: Decimal) -> Decimal {
    let step = match chart::hundredths(amount).abs() {
        200_000.. => 100,
        10_000.. => 10,
        _ => 1,
    };
    in_steps_of(amount, step)
}

/// Rounds to a whole number of steps.
pub(crate) fn in_steps_of(amount: Decimal, step: i128) -> Decimal {
    let hundredths = chart::hundredths(amount);
    // Adding half a step before dividing rounds halves away from zero.
    let steps = (hundredths.abs() + step * 50) / (step * 100);
    Decimal::try_from_i128_with_scale(hundredths.signum() * steps * step, 0).unwrap_or(amount)
}

/// Gives each row a bar for the amount at the same index.
pub(crate) fn add_bars(rows: &mut [Row], amounts: &[Money]) {
    for (row, bar) in rows.iter_mut().zip(chart::bars(amounts)) {
        row.bar = Some(bar);
    }
}

/// Writes the change from one figure to another with its sign, such as "+250 (+2.5 %)".
///
/// The percentage is left out if nothing has changed, or if `before` is not above zero.
pub fn change(before: Decimal, after: Decimal, lang: Lang) -> String {
    let Some(difference) = after.checked_sub(before) else { return String::new() };
    let plus = if difference > Decimal::ZERO { "+" } else { "" };
    match percent_of(difference, before) {
        Some(percent) => join!(lang, plus, difference, " (", plus, percent, " %)"),
        None => join!(lang, plus, difference),
    }
}

/// Returns the cells for the columns "Before", "After" and "Change".
pub fn change_cells(before: Decimal, after: Decimal, lang: Lang) -> Vec<String> {
    vec![join!(lang, before), join!(lang, after), change(before, after, lang)]
}

/// Rounds heat in MWh to the nearest kWh for show, since a figure in GJ gives more decimals.
pub fn to_nearest_kwh(heat_mwh: Decimal) -> Decimal {
    heat_mwh.round_dp(3).normalize()
}

/// Writes a difference with its sign, such as "+250".
pub fn signed(difference: Decimal, lang: Lang) -> String {
    join!(lang, if difference > Decimal::ZERO { "+" } else { "" }, difference)
}

/// Writes only the percentage of [`change`], such as "+2.5 %". It is empty where that has none.
pub fn signed_percent(before: Decimal, after: Decimal, lang: Lang) -> String {
    let percent = after.checked_sub(before).and_then(|difference| percent_of(difference, before));
    percent.map(|percent| signed(percent, lang) + " %").unwrap_or_default()
}

pub(crate) fn percent_of(difference: Decimal, before: Decimal) -> Option<Decimal> {
    if before <= Decimal::ZERO || difference.is_zero() {
        return None;
    }
    let mut percent = difference.checked_div(before)?.checked_mul(Decimal::ONE_HUNDRED)?;
    percent.rescale(1);
    Some(percent)
}

/// Writes a figure for a table's cell, which is left empty if there is none.
pub(crate) fn cell(figure: Option<impl Show>, lang: Lang) -> String {
    figure.map(|figure| join!(lang, figure)).unwrap_or_default()
}

/// Writes a figure for a table's cell, which gets a dash if the figure could not be worked out.
pub(crate) fn cell_or_dash(figure: Option<impl Show>, lang: Lang) -> String {
    figure.map_or_else(|| NO_FIGURE.to_owned(), |figure| join!(lang, figure))
}

/// Puts the warnings under the headline, or first if there is none, and the notes last.
pub(crate) fn with_remarks(mut blocks: Vec<Block>, remarks: &[Remark]) -> Vec<Block> {
    let has_headline = matches!(blocks.first(), Some(Block::Headline(_)));
    let mut next_warning = if has_headline { 1 } else { 0 };
    let mut notes = Vec::new();
    for remark in remarks {
        match remark.weight {
            Weight::Note => notes.push(remark.text.clone()),
            Weight::Warning => {
                blocks.insert(next_warning, Block::Warning(remark.text.clone()));
                next_warning += 1;
            }
        }
    }
    blocks.push(Block::Notes(notes));
    blocks
}
