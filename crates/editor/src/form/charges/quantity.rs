//! What a charge goes by: an answer, the area, or a capacity that follows from the heat.

use crate::{
    control::{FieldOption, GroupKind},
    form::{
        charges::subjects,
        kit::{ask::Ask, builder::Builder, kept::fits, numbers},
    },
    formulas::{
        area::{AREAS, Area},
        pattern::{self, Slot, matches},
    },
};
use varmepris::{
    Decimal,
    internal::{Dimension, formula_tokens},
};
use varmepris_document::{Document, KeyPath, Subject, SubjectKind, toml};
use varmepris_words::{messages as m, say};

// These two options stand for formulas. Every other option is the name of a subject.
const AREA: &str = "#area";
const DERIVED: &str = "#derived";
/// This pattern gives the kW that the year's heat comes to over so many hours.
const DERIVED_FORMULA: &str = "heat_mwh * 1000 / #";

/// Draws what the charge's price is multiplied by.
pub(super) fn per(ui: &mut Builder<'_>, charge: &KeyPath<'_>) {
    let subjects = &ui.setting.subjects;
    draw(ui, &charge.at("per"), ui.ask(&m::E_PER).required(), |doc, chosen| {
        let is_derived = chosen == DERIVED;
        let own_unit = is_derived.then(|| toml::text("kW"));
        doc.set_or_remove(&charge.join("unit"), own_unit.as_deref());
        // The engine refuses a monthly price for something that is metered.
        if is_derived || subjects.find(chosen).is_some_and(|subject| subject.is_metered) {
            doc.remove(&charge.join("every"));
        }
    });
}

/// Draws what decides the band, if that is not what the price is multiplied by.
pub(super) fn band_by(ui: &mut Builder<'_>, charge: &KeyPath<'_>) {
    draw(ui, &charge.at("band_by"), ui.ask(&m::E_BAND_BY), |_, _| {});
}

/// After each new choice, `then` gets the option's value, and may change what follows from it.
fn draw(
    ui: &mut Builder<'_>,
    path: &KeyPath<'_>,
    ask: Ask,
    then: impl FnOnce(&mut Document, &str),
) {
    let formula = path.text().unwrap_or_default().trim();
    let area = Area::read(formula);
    let derived = matches(&formula_tokens(formula), DERIVED_FORMULA);
    let chosen = if area.is_some() {
        Some(AREA)
    } else if derived.is_some() {
        Some(DERIVED)
    } else {
        ui.setting.subjects.find(formula).map(|_| formula)
    };
    if fits(ui, path, &ask, chosen.is_some()) {
        let options = options(ui, &ask);
        ui.select(path.as_str(), &ask, &options, chosen.unwrap_or(formula), |change, chosen| {
            let formula = match chosen {
                AREA => AREAS[0],
                DERIVED => &derived_formula(None),
                name => name,
            };
            change.doc.set_or_remove(path.as_str(), toml::text_if_any(formula).as_deref());
            then(&mut change.doc, chosen);
        });
    }
    if let Some(area) = area {
        area_fields(ui, path, &area);
    } else if let Some(derived) = derived {
        let ask = ui.ask_with_help(&m::E_HOURS, &m::E_HOURS_HELP).required();
        numbers::custom(ui, &path.join("#hours"), &ask, derived.figures[0], |change, hours| {
            change.doc.set(path.as_str(), &toml::text(&derived_formula(hours)));
            Ok(())
        });
    }
}

fn derived_formula(hours: Slot) -> String {
    DERIVED_FORMULA.replace('#', &pattern::write(hours))
}

fn options(ui: &Builder<'_>, ask: &Ask) -> Vec<FieldOption> {
    let is_offered = |subject: &&Subject| {
        let is_temperature =
            subject.standard.is_some_and(|question| question.dimension == Dimension::Temperature);
        let is_area = AREAS.contains(&subject.name.as_str());
        subject.kind == SubjectKind::Number && !is_temperature && !is_area
    };
    let mut options = Vec::new();
    if !ask.is_required {
        options.push(FieldOption::new("", ui.say(&m::E_THE_SAME)));
    }
    options.push(FieldOption::new(AREA, ui.say(&m::E_AREA)));
    options.extend(ui.setting.subjects.iter().filter(is_offered).map(subjects::option));
    options.push(FieldOption::new(DERIVED, ui.say(&m::E_DERIVED)));
    options
}

fn area_fields(ui: &mut Builder<'_>, path: &KeyPath<'_>, area: &Area) {
    let lang = ui.lang;
    let field =
        |ui: &mut Builder<'_>, key: &str, ask: Ask, value, set: &dyn Fn(&mut Area, Slot)| {
            numbers::custom(ui, &path.join(key), &ask, value, |change, value| {
                let mut area = area.clone();
                set(&mut area, value);
                let formula = area.write().ok_or_else(|| say!(lang, E_NO_AREA))?;
                change.doc.set(path.as_str(), &toml::text(&formula));
                Ok(())
            });
        };
    ui.group(GroupKind::Row, &path.join("#shares"), ui.say(&m::E_AREA_SHARES), |ui| {
        let labels = [&m::Q_LIVING_AREA, &m::Q_BUSINESS_AREA, &m::E_BASEMENT];
        for (index, label) in labels.into_iter().enumerate() {
            let key = format!("#{}", AREAS[index]);
            let percent = area.shares[index].and_then(as_percent);
            field(ui, &key, ui.ask(label).unit("%"), percent, &|area, percent| {
                area.shares[index] = percent.and_then(as_fraction);
            });
        }
    });
    ui.row(&path.join("#bounds"), |ui| {
        let cap = ui.ask(&m::E_AREA_CAP).unit("m²");
        field(ui, "#at_most", cap, area.at_most, &|area, cap| area.at_most = cap);
        let floor = ui.ask(&m::E_AREA_FLOOR).unit("m²");
        field(ui, "#at_least", floor, area.at_least, &|area, floor| area.at_least = floor);
    });
}

fn as_percent(fraction: Decimal) -> Option<Decimal> {
    Some(fraction.checked_mul(Decimal::ONE_HUNDRED)?.normalize())
}

fn as_fraction(percent: Decimal) -> Option<Decimal> {
    percent.checked_div(Decimal::ONE_HUNDRED)
}
