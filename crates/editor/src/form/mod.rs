//! Draws the form from the document.
//!
//! Each control is declared together with what it does to the document. To carry out an event, the
//! form is drawn once more, and the control with the event's id makes its change.

// Each folder uses only those before it: `kit`, then `charges`, then `sections`.
mod charges;
pub(crate) mod kit;
mod sections;

use crate::{
    control::{Control, GroupKind},
    event::Event,
};
use kit::{
    builder::{Builder, Outcome},
    kept,
    setting::Setting,
};
use sections::{about, contact, examples, new_prices, notes, questions, schedule, switch, terms};
use varmepris_document::Schedule;
use varmepris_words::messages as m;

pub(crate) fn controls(setting: &Setting<'_>) -> Vec<Control> {
    let mut ui = Builder::new(setting, None);
    draw(&mut ui);
    ui.controls
}

/// Returns `None` if the form has no control with the event's id.
pub(crate) fn carry_out(setting: &Setting<'_>, event: Event<'_>) -> Option<Outcome> {
    let mut ui = Builder::new(setting, Some(event));
    draw(&mut ui);
    ui.outcome
}

fn draw(ui: &mut Builder<'_>) {
    if let Some(proposal) = ui.setting.proposal {
        return new_prices::panel(ui, proposal);
    }
    about::section(ui);
    schedule::section(ui, Schedule::Yearly);
    questions::section(ui);
    schedule::section(ui, Schedule::Connection);
    schedule::section(ui, Schedule::Fees);
    terms::section(ui);
    switch::section(ui);
    notes::section(ui);
    contact::section(ui);
    examples::section(ui);
    ui.group(GroupKind::Section, "#rest", ui.say(&m::E_THE_REST), |ui| {
        kept::show_unclaimed(ui, &ui.doc.root());
    });
}
