//! What a charge can go by or depend on: the standard questions, and the file's own questions and values.

use crate::{document::Document, form::controls::Options};
use varmepris::Lang;
use varmepris_words::{Phrase, messages as m, say};

/// Each with its unit, and whether it builds up over the year.
static STANDARD: [(&str, &Phrase, &str, bool); 15] = [
    ("heat_mwh", &m::Q_HEAT, "MWh", true),
    ("heat_kwh", &m::Q_HEAT, "kWh", true),
    ("heat_gj", &m::Q_HEAT, "GJ", true),
    ("living_area_m2", &m::Q_LIVING_AREA, "m²", false),
    ("business_area_m2", &m::Q_BUSINESS_AREA, "m²", false),
    ("other_area_m2", &m::Q_OTHER_AREA, "m²", false),
    ("meters", &m::Q_METERS, "", false),
    ("water_m3", &m::Q_WATER, "m³", true),
    ("capacity_kw", &m::Q_CAPACITY, "kW", false),
    ("flow_m3h", &m::Q_FLOW, "m³/h", false),
    ("volume_m3", &m::Q_VOLUME, "m³", false),
    ("basis_mwh", &m::Q_BASIS, "MWh", false),
    ("supply_c", &m::Q_SUPPLY, "°C", false),
    ("return_c", &m::Q_RETURN, "°C", false),
    ("cooling_c", &m::Q_COOLING, "°C", false),
];

pub(crate) struct Subject {
    pub name: String,
    pub label: String,
    pub unit: String,
    pub kind: Kind,
    pub is_metered: bool,
    pub is_standard: bool,
}

#[derive(PartialEq)]
pub(crate) enum Kind {
    Number,
    Flag,
    Choice(Options),
}

impl Subject {
    pub(super) fn option(&self) -> (String, String) {
        let unit = if self.unit.is_empty() { String::new() } else { format!(" ({})", self.unit) };
        (self.name.clone(), format!("{}{unit}", self.label))
    }
}

pub(super) fn find<'s>(all: &'s [Subject], name: &str) -> Option<&'s Subject> {
    all.iter().find(|subject| subject.name == name)
}

/// The file's own come first.
pub(super) fn all(doc: &Document, lang: Lang) -> Vec<Subject> {
    let or = |text: &str, other: &str| if text.is_empty() { other } else { text }.to_owned();
    let own = [doc.at("question").below(), doc.at("value").below()].concat();
    let own = own.iter().filter(|place| STANDARD.iter().all(|(name, ..)| *name != place.key()));
    let own = own.map(|place| {
        let choices =
            place.at("choices").below().into_iter().zip(1_usize..).map(|(choice, number)| {
                (
                    choice.key().to_owned(),
                    or(choice.words(lang), &say!(lang, E_CHOICE_NUMBER, number)),
                )
            });
        let formula = place.at("formula").latest().text().unwrap_or_default();
        let uses_a_meter =
            STANDARD.iter().any(|(name, .., is_metered)| *is_metered && formula.contains(name));
        Subject {
            name: place.key().to_owned(),
            label: or(place.at("label").words(lang), place.key()),
            unit: place.at("unit").words(lang).to_owned(),
            kind: match place.at("type").text() {
                Some("flag") => Kind::Flag,
                Some("choice") => Kind::Choice(choices.collect()),
                _ => Kind::Number,
            },
            is_metered: uses_a_meter || place.at("metered").flag() == Some(true),
            is_standard: false,
        }
    });
    let standard = STANDARD.iter().map(|(name, label, unit, is_metered)| Subject {
        name: (*name).to_owned(),
        label: or(doc.at("question").at(name).at("label").words(lang), label.get(lang)),
        unit: (*unit).to_owned(),
        kind: Kind::Number,
        is_metered: *is_metered,
        is_standard: true,
    });
    own.chain(standard).collect()
}
