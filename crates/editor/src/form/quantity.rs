//! What a charge goes by: an answer, the area, or a capacity that follows from the heat.

use crate::{
    control::GroupKind,
    document::{Place, toml},
    form::{
        ask::Ask,
        builder::Builder,
        subjects::{self, Kind, Subject},
    },
    formulas::{
        self, Hole,
        area::{AREAS, Area},
        matches, tokens,
    },
};
use varmepris::Decimal;
use varmepris_words::{messages as m, say};

const AREA: &str = "#area";
const DERIVED: &str = "#derived";
/// The kW that the year's heat comes to over so many hours.
const DERIVED_FORMULA: &str = "heat_mwh * 1000 / #";

#[derive(Default)]
pub(super) struct Measure {
    /// May be empty.
    pub unit: String,
    pub is_metered: bool,
}

pub(super) fn fields<'a>(ui: &mut Builder<'a>, charge: &Place<'a>, key: &str, ask: Ask) -> Measure {
    let (place, all) = (charge.at(key), &ui.setting.subjects);
    let formula = place.text().unwrap_or_default().trim();
    let (area, hours) = (Area::read(formula), matches(&tokens(formula), DERIVED_FORMULA));
    let chosen = if area.is_some() {
        AREA
    } else if hours.is_some() {
        DERIVED
    } else {
        formula
    };
    let is_known = chosen != formula || subjects::find(all, formula).is_some();
    if ui.fits(&place, &ask, is_known) {
        let is_offered = |subject: &&Subject| {
            let is_temperature = subject.is_standard && subject.unit == "°C";
            subject.kind == Kind::Number && !is_temperature && !AREAS.contains(&&*subject.name)
        };
        let mut options = ui.options(&[(AREA, &m::E_AREA)]);
        options.extend(all.iter().filter(is_offered).map(Subject::option));
        options.extend(ui.options(&[(DERIVED, &m::E_DERIVED)]));
        if !ask.is_required {
            options.splice(..0, ui.options(&[("", &m::E_THE_SAME)]));
        }
        ui.select(&place.path, &ask, options, chosen, |change, chosen| {
            let formula = match chosen {
                AREA => AREAS[0],
                DERIVED => &DERIVED_FORMULA.replace('#', "?"),
                name => name,
            };
            let value = Some(toml::text(formula)).filter(|_| !formula.is_empty());
            change.doc.set_or_remove(&place.path, value.as_deref());
            if key == "per" {
                change
                    .doc
                    .set_or_remove(&charge.join("unit"), (chosen == DERIVED).then_some("\"kW\""));
                if subjects::find(all, chosen).is_some_and(|subject| subject.is_metered)
                    || chosen == DERIVED
                {
                    change.doc.remove(&charge.join("every"));
                }
            }
        });
    }
    if let Some(area) = area {
        area_fields(ui, &place, &area);
    } else if let Some(hours) = hours {
        let ask = ui.ask_with_help(&m::E_HOURS, &m::E_HOURS_HELP).required();
        ui.number_field(&place.join("#hours"), &ask, hours.figures[0], |change, hours| {
            change.doc.set(
                &place.path,
                &toml::text(&DERIVED_FORMULA.replace('#', &formulas::write(hours))),
            );
            Ok(())
        });
    }
    let newest = tokens(place.latest().text().unwrap_or_default());
    let named: Vec<&Subject> = newest.iter().filter_map(|name| subjects::find(all, name)).collect();
    let own_unit =
        Some(charge.at("unit").words(ui.lang)).filter(|unit| key == "per" && !unit.is_empty());
    Measure {
        unit: own_unit.or(named.first().map(|first| &*first.unit)).unwrap_or_default().to_owned(),
        is_metered: named.iter().any(|subject| subject.is_metered),
    }
}

fn area_fields(ui: &mut Builder<'_>, place: &Place<'_>, area: &Area) {
    let lang = ui.lang;
    let field = |ui: &mut Builder<'_>, id: &str, ask: Ask, value, put: &dyn Fn(&mut Area, Hole)| {
        ui.number_field(&place.join(id), &ask, value, |change, value| {
            let mut area = area.clone();
            put(&mut area, value);
            change
                .doc
                .set(&place.path, &toml::text(&area.write().ok_or_else(|| say!(lang, E_NO_AREA))?));
            Ok(())
        });
    };
    ui.group(GroupKind::Row, &place.join("#shares"), ui.say(&m::E_AREA_SHARES), |ui| {
        for (index, label) in
            [&m::Q_LIVING_AREA, &m::Q_BUSINESS_AREA, &m::E_BASEMENT].into_iter().enumerate()
        {
            let percent =
                area.shares[index].and_then(|share| share.checked_mul(Decimal::ONE_HUNDRED));
            let percent = percent.map(|percent| percent.normalize());
            field(
                ui,
                &format!("#{}", AREAS[index]),
                ui.ask(label).unit("%"),
                percent,
                &|area, percent| {
                    area.shares[index] =
                        percent.and_then(|percent| percent.checked_div(Decimal::ONE_HUNDRED));
                },
            );
        }
    });
    ui.group(GroupKind::Row, &place.join("#bounds"), "", |ui| {
        let [most, least] =
            [&m::E_AREA_CAP, &m::E_AREA_FLOOR].map(|label| ui.ask(label).unit("m²"));
        field(ui, "#at_most", most, area.at_most, &|area, cap| area.at_most = cap);
        field(ui, "#at_least", least, area.at_least, &|area, floor| area.at_least = floor);
    });
}
