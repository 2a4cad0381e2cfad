//! The top of the sheet: whose prices they are, for which days, and with what VAT.

use crate::{
    control::{FieldKind, FieldOption, GroupKind},
    form::{
        kit::{builder::Builder, entry, fields, kept::fits, numbers, texts, versions},
        sections::new_prices,
    },
    printed::dates::{ORDINARY_YEAR, day_of_year, show_day_of_year, write_day_of_year},
};
use varmepris::{Date, internal::P_NUMBERS};
use varmepris_document::{Document, KeyPath, toml};
use varmepris_words::{DateArithmetic, messages as m, say};

const YEAR_STARTS: &str = "heating_year_starts";

pub(crate) fn section(ui: &mut Builder<'_>) {
    let root = ui.doc.root();
    ui.claim(&root.at("format"));
    ui.group(GroupKind::Section, "#about", ui.say(&m::E_ABOUT), |ui| {
        texts::plain(ui, &root.at("utility"), ui.ask(&m::E_UTILITY).required());
        // A utility takes this date away when it confirms the prices, and never adds it.
        if root.has("second_hand") {
            let ask = ui.ask_with_help(&m::E_SECOND_HAND, &m::E_SECOND_HAND_HELP);
            fields::date_and_then(ui, &root.at("second_hand"), ask, |doc| {
                if !doc.root().has("second_hand") {
                    doc.remove("source");
                }
            });
        }
        if is_from_others(ui.doc) || root.at("transcription").is_true() {
            make_own_button(ui);
        }
        ui.row("#period", |ui| {
            let first = ui.ask(&m::E_VALID_FROM).required();
            fields::date_and_then(ui, &root.at("valid_from"), first, infer_heating_year);
            let last = ui.ask(&m::E_VALID_TO);
            fields::date_and_then(ui, &root.at("valid_to"), last, infer_heating_year);
        });
        ui.row("#billing", |ui| {
            billed_column(ui);
            heating_year(ui);
        });
        entry::more(ui, "#about", rare_fields);
        new_prices::button(ui);
    });
}

/// Whether the prices are from another source than the utility's own sheet.
fn is_from_others(doc: &Document) -> bool {
    doc.root().has("second_hand") || doc.at("estimate").is_true()
}

/// Draws the button with which a utility takes over a file that someone else wrote.
fn make_own_button(ui: &mut Builder<'_>) {
    let lang = ui.lang;
    ui.button("#about/#own", ui.ask_with_help(&m::E_MAKE_OWN, &m::E_MAKE_OWN_HELP), |change| {
        // A transcription's source is the utility's own sheet, which still holds.
        if is_from_others(&change.doc) {
            change.doc.remove("source");
        }
        if change.doc.at("estimate").is_true() {
            change.doc.remove("source_url");
        }
        for key in ["second_hand", "estimate", "transcription"] {
            change.doc.remove(key);
        }
        change.notice = Some(say!(lang, E_MADE_OWN));
        change.focus = Some("utility".to_owned());
        Ok(())
    });
}

fn rare_fields(ui: &mut Builder<'_>) {
    let root = ui.doc.root();
    numbers::datable(ui, &root.at("vat_percent"), ui.ask(&m::E_VAT).unit("%").required());
    texts::plain(ui, &root.at("currency"), ui.ask_with_help(&m::E_CURRENCY, &m::E_CURRENCY_HELP));
    texts::plain(ui, &root.at("source"), ui.ask(&m::E_SOURCE));
    versions::each(ui, &root.at("source_url"), &mut |ui, url| {
        texts::plain(ui, url, ui.ask(&m::E_SOURCE_URL));
    });
    towns(ui);
    p_numbers(ui);
    normal_year(ui);
    fields::flag(ui, &root.at("transcription"), ui.ask(&m::E_TRANSCRIPTION));
}

fn towns(ui: &mut Builder<'_>) {
    let path = ui.doc.at("towns");
    let ask = ui.ask_with_help(&m::E_TOWNS, &m::E_TOWNS_HELP);
    let towns: Option<Vec<&str>> = path.below().iter().map(KeyPath::text).collect();
    // The field has commas between the towns, so it cannot show a name with a comma in it.
    let towns = towns.filter(|towns| path.is_list() && !towns.concat().contains(','));
    if fits(ui, &path, &ask, towns.is_some()) {
        let text = towns.unwrap_or_default().join(", ");
        ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
            let towns: Vec<_> =
                typed.split(',').map(str::trim).filter_map(toml::text_if_any).collect();
            let list = (!towns.is_empty()).then(|| toml::list(towns));
            fields::put(&mut change.doc, &path, &ask, list);
            Ok(())
        });
    }
}

