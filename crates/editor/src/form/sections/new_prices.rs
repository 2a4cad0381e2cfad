//! The panel for next year's prices: a date, and each old price beside its new one.

use crate::{
    control::GroupKind,
    effect::effect,
    form::kit::{
        ask::Sign,
        builder::{Builder, Change, Scope},
        fields, numbers,
    },
};
use varmepris::{Date, Severity};
use varmepris_document::{
    Column, Document, Figure, FigureKind, Proposal, Schedule, Validity, figures, printed,
};
use varmepris_present::report::Block;
use varmepris_words::{DateArithmetic, figures::plain, list, messages as m, say, with_unit};

const PANEL: &str = "#new";
const BUTTON: &str = "#about/#new";

/// Draws the button that opens the panel.
pub(super) fn button(ui: &mut Builder<'_>) {
    let setting = ui.setting;
    let ask = ui.ask_with_help(&m::E_NEW_PRICES, &m::E_NEW_PRICES_HELP);
    ui.button(BUTTON, ask, |change| match &setting.inspection.tariff {
        Some(tariff) if !setting.has_refused => {
            open(change, Proposal::after(tariff));
            Ok(())
        }
        _ => Err(say!(setting.context.lang, E_FINISH_FIRST)),
    });
}

pub(super) fn open(change: &mut Change, proposal: Proposal) {
    change.proposal = Some(proposal);
    change.focus = Some(PANEL.to_owned());
}

fn close(change: &mut Change) {
    change.proposal = None;
    change.focus = Some(BUTTON.to_owned());
}

fn revise(change: &mut Change, revise: impl FnOnce(&mut Proposal)) {
    if let Some(proposal) = &mut change.proposal {
        revise(proposal);
    }
}

pub(crate) fn panel(ui: &mut Builder<'_>, proposal: &Proposal) {
    let all = figures(ui.doc, ui.lang);
    let is_in_force = |figure: &&Figure| proposal.first().is_some_and(|day| figure.holds_on(day));
    let in_force: Vec<&Figure> = all.iter().filter(is_in_force).collect();
    let repriced = proposal.applied(ui.doc, &in_force, ui.lang);
    let (money, others): (Vec<&Figure>, _) = in_force.iter().partition(|one| one.is_money());
    let (yearly, paid_once): (Vec<&Figure>, _) = money.iter().partition(|one| one.is_yearly());

    ui.group(GroupKind::Section, PANEL, ui.say(&m::E_NEW_PRICES), |ui| {
        ui.explain("#new/intro", &m::E_NEW_PRICES_INTRO);
        days(ui, proposal);
        rise(ui, proposal);
        comparisons(ui, proposal, &yearly);
        ui.group(GroupKind::Fold, "#new/once", ui.say(&m::E_PAID_ONCE), |ui| {
            comparisons(ui, proposal, &paid_once);
        });
        ui.group(GroupKind::Fold, "#new/others", ui.say(&m::E_OTHER_FIGURES), |ui| {
            comparisons(ui, proposal, &others);
        });
        let blocks = match (&repriced, proposal.first()) {
            (Err(why), _) => vec![Block::Warning(why.clone())],
            (Ok(new), Some(day)) if !ui.setting.has_refused => effect(ui.doc, new, day, ui.lang),
            (Ok(_), _) => Vec::new(),
        };
        ui.report("#new/effect", blocks);
        ui.group(GroupKind::Buttons, "#new/buttons", "", |ui| buttons(ui, repriced));
    });
}

fn buttons(ui: &mut Builder<'_>, repriced: Result<Document, String>) {
    let setting = ui.setting;
    ui.button("#new/confirm", ui.ask(&m::E_ADD_NEW_PRICES), |change| {
        change.doc = repriced?;
        if setting.has_refused {
            return Err(say!(setting.context.lang, E_FINISH_FIRST));
        }
        close(change);
        Ok(())
    });
    ui.button("#new/cancel", ui.ask(&m::E_CANCEL), |change| {
        close(change);
        Ok(())
    });
}

