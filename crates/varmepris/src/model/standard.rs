//! The questions about the customer that every tariff has. A section declares its own questions in
//! its own module.

use crate::model::{
    answer::{Chosen, Id, NumberId, QuestionId},
    built_in::{BuiltIn, Declaration, choice, count, number},
    question::{Group, QuestionSpec, Questions, Role},
    unit::Unit,
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, Phrase, Text, join, messages as m, say};

/// Declares the standard questions. They come first in every tariff, so their ids are constants.
macro_rules! standard {
    ($($id:ident: $type:ty = $question:expr;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($id,)* }
        $(#[allow(dead_code, reason = "some are only ever named in tariff files")]
        pub(crate) const $id: Id<$type> = Id::at(Index::$id as usize);)*
        static STANDARD: &[Declaration] = &[$({
            let question: BuiltIn<$type> = $question;
            question.declaration
        },)*];
    };
}

// The sources of the estimates' defaults are in their help texts.
standard! {
    HEAT_MWH: Decimal = number("heat_mwh", &m::Q_HEAT, Unit::MWH, 1_000_000)
        .role(Role::Heat).help(&m::H_HEAT).metered().in_formulas();
    HEAT_KWH: Decimal = number("heat_kwh", &m::Q_HEAT, Unit::KWH, 1_000_000_000)
        .role(Role::Heat).help(&m::H_HEAT).metered().in_formulas();
    HEAT_GJ: Decimal = number("heat_gj", &m::Q_HEAT, Unit::GJ, 3_600_000)
        .role(Role::Heat).help(&m::H_HEAT).metered().in_formulas();
    LIVING_AREA: Decimal = number("living_area_m2", &m::Q_LIVING_AREA, Unit::M2, 5_000_000)
        .usually(10, 5_000_000).help(&m::H_LIVING_AREA).in_formulas();
    BUSINESS_AREA: Decimal = number("business_area_m2", &m::Q_BUSINESS_AREA, Unit::M2, 5_000_000)
        .by_default(0, 0).help(&m::H_BUSINESS_AREA).under(Group::More).in_formulas();
    OTHER_AREA: Decimal = number("other_area_m2", &m::Q_OTHER_AREA, Unit::M2, 5_000_000)
        .by_default(0, 0).help(&m::H_OTHER_AREA).under(Group::More).in_formulas();
    VOLUME: Decimal = number("volume_m3", &m::Q_VOLUME, Unit::M3, 50_000_000).in_formulas();
    CAPACITY: Decimal = number("capacity_kw", &m::Q_CAPACITY, Unit::other("kW"), 1_000_000)
        .help(&m::H_CAPACITY).in_formulas();
    FLOW: Decimal = number("flow_m3h", &m::Q_FLOW, Unit::other("m³/h"), 100_000)
        .help(&m::H_FLOW).in_formulas();
    METERS: Decimal = count("meters", &m::Q_METERS, 10_000)
        .by_default(1, 0).under(Group::More).in_formulas();
    BASIS: Decimal = number("basis_mwh", &m::Q_BASIS, Unit::MWH, 1_000_000)
        .role(Role::Basis).help(&m::H_BASIS).under(Group::More).in_formulas();
    COOLING: Decimal = number("cooling_c", &m::Q_COOLING, Unit::CELSIUS, 120)
        .usually(5, 65).help(&m::H_COOLING).under(Group::Temperature).in_formulas();
    SUPPLY: Decimal = number("supply_c", &m::Q_SUPPLY, Unit::CELSIUS, 150)
        .usually(35, 125).help(&m::H_SUPPLY).under(Group::Temperature).in_formulas();
    RETURN: Decimal = number("return_c", &m::Q_RETURN, Unit::CELSIUS, 120)
        .usually(15, 75).help(&m::H_RETURN).under(Group::Temperature).in_formulas();
    WATER: Decimal = number("water_m3", &m::Q_WATER, Unit::M3, 100_000_000)
        .help(&m::H_WATER).under(Group::Temperature).metered().in_formulas();

    ESTIMATE_FROM: Chosen = choice("estimate_from", &m::Q_ESTIMATE_FROM, &SOURCES)
        .first_by_default().always_under(Group::Estimate);
    CURRENT_HEATING: Chosen = choice("current_heating", &m::Q_CURRENT_HEATING, &FUELS);
    GAS: Decimal = number("gas_m3", &m::Q_GAS, Unit::M3, 10_000_000)
        .role(Role::FuelAmount).help(&m::H_FUEL).always_under(Group::Estimate);
    OIL: Decimal = number("oil_l", &m::Q_OIL, Unit::LITRE, 10_000_000)
        .role(Role::FuelAmount).help(&m::H_FUEL).always_under(Group::Estimate);
    PELLETS: Decimal = number("pellets_kg", &m::Q_PELLETS, Unit::KG, 10_000_000)
        .role(Role::FuelAmount).help(&m::H_FUEL).always_under(Group::Estimate);
    ELECTRICITY: Decimal = number("electricity_kwh", &m::Q_ELECTRICITY, Unit::KWH, 10_000_000)
        .role(Role::FuelAmount).help(&m::H_ELECTRICITY).always_under(Group::Estimate);
    BOILER_AGE: Chosen = choice("boiler_age", &m::Q_BOILER_AGE, &BOILER_AGES)
        .last_by_default().always_under(Group::Estimate);
    BUILT_YEAR: Decimal = count("built_year", &m::Q_BUILT_YEAR, 2200)
        .at_least(1000).always_under(Group::Estimate);
    GAS_ENERGY: Decimal = number("gas_kwh_per_m3", &m::Q_FUEL_ENERGY, Unit::other("kWh/m³"), 50)
        .at_least(1).by_default(11, 0).help(&m::H_FUEL_ENERGY).under(Group::Assumption);
    OIL_ENERGY: Decimal = number("oil_kwh_per_l", &m::Q_FUEL_ENERGY, Unit::other("kWh/l"), 50)
        .at_least(1).by_default(101, 1).help(&m::H_FUEL_ENERGY).under(Group::Assumption);
    PELLETS_ENERGY: Decimal =
        number("pellets_kwh_per_kg", &m::Q_FUEL_ENERGY, Unit::other("kWh/kg"), 50)
        .at_least(1).by_default(4861, 3).help(&m::H_FUEL_ENERGY).under(Group::Assumption);
    GAS_EFFICIENCY: Decimal = number("gas_efficiency_percent", &m::Q_EFFICIENCY, Unit::PERCENT, 115)
        .at_least(10).help(&m::H_GAS_EFFICIENCY).under(Group::Assumption);
    OIL_EFFICIENCY: Decimal = number("oil_efficiency_percent", &m::Q_EFFICIENCY, Unit::PERCENT, 115)
        .at_least(10).by_default(875, 1).help(&m::H_OIL_EFFICIENCY).under(Group::Assumption);
    PELLETS_EFFICIENCY: Decimal =
        number("pellets_efficiency_percent", &m::Q_EFFICIENCY, Unit::PERCENT, 115)
        .at_least(10).by_default(80, 0).help(&m::H_PELLETS_EFFICIENCY).under(Group::Assumption);
    ELECTRIC_EFFICIENCY: Decimal =
        number("electric_efficiency_percent", &m::Q_EFFICIENCY, Unit::PERCENT, 100)
        .at_least(10).by_default(100, 0).help(&m::H_ELECTRIC_EFFICIENCY).under(Group::Assumption);
    HEAT_PUMP_FACTOR: Decimal = number("heat_pump_factor", &m::Q_HEAT_PUMP_FACTOR, Unit::NONE, 10)
        .at_least(1).by_default(3, 0).help(&m::H_HEAT_PUMP_FACTOR).under(Group::Assumption);
    HEAT_PER_AREA: Decimal = number("kwh_per_m2", &m::Q_HEAT_PER_AREA, Unit::other("kWh/m²"), 1_000)
        .at_least(1).help(&m::H_HEAT_PER_AREA).under(Group::Assumption);
    STEADY_SHARE: Decimal = number("steady_use_percent", &m::Q_STEADY_SHARE, Unit::PERCENT, 100)
        .by_default(30, 0).help(&m::H_STEADY_SHARE).always_under(Group::Months);
}

