//! The rows of a temperature incentive.

use super::{
    Pricer,
    row::{Basis, Columns, Row},
};
use crate::{
    charge::{Bound, Charge, Incentive, Side},
    error::Stop,
    exact::Exact,
};

impl Side {
    /// How far `temperature` is past `from`, in the direction that this side applies.
    pub(super) fn past(&self, from: Exact, temperature: Exact) -> Result<Exact, Stop> {
        if self.upward { temperature.minus(from) } else { from.minus(temperature) }
    }
}

impl<'t> Pricer<'_, 't> {
    pub(super) fn incentive(
        &mut self,
        charge: &'t Charge,
        incentive: &'t Incentive,
    ) -> Result<(), Stop> {
        let measured = self.facts.value(incentive.measure)?;
        let first_row = self.priced.rows.len();
        for side in &incentive.sides {
            let limit = self.facts.eval(&side.limit)?;
            if side.past(limit, measured)? > Exact::ZERO {
                let from =
                    side.counted_from.as_ref().map_or(Ok(limit), |from| self.facts.eval(from))?;
                self.degrees(charge, incentive, side, from, measured)?;
                self.cap(charge, side, first_row)?;
                break;
            }
        }
        if self.priced.rows.len() > first_row {
            return Ok(());
        }
        self.add(Row::new(charge, Basis::Neutral(incentive), Exact::ZERO, Columns::ZERO))
    }

    fn degrees(
        &mut self,
        charge: &'t Charge,
        incentive: &'t Incentive,
        side: &'t Side,
        start: Exact,
        measured: Exact,
    ) -> Result<(), Stop> {
        let mut total = side.past(start, measured)?;
        if let Some(rounding) = incentive.rounding {
            total = Exact::of(total.round_by(0, rounding));
        }
        let total = side.max_degrees.map_or(total, |most| total.min(Exact::of(most)));
        let (mut counted, mut from) = (Exact::ZERO, start);
        for (rate, until) in &side.rates {
            let until = until.as_ref().map(|until| self.facts.eval(until)).transpose()?;
            let top = until.map_or(Ok(total), |until| side.past(start, until))?.min(total);
            if top <= counted {
                continue;
            }
            let basis = Basis::Degrees { incentive, side, from };
            let row = match rate {
                Bound::Amount(price) => {
                    let per = &incentive.per;
                    self.row(charge, basis, Some(per), self.size(per)?, price)?
                }
                Bound::Share(share) => {
                    let row =
                        Row::share(charge, share, self.sum_of(&share.of)?, self.fraction(share)?);
                    Row { basis, ..row }
                }
            };
            let price = if side.bonus { row.price.negated() } else { row.price };
            self.add(Row { repeats: Some(top.minus(counted)?), price, ..row })?;
            (counted, from) = (top, until.unwrap_or(from));
        }
        Ok(())
    }

    fn cap(&mut self, charge: &'t Charge, side: &'t Side, first_row: usize) -> Result<(), Stop> {
        let Some(cap) = &side.cap else { return Ok(()) };
        let limit = self.bound(charge, cap)?;
        let limit = if side.bonus { limit.negated() } else { limit };
        self.hold_to(charge, cap, limit, self.sum_since(first_row)?, !side.bonus)
    }
}