fn p_numbers(ui: &mut Builder<'_>) {
    let lang = ui.lang;
    let path = ui.doc.at("p_numbers");
    let ask = ui.ask_with_help(&m::E_P_NUMBERS, &m::E_P_NUMBERS_HELP);
    let numbers: Option<Vec<&str>> = path.below().iter().map(KeyPath::scalar).collect();
    if fits(ui, &path, &ask, path.is_list() && numbers.is_some()) {
        let text = numbers.unwrap_or_default().join(", ");
        ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
            let read = |item: &str| item.parse().ok().filter(|number| P_NUMBERS.contains(number));
            let numbers: Option<Vec<u64>> = items_in(typed).map(read).collect();
            let numbers = numbers.ok_or_else(|| say!(lang, E_NOT_P_NUMBERS))?;
            let list =
                (!numbers.is_empty()).then(|| toml::list(numbers.iter().map(u64::to_string)));
            fields::put(&mut change.doc, &path, &ask, list);
            Ok(())
        });
    }
}

/// Splits a typed or pasted row of whole numbers.
fn items_in(typed: &str) -> impl Iterator<Item = &str> {
    typed.split([',', ';', ' ', '\t', '\n']).filter(|item| !item.is_empty())
}

fn normal_year(ui: &mut Builder<'_>) {
    let lang = ui.lang;
    let path = ui.doc.at("normal_year");
    let ask = ui.ask_with_help(&m::E_NORMAL_YEAR, &m::E_NORMAL_YEAR_HELP);
    let months: Option<Vec<&str>> = path.below().iter().map(KeyPath::scalar).collect();
    if fits(ui, &path, &ask, path.is_list() && months.is_some()) {
        let text = months.unwrap_or_default().join(" ");
        ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
            let months: Option<Vec<u16>> = items_in(typed).map(|item| item.parse().ok()).collect();
            let list = match months {
                Some(months) if months.is_empty() => None,
                Some(months) if months.len() == 12 => {
                    Some(toml::list(months.iter().map(u16::to_string)))
                }
                _ => return Err(say!(lang, E_NOT_TWELVE_MONTHS)),
            };
            fields::put(&mut change.doc, &path, &ask, list);
            Ok(())
        });
    }
}

/// A sheet for 1 July to 30 June shows when the heating year starts, unless the file already says.
fn infer_heating_year(doc: &mut Document) {
    let Some(first) = doc.at("valid_from").date() else { return };
    let is_one_year = doc.at("valid_to").date() == Some(first.plus_months(12).day_before());
    if is_one_year && first.day() == 1 && first.month() != 1 && !doc.root().has(YEAR_STARTS) {
        doc.set(YEAR_STARTS, &toml::text(&write_day_of_year(first)));
    }
}

fn billed_column(ui: &mut Builder<'_>) {
    let path = ui.doc.at("prices_include_vat");
    let ask = ui.ask(&m::E_PRICES_ARE).required();
    if fits(ui, &path, &ask, path.flag().is_some()) {
        let options = ui.options(&[("false", &m::E_WITHOUT_VAT), ("true", &m::E_WITH_VAT)]);
        let chosen = path.scalar().unwrap_or_default();
        ui.select(path.as_str(), &ask, &options, chosen, |change, flag| {
            change.doc.set(path.as_str(), flag);
        });
    }
}

fn heating_year(ui: &mut Builder<'_>) {
    let path = ui.doc.at(YEAR_STARTS);
    let ask = ui.ask(&m::E_YEAR_STARTS);
    let start = day_of_year(path.text().unwrap_or("1 Jan"));
    if fits(ui, &path, &ask, start.is_some() && path.text().is_some()) {
        let firsts = (1..=12).filter_map(|month| Date::new(ORDINARY_YEAR, month, 1));
        let option = |day| FieldOption::new(write_day_of_year(day), show_day_of_year(day, ui.lang));
        let options: Vec<_> = firsts.map(option).collect();
        let chosen = start.map(write_day_of_year).unwrap_or_default();
        ui.select(path.as_str(), &ask, &options, &chosen, |change, day| {
            change.doc.set(path.as_str(), &toml::text(day));
        });
    }
}