/// The questions about the heat, one for each unit.
pub(crate) const HEAT_UNITS: [NumberId; 3] = [HEAT_MWH, HEAT_KWH, HEAT_GJ];
/// The temperatures, and the water that the cooling can be worked out from.
pub(crate) const TEMPERATURES: [NumberId; 4] = [COOLING, SUPPLY, RETURN, WATER];

static FUELS: [(&str, &Phrase); 5] = [
    ("gas", &m::C_GAS),
    ("oil", &m::C_OIL),
    ("pellets", &m::C_PELLETS),
    ("electricity", &m::C_ELECTRICITY),
    ("heat_pump", &m::C_HEAT_PUMP),
];
static SOURCES: [(&str, &Phrase); 7] = {
    let [gas, oil, pellets, electricity, heat_pump] = FUELS;
    [("none", &m::C_KNOWN), gas, oil, pellets, electricity, heat_pump, ("area", &m::C_AREA)]
};
static BOILER_AGES: [(&str, &Phrase); 3] =
    [("0-4", &m::C_AGE_NEW), ("5-8", &m::C_AGE_MIDDLE), ("older", &m::C_AGE_OLD)];

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// A metered quantity that a customer can give month by month.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meter {
    Heat,
    Water,
}

impl Meter {
    /// Returns the question about the whole year's use.
    pub(crate) fn yearly(self) -> NumberId {
        match self {
            Self::Heat => HEAT_MWH,
            Self::Water => WATER,
        }
    }
}

