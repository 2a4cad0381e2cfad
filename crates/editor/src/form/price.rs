//! A price: one figure, both of the sheet's columns, or one for each choice. And a charge's bounds.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::Builder,
        questions, references,
        subjects::{self, Kind},
    },
    repricing::{Role, Vat},
};
use varmepris::Severity;
use varmepris_words::{Phrase, list, messages as m, say};

/// The currency, `per` each of those units that is not empty.
pub(super) fn unit(ui: &Builder<'_>, per: &[&str]) -> String {
    let currency = ui.doc.at("currency").text().filter(|code| *code != "DKK").unwrap_or("kr.");
    list(ui.lang, [currency].iter().chain(per), "/")
}

/// For a charge's price.
pub(super) fn ask(ui: &Builder<'_>, label: &Phrase, per: &[&str]) -> Ask {
    let (unit, with_vat) = (unit(ui, per), Some(Vat::is_billed(ui.doc)));
    Ask { role: Role::Price, with_vat, ..ui.ask(label).unit(unit).sign(Sign::Discount).headline() }
}

/// For money that is not the charge's own price, such as a cap.
pub(super) fn ask_other(ui: &Builder<'_>, label: &Phrase, per: &[&str]) -> Ask {
    Ask { role: Role::Money, sign: Sign::Refused, is_headline: false, ..ask(ui, label, per) }
}

pub(super) fn field<'a>(ui: &mut Builder<'a>, place: &Place<'a>, ask: &Ask) {
    ui.versions(place, &mut |ui, place| {
        if place.has("by") {
            by_choice(ui, place, ask);
        } else if place.has("excl") && place.has("incl") {
            two_columns(ui, place, ask);
        } else {
            ui.number(place, ask.clone());
        }
    });
}

fn two_columns<'a>(ui: &mut Builder<'a>, place: &Place<'a>, ask: &Ask) {
    ui.group(GroupKind::Row, &place.path, "", |ui| {
        for (key, label, with_vat) in [("excl", &m::E_EXCL, false), ("incl", &m::E_INCL, true)] {
            let label = label.fill(ui.lang, &[&ask.label]);
            let sign = if ask.sign == Sign::Discount { Sign::Kept } else { ask.sign };
            let column = Ask { label, with_vat: Some(with_vat), sign, ..ask.clone().required() };
            ui.one_number(&place.at(key), &column);
        }
    });
    let billed = place.at(if Vat::is_billed(ui.doc) { "incl" } else { "excl" });
    ui.record(place, ask, billed.number());
}

fn by_choice<'a>(ui: &mut Builder<'a>, place: &Place<'a>, ask: &Ask) {
    let name = place.at("by").text().unwrap_or_default();
    let Some(Kind::Choice(choices)) =
        subjects::find(&ui.setting.subjects, name).map(|one| &one.kind)
    else {
        return ui.keep(place, &ask.label);
    };
    ui.claim(&place.at("by"));
    let question = ui.doc.at("question").at(name);
    let ask = Ask { is_required: false, ..ask.clone() };
    for (key, label) in choices {
        let (price, text) = (place.at(key), question.at("choices").at(key));
        ui.detail(GroupKind::Row, &price.join("#row"), label, |ui| {
            // A choice is named here while it is new, which saves a trip to its question.
            if text.text().is_some() {
                let (id, ask) = (price.join("#name"), ui.ask(&m::E_CHOICE_NAME).required());
                ui.field(
                    &id,
                    &ask,
                    FieldKind::Line,
                    text.words(ui.lang).to_owned(),
                    |change, typed| {
                        change.doc.set(&text.path, &toml::text(typed));
                        Ok(())
                    },
                );
            }
            field(ui, &price, &ask);
        });
    }
    ui.add_button(&place.join("#add"), ui.ask(&m::E_ADD_CHOICE), |change| {
        let price = place.at(&questions::add_choice(&mut change.doc, &question));
        change.doc.set(&price.path, toml::BLANK);
        price.join("#row")
    });
}

/// Lets a choice question decide a charge's one price.
pub(super) fn depends_on<'a>(ui: &mut Builder<'a>, place: &Place<'a>) {
    let all = &ui.setting.subjects;
    let choices = all.iter().filter(|subject| matches!(subject.kind, Kind::Choice(_)));
    let mut options = ui.options(&[("", &m::E_SAME_FOR_ALL)]);
    options.extend(choices.map(subjects::Subject::option));
    if options.len() == 1 || place.versions().is_some() {
        return;
    }
    let by = place.at("by").text().unwrap_or_default();
    ui.select(&place.join("#by"), &ui.ask(&m::E_DEPENDS_ON), options, by, |change, name| {
        let first = place.below().into_iter().find(|price| price.key() != "by");
        let price = first.filter(|_| place.has("by")).unwrap_or(place.clone()).toml();
        let Some(Kind::Choice(choices)) = subjects::find(all, name).map(|one| &one.kind) else {
            return change.doc.set(&place.path, &price);
        };
        let prices = choices.iter().map(|(key, _)| (&**key, price.clone()));
        change
            .doc
            .set(&place.path, &toml::table([("by", toml::text(name))].into_iter().chain(prices)));
    });
}

/// A charge's maximum and minimum: each an amount, or a share of other charges.
pub(super) fn bounds<'a>(ui: &mut Builder<'a>, charge: &Place<'a>, is_the_point: bool) {
    for (key, label) in [("maximum", &m::E_AT_MOST), ("minimum", &m::E_AT_LEAST)] {
        let place = charge.at(key);
        let is_share = |place: &Place<'_>| place.has("percent");
        let kind = if is_share(&place.latest()) {
            "share"
        } else if place.exists() {
            "amount"
        } else {
            ""
        };
        let kinds = ui.options(&[
            ("", &m::E_NO_BOUND),
            ("amount", &m::E_AN_AMOUNT),
            ("share", &m::E_A_SHARE),
        ]);
        ui.select(&place.join("#kind"), &ui.ask(label), kinds, kind, |change, kind| {
            let share = toml::table([("percent", toml::BLANK)]);
            let value = if kind == "share" { &share } else { toml::BLANK };
            change.doc.set_or_remove(&place.path, Some(value).filter(|_| !kind.is_empty()));
        });
        if !place.exists() {
            continue;
        }
        ui.versions(&place, &mut |ui, place| {
            let amount = Ask { is_headline: is_the_point, ..ask_other(ui, label, &[]).required() };
            if !is_share(place) {
                return field(ui, place, &amount);
            }
            let percent = Ask { role: Role::Other, with_vat: None, ..amount.unit("%") };
            ui.number(&place.at("percent"), percent);
            references::checkboxes(ui, charge, &place.at("of"), &m::E_OF);
        });
    }
    if is_the_point && !charge.has("maximum") && !charge.has("minimum") {
        ui.diagnostic(Severity::Error, say!(ui.lang, E_NEEDS_BOUND));
    }
}
