//! The charges that can be added to a sheet, each as the keys that it starts with.

use crate::{
    edits::{questions, references, tables},
    formulas::{
        limit::{Base, Limit, Slide},
        pattern::Slot,
    },
};
use varmepris::{
    Date, Decimal, Lang,
    internal::{HeatUnit, ShapeKind},
};
use varmepris_document::{
    Document, KeyPath, Schedule, shape_of,
    toml::{self, BLANK, BLANK_DISCOUNT},
};
use varmepris_words::{Phrase, messages as m};

/// A new tariff is for this year if the browser does not tell the date.
pub(crate) const YEAR_WITHOUT_A_CLOCK: i32 = 2027;
const HEATED_AREA: &str = "living_area_m2 + business_area_m2";

/// Keys, each with its value as TOML.
type Entries = Vec<(&'static str, String)>;

pub(crate) struct Preset {
    /// The id of the preset's button ends with this.
    pub id: &'static str,
    /// The button has this label.
    pub offer: &'static Phrase,
    pub help: &'static Phrase,
    /// The new charge gets this label. Without one, the clerk must type it.
    name: Option<&'static Phrase>,
    /// This returns the charge's keys, and adds what the charge needs elsewhere in the file.
    keys: fn(&mut Document) -> Entries,
}

pub(crate) static YEARLY: [Preset; 13] = [
    Preset {
        id: "heat",
        offer: &m::P_HEAT,
        help: &m::P_HEAT_HELP,
        name: Some(&m::N_HEAT),
        keys: |_| rate("heat_mwh"),
    },
    Preset {
        id: "area",
        offer: &m::P_AREA,
        help: &m::P_AREA_HELP,
        name: Some(&m::N_AREA),
        keys: |_| rate(HEATED_AREA),
    },
    Preset {
        id: "subscription",
        offer: &m::P_SUBSCRIPTION,
        help: &m::P_SUBSCRIPTION_HELP,
        name: Some(&m::N_SUBSCRIPTION),
        keys: |_| amount(),
    },
    Preset {
        id: "meter",
        offer: &m::P_METER,
        help: &m::P_METER_HELP,
        name: Some(&m::N_METER),
        keys: by_meter_size,
    },
    Preset {
        id: "water",
        offer: &m::P_WATER,
        help: &m::P_WATER_HELP,
        name: Some(&m::N_WATER),
        keys: |_| rate("water_m3"),
    },
    Preset {
        id: "capacity",
        offer: &m::P_CAPACITY,
        help: &m::P_CAPACITY_HELP,
        name: Some(&m::N_CAPACITY),
        keys: |_| rate("capacity_kw"),
    },
    Preset {
        id: "discount",
        offer: &m::P_DISCOUNT,
        help: &m::P_DISCOUNT_HELP,
        name: Some(&m::N_DISCOUNT),
        keys: |_| vec![("percent", BLANK_DISCOUNT.into())],
    },
    Preset {
        id: "rebate",
        offer: &m::P_REBATE,
        help: &m::P_REBATE_HELP,
        name: Some(&m::N_DISCOUNT),
        keys: |_| vec![("amount", BLANK_DISCOUNT.into())],
    },
    Preset {
        id: "cap",
        offer: &m::P_CAP,
        help: &m::P_CAP_HELP,
        name: Some(&m::N_CAP),
        keys: cap_on_fixed,
    },
    Preset {
        id: "fixed_band",
        offer: &m::P_FIXED_BAND,
        help: &m::P_FIXED_BAND_HELP,
        name: Some(&m::N_INCENTIVE),
        keys: |doc| incentive(doc, Base::Fixed, None),
    },
    Preset {
        id: "sliding_band",
        offer: &m::P_SLIDING_BAND,
        help: &m::P_SLIDING_BAND_HELP,
        name: Some(&m::N_INCENTIVE),
        keys: |doc| incentive(doc, Base::Sliding(Slide::default()), None),
    },
    Preset {
        id: "table",
        offer: &m::P_TABLE,
        help: &m::P_TABLE_HELP,
        name: Some(&m::N_INCENTIVE),
        keys: incentive_by_table,
    },
    Preset {
        id: "other",
        offer: &m::P_OTHER,
        help: &m::P_OTHER_HELP,
        name: None,
        keys: |_| rate(""),
    },
];

pub(crate) static CONNECTION: [Preset; 4] = [
    Preset {
        id: "lump_sum",
        offer: &m::P_LUMP_SUM,
        help: &m::P_LUMP_SUM_HELP,
        name: Some(&m::N_CONNECTION),
        keys: |_| amount(),
    },
    Preset {
        id: "by_area",
        offer: &m::P_BY_AREA,
        help: &m::P_AREA_HELP,
        name: Some(&m::N_INVESTMENT),
        keys: |_| rate(HEATED_AREA),
    },
    Preset {
        id: "pipe",
        offer: &m::P_PIPE,
        help: &m::P_PIPE_HELP,
        name: Some(&m::N_PIPE),
        keys: by_pipe,
    },
    Preset {
        id: "at_cost",
        offer: &m::P_AT_COST,
        help: &m::P_AT_COST_HELP,
        name: None,
        keys: |_| vec![("unpriced", toml::text("actual_cost"))],
    },
];

impl Preset {
    /// Adds the charge, and returns its path.
    pub(crate) fn add(&self, doc: &mut Document, schedule: Schedule) -> String {
        let label = self.name.map_or(BLANK.to_owned(), toml::in_both_languages);
        let keys = (self.keys)(doc);
        let mut entries = vec![("label", label.as_str())];
        entries.extend(keys.iter().map(|(key, value)| (*key, value.as_str())));
        doc.push(schedule.key(), &entries)
    }
}

/// Adds a blank fee, and returns its path.
pub(crate) fn add_fee(doc: &mut Document) -> String {
    let id = toml::text(&doc.new_name("fee"));
    doc.push(Schedule::Fees.key(), &[("label", BLANK), ("id", &id), ("amount", BLANK)])
}

/// Tells whether a text is, in both languages, still one that a preset writes. The file keeps no
/// other trace of who wrote a text.
pub(crate) fn is_untouched_name(text: &KeyPath<'_>) -> bool {
    let of_charges = YEARLY.iter().chain(&CONNECTION).filter_map(|preset| preset.name);
    let mut names = of_charges.chain([&m::N_METER_SIZE, &m::E_TABLE_NAME]);
    names.any(|name| [Lang::Da, Lang::En].iter().all(|lang| text.words(*lang) == name.get(*lang)))
}

/// Returns the text that the editor starts on: this year, and a heat charge with no price.
pub(crate) fn blank_tariff(today: Option<Date>) -> String {
    let year = today.map_or(YEAR_WITHOUT_A_CLOCK, Date::year);
    let heat = toml::in_both_languages(&m::N_HEAT);
    format!(
        r#"format = 2
utility = {BLANK}
valid_from = {year}-01-01
vat_percent = 25
prices_include_vat = false

[[charge]]
id = "heat"
label = {heat}
per = "heat_mwh"
price = {BLANK}
"#
    )
}

fn amount() -> Entries {
    vec![("amount", BLANK.into())]
}

fn rate(per: &str) -> Entries {
    vec![("per", toml::text(per)), ("price", BLANK.into())]
}

fn by_meter_size(doc: &mut Document) -> Entries {
    let name = doc.new_name("meter_size");
    questions::add(doc, &name, "choice", toml::in_both_languages(&m::N_METER_SIZE));
    let by = toml::text(&name);
    let prices = toml::table([("by", by.as_str())].into_iter().chain(questions::FIRST_CHOICES));
    vec![("per", toml::text("meters")), ("price", prices)]
}

fn by_pipe(doc: &mut Document) -> Entries {
    if !doc.at("question/pipe_m").exists() {
        let question = questions::add(doc, "pipe_m", "number", toml::in_both_languages(&m::N_PIPE));
        doc.set_keys(&question, &[("unit", toml::text("m"))]);
    }
    rate("pipe_m")
}

fn cap_on_fixed(doc: &mut Document) -> Entries {
    let mut maximum = vec![("percent", BLANK.to_owned())];
    maximum.extend(of_heat_charges(doc));
    let fixed = references::to_charges(doc, is_fixed).unwrap_or("[]".into());
    vec![("limits", fixed), ("maximum", toml::table(maximum))]
}

fn incentive_by_table(doc: &mut Document) -> Entries {
    let table = tables::add(doc);
    incentive(doc, Base::Table(table), Some(Decimal::ZERO))
}

fn incentive(doc: &mut Document, base: Base, figure: Slot) -> Entries {
    let limit = Limit { base, figure }.toml();
    let side = |limit_key| toml::table([(limit_key, limit.as_str()), ("percent", BLANK)]);
    let mut entries = vec![("temperature", toml::text("return_c"))];
    entries.extend(of_heat_charges(doc));
    entries.extend([("surcharge", side("above")), ("bonus", side("below"))]);
    entries
}

/// Returns an `of` that names the charges for heat, or nothing if there are none.
fn of_heat_charges(doc: &mut Document) -> Entries {
    references::to_charges(doc, is_for_heat).map(|ids| ("of", ids)).into_iter().collect()
}

fn has_own_price(charge: &KeyPath<'_>) -> bool {
    match shape_of(charge) {
        ShapeKind::Amount
        | ShapeKind::Rate
        | ShapeKind::Tiers
        | ShapeKind::Bands
        | ShapeKind::Seasons => true,
        ShapeKind::Share | ShapeKind::Incentive | ShapeKind::Limit | ShapeKind::Unpriced => false,
    }
}

fn is_for_heat(charge: &KeyPath<'_>) -> bool {
    has_own_price(charge) && charge.at("per").text().and_then(HeatUnit::of_answer).is_some()
}

fn is_fixed(charge: &KeyPath<'_>) -> bool {
    has_own_price(charge) && !is_for_heat(charge) && charge.at("per").text() != Some("water_m3")
}
