//! Lines on both sides of a price change that did not change.

use crate::{
    error::Stop,
    exact::Exact,
    formula::Expr,
    pricing::{Row, RowBasis},
    standard::{HEAT_GJ, HEAT_MWH},
};

/// Puts a charge whose price did not change back on one line, as utilities do, so that it is
/// rounded once. Heat stays split, and so does a charge with an id or a limit, which other lines
/// were worked out from. Returns the places of the joined rows.
pub(super) fn join_unchanged<'t>(
    early: &mut [Row<'t>],
    late: &mut Vec<Row<'t>>,
) -> Result<Vec<usize>, Stop> {
    let stands_alone = |row: &Row<'_>| {
        let (charge, per) = (row.charge, row.per.map(|per| &per.formula));
        matches!(row.basis, RowBasis::Whole)
            && row.share.is_none()
            && !matches!(per, Some(Expr::Input(HEAT_MWH..=HEAT_GJ)))
            && (charge.group.is_none() && charge.minimum.is_none() && charge.maximum.is_none())
    };
    let mut joined = Vec::new();
    for (place, row) in early.iter_mut().enumerate().filter(|(_, row)| stands_alone(row)) {
        let twin = late.iter().position(|other| {
            stands_alone(other)
                && (&other.charge.label, other.charge.vat_free)
                    == (&row.charge.label, row.charge.vat_free)
                && (other.price, other.repeats) == (row.price, row.repeats)
                && other.time.is_some() == row.time.is_some()
                && (row.time.is_none() || other.size == row.size)
        });
        let Some(twin) = twin.map(|twin| late.remove(twin)) else { continue };
        match row.time.zip(twin.time) {
            Some((own, other)) => {
                row.time = Some(own.plus(other)?).filter(|time| *time != Exact::ONE)
            }
            None => row.size = row.size.plus(twin.size)?,
        }
        row.settle()?;
        joined.push(place);
    }
    Ok(joined)
}
