//! Draws the form from the document.
//!
//! Each control is declared together with what it does to the document. To carry out an event, the
//! form is drawn once more, and the control with that id makes its change.

mod about;
mod ask;
mod builder;
mod charge;
mod condition;
mod controls;
mod entry;
mod examples;
mod incentive;
mod limit_tables;
mod limits;
mod new_prices;
mod notes;
mod numbers;
mod presets;
mod price;
mod quantity;
mod questions;
mod references;
mod setting;
mod shape;
mod steps;
mod subjects;
mod switch;
mod terms;

pub(crate) use {builder::Builder, presets::blank_tariff, setting::Setting};

use crate::{control::GroupKind, repricing::Figure};
use charge::Schedule;
use varmepris_words::messages as m;

pub(crate) fn draw(ui: &mut Builder<'_>) {
    match ui.setting.proposal {
        Some(proposal) => new_prices::panel(ui, proposal, &figures(ui.setting)),
        None => tariff(ui),
    }
}

/// The numbers in the form that can change on a date.
pub(crate) fn figures(setting: &Setting<'_>) -> Vec<Figure> {
    let mut ui = Builder::new(setting, None);
    about::section(&mut ui);
    Schedule::ALL.into_iter().for_each(|schedule| charge::section(&mut ui, schedule));
    ui.figures
}

fn tariff(ui: &mut Builder<'_>) {
    about::section(ui);
    charge::section(ui, Schedule::Yearly);
    questions::section(ui);
    charge::section(ui, Schedule::Connection);
    charge::section(ui, Schedule::Fees);
    terms::section(ui);
    switch::section(ui);
    notes::section(ui);
    examples::section(ui);
    let root = ui.doc.root();
    if !ui.unclaimed(&root).is_empty() {
        ui.group(GroupKind::Section, "#rest", ui.say(&m::E_THE_REST), |ui| ui.keep_the_rest(&root));
    }
}
