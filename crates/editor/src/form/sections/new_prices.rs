//! The panel for next year's prices: a date, and each old price beside its new one.

use crate::{
    control::{FieldKind, GroupKind},
    effect::effect,
    form::kit::{
        ask::{Ask, Sign},
        builder::{Builder, Change, Scope},
        fields, numbers,
    },
    reason,
    replacing::{self, Replacement},
};
use varmepris::{Date, Lang, Severity};
use varmepris_document::{
    Column, Figure, FigureKind, Proposal, RepricedFigure, Repricing, Schedule, Validity, figures,
    ground_for_rise, is_possible_rise, printed,
};
use varmepris_present::report::Block;
use varmepris_words::{DateArithmetic, figures::plain, list, messages as m, say, with_unit};

const PANEL: &str = "#new";
const BUTTON: &str = "#about/#new";
/// A larger change of all prices than this is more likely a lost comma.
const USUAL_CHANGE_PERCENT: u8 = 50;

/// Draws the button that opens the panel.
pub(super) fn button(ui: &mut Builder<'_>) {
    let setting = ui.setting;
    let ask = ui.ask_with_help(&m::E_NEW_PRICES, &m::E_NEW_PRICES_HELP);
    ui.button(BUTTON, ask, |change| match &setting.inspection.tariff {
        Some(tariff) if !setting.has_refused => {
            let all = figures(setting.doc, setting.context.lang);
            open(change, Proposal::next(tariff, &all, setting.context.today));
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
    let (ground, rebuilt) = ground_for_rise(ui.doc, proposal, ui.lang);
    let all = figures(&ground, ui.lang);
    let repricing = Repricing::new(proposal, &all);
    let repriced = repricing
        .applied(&ground, ui.lang)
        .map(|new| Replacement::of(ui.doc, new, proposal, ui.lang));
    let (money, others): (Vec<_>, Vec<_>) =
        repricing.figures.iter().partition(|one| one.figure.is_money());
    let (yearly, paid_once): (Vec<_>, Vec<_>) =
        money.into_iter().partition(|one| one.figure.is_yearly());

    ui.group(GroupKind::Section, PANEL, ui.say(&m::E_NEW_PRICES), |ui| {
        ui.explain("#new/intro", &m::E_NEW_PRICES_INTRO);
        days(ui, proposal, &all);
        announced(ui, proposal, &repricing, &all);
        rise(ui, proposal);
        comparisons(ui, proposal, &yearly, &rebuilt);
        ui.group(GroupKind::Fold, "#new/once", ui.say(&m::E_PAID_ONCE), |ui| {
            comparisons(ui, proposal, &paid_once, &rebuilt);
        });
        ui.group(GroupKind::Fold, "#new/others", ui.say(&m::E_OTHER_FIGURES), |ui| {
            comparisons(ui, proposal, &others, &rebuilt);
        });
        let blocks = match (&repriced, proposal.first()) {
            (Err(why), _) => vec![Block::Warning(why.clone())],
            (Ok(new), Some(day)) if !ui.setting.has_refused => {
                [effect(ui.doc, &new.doc, day, ui.setting.context), new.blocks.clone()].concat()
            }
            (Ok(_), _) => Vec::new(),
        };
        ui.report("#new/effect", blocks);
        reason_field(ui, proposal);
        ui.group(GroupKind::Buttons, "#new/buttons", "", |ui| buttons(ui, proposal, repriced));
    });
}

fn reason_field(ui: &mut Builder<'_>, proposal: &Proposal) {
    let in_file = || proposal.first().map(|day| reason::read(ui.doc, day, ui.lang));
    let text = proposal.reason.clone().or_else(in_file).unwrap_or_default();
    let ask = ui.ask_with_help(&m::E_REASON, &m::E_REASON_HELP);
    ui.field("#new/reason", &ask, FieldKind::Lines, text, |change, typed| {
        revise(change, |proposal| proposal.reason = Some(typed.to_owned()));
        Ok(())
    });
}

fn buttons(ui: &mut Builder<'_>, proposal: &Proposal, repriced: Result<Replacement, String>) {
    let setting = ui.setting;
    ui.button("#new/confirm", ui.ask(&m::E_ADD_NEW_PRICES), |change| {
        let Replacement { doc, notice, .. } = repriced?;
        change.doc = doc;
        if let Some((day, text)) = proposal.first().zip(proposal.reason.as_ref()) {
            reason::write(&mut change.doc, day, text, setting.context.lang);
        }
        change.notice = notice;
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

fn days(ui: &mut Builder<'_>, proposal: &Proposal, all: &[Figure]) {
    ui.row("#new/period", |ui| {
        let ask = ui.ask(&m::E_NEW_FROM).required();
        fields::custom_date(ui, "#new/first", &ask, proposal.first(), |change, day| {
            revise(change, |proposal| proposal.move_to(day, all));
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

/// Says so if the file already has prices from the first day or later, and offers the year after them.
fn announced(ui: &mut Builder<'_>, proposal: &Proposal, repricing: &Repricing<'_>, all: &[Figure]) {
    let Some(day) = proposal.first() else { return };
    let warnings = replacing::warnings(day, repricing, all, ui.lang);
    let has_warnings = !warnings.is_empty();
    ui.report("#new/announced", warnings);
    let later = ui.setting.tariff.as_deref().map(Proposal::after).unwrap_or_default();
    if has_warnings && let Some(first) = later.first().filter(|first| *first > day) {
        ui.button("#new/later", Ask::new(say!(ui.lang, E_ADD_LATER_YEAR, first)), |change| {
            revise(change, |proposal| {
                proposal.move_to(Some(first), all);
                proposal.last = later.last;
            });
            change.focus = Some("#new/first".to_owned());
            Ok(())
        });
    }
}

fn rise(ui: &mut Builder<'_>, proposal: &Proposal) {
    let ask = ui.ask_with_help(&m::E_RAISE, &m::E_RAISE_HELP).unit("%").sign(Sign::Kept);
    let lang = ui.lang;
    numbers::custom(ui, "#new/percent", &ask, proposal.percent(), |change, percent| {
        if !percent.is_none_or(is_possible_rise) {
            return Err(say!(lang, E_FALL_TOO_LARGE));
        }
        revise(change, |proposal| proposal.percent = percent.map(plain));
        Ok(())
    });
    if let Some(percent) =
        proposal.percent().filter(|percent| percent.abs() > USUAL_CHANGE_PERCENT.into())
    {
        ui.diagnose_last(Severity::Warning, say!(lang, E_UNUSUAL_RISE, percent));
    }
    let root = ui.doc.root();
    if root.has(Schedule::Fees.key()) || root.has(Schedule::Connection.key()) {
        let ask = ui.ask(&m::E_RAISE_FEES);
        ui.checkbox("#new/all", &ask, proposal.raises_fees, |change, is_on| {
            revise(change, |proposal| proposal.raises_fees = is_on);
        });
    }
}

/// `rebuilt` are the paths of announced prices that give way as a whole.
fn comparisons(
    ui: &mut Builder<'_>,
    proposal: &Proposal,
    figures: &[&RepricedFigure<'_>],
    rebuilt: &[String],
) {
    let lang = ui.lang;
    for of_charge in figures.chunk_by(|one, next| one.figure.charge == next.figure.charge) {
        for repriced in of_charge {
            let figure = repriced.figure;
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
                ui.within(scope, |ui| new_value(ui, &id, repriced));
            });
            ui.summarise_last(old_values(repriced, rebuilt, lang));
        }
    }
}

/// Words what the figure is before the first day, and what the file already has from that day.
fn old_values(repriced: &RepricedFigure<'_>, rebuilt: &[String], lang: Lang) -> String {
    let figure = repriced.figure;
    let shown = |value| with_unit(&printed::show(value, lang), &figure.unit.text, lang);
    let before = match repriced.before {
        Some(before) => say!(lang, E_UNTIL_NOW, shown(before)),
        None => say!(lang, E_NOTHING_BEFORE),
    };
    let announced = match (repriced.is_announced, repriced.changes()) {
        _ if rebuilt.iter().any(|path| figure.path.starts_with(path)) => {
            say!(lang, E_REPLACES_OTHER_SHAPE)
        }
        (true, true) => say!(lang, E_REPLACES, printed::show(figure.value, lang)),
        (true, false) => say!(lang, E_ALREADY_IN),
        (false, _) => String::new(),
    };
    list(lang, [before, announced], " · ")
}

fn new_value(ui: &mut Builder<'_>, id: &str, repriced: &RepricedFigure<'_>) {
    let figure = repriced.figure;
    let is_discount = figure.value.is_sign_negative();
    // A price cannot fall below nothing. One that is zero may become a discount.
    let may_be_negative = is_discount || figure.value.is_zero() || !figure.is_money();
    let ask = ui.ask(&m::E_NEW).sign(if may_be_negative { Sign::Kept } else { Sign::Refused });
    let ask = match figure.kind {
        FigureKind::Price => ask.price(&figure.unit, Column::billed(ui.doc)),
        FigureKind::Money => ask.money(&figure.unit, Column::billed(ui.doc)),
        FigureKind::Other => ask.unit(&figure.unit.text),
    };
    numbers::custom(ui, id, &ask, Some(repriced.new), |change, typed| {
        revise(change, |proposal| {
            proposal.written.remove(&figure.path);
            if let Some(typed) = typed {
                // A discount stays a discount, whether or not it is typed with its minus.
                let signed = if is_discount { -typed.abs() } else { typed };
                proposal.values.insert(figure.path.clone(), plain(signed));
            } else {
                proposal.values.remove(&figure.path);
            }
        });
        Ok(())
    });
}
