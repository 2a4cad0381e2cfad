//! Joins the lines on both sides of a price change, for the charges that did not change.

use crate::{
    model::{formula::Expr, standard::HEAT_UNITS},
    numbers::exact::{ArithmeticError, Exact},
    pricing::{
        line::{LineFigures, LineSource},
        schedule::PricedSchedule,
    },
    sections::common::split::Stretch,
};

/// Puts a charge whose price and VAT did not change back on one line, as utilities do, so that it
/// is rounded once.
///
/// For each line of each stretch, it returns the index of the last stretch that the line now
/// covers.
pub(super) fn join_unchanged(
    stretches: &[Stretch<'_>],
    priced: &mut [PricedSchedule<'_>],
) -> Result<Vec<Vec<usize>>, ArithmeticError> {
    let about = |index: usize| &stretches[index].customer.tariff().about;
    let mut ends = Vec::new();
    for index in 0..priced.len() {
        let (own, later) = priced.split_at_mut(index + 1);
        let same_vat =
            (index + 1..stretches.len()).take_while(|next| about(*next).has_vat_of(about(index)));
        let later = &mut later[..same_vat.count()];
        let lines = &mut own[index].lines;
        let mut own_ends = Vec::new();
        for mut line in std::mem::take(lines) {
            if pass_on_correction(&line, later)? {
                continue;
            }
            let mut end = index;
            for next in later.iter_mut() {
                let Some(twin) = next.lines.iter().position(|other| are_twins(&line, other)) else {
                    break;
                };
                absorb(&mut line, &next.lines.remove(twin))?;
                end += 1;
            }
            lines.push(line);
            own_ends.push(end);
        }
        ends.push(own_ends);
    }
    Ok(ends)
}

/// Adds the correction for a shared limit to the same correction in a later stretch, and returns
/// whether there was one. The limit thus gets one line, after the last of the lines that it
/// corrects.
fn pass_on_correction(
    line: &LineFigures<'_>,
    later: &mut [PricedSchedule<'_>],
) -> Result<bool, ArithmeticError> {
    let shared = |line: &LineFigures<'_>| match line.source {
        LineSource::Bound { limit, sum, is_shared: true, .. } => Some((limit, sum)),
        _ => None,
    };
    let Some(own) = shared(line) else { return Ok(false) };
    let mut others = later.iter_mut().flat_map(|next| &mut next.lines);
    let twin = others.find(|other| shared(other) == Some(own) && other.key == line.key);
    let Some(twin) = twin else { return Ok(false) };
    twin.price = twin.price.plus(line.price)?;
    twin.settle()?;
    Ok(true)
}

/// Returns whether a line may be joined with another. Heat stays split, and so does a charge with
/// an id or a limit, since other lines were worked out from its amounts.
fn is_joinable(line: &LineFigures<'_>) -> bool {
    let charge = line.charge;
    let per = line.per.map(|per| &per.formula);
    matches!(line.source, LineSource::Whole)
        && line.share.is_none()
        && !matches!(per, Some(Expr::Answer(id)) if HEAT_UNITS.contains(id))
        && (charge.id.is_none() && charge.minimum.is_none() && charge.maximum.is_none())
}

/// Returns whether two lines are for the same charge at the same price.
fn are_twins(line: &LineFigures<'_>, other: &LineFigures<'_>) -> bool {
    let is_metered = |line: &LineFigures<'_>| line.per.is_some_and(|per| per.metered);
    is_joinable(line)
        && is_joinable(other)
        && line.key == other.key
        && line.price == other.price
        && line.charge.vat_free == other.charge.vat_free
        && line.charge.monthly == other.charge.monthly
        && is_metered(line) == is_metered(other)
        && (is_metered(line) || line.size == other.size)
}

/// Adds the twin's days, months or use to the line.
fn absorb(line: &mut LineFigures<'_>, twin: &LineFigures<'_>) -> Result<(), ArithmeticError> {
    match (line.time.zip(twin.time), line.repeats.zip(twin.repeats)) {
        (Some((own, other)), _) => {
            line.time = Some(own.plus(other)?).filter(|time| *time != Exact::ONE)
        }
        (_, Some((own, other))) => line.repeats = Some(own.plus(other)?),
        _ => line.size = line.size.plus(twin.size)?,
    }
    line.settle()
}
