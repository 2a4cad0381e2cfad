//! Instalments, interest and the multi-year basis.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Place, toml},
    form::{ask::Ask, builder::Builder},
    printed::dates::{self, day_of_year, show_day_of_year, write_day_of_year},
};
use varmepris::Date;
use varmepris_words::{Phrase, list, messages as m, say};

struct Term {
    key: &'static str,
    title: &'static Phrase,
    add: &'static Phrase,
    /// The key that it starts with, and its blank.
    first: (&'static str, &'static str),
    fields: for<'a> fn(&mut Builder<'a>, &Place<'a>),
}

static TERMS: [Term; 3] = [
    Term {
        key: "payment",
        title: &m::E_INSTALMENTS,
        add: &m::E_ADD_INSTALMENTS,
        first: ("due", "[]"),
        fields: payment,
    },
    Term {
        key: "interest",
        title: &m::E_INTEREST,
        add: &m::E_ADD_INTEREST,
        first: ("percent", toml::BLANK),
        fields: interest,
    },
    Term {
        key: "basis",
        title: &m::E_BASIS,
        add: &m::E_ADD_BASIS,
        first: ("years", toml::BLANK),
        fields: basis,
    },
];

pub(super) fn section(ui: &mut Builder<'_>) {
    ui.group(GroupKind::Section, "#terms", ui.say(&m::E_TERMS), |ui| {
        for term in &TERMS {
            let place = ui.doc.at(term.key);
            if place.is_table() {
                ui.entry(&place, ui.say(term.title), |ui| (term.fields)(ui, &place), |_| Ok(()));
            }
        }
        ui.group(GroupKind::Buttons, "#terms/#add", "", |ui| {
            for term in &TERMS {
                let place = ui.doc.at(term.key);
                if !place.exists() {
                    ui.add_button(&place.join("#add"), ui.ask(term.add), |change| {
                        change.doc.set(&place.join(term.first.0), term.first.1);
                        place.path.clone()
                    });
                }
            }
        });
    });
}

fn payment<'a>(ui: &mut Builder<'a>, payment: &Place<'a>) {
    let (due, monthly) = (payment.at("due"), payment.at("monthly"));
    let ask = ui.ask_with_help(&m::E_DUE, &m::E_DUE_HELP);
    if monthly.flag() == Some(true) && due.is_open() {
        ui.claim(&due);
    } else {
        days(ui, &due, ask.required().headline(), true);
    }
    days(
        ui,
        &payment.at("settled_on"),
        ui.ask_with_help(&m::E_SETTLED_ON, &m::E_SETTLED_ON_HELP),
        false,
    );
    ui.number(&payment.at("deposit_months"), ui.ask(&m::E_DEPOSIT));
    ui.more(&payment.path, |ui| {
        ui.number(&payment.at("grace_days"), ui.ask(&m::E_GRACE));
        ui.flag(&payment.at("by_basis"), ui.ask(&m::E_BY_BASIS));
        ui.flag(&monthly, ui.ask(&m::E_MONTHLY));
        if monthly.exists() {
            ui.number(&payment.at("monthly_due_day"), ui.ask(&m::E_MONTHLY_DUE));
        }
    });
}

/// A day of the year, or a list of them.
fn days<'a>(ui: &mut Builder<'a>, place: &Place<'a>, ask: Ask, is_list: bool) {
    let lang = ui.lang;
    ui.versions(place, &mut |ui, place| {
        let items = if is_list { place.below() } else { vec![place.clone()] };
        let days: Option<Vec<Date>> = items.iter().map(|item| day_of_year(item.text()?)).collect();
        if !ui.fits(place, &ask, days.is_some() && place.is_list() == is_list) {
            return;
        }
        let days = days.unwrap_or_default();
        if ask.is_headline && !days.is_empty() && !ui.scope.is_superseded {
            ui.headline.push(say!(lang, E_TIMES_A_YEAR, days.len()));
        }
        let text = list(lang, days.iter().map(|day| show_day_of_year(*day, lang)), ", ");
        ui.field(&place.path, &ask, FieldKind::Line, text, |change, typed| {
            let read = |item: &String| {
                let day = day_of_year(item).ok_or_else(|| say!(lang, E_NOT_A_DAY, item))?;
                Ok(toml::text(&write_day_of_year(day)))
            };
            let days = dates::items(typed).iter().map(read).collect::<Result<Vec<_>, String>>()?;
            match &days[..] {
                _ if is_list => change.doc.set(&place.path, &toml::list(days.clone())),
                [_, _, ..] => return Err(say!(lang, E_NOT_A_DAY, typed)),
                day => change.doc.set_or_remove(&place.path, day.first().map(String::as_str)),
            }
            Ok(())
        });
    });
}

fn interest<'a>(ui: &mut Builder<'a>, interest: &Place<'a>) {
    ui.number(&interest.at("percent"), ui.ask(&m::E_INTEREST_RATE).unit("%").required().headline());
    ui.flag(&interest.at("plus_lending_rate"), ui.ask(&m::E_PLUS_LENDING_RATE));
    let ways = [("days", &m::E_BY_DAYS), ("months_begun", &m::E_BY_MONTHS_BEGUN)];
    ui.word(&interest.at("counted"), ui.ask(&m::E_INTEREST_COUNTED), &ways);
}

fn basis<'a>(ui: &mut Builder<'a>, basis: &Place<'a>) {
    ui.number(
        &basis.at("years"),
        ui.ask(&m::E_BASIS_YEARS).unit(ui.say(&m::E_YEARS_UNIT)).required().headline(),
    );
    let (days, share) = (basis.at("normal_degree_days"), basis.at("hot_water_percent"));
    ui.group(GroupKind::Row, &basis.join("#weather"), ui.say(&m::E_WEATHER), |ui| {
        ui.number(
            &days,
            Ask { is_required: share.exists() && !days.exists(), ..ui.ask(&m::E_DEGREE_DAYS) },
        );
        ui.number(
            &share,
            Ask {
                is_required: days.exists() && !share.exists(),
                ..ui.ask(&m::E_HOT_WATER).unit("%")
            },
        );
    });
}
