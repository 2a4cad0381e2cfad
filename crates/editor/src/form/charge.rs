//! The yearly charges, the connection charges and the fees.

use crate::{
    control::{FieldKind, GroupKind},
    document::Place,
    form::{
        ask::Sign,
        builder::Builder,
        condition, incentive, limit_tables, presets, price, references,
        shape::{self, Shape},
    },
};
use varmepris::Lang;
use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Schedule {
    Yearly,
    Connection,
    Fees,
}

impl Schedule {
    pub(super) const ALL: [Self; 3] = [Self::Yearly, Self::Connection, Self::Fees];

    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Yearly => "charge",
            Self::Connection => "connection",
            Self::Fees => "fee",
        }
    }

    fn title(self) -> &'static Phrase {
        match self {
            Self::Yearly => &m::E_CHARGES,
            Self::Connection => &m::E_CONNECTION,
            Self::Fees => &m::E_FEES,
        }
    }
}

pub(super) fn section(ui: &mut Builder<'_>, schedule: Schedule) {
    let list = ui.doc.at(schedule.key());
    ui.group(GroupKind::Section, &list.path, ui.say(schedule.title()), |ui| {
        let charges: Vec<_> = list.below().into_iter().filter(Place::is_table).collect();
        for (charge, title) in charges.iter().zip(titles(&charges, ui.lang)) {
            ui.entry(
                charge,
                &title,
                |ui| fields(ui, charge, schedule),
                |change| {
                    references::forget_charge(&mut change.doc, charge);
                    limit_tables::drop_own_tables(change, charge);
                    Ok(())
                },
            );
        }
        presets::menu(ui, schedule);
    });
}

/// Charges that share a name are told apart by whom they are for.
fn titles(charges: &[Place<'_>], lang: Lang) -> Vec<String> {
    let names: Vec<_> = charges.iter().map(|charge| charge.at("label").words(lang)).collect();
    let title = |(charge, name): (&Place<'_>, &&str)| {
        let whom = charge.at("when_text").words(lang).trim_end_matches('.');
        if whom.is_empty() || names.iter().filter(|other| *other == name).count() == 1 {
            (*name).to_owned()
        } else {
            format!("{name} ({whom})")
        }
    };
    charges.iter().zip(&names).map(title).collect()
}

fn fields<'a>(ui: &mut Builder<'a>, charge: &Place<'a>, schedule: Schedule) {
    ui.claim(&charge.at("id"));
    ui.words(&charge.at("label"), ui.ask(&m::E_NAME).required(), FieldKind::Line);
    let shape = Shape::of(charge);
    match shape {
        Shape::Incentive => incentive::fields(ui, charge),
        Shape::Share => {
            let ask = ui.ask(&m::E_PERCENT).unit("%").sign(Sign::Discount);
            ui.number(&charge.at("percent"), ask.required().headline());
            references::checkboxes(ui, charge, &charge.at("of"), &m::E_OF);
        }
        Shape::Limit => {
            references::checkboxes(ui, charge, &charge.at("limits"), &m::E_LIMITS);
            price::bounds(ui, charge, true);
        }
        _ => shape::fields(ui, charge, shape, schedule),
    }
    if schedule == Schedule::Fees {
        ui.flag(&charge.at("hourly"), ui.ask(&m::E_HOURLY));
        ui.flag(&charge.at("vat_free"), ui.ask(&m::E_VAT_FREE));
    }
    condition::fields(ui, charge);
    if charge.has("when") {
        let ask = ui.ask_with_help(&m::E_WHEN_TEXT, &m::E_WHEN_TEXT_HELP);
        ui.words(&charge.at("when_text"), ask, FieldKind::Line);
    }
    // A charge that is added to several years' prices is seldom meant for them all.
    if ui.setting.is_dated {
        validity(ui, charge);
    }
    ui.more(&charge.path, |ui| rare_fields(ui, charge, shape, schedule));
}

fn rare_fields<'a>(ui: &mut Builder<'a>, charge: &Place<'a>, shape: Shape, schedule: Schedule) {
    if !ui.setting.is_dated {
        validity(ui, charge);
    }
    if schedule == Schedule::Yearly {
        ui.one_number(&charge.at("years"), &ui.ask(&m::E_YEARS));
        ui.flag(&charge.at("full_year_only"), ui.ask(&m::E_FULL_YEAR_ONLY));
    }
    if schedule != Schedule::Fees {
        ui.flag(&charge.at("vat_free"), ui.ask(&m::E_VAT_FREE));
    }
    match shape {
        Shape::Unpriced if schedule == Schedule::Connection => {
            ui.flag(&charge.at("may_be_free"), ui.ask(&m::E_MAY_BE_FREE));
        }
        Shape::Unpriced | Shape::Limit => {}
        _ => price::bounds(ui, charge, false),
    }
    if charge.has("per") {
        ui.words(&charge.at("unit"), ui.ask(&m::E_OWN_UNIT), FieldKind::Line);
    }
    ui.words(&charge.at("help"), ui.ask(&m::E_HELP), FieldKind::Lines);
}

/// The own first and last day of a charge or note.
pub(super) fn validity<'a>(ui: &mut Builder<'a>, owner: &Place<'a>) {
    ui.group(GroupKind::Row, &owner.join("#period"), "", |ui| {
        ui.date(&owner.at("valid_from"), ui.ask(&m::E_OWN_FIRST_DAY));
        ui.date(&owner.at("valid_to"), ui.ask(&m::E_OWN_LAST_DAY));
    });
}
