//! Finds the three prices that give the regulator's two homes.

use varmepris::Decimal;

/// The regulator's figures for one utility, with VAT.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Figures {
    pub per_mwh: Decimal,
    pub flat: Decimal,
    pub house: Decimal,
}

/// One of the regulator's standard homes.
#[derive(Clone, Copy)]
pub(super) struct Home {
    pub heat_mwh: Decimal,
    pub area_m2: Decimal,
}

pub(super) const FLAT: Home = Home { heat_mwh: tenths(150), area_m2: tenths(750) };
pub(super) const HOUSE: Home = Home { heat_mwh: tenths(181), area_m2: tenths(1300) };

const fn tenths(count: u32) -> Decimal {
    Decimal::from_parts(count, 0, 0, false, 1)
}

#[derive(Clone, Copy)]
pub(super) struct Prices {
    pub per_mwh: Decimal,
    pub per_m2: Decimal,
    pub per_year: Decimal,
}

/// Rounds to the øre as the engine does, with halves away from zero.
fn to_ore(mut amount: Decimal) -> Decimal {
    amount.rescale(2);
    amount
}

impl Prices {
    /// Returns the prices with the yearly fee that makes the house come to its figure.
    fn with_fee(per_mwh: Decimal, per_m2: Decimal, house: Decimal) -> Option<Self> {
        let no_fee =
            Self { per_mwh: to_ore(per_mwh), per_m2: to_ore(per_m2), per_year: Decimal::ZERO };
        Some(Self { per_year: to_ore(house.checked_sub(no_fee.total(HOUSE)?)?), ..no_fee })
    }

    pub(super) fn total(&self, home: Home) -> Option<Decimal> {
        let heat = to_ore(self.per_mwh.checked_mul(home.heat_mwh)?);
        let area = to_ore(self.per_m2.checked_mul(home.area_m2)?);
        heat.checked_add(area)?.checked_add(self.per_year)
    }

    /// Whether these could be a utility's prices, and round to the regulator's figures.
    fn agree_with(&self, figures: Figures) -> bool {
        let is_within = |amount: Option<Decimal>, figure: Decimal, limit: Decimal| {
            amount
                .and_then(|amount| amount.checked_sub(figure))
                .is_some_and(|gap| gap.abs() < limit)
        };
        self.per_m2 >= Decimal::ZERO
            && self.per_year >= Decimal::ZERO
            && is_within(Some(self.per_mwh), figures.per_mwh, Decimal::ONE)
            && is_within(self.total(FLAT), figures.flat, tenths(5))
            && is_within(self.total(HOUSE), figures.house, tenths(5))
    }
}

impl Figures {
    /// Returns the prices, or `None` if the figures need a negative one.
    ///
    /// The table's price per MWh is rounded to whole kroner. For a utility with no area charge or
    /// no fee, that rounding would show as a tiny one, which is as often negative as not. So those
    /// two cases are tried first, each with the price per MWh that it implies.
    pub(super) fn prices(self) -> Option<Prices> {
        let candidates = [self.without_area_charge(), self.without_fee(), self.with_all_three()];
        candidates.into_iter().flatten().find(|prices| prices.agree_with(self))
    }

    fn without_area_charge(self) -> Option<Prices> {
        let more_heat = HOUSE.heat_mwh.checked_sub(FLAT.heat_mwh)?;
        let per_mwh = self.house.checked_sub(self.flat)?.checked_div(more_heat)?;
        Prices::with_fee(per_mwh, Decimal::ZERO, self.house)
    }

    /// Solves the two homes' equations for the two prices.
    fn without_fee(self) -> Option<Prices> {
        let cross = |of_flat: Decimal, of_house: Decimal| {
            FLAT.heat_mwh.checked_mul(of_house)?.checked_sub(HOUSE.heat_mwh.checked_mul(of_flat)?)
        };
        let per_m2 =
            to_ore(cross(self.flat, self.house)?.checked_div(cross(FLAT.area_m2, HOUSE.area_m2)?)?);
        let for_heat = self.house.checked_sub(per_m2.checked_mul(HOUSE.area_m2)?)?;
        let per_mwh = to_ore(for_heat.checked_div(HOUSE.heat_mwh)?);
        Some(Prices { per_mwh, per_m2, per_year: Decimal::ZERO })
    }

    fn with_all_three(self) -> Option<Prices> {
        let fixed = |total: Decimal, home: Home| {
            total.checked_sub(self.per_mwh.checked_mul(home.heat_mwh)?)
        };
        let more_fixed = fixed(self.house, HOUSE)?.checked_sub(fixed(self.flat, FLAT)?)?;
        let per_m2 = more_fixed.checked_div(HOUSE.area_m2.checked_sub(FLAT.area_m2)?)?;
        Prices::with_fee(self.per_mwh, per_m2, self.house)
    }
}
