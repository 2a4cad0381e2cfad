//! What can be added to a sheet, each as the keys that it starts with.

use crate::{
    document::{
        Document, Place,
        toml::{self, BLANK, BLANK_DISCOUNT},
    },
    form::{builder::Builder, charge::Schedule, limit_tables, references, shape::Shape},
    formulas::limit::{Base, Limit, Slide},
};
use varmepris::{Date, Decimal, Lang};
use varmepris_words::{Phrase, messages as m};

type Entries = Vec<(&'static str, String)>;

struct Preset {
    id: &'static str,
    offer: &'static Phrase,
    help: &'static Phrase,
    /// [`m::NOTHING`] leaves the name to be typed.
    name: &'static Phrase,
    /// It may add what the charge needs elsewhere in the file.
    keys: fn(&mut Document) -> Entries,
}

const fn preset(
    id: &'static str,
    offer: &'static Phrase,
    help: &'static Phrase,
    name: &'static Phrase,
    keys: fn(&mut Document) -> Entries,
) -> Preset {
    Preset { id, offer, help, name, keys }
}

static YEARLY: [Preset; 13] = [
    preset("heat", &m::P_HEAT, &m::P_HEAT_HELP, &m::N_HEAT, |_| rate("heat_mwh")),
    preset("area", &m::P_AREA, &m::P_AREA_HELP, &m::N_AREA, |_| {
        rate("living_area_m2 + business_area_m2")
    }),
    preset("subscription", &m::P_SUBSCRIPTION, &m::P_SUBSCRIPTION_HELP, &m::N_SUBSCRIPTION, |_| {
        amount()
    }),
    preset("meter", &m::P_METER, &m::P_METER_HELP, &m::N_METER, by_meter_size),
    preset("water", &m::P_WATER, &m::P_WATER_HELP, &m::N_WATER, |_| rate("water_m3")),
    preset("capacity", &m::P_CAPACITY, &m::P_CAPACITY_HELP, &m::N_CAPACITY, |_| {
        rate("capacity_kw")
    }),
    preset("discount", &m::P_DISCOUNT, &m::P_DISCOUNT_HELP, &m::N_DISCOUNT, |_| {
        vec![("percent", BLANK_DISCOUNT.into())]
    }),
    preset("rebate", &m::P_REBATE, &m::P_REBATE_HELP, &m::N_DISCOUNT, |_| {
        vec![("amount", BLANK_DISCOUNT.into())]
    }),
    preset("cap", &m::P_CAP, &m::P_CAP_HELP, &m::N_CAP, cap_on_fixed),
    preset("fixed_band", &m::P_FIXED_BAND, &m::P_FIXED_BAND_HELP, &m::N_INCENTIVE, |doc| {
        incentive(doc, Base::Fixed, None)
    }),
    preset("sliding_band", &m::P_SLIDING_BAND, &m::P_SLIDING_BAND_HELP, &m::N_INCENTIVE, |doc| {
        incentive(doc, Base::Sliding(Slide::default()), None)
    }),
    preset("table", &m::P_TABLE, &m::P_TABLE_HELP, &m::N_INCENTIVE, |doc| {
        let table = limit_tables::new_table(doc);
        incentive(doc, Base::Table(table), Some(Decimal::ZERO))
    }),
    preset("other", &m::P_OTHER, &m::P_OTHER_HELP, &m::NOTHING, |_| rate("")),
];

static CONNECTION: [Preset; 4] = [
    preset("lump_sum", &m::P_LUMP_SUM, &m::P_LUMP_SUM_HELP, &m::N_CONNECTION, |_| amount()),
    preset("by_area", &m::P_BY_AREA, &m::P_AREA_HELP, &m::N_INVESTMENT, |_| {
        rate("living_area_m2 + business_area_m2")
    }),
    preset("pipe", &m::P_PIPE, &m::P_PIPE_HELP, &m::N_PIPE, by_pipe),
    preset("at_cost", &m::P_AT_COST, &m::P_AT_COST_HELP, &m::NOTHING, |_| {
        vec![("unpriced", toml::text("actual_cost"))]
    }),
];

fn amount() -> Entries {
    vec![("amount", BLANK.into())]
}

fn rate(per: &str) -> Entries {
    vec![("per", toml::text(per)), ("price", BLANK.into())]
}

fn add_question(doc: &mut Document, name: &str, entries: &[(&str, String)]) {
    let entries =
        entries.iter().map(|(key, value)| (format!("question/{name}/{key}"), value.clone()));
    doc.set_all(&entries.collect::<Vec<_>>());
}

fn by_meter_size(doc: &mut Document) -> Entries {
    let (name, sizes) = (doc.new_name("meter_size"), [("choice_1", BLANK), ("choice_2", BLANK)]);
    add_question(
        doc,
        &name,
        &[
            ("type", toml::text("choice")),
            ("label", toml::in_both_languages(&m::N_METER_SIZE)),
            ("choices", toml::table(sizes)),
            ("default", toml::text(sizes[0].0)),
        ],
    );
    let prices = toml::table([("by", &*toml::text(&name))].into_iter().chain(sizes));
    vec![("per", toml::text("meters")), ("price", prices)]
}

fn by_pipe(doc: &mut Document) -> Entries {
    if !doc.at("question/pipe_m").exists() {
        let label = toml::in_both_languages(&m::N_PIPE);
        add_question(
            doc,
            "pipe_m",
            &[("type", toml::text("number")), ("label", label), ("unit", toml::text("m"))],
        );
    }
    rate("pipe_m")
}

fn is_plain(charge: &Place<'_>) -> bool {
    !matches!(Shape::of(charge), Shape::Share | Shape::Incentive | Shape::Limit | Shape::Unpriced)
}

fn is_for_heat(charge: &Place<'_>) -> bool {
    is_plain(charge) && matches!(charge.at("per").text(), Some("heat_mwh" | "heat_kwh" | "heat_gj"))
}

fn is_fixed(charge: &Place<'_>) -> bool {
    is_plain(charge) && !is_for_heat(charge) && charge.at("per").text() != Some("water_m3")
}

fn cap_on_fixed(doc: &mut Document) -> Entries {
    let of = references::to_charges(doc, is_for_heat).map(|ids| ("of", ids));
    let maximum = toml::table([("percent", BLANK.to_owned())].into_iter().chain(of));
    vec![
        ("limits", references::to_charges(doc, is_fixed).unwrap_or("[]".into())),
        ("maximum", maximum),
    ]
}

fn incentive(doc: &mut Document, base: Base, figure: Option<Decimal>) -> Entries {
    let limit = Limit { base, figure }.write();
    let side = |edge| toml::table([(edge, &*limit), ("percent", BLANK)]);
    let mut entries = vec![("temperature", toml::text("return_c"))];
    entries.extend(references::to_charges(doc, is_for_heat).map(|ids| ("of", ids)));
    entries.extend([("surcharge", side("above")), ("bonus", side("below"))]);
    entries
}

fn add(doc: &mut Document, schedule: Schedule, name: &Phrase, keys: Entries) -> String {
    let label =
        if name.get(Lang::Da).is_empty() { BLANK.into() } else { toml::in_both_languages(name) };
    let keys = keys.iter().map(|(key, value)| (*key, &**value));
    doc.push(schedule.key(), &[("label", &*label)].into_iter().chain(keys).collect::<Vec<_>>())
}

pub(super) fn menu(ui: &mut Builder<'_>, schedule: Schedule) {
    let (title, presets): (_, &[Preset]) = match schedule {
        Schedule::Yearly => (&m::E_ADD_CHARGE, &YEARLY),
        Schedule::Connection => (&m::E_ADD_CONNECTION, &CONNECTION),
        Schedule::Fees => {
            return ui.add_button("fee/#add", ui.ask(&m::E_ADD_FEE), |change| {
                let id = ("id", toml::text(&change.doc.new_name("fee")));
                add(&mut change.doc, schedule, &m::NOTHING, [vec![id], amount()].concat())
            });
        }
    };
    ui.menu(schedule.key(), title, |ui| {
        for preset in presets {
            let id = format!("{}/#add/{}", schedule.key(), preset.id);
            ui.add_button(&id, ui.ask_with_help(preset.offer, preset.help), |change| {
                let keys = (preset.keys)(&mut change.doc);
                add(&mut change.doc, schedule, preset.name, keys)
            });
        }
    });
}

/// Whether a text in two languages is still as the form wrote it.
pub(super) fn is_own_name(text: &Place<'_>) -> bool {
    let names = YEARLY.iter().chain(&CONNECTION).map(|preset| preset.name);
    let is_it = |name: &Phrase| {
        [Lang::Da, Lang::En].iter().all(|lang| text.words(*lang) == name.get(*lang))
    };
    names.chain([&m::N_METER_SIZE, &m::E_TABLE_NAME]).any(is_it)
}

/// What the editor starts on: this year, and a heat charge with no price.
pub(crate) fn blank_tariff(today: Option<Date>) -> String {
    let (year, heat) = (today.map_or(2027, Date::year), toml::in_both_languages(&m::N_HEAT));
    format!(
        "format = 2\nutility = {BLANK}\nvalid_from = {year}-01-01\nvat_percent = 25\nprices_include_vat = false\n\n\
         [[charge]]\nid = \"heat\"\nlabel = {heat}\nper = \"heat_mwh\"\nprice = {BLANK}\n"
    )
}
