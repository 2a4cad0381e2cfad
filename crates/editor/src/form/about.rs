//! The top of the sheet: who, when, and VAT.

use crate::{
    control::{FieldKind, GroupKind},
    document::toml,
    form::{
        builder::{Builder, Change},
        controls::put,
        new_prices,
    },
    printed::dates::{day_of_year, show_day_of_year, write_day_of_year},
};
use varmepris::Date;
use varmepris_words::messages as m;

const YEAR_STARTS: &str = "heating_year_starts";

pub(super) fn section(ui: &mut Builder<'_>) {
    let root = ui.doc.root();
    ui.claim(&root.at("format"));
    ui.group(GroupKind::Section, "#about", ui.say(&m::E_ABOUT), |ui| {
        ui.plain_text(&root.at("utility"), ui.ask(&m::E_UTILITY).required());
        second_hand(ui);
        ui.group(GroupKind::Row, "#period", "", |ui| {
            ui.date_and(&root.at("valid_from"), ui.ask(&m::E_VALID_FROM).required(), follow_period);
            ui.date_and(&root.at("valid_to"), ui.ask(&m::E_VALID_TO), follow_period);
        });
        ui.group(GroupKind::Row, "#billing", "", |ui| {
            vat_order(ui);
            heating_year(ui);
        });
        ui.more("#about", |ui| {
            ui.number(&root.at("vat_percent"), ui.ask(&m::E_VAT).unit("%").required());
            ui.plain_text(
                &root.at("currency"),
                ui.ask_with_help(&m::E_CURRENCY, &m::E_CURRENCY_HELP),
            );
            ui.plain_text(&root.at("source"), ui.ask(&m::E_SOURCE));
            ui.versions(&root.at("source_url"), &mut |ui, place| {
                ui.plain_text(place, ui.ask(&m::E_SOURCE_URL));
            });
            towns(ui);
            ui.flag(&root.at("transcription"), ui.ask(&m::E_TRANSCRIPTION));
        });
        new_prices::button(ui);
    });
}

/// Only for a file that has it: a utility takes it away, and never adds it.
fn second_hand(ui: &mut Builder<'_>) {
    let place = ui.doc.at("second_hand");
    if place.exists() {
        ui.date(&place, ui.ask_with_help(&m::E_SECOND_HAND, &m::E_SECOND_HAND_HELP));
    }
}

fn towns(ui: &mut Builder<'_>) {
    let (place, ask) = (ui.doc.at("towns"), ui.ask_with_help(&m::E_TOWNS, &m::E_TOWNS_HELP));
    let towns: Option<Vec<&str>> = place.below().iter().map(|town| town.text()).collect();
    let towns = towns.filter(|towns| place.is_list() && !towns.concat().contains(','));
    if ui.fits(&place, &ask, towns.is_some()) {
        let text = towns.unwrap_or_default().join(", ");
        ui.field(&place.path, &ask, FieldKind::Line, text, |change, typed| {
            let towns = typed.split(',').map(str::trim).filter(|town| !town.is_empty());
            let towns: Vec<String> = towns.map(toml::text).collect();
            put(change, &place, &ask, (!towns.is_empty()).then(|| toml::list(towns)));
            Ok(())
        });
    }
}

/// A sheet for 1 July to 30 June tells the heating year, unless that has been chosen.
fn follow_period(change: &mut Change) {
    let [first, last] = ["valid_from", "valid_to"].map(|key| change.doc.at(key).date());
    if let Some(first) = first.filter(|first| first.day() == 1 && first.month() != 1)
        && last == Some(first.plus_months(12).day_before())
        && !change.doc.root().has(YEAR_STARTS)
    {
        change.doc.set(YEAR_STARTS, &toml::text(&write_day_of_year(first)));
    }
}

fn vat_order(ui: &mut Builder<'_>) {
    let (place, ask) = (ui.doc.at("prices_include_vat"), ui.ask(&m::E_PRICES_ARE).required());
    if ui.fits(&place, &ask, place.flag().is_some()) {
        let options = ui.options(&[("false", &m::E_WITHOUT_VAT), ("true", &m::E_WITH_VAT)]);
        ui.select(
            &place.path,
            &ask,
            options,
            place.scalar().unwrap_or_default(),
            |change, value| {
                change.doc.set(&place.path, value);
            },
        );
    }
}

fn heating_year(ui: &mut Builder<'_>) {
    let (place, ask) = (ui.doc.at(YEAR_STARTS), ui.ask(&m::E_YEAR_STARTS));
    let start = day_of_year(place.text().unwrap_or("1 Jan"));
    if ui.fits(&place, &ask, start.is_some() && place.text().is_some()) {
        let firsts = (1..=12).filter_map(|month| Date::new(2001, month, 1));
        let options =
            firsts.map(|day| (write_day_of_year(day), show_day_of_year(day, ui.lang))).collect();
        let chosen = start.map(write_day_of_year).unwrap_or_default();
        ui.select(&place.path, &ask, options, &chosen, |change, day| {
            change.doc.set(&place.path, &toml::text(day));
        });
    }
}
