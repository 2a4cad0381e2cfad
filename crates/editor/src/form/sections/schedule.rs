//! A list of charges: the yearly ones, those for connecting, or the fees.

use crate::{
    control::GroupKind,
    edits::{
        presets::{self, Preset},
        references, tables,
    },
    form::{
        charges::charge,
        kit::{builder::Builder, entry},
    },
};
use varmepris_document::{Document, Schedule};
use varmepris_words::{Phrase, messages as m};

pub(crate) fn section(ui: &mut Builder<'_>, schedule: Schedule) {
    let title = match schedule {
        Schedule::Yearly => &m::E_CHARGES,
        Schedule::Connection => &m::E_CONNECTION,
        Schedule::Fees => &m::E_FEES,
    };
    ui.group(GroupKind::Section, schedule.key(), ui.say(title), |ui| {
        for (path, title) in schedule.titled_charges(ui.doc, ui.lang) {
            let cleanup = |doc: &mut Document| {
                references::forget_charge(doc, &path);
                tables::remove_own(doc, &path);
                Ok(())
            };
            entry::draw_with_cleanup(
                ui,
                &path,
                &title,
                |ui| charge::draw(ui, &path, schedule),
                cleanup,
            );
        }
        match schedule {
            Schedule::Yearly => menu(ui, schedule, &m::E_ADD_CHARGE, &presets::YEARLY),
            Schedule::Connection => menu(ui, schedule, &m::E_ADD_CONNECTION, &presets::CONNECTION),
            Schedule::Fees => ui.add_button("fee/#add", ui.ask(&m::E_ADD_FEE), presets::add_fee),
        }
    });
}

fn menu(ui: &mut Builder<'_>, schedule: Schedule, title: &Phrase, presets: &[Preset]) {
    let id = format!("{}/#add", schedule.key());
    ui.group(GroupKind::Menu, &id, ui.say(title), |ui| {
        for preset in presets {
            let ask = ui.ask_with_help(preset.offer, preset.help);
            ui.add_button(&format!("{id}/{}", preset.id), ask, |doc| preset.add(doc, schedule));
        }
    });
}
