//! Sets each copied line beside ours, and says what would explain a difference.

use crate::{
    model::{charge::LineKind, question::Group},
    numbers::{
        exact::{Exact, decimal},
        money::{Money, as_price},
    },
    pricing::{error::PricingError, line::LineSource},
    sections::statement::{
        copied::{
            CopiedLine, CopiedLines, extra,
            figures::Figures,
            is_near,
            ours::{OurLine, Priced},
        },
        questions::{STATED_TOTAL, lines_are_without_vat},
    },
    wording::question::Question,
};
use varmepris_words::{Lang, join, say, with_unit};

/// Returns a question for each of our lines. Its help has our amount.
pub(crate) fn questions(figures: Figures<'_>, ours: &[OurLine<'_>]) -> Vec<Question> {
    let lang = figures.customer.lang();
    let currency = figures.customer.tariff().about.currency_symbol();
    let question = |line: &OurLine<'_>| {
        let help = match &line.priced {
            Some(ours) if ours.calculation.is_empty() => {
                say!(lang, H_OUR_AMOUNT, ours.amount, currency)
            }
            Some(ours) => say!(lang, H_OUR_LINE, ours.amount, currency, ours.calculation),
            None => say!(lang, H_NO_LINE),
        };
        figures.question(&line.figure, Group::Lines, help)
    };
    ours.iter().map(question).collect()
}