fn days(ui: &mut Builder<'_>, proposal: &Proposal) {
    ui.row("#new/period", |ui| {
        let ask = ui.ask(&m::E_NEW_FROM).required();
        fields::custom_date(ui, "#new/first", &ask, proposal.first(), |change, day| {
            revise(change, |proposal| proposal.move_to(day));
        });
        if let Some(old_last) = ui.doc.at("valid_to").date()
            && let Some(first) = proposal.first()
            && old_last.day_after() < first
        {
            let warning = say!(ui.lang, E_OLD_PRICES_RUN_ON, old_last, first.day_before());
            ui.diagnose_last(Severity::Warning, warning);
        }
        let ask = ui.ask(&m::E_NEW_TO);
        fields::custom_date(ui, "#new/last", &ask, proposal.last(), |change, day| {
            revise(change, |proposal| proposal.last = day.map(Date::iso));
        });
    });
}

fn rise(ui: &mut Builder<'_>, proposal: &Proposal) {
    let ask = ui.ask_with_help(&m::E_RAISE, &m::E_RAISE_HELP).unit("%").sign(Sign::Kept);
    numbers::custom(ui, "#new/percent", &ask, proposal.percent(), |change, percent| {
        revise(change, |proposal| proposal.percent = percent.map(plain));
        Ok(())
    });
    let root = ui.doc.root();
    if root.has(Schedule::Fees.key()) || root.has(Schedule::Connection.key()) {
        let ask = ui.ask(&m::E_RAISE_FEES);
        ui.checkbox("#new/all", &ask, proposal.raises_fees, |change, is_on| {
            revise(change, |proposal| proposal.raises_fees = is_on);
        });
    }
}

fn comparisons(ui: &mut Builder<'_>, proposal: &Proposal, figures: &[&Figure]) {
    let lang = ui.lang;
    for of_charge in figures.chunk_by(|figure, next| figure.charge == next.charge) {
        for figure in of_charge {
            // A charge's one plain price needs no label besides the charge's title.
            let is_only_price = of_charge.len() == 1
                && figure.kind == FigureKind::Price
                && figure.detail.is_empty();
            let label = if is_only_price { String::new() } else { figure.label(lang) };
            let title = list(lang, [&figure.charge_title, &label], " – ");
            let id = format!("{PANEL}/{}", figure.path);
            ui.group(GroupKind::Comparison, &format!("{id}/#row"), &title, |ui| {
                let days = Validity { first: proposal.first(), end: None };
                let scope = Scope { entry: figure.charge.clone(), days, ..Scope::default() };
                ui.within(scope, |ui| new_value(ui, &id, proposal, figure));
            });
            let old = with_unit(&printed::show(figure.value, lang), &figure.unit.text, lang);
            ui.summarise_last(say!(lang, E_UNTIL_NOW, old));
        }
    }
}

fn new_value(ui: &mut Builder<'_>, id: &str, proposal: &Proposal, figure: &Figure) {
    let ask = ui.ask(&m::E_NEW).sign(Sign::Kept);
    let ask = match figure.kind {
        FigureKind::Price => ask.price(&figure.unit, Column::billed(ui.doc)),
        FigureKind::Money => ask.money(&figure.unit, Column::billed(ui.doc)),
        FigureKind::Other => ask.unit(&figure.unit.text),
    };
    numbers::custom(ui, id, &ask, Some(proposal.value_of(figure)), |change, typed| {
        revise(change, |proposal| {
            if let Some(typed) = typed {
                // A discount stays a discount, whether or not it is typed with its minus.
                let signed = if figure.value.is_sign_negative() { -typed.abs() } else { typed };
                proposal.values.insert(figure.path.clone(), plain(signed));
            } else {
                proposal.values.remove(&figure.path);
            }
        });
        Ok(())
    });
}
