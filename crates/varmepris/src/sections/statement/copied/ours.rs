//! Lists our lines as a customer sets their statement's beside them.

use crate::{
    model::{charge::Charge, charge_key::ChargeKey, copied::BESIDE_OURS},
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    pricing::{line::LineFigures, schedule::PricedSchedule},
    sections::{
        common::split::Split,
        statement::{copied::figures::Figure, questions::lines_are_without_vat},
    },
    wording::line::Line,
};
use varmepris_words::{Lang, join};

/// One of our lines, or a charge that applies and that we cannot price.
pub(crate) struct OurLine<'a> {
    pub figure: Figure,
    pub key: ChargeKey,
    /// What an amount of this line is multiplied by to include VAT. It is 1 if it already does.
    pub to_total: Exact,
    pub priced: Option<Priced<'a>>,
}

pub(crate) struct Priced<'a> {
    pub figures: &'a LineFigures<'a>,
    pub calculation: &'a str,
    /// The amount, with or without VAT as the customer's lines are.
    pub amount: Money,
    /// The amount the other way.
    pub other_way: Money,
}

/// `worded` has the statement's lines, in the order of those in `priced`.
pub(crate) fn our_lines<'a>(
    split: &Split<'_>,
    priced: &'a [PricedSchedule<'a>],
    worded: &'a [Line],
) -> Result<Vec<OurLine<'a>>, ArithmeticError> {
    let is_without_vat = lines_are_without_vat(&split.first().answers);
    let mut worded = worded.iter();
    let mut all: Vec<OurLine<'a>> = Vec::new();
    for (stretch, schedule) in split.stretches.iter().zip(priced) {
        let tariff = stretch.customer.tariff();
        let about = &tariff.about;
        let vat_factor =
            |charge: &Charge| if charge.vat_free { Exact::ONE } else { about.vat_factor() };
        let add = |all: &mut Vec<OurLine<'a>>, charge: &Charge, label: String, priced| {
            let key = tariff.key_of(charge);
            let earlier = all.iter().filter(|line| line.key == key).count();
            let figure = Figure { name: name(key, earlier), label, is_money: true };
            let to_total = if is_without_vat { vat_factor(charge) } else { Exact::ONE };
            all.push(OurLine { figure, key, to_total, priced });
        };
        for (figures, line) in schedule.lines.iter().zip(&mut worded) {
            let factor = vat_factor(figures.charge);
            let (with_vat, without_vat) = match line.amount_excl_vat {
                Some(without_vat) => (line.amount, without_vat),
                None if about.prices_include_vat => {
                    (line.amount, Money::round(line.amount.exact().over(factor)?)?)
                }
                None => (line.amount.times(factor)?, line.amount),
            };
            let (amount, other_way) =
                if is_without_vat { (without_vat, with_vat) } else { (with_vat, without_vat) };
            // The calculation is in the tariff's own VAT order, and would not add up in the other.
            let calculation = if amount == line.amount { &*line.calculation } else { "" };
            let priced = Priced { figures, calculation, amount, other_way };
            add(&mut all, figures.charge, line.label.clone(), Some(priced));
        }
        let skipped = schedule.skipped.iter().map(|skipped| skipped.charge);
        for charge in skipped.chain(schedule.unpriced.iter().map(|unpriced| unpriced.charge)) {
            if all.iter().all(|line| line.key != tariff.key_of(charge)) {
                add(&mut all, charge, join!(stretch.customer.lang(), charge.label), None);
            }
        }
    }
    Ok(all)
}

/// Names a line by its charge, so that a copied amount stays with it when other lines come and go.
fn name(ChargeKey(key): ChargeKey, earlier_lines: usize) -> String {
    match earlier_lines {
        0 => join!(Lang::En, BESIDE_OURS, key + 1),
        _ => join!(Lang::En, BESIDE_OURS, key + 1, "_", earlier_lines + 1),
    }
}