/// The questions `jan_mwh` to `dec_mwh`, and `jan_m3` to `dec_m3`.
#[derive(Clone, Debug)]
pub(crate) struct MonthQuestions {
    heat: [NumberId; 12],
    water: [NumberId; 12],
}

impl MonthQuestions {
    /// Returns the meter's twelve questions, starting with January.
    pub(crate) fn of(&self, meter: Meter) -> &[NumberId; 12] {
        match meter {
            Meter::Heat => &self.heat,
            Meter::Water => &self.water,
        }
    }
}

/// Returns the id as that of a number, if the question is one of [`HEAT_UNITS`].
pub(crate) fn as_heat_unit(id: QuestionId) -> Option<NumberId> {
    HEAT_UNITS.into_iter().find(|unit| unit.untyped() == id)
}

/// The questions that can also be answered for a single stretch of a statement.
pub(crate) const PER_STRETCH: [NumberId; 7] =
    [HEAT_MWH, HEAT_KWH, HEAT_GJ, WATER, COOLING, SUPPLY, RETURN];

/// One of the [`PER_STRETCH`] questions, asked about one stretch.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct StretchQuestion {
    /// The number of the stretch, counted from 1.
    pub stretch: usize,
    pub id: NumberId,
}

impl StretchQuestion {
    /// Parses a name such as `part2_cooling_c`. Answer names and messages call a stretch a "part".
    pub(crate) fn named(name: &str, questions: &Questions) -> Option<Self> {
        let (number, asked) = name.strip_prefix("part")?.split_once('_')?;
        if number.starts_with(['0', '+']) {
            return None;
        }
        let stretch = number.parse::<u8>().ok()?.into();
        let id = PER_STRETCH.into_iter().find(|id| questions[*id].name == asked)?;
        Some(Self { stretch, id })
    }
}

/// Returns the question as it is put about the stretch with this number.
pub(crate) fn for_stretch(question: &QuestionSpec, stretch: usize) -> QuestionSpec {
    QuestionSpec {
        name: join!(Lang::En, "part", stretch, "_", question.name),
        role: Role::InStretch,
        label: Text::build(&|lang| say!(lang, Q_IN_PART, question.label, stretch)),
        ..question.clone()
    }
}

/// Returns the questions that a tariff has before its file adds any.
pub(crate) fn questions(
    of_sections: &[&Declaration],
    currency: &str,
) -> (Questions, MonthQuestions) {
    let mut questions = Questions::default();
    let of_first_release = of_sections.iter().copied().filter(|question| !question.is_later);
    for declaration in STANDARD.iter().chain(of_first_release) {
        let _: QuestionId = questions.add(declaration.spec(currency));
    }
    let heat = add_months(&mut questions, Meter::Heat, "_mwh");
    let water = add_months(&mut questions, Meter::Water, "_m3");
    (questions, MonthQuestions { heat, water })
}

fn add_months(questions: &mut Questions, meter: Meter, suffix: &str) -> [NumberId; 12] {
    std::array::from_fn(|index| {
        questions.add(QuestionSpec {
            name: [MONTHS[index], suffix].concat(),
            role: Role::MonthlyUse,
            group: Group::Months,
            keeps_group: true,
            label: Text::build(&|lang| say!(lang, Q_MONTH, m::month(index as u8 + 1, lang))),
            help: Text::default(),
            in_formulas: false,
            ..questions[meter.yearly()].clone()
        })
    })
}
