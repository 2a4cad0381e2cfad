//! Lines on both sides of a price change that did not change.

use crate::{
    model::{formula::Expr, standard::HEAT_UNITS},
    numbers::exact::{ArithmeticError, Exact},
    pricing::line::{LineFigures, LineSource},
};

/// Puts a charge whose price did not change back on one line, as utilities do, so that it is
/// rounded once. Heat stays split, and so does a charge with an id or a limit, which other lines
/// were worked out from. Returns the places of the joined lines.
pub(super) fn join_unchanged<'t>(
    early: &mut [LineFigures<'t>],
    late: &mut Vec<LineFigures<'t>>,
) -> Result<Vec<usize>, ArithmeticError> {
    let stands_alone = |line: &LineFigures<'_>| {
        let (charge, per) = (line.charge, line.per.map(|per| &per.formula));
        matches!(line.source, LineSource::Whole)
            && line.share.is_none()
            && !matches!(per, Some(Expr::Answer(id)) if HEAT_UNITS.contains(id))
            && (charge.id.is_none() && charge.minimum.is_none() && charge.maximum.is_none())
    };
    let mut joined = Vec::new();
    for (place, line) in early.iter_mut().enumerate().filter(|(_, line)| stands_alone(line)) {
        let twin = late.iter().position(|other| {
            stands_alone(other)
                && (&other.charge.label, other.charge.vat_free)
                    == (&line.charge.label, line.charge.vat_free)
                && (other.price, other.repeats) == (line.price, line.repeats)
                && other.time.is_some() == line.time.is_some()
                && (line.time.is_none() || other.size == line.size)
        });
        let Some(twin) = twin.map(|twin| late.remove(twin)) else { continue };
        match line.time.zip(twin.time) {
            Some((own, other)) => {
                line.time = Some(own.plus(other)?).filter(|time| *time != Exact::ONE)
            }
            None => line.size = line.size.plus(twin.size)?,
        }
        line.settle()?;
        joined.push(place);
    }
    Ok(joined)
}
