//! Lines on both sides of a price change that did not change.

use crate::{
    model::{formula::Expr, standard::HEAT_UNITS},
    numbers::exact::{ArithmeticError, Exact},
    pricing::{
        line::{LineFigures, LineSource},
        schedule::PricedSchedule,
    },
    sections::common::split::Stretch,
};

/// Puts a charge whose price and VAT did not change back on one line, as utilities do, so that it is
/// rounded once. Returns, for each line of each stretch, the last stretch that it now covers.
pub(super) fn join_unchanged(
    stretches: &[Stretch<'_>],
    priced: &mut [PricedSchedule<'_>],
) -> Result<Vec<Vec<usize>>, ArithmeticError> {
    let about = |place: usize| &stretches[place].customer.tariff().about;
    let mut ends = Vec::new();
    for place in 0..priced.len() {
        let (own, later) = priced.split_at_mut(place + 1);
        let same_vat =
            (place + 1..stretches.len()).take_while(|next| about(*next).has_vat_of(about(place)));
        let (later, lines) = (&mut later[..same_vat.count()], &mut own[place].lines);
        let mut own_ends = Vec::new();
        for mut line in std::mem::take(lines) {
            if pass_on_correction(&line, later)? {
                continue;
            }
            let mut end = place;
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

/// A limit for the whole period gets one line, after the last of the lines that it corrects.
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
    twin.settle().map(|()| true)
}

/// Heat stays split, and so does a charge with an id or a limit, which other lines were worked out from.
fn stands_alone(line: &LineFigures<'_>) -> bool {
    let (charge, per) = (line.charge, line.per.map(|per| &per.formula));
    matches!(line.source, LineSource::Whole)
        && line.share.is_none()
        && !matches!(per, Some(Expr::Answer(id)) if HEAT_UNITS.contains(id))
        && (charge.id.is_none() && charge.minimum.is_none() && charge.maximum.is_none())
}

fn are_twins(line: &LineFigures<'_>, other: &LineFigures<'_>) -> bool {
    let is_metered = |line: &LineFigures<'_>| line.per.is_some_and(|per| per.metered);
    let traits = |line: &LineFigures<'_>| {
        (line.charge.vat_free, line.charge.monthly, is_metered(line), line.price)
    };
    stands_alone(line)
        && stands_alone(other)
        && line.key == other.key
        && traits(line) == traits(other)
        && (is_metered(line) || line.size == other.size)
}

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
