//! The inputs that every tariff has, with their labels, units, ranges and defaults.

use crate::{
    exact::decimal,
    input::{Input, InputId},
    questions::{Group, Group::*, QuestionKind, QuestionKind::*},
};
use varmepris_words::{Phrase, Text, join, messages as m, say};

struct Row {
    name: &'static str,
    kind: QuestionKind,
    group: Group,
    label: &'static Phrase,
    help: &'static Phrase,
    /// `¤` stands for the currency.
    unit: &'static str,
    range: (i32, i32),
    /// In thousandths.
    default: Option<i32>,
}

macro_rules! standard {
    ($($id:ident $name:literal $kind:ident $group:ident $label:ident $help:ident $unit:literal
        $min:literal..$max:literal $(= $default:literal)?;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Place { $($id,)* }
        $(#[allow(dead_code, reason = "some are only ever named in tariff files")]
        pub(crate) const $id: InputId = Place::$id as InputId;)*
        static ROWS: &[Row] = &[$(Row {
            name: $name, kind: $kind, group: $group, label: &m::$label, help: &m::$help,
            unit: $unit, range: ($min, $max), default: standard!(@default $($default)?),
        },)*];
    };
    (@default) => { None };
    (@default $default:literal) => { Some($default) };
}

// The sources of the estimates' defaults are in their help texts.
standard! {
    HEAT_MWH "heat_mwh" Number Main Q_HEAT H_HEAT "MWh" 0..1_000_000;
    HEAT_KWH "heat_kwh" Number Main Q_HEAT H_HEAT "kWh" 0..1_000_000_000;
    HEAT_GJ "heat_gj" Number Main Q_HEAT H_HEAT "GJ" 0..3_600_000;
    LIVING_AREA "living_area_m2" Number Main Q_LIVING_AREA H_LIVING_AREA "m²" 0..5_000_000;
    BUSINESS_AREA "business_area_m2" Number More Q_BUSINESS_AREA H_BUSINESS_AREA "m²" 0..5_000_000 = 0;
    OTHER_AREA "other_area_m2" Number More Q_OTHER_AREA H_OTHER_AREA "m²" 0..5_000_000 = 0;
    VOLUME "volume_m3" Number Main Q_VOLUME NOTHING "m³" 0..50_000_000;
    CAPACITY "capacity_kw" Number Main Q_CAPACITY H_CAPACITY "kW" 0..1_000_000;
    FLOW "flow_m3h" Number Main Q_FLOW H_FLOW "m³/h" 0..100_000;
    METERS "meters" Count More Q_METERS NOTHING "" 0..10_000 = 1_000;
    BASIS "basis_mwh" Number More Q_BASIS H_BASIS "MWh" 0..1_000_000;
    COOLING "cooling_c" Number Temperature Q_COOLING H_COOLING "°C" 0..120;
    SUPPLY "supply_c" Number Temperature Q_SUPPLY H_SUPPLY "°C" 0..150;
    RETURN "return_c" Number Temperature Q_RETURN H_RETURN "°C" 0..120;
    WATER "water_m3" Number Temperature Q_WATER H_WATER "m³" 0..100_000_000;

    ESTIMATE_FROM "estimate_from" Choice Estimate Q_ESTIMATE_FROM NOTHING "" 0..0 = 0;
    CURRENT_HEATING "current_heating" Choice Main Q_CURRENT_HEATING NOTHING "" 0..0;
    GAS "gas_m3" Number Estimate Q_GAS H_FUEL "m³" 0..10_000_000;
    OIL "oil_l" Number Estimate Q_OIL H_FUEL "l" 0..10_000_000;
    PELLETS "pellets_kg" Number Estimate Q_PELLETS H_FUEL "kg" 0..10_000_000;
    ELECTRICITY "electricity_kwh" Number Estimate Q_ELECTRICITY H_ELECTRICITY "kWh" 0..10_000_000;
    BOILER_AGE "boiler_age" Choice Estimate Q_BOILER_AGE NOTHING "" 0..0 = 2_000;
    BUILT_YEAR "built_year" Count Estimate Q_BUILT_YEAR NOTHING "" 1000..2200;
    GAS_ENERGY "gas_kwh_per_m3" Number Assumption Q_FUEL_ENERGY H_FUEL_ENERGY "kWh/m³" 1..50 = 11_000;
    OIL_ENERGY "oil_kwh_per_l" Number Assumption Q_FUEL_ENERGY H_FUEL_ENERGY "kWh/l" 1..50 = 10_100;
    PELLETS_ENERGY "pellets_kwh_per_kg" Number Assumption Q_FUEL_ENERGY H_FUEL_ENERGY "kWh/kg" 1..50 = 4_861;
    GAS_EFFICIENCY "gas_efficiency_percent" Number Assumption Q_EFFICIENCY H_GAS_EFFICIENCY "%" 10..115;
    OIL_EFFICIENCY "oil_efficiency_percent" Number Assumption Q_EFFICIENCY H_OIL_EFFICIENCY "%" 10..115 = 87_500;
    PELLETS_EFFICIENCY "pellets_efficiency_percent" Number Assumption Q_EFFICIENCY H_PELLETS_EFFICIENCY "%" 10..115 = 80_000;
    ELECTRIC_EFFICIENCY "electric_efficiency_percent" Number Assumption Q_EFFICIENCY H_ELECTRIC_EFFICIENCY "%" 10..100 = 100_000;
    HEAT_PUMP_FACTOR "heat_pump_factor" Number Assumption Q_HEAT_PUMP_FACTOR H_HEAT_PUMP_FACTOR "" 1..10 = 3_000;
    HEAT_PER_AREA "kwh_per_m2" Number Assumption Q_HEAT_PER_AREA H_HEAT_PER_AREA "kWh/m²" 1..1_000;
    STEADY_SHARE "steady_use_percent" Number Months Q_STEADY_SHARE H_STEADY_SHARE "%" 0..100 = 30_000;

    GAS_PRICE "gas_price" Number Main Q_FUEL_PRICE H_FUEL_PRICE "¤/m³" 0..1_000;
    OIL_PRICE "oil_price" Number Main Q_FUEL_PRICE H_FUEL_PRICE "¤/l" 0..1_000;
    PELLETS_PRICE "pellets_price" Number Main Q_FUEL_PRICE H_FUEL_PRICE "¤/kg" 0..1_000;
    ELECTRICITY_PRICE "electricity_price" Number Main Q_FUEL_PRICE H_FUEL_PRICE "¤/kWh" 0..1_000;
    UPKEEP "upkeep" Number Main Q_UPKEEP H_UPKEEP "¤" 0..100_000_000 = 0;
    INSTALLATION "installation_cost" Number Main Q_INSTALLATION H_INSTALLATION "¤" 0..1_000_000_000;
    UNLISTED_CONNECTION "unlisted_connection_cost" Number Main Q_UNLISTED H_UNLISTED "¤" 0..1_000_000_000;

    PAID "paid_on_account" Number Main Q_PAID H_PAID "¤" 0..2_000_000_000;
    PERIOD_START "period_start" Date More Q_PERIOD_START H_DATE "" 0..0;
    PERIOD_END "period_end" Date More Q_PERIOD_END H_DATE "" 0..0;
    READING_START "reading_start" Number More Q_READING_START H_READING "" 0..2_000_000_000;
    READING_END "reading_end" Number More Q_READING_END NOTHING "" 0..2_000_000_000;
    READING_UNIT "reading_unit" Choice More Q_READING_UNIT NOTHING "" 0..0 = 0;
    BEFORE_CHANGE "before_change_mwh" Number Main Q_BEFORE_CHANGE H_BEFORE_CHANGE "MWh" 0..1_000_000;

    OVERDUE "overdue_amount" Number Main Q_OVERDUE NOTHING "¤" 0..2_000_000_000;
    DUE_DATE "due_date" Date Main Q_DUE_DATE H_DATE "" 0..0;
    PAID_DATE "paid_date" Date Main Q_PAID_DATE H_DATE "" 0..0;
    LENDING_RATE "lending_rate_percent" Number Main Q_LENDING_RATE H_LENDING_RATE "%" -5..50;
}

/// The standard inputs below this one describe the customer, and formulas may use them.
pub(crate) const FORMULA_INPUTS: InputId = ESTIMATE_FROM;
/// `jan_mwh` and the eleven after it.
pub(crate) const MONTHLY_HEAT: InputId = LENDING_RATE + 1;
/// `jan_m3` and the eleven after it.
pub(crate) const MONTHLY_WATER: InputId = MONTHLY_HEAT + 12;
/// The first input that comes from the tariff file.
pub(crate) const FIRST_OWN: InputId = MONTHLY_WATER + 12;

pub(crate) const HEAT_UNITS: [InputId; 3] = [HEAT_MWH, HEAT_KWH, HEAT_GJ];

/// `estimate_from`'s choices. `current_heating` has the five fuels, in the same order.
static SOURCES: [(&str, &Phrase); 7] = [
    ("none", &m::C_KNOWN),
    ("gas", &m::C_GAS),
    ("oil", &m::C_OIL),
    ("pellets", &m::C_PELLETS),
    ("electricity", &m::C_ELECTRICITY),
    ("heat_pump", &m::C_HEAT_PUMP),
    ("area", &m::C_AREA),
];
static BOILER_AGES: [(&str, &Phrase); 3] =
    [("0-4", &m::C_AGE_NEW), ("5-8", &m::C_AGE_MIDDLE), ("older", &m::C_AGE_OLD)];
static READING_UNITS: [(&str, &Phrase); 3] = [("mwh", &m::MWH), ("kwh", &m::KWH), ("gj", &m::GJ)];

pub(crate) fn inputs(currency: &str) -> Vec<Input> {
    let mut inputs = Vec::with_capacity(FIRST_OWN);
    for (id, row) in ROWS.iter().enumerate() {
        let choices: &[_] = match id {
            ESTIMATE_FROM => &SOURCES,
            CURRENT_HEATING => &SOURCES[1..6],
            BOILER_AGE => &BOILER_AGES,
            READING_UNIT => &READING_UNITS,
            _ => &[],
        };
        inputs.push(Input {
            group: row.group,
            help: row.help.into(),
            unit: Text::build(&|lang| match row.unit.strip_prefix('¤') {
                Some(per) => join!(lang, currency, per),
                None => row.unit.to_owned(),
            }),
            choices: choices.iter().map(|&(name, label)| (name.into(), label.into())).collect(),
            default: row.default.map(|thousandths| decimal(thousandths, 3).normalize()),
            min: row.range.0.into(),
            max: row.range.1.into(),
            metered: HEAT_UNITS.contains(&id) || id == WATER,
            ..Input::new(row.name, row.kind, row.label.into())
        });
    }
    for (suffix, yearly) in [("_mwh", HEAT_MWH), ("_m3", WATER)] {
        for (name, month) in "jan feb mar apr may jun jul aug sep oct nov dec".split(' ').zip(1..) {
            inputs.push(Input {
                name: [name, suffix].concat(),
                group: Months,
                label: Text::build(&|lang| say!(lang, Q_MONTH, m::month(month, lang))),
                help: Text::default(),
                ..inputs[yearly].clone()
            });
        }
    }
    inputs
}
