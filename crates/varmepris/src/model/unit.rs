//! What a figure measures, apart from how its unit is spelt.

use crate::numbers::exact::decimal;
use rust_decimal::Decimal;

/// A unit that heat can be given in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeatUnit {
    /// The megawatt hour, which is the unit that the engine calculates in.
    Mwh,
    /// The kilowatt hour.
    Kwh,
    /// The gigajoule.
    Gj,
}

impl HeatUnit {
    /// Every unit, in the order that a form offers them.
    pub const ALL: [Self; 3] = [Self::Mwh, Self::Kwh, Self::Gj];

    /// Returns what is written after a figure in this unit.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Mwh => "MWh",
            Self::Kwh => "kWh",
            Self::Gj => "GJ",
        }
    }

    /// Returns how many of this unit there are in one MWh.
    pub const fn per_mwh(self) -> Decimal {
        match self {
            Self::Mwh => Decimal::ONE,
            Self::Kwh => Decimal::ONE_THOUSAND,
            Self::Gj => decimal(36, 1),
        }
    }

    /// Returns the name of the answer that gives the year's heat in this unit. No tariff file can
    /// take these names, so they mean the same under every tariff.
    pub const fn answer_name(self) -> &'static str {
        match self {
            Self::Mwh => "heat_mwh",
            Self::Kwh => "heat_kwh",
            Self::Gj => "heat_gj",
        }
    }

    /// Returns the unit of the year's heat, if `name` is the name of that answer.
    pub fn of_answer(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|unit| unit.answer_name() == name)
    }
}

/// What the answer to a question measures. It decides which slips the answer is checked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    /// Heat or electricity, in the given unit.
    Energy(HeatUnit),
    /// An area in square metres.
    Area,
    /// A volume in cubic metres or litres.
    Volume,
    /// A weight in kilograms.
    Mass,
    /// A temperature, or a difference between two, in degrees Celsius.
    Temperature,
    /// An amount in the tariff's currency.
    Money,
    /// An amount for each unit of something else, such as kroner per litre.
    UnitPrice,
    /// Anything else, including answers that are not numbers.
    Other,
}

/// The unit of a built-in question.
#[derive(Clone, Copy)]
pub(crate) struct Unit {
    /// The unit as it is written. For money, it is only what follows the tariff's currency, such as
    /// `/kWh`.
    pub symbol: &'static str,
    pub dimension: Dimension,
}

impl Unit {
    pub(crate) const NONE: Self = Self::other("");
    pub(crate) const MWH: Self = Self::energy(HeatUnit::Mwh);
    pub(crate) const KWH: Self = Self::energy(HeatUnit::Kwh);
    pub(crate) const GJ: Self = Self::energy(HeatUnit::Gj);
    pub(crate) const M2: Self = Self { symbol: "m²", dimension: Dimension::Area };
    pub(crate) const M3: Self = Self { symbol: "m³", dimension: Dimension::Volume };
    pub(crate) const LITRE: Self = Self { symbol: "l", dimension: Dimension::Volume };
    pub(crate) const KG: Self = Self { symbol: "kg", dimension: Dimension::Mass };
    pub(crate) const CELSIUS: Self = Self { symbol: "°C", dimension: Dimension::Temperature };
    pub(crate) const MONEY: Self = Self { symbol: "", dimension: Dimension::Money };
    pub(crate) const PERCENT: Self = Self::other("%");

    const fn energy(unit: HeatUnit) -> Self {
        Self { symbol: unit.symbol(), dimension: Dimension::Energy(unit) }
    }

    pub(crate) const fn money_per(symbol: &'static str) -> Self {
        Self { symbol, dimension: Dimension::UnitPrice }
    }

    pub(crate) const fn other(symbol: &'static str) -> Self {
        Self { symbol, dimension: Dimension::Other }
    }

    /// Returns the unit as it is written under a tariff with this currency.
    pub(crate) fn written(self, currency: &str) -> String {
        match self.dimension {
            Dimension::Money | Dimension::UnitPrice => [currency, self.symbol].concat(),
            _ => self.symbol.to_owned(),
        }
    }
}