/// Checks the copied lines against ours. `year_days` is the length of the heating year.
pub(crate) fn check(
    figures: Figures<'_>,
    ours: &[OurLine<'_>],
    year_days: i32,
) -> Result<CopiedLines, PricingError> {
    let answers = &figures.customer.answers;
    let lang = answers.lang;
    let mut stated = Vec::new();
    for line in ours {
        stated.push(figures.read(&line.figure)?.map(Money::round).transpose()?);
    }
    let mut lines = Vec::new();
    let mut total = Exact::ZERO;
    for (line, own) in ours.iter().zip(&stated) {
        let expected = line.priced.as_ref().map(|priced| priced.amount);
        // A utility may print one line for a charge that we have several for, or cut it elsewhere.
        let is_right_in_sum = agrees_in_sum(line, ours, &stated)?;
        let counted = if is_right_in_sum { *own } else { own.or(expected) };
        total = total.plus(counted.unwrap_or_default().exact().times(line.to_total)?)?;
        let Some(own) = *own else { continue };
        let mut copied = CopiedLine::new(&line.figure.name, &line.figure.label, own, expected);
        match &line.priced {
            None => copied.explanation = say!(lang, LINE_UNCHECKED),
            Some(_) if is_right_in_sum || copied.agrees == Some(true) => {
                copied.agrees = Some(true);
                copied.explanation = say!(lang, LINE_AGREES);
            }
            Some(priced) => explain(&mut copied, priced, figures, year_days)?,
        }
        lines.push(copied);
    }
    let extra_lines = extra::read(figures)?;
    let mut extra_sum = Exact::ZERO;
    for line in extra_lines {
        extra_sum = extra_sum.plus(line.stated.exact())?;
        lines.push(line);
    }
    let vat_factor = figures.customer.tariff().about.vat_factor();
    let to_total = if lines_are_without_vat(answers) { vat_factor } else { Exact::ONE };
    let mut total_with_extra = Money::round(total.plus(extra_sum.times(to_total)?)?)?;
    let stated_total =
        answers.given(&STATED_TOTAL).map(|sum| Money::round(Exact::of(sum))).transpose()?;
    // The lines that we lack are often fees, and most fees are free of VAT.
    let if_vat_free = Money::round(total.plus(extra_sum)?)?;
    if stated_total.is_some_and(|stated| is_near(stated, if_vat_free)) {
        total_with_extra = if_vat_free;
    }
    let adds_up = stated_total.map(|stated| is_near(stated, total_with_extra));
    Ok(CopiedLines { lines, total: total_with_extra, adds_up })
}

/// Returns whether what is copied for this line's charge adds up to all that we have for it.
fn agrees_in_sum(
    line: &OurLine<'_>,
    ours: &[OurLine<'_>],
    stated: &[Option<Money>],
) -> Result<bool, PricingError> {
    let mut our_sum = Money::ZERO;
    let mut their_sum = None;
    for (other, stated) in ours.iter().zip(stated).filter(|(other, _)| other.key == line.key) {
        let Some(priced) = &other.priced else { return Ok(false) };
        our_sum = our_sum.plus(priced.amount)?;
        if let Some(stated) = stated {
            their_sum = Some(stated.plus(their_sum.unwrap_or_default())?);
        }
    }
    Ok(their_sum.is_some_and(|their_sum| is_near(their_sum, our_sum)))
}

/// Says by how much a line differs, and what would explain it.
fn explain(
    line: &mut CopiedLine,
    ours: &Priced<'_>,
    figures: Figures<'_>,
    year_days: i32,
) -> Result<(), PricingError> {
    let lang = figures.customer.lang();
    let currency = figures.customer.tariff().about.currency_symbol();
    let difference = line.stated.minus(ours.amount)?;
    let gap = difference.decimal().abs();
    let size = if difference < Money::ZERO {
        say!(lang, LINE_LOWER, gap, currency)
    } else {
        say!(lang, LINE_HIGHER, gap, currency)
    };
    let ratio = line.stated.exact().share_of(ours.amount.exact())?;
    let reason = if is_near(line.stated, ours.other_way) {
        say!(lang, LINE_OTHER_VAT)
    } else if ratio <= Exact::ZERO {
        String::new()
    } else if let Some(days) = whole_days(line.stated, ours, ratio, year_days) {
        say!(lang, LINE_DAYS, days)
    } else {
        other_factors(line, ours, ratio, currency, lang)?
    };
    line.explanation = join!(lang, size, " ", reason).trim_end().to_owned();
    Ok(())
}

/// Returns the days for which a whole year's fixed line would come to `stated`, to the øre.
fn whole_days(stated: Money, ours: &Priced<'_>, ratio: Exact, year_days: i32) -> Option<Exact> {
    let is_fixed_for_year =
        ours.figures.charge.kind == LineKind::Fixed && ours.figures.time.is_none();
    let year = Exact::whole(year_days);
    let days = Exact::of(ratio.times(year).ok()?.round(0));
    let gap = ours.amount.times(days.over(year).ok()?).ok()?.checked_sub(stated)?;
    // A fifth of a year is 73 days, so a smaller area in round figures can fit by chance.
    let is_whole_quantity = ours.figures.per.is_some()
        && ratio.times(ours.figures.size).is_ok_and(|size| Exact::of(size.round(0)) == size);
    let fits = gap.exact().abs() <= Exact::of(decimal(1, 2)) && !is_whole_quantity;
    if is_fixed_for_year && fits && days < year { Some(days) } else { None }
}

/// Finds the quantity and the price that would each give the stated amount, which is `ratio` times
/// ours.
fn other_factors(
    line: &mut CopiedLine,
    ours: &Priced<'_>,
    ratio: Exact,
    currency: &str,
    lang: Lang,
) -> Result<String, PricingError> {
    let figures = ours.figures;
    if let (LineSource::Degrees { .. }, Some(degrees)) = (figures.source, figures.repeats) {
        let theirs = degrees.times(ratio)?.round(1).normalize();
        line.quantity = Some(theirs);
        return Ok(say!(lang, LINE_DEGREES, theirs, degrees));
    }
    let Some(per) = figures.per else { return Ok(String::new()) };
    let quantity = figures.size.times(ratio)?.round(if per.metered { 3 } else { 1 }).normalize();
    let price_for = |amount: Money| {
        let price = amount.exact().share_of(figures.quantity()?)?;
        let decimals = if price.abs() < Exact::whole(10) { 4 } else { 2 };
        Ok::<_, PricingError>(as_price(Exact::of(price.round(decimals).normalize())))
    };
    let price = price_for(line.stated)?;
    line.quantity = Some(quantity);
    line.price = Some(price);
    let quantity = with_unit(&quantity, per.unit.get(lang), lang);
    Ok(say!(lang, LINE_FACTORS, quantity, figures.size, price, price_for(ours.amount)?, currency))
}
