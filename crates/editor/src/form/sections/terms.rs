//! The terms: instalments, interest and the multi-year basis.

use crate::{
    control::{FieldKind, GroupKind},
    form::kit::{builder::Builder, entry, fields, kept::fits, numbers, versions},
    printed::dates::{self, day_of_year, show_day_of_year, write_day_of_year},
};
use varmepris::{Date, Lang};
use varmepris_document::{KeyPath, toml};
use varmepris_words::{Phrase, list, messages as m, say};

/// A table at the top of the file that can be added and removed.
struct Term {
    key: &'static str,
    title: &'static Phrase,
    /// The button that adds the table has this label.
    add: &'static Phrase,
    /// A new table has only this key, with `blank` as its value.
    first_key: &'static str,
    blank: &'static str,
    fields: for<'a> fn(&mut Builder<'a>, &KeyPath<'a>),
}

static TERMS: [Term; 3] = [
    Term {
        key: "payment",
        title: &m::E_INSTALMENTS,
        add: &m::E_ADD_INSTALMENTS,
        first_key: "due",
        blank: "[]",
        fields: payment,
    },
    Term {
        key: "interest",
        title: &m::E_INTEREST,
        add: &m::E_ADD_INTEREST,
        first_key: "percent",
        blank: toml::BLANK,
        fields: interest,
    },
    Term {
        key: "basis",
        title: &m::E_BASIS,
        add: &m::E_ADD_BASIS,
        first_key: "years",
        blank: toml::BLANK,
        fields: basis,
    },
];

pub(crate) fn section(ui: &mut Builder<'_>) {
    ui.group(GroupKind::Section, "#terms", ui.say(&m::E_TERMS), |ui| {
        for term in &TERMS {
            let table = ui.doc.at(term.key);
            if table.is_table() {
                entry::draw(ui, &table, ui.say(term.title), |ui| (term.fields)(ui, &table));
            }
        }
        ui.group(GroupKind::Buttons, "#terms/#add", "", |ui| {
            for term in &TERMS {
                let table = ui.doc.at(term.key);
                if !table.exists() {
                    ui.add_button(&table.join("#add"), ui.ask(term.add), |doc| {
                        doc.set(&table.join(term.first_key), term.blank);
                        table.to_string()
                    });
                }
            }
        });
    });
}

fn payment<'a>(ui: &mut Builder<'a>, payment: &KeyPath<'a>) {
    let due = payment.at("due");
    let monthly = payment.at("monthly");
    if monthly.is_true() && due.is_unfilled() {
        ui.claim(&due);
    } else {
        versions::each(ui, &due, &mut due_days);
    }
    versions::each(ui, &payment.at("settled_on"), &mut settling_day);
    numbers::datable(ui, &payment.at("deposit_months"), ui.ask(&m::E_DEPOSIT));
    entry::more(ui, payment.as_str(), |ui| {
        numbers::datable(ui, &payment.at("grace_days"), ui.ask(&m::E_GRACE));
        fields::flag(ui, &payment.at("by_basis"), ui.ask(&m::E_BY_BASIS));
        fields::flag(ui, &monthly, ui.ask(&m::E_MONTHLY));
        if monthly.exists() {
            numbers::datable(ui, &payment.at("monthly_due_day"), ui.ask(&m::E_MONTHLY_DUE));
        }
    });
}

fn due_days(ui: &mut Builder<'_>, path: &KeyPath<'_>) {
    let lang = ui.lang;
    let ask = ui.ask_with_help(&m::E_DUE, &m::E_DUE_HELP).required();
    let days: Option<Vec<Date>> = path.below().iter().map(day_at).collect();
    if !fits(ui, path, &ask, days.is_some() && path.is_list()) {
        return;
    }
    let days = days.unwrap_or_default();
    if !days.is_empty() && !ui.scope.is_superseded {
        ui.headline.push(say!(lang, E_TIMES_A_YEAR, days.len()));
    }
    let text = list(lang, days.iter().map(|day| show_day_of_year(*day, lang)), ", ");
    ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
        change.doc.set(path.as_str(), &toml::list(read_days(typed, lang)?));
        Ok(())
    });
}

fn settling_day(ui: &mut Builder<'_>, path: &KeyPath<'_>) {
    let lang = ui.lang;
    let ask = ui.ask_with_help(&m::E_SETTLED_ON, &m::E_SETTLED_ON_HELP);
    let day = day_at(path);
    if !fits(ui, path, &ask, day.is_some()) {
        return;
    }
    let text = day.map(|day| show_day_of_year(day, lang)).unwrap_or_default();
    ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
        match &read_days(typed, lang)?[..] {
            [] => change.doc.remove(path.as_str()),
            [day] => change.doc.set(path.as_str(), day),
            _ => return Err(say!(lang, E_NOT_A_DAY, typed)),
        }
        Ok(())
    });
}

fn day_at(path: &KeyPath<'_>) -> Option<Date> {
    day_of_year(path.text()?)
}

/// Reads a list of days of the year, and returns each as TOML.
fn read_days(typed: &str, lang: Lang) -> Result<Vec<String>, String> {
    let read = |item: &String| {
        let day = day_of_year(item).ok_or_else(|| say!(lang, E_NOT_A_DAY, item))?;
        Ok(toml::text(&write_day_of_year(day)))
    };
    dates::items(typed).iter().map(read).collect()
}

fn interest<'a>(ui: &mut Builder<'a>, interest: &KeyPath<'a>) {
    let rate = ui.ask(&m::E_INTEREST_RATE).unit("%").required().headline();
    numbers::datable(ui, &interest.at("percent"), rate);
    fields::flag(ui, &interest.at("plus_lending_rate"), ui.ask(&m::E_PLUS_LENDING_RATE));
    let ways = [("days", &m::E_BY_DAYS), ("months_begun", &m::E_BY_MONTHS_BEGUN)];
    fields::keyword(ui, &interest.at("counted"), ui.ask(&m::E_INTEREST_COUNTED), &ways);
}

fn basis<'a>(ui: &mut Builder<'a>, basis: &KeyPath<'a>) {
    let years = ui.ask(&m::E_BASIS_YEARS).unit(ui.say(&m::E_YEARS_UNIT));
    numbers::datable(ui, &basis.at("years"), years.required().headline());
    // Correcting for the weather takes both of these figures, so either one calls for the other.
    let degree_days = basis.at("normal_degree_days");
    let hot_water = basis.at("hot_water_percent");
    ui.group(GroupKind::Row, &basis.join("#weather"), ui.say(&m::E_WEATHER), |ui| {
        let is_lacking = hot_water.exists() && !degree_days.exists();
        numbers::datable(ui, &degree_days, ui.ask(&m::E_DEGREE_DAYS).required_if(is_lacking));
        let is_lacking = degree_days.exists() && !hot_water.exists();
        numbers::datable(ui, &hot_water, ui.ask(&m::E_HOT_WATER).unit("%").required_if(is_lacking));
    });
}
