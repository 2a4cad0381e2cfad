//! Next year's prices: a date, and each old price beside its new one.

use crate::{
    control::GroupKind,
    document::Document,
    form::{
        self,
        ask::{Ask, Sign},
        builder::{Builder, Change, Scope},
        setting::Setting,
    },
    printed::figure,
    repricing::{Figure, Proposal, Role, Vat, effect},
};
use varmepris::{Date, Decimal, Severity, Tariff};
use varmepris_present::report::Block;
use varmepris_words::{figures::plain, list, messages as m, say, with_unit};

const PANEL: &str = "#new";
const BUTTON: &str = "#about/#new";

pub(super) fn button(ui: &mut Builder<'_>) {
    let (setting, lang) = (ui.setting, ui.lang);
    ui.button(BUTTON, ui.ask_with_help(&m::E_NEW_PRICES, &m::E_NEW_PRICES_HELP), |change| {
        let tariff = setting
            .review
            .and_then(|review| review.tariff.as_ref())
            .filter(|_| !setting.has_refused);
        change.proposal = Some(Proposal::after(tariff.ok_or_else(|| say!(lang, E_FINISH_FIRST))?));
        change.focus = Some(PANEL.to_owned());
        Ok(())
    });
}

/// For someone who has typed new prices over the old: puts the old back, and proposes the new.
pub(super) fn offer_to_date(ui: &mut Builder<'_>, id: &str) {
    let (doc, lang) = (ui.doc, ui.lang);
    let Some(proven) =
        ui.setting.proven.filter(|_| !ui.setting.has_refused).and_then(Document::parse)
    else {
        return;
    };
    let [old, new] = [&proven, doc].map(|doc| form::figures(&Setting::bare(doc, lang)));
    let old_value = |new: &Figure| {
        let is_same = |old: &&Figure| {
            (&old.path, &old.title, &old.unit) == (&new.path, &new.title, &new.unit)
        };
        old.iter().find(is_same).map(|old| old.value)
    };
    let changed: Vec<_> =
        new.iter().filter(|new| old_value(new).is_some_and(|old| old != new.value)).collect();
    if changed.is_empty() {
        return;
    }
    ui.button(id, ui.ask_with_help(&m::E_DATE_THEM, &m::E_DATE_THEM_HELP), |change| {
        let paths = changed.iter().map(|figure| &*figure.path);
        change.doc.set_all(
            &paths.map(|path| (path.to_owned(), proven.at(path).toml())).collect::<Vec<_>>(),
        );
        let [first, last] = ["valid_from", "valid_to"].map(|key| doc.at(key).date());
        let has_moved = first > proven.at("valid_from").date();
        for key in ["valid_from", "valid_to"].into_iter().filter(|_| has_moved) {
            change.doc.set_or_remove(key, proven.at(key).date().map(Date::iso).as_deref());
        }
        let tariff = Tariff::parse(change.doc.text()).map_err(|_| say!(lang, E_FINISH_FIRST))?;
        let mut proposal = Proposal::after(&tariff);
        if has_moved {
            (proposal.first, proposal.last) = (first.map(Date::iso), last.map(Date::iso));
        }
        proposal.values =
            changed.iter().map(|figure| (figure.path.clone(), plain(figure.value))).collect();
        (change.proposal, change.focus) = (Some(proposal), Some(PANEL.to_owned()));
        Ok(())
    });
}

fn revise(change: &mut Change, revise: impl FnOnce(&mut Proposal)) {
    if let Some(proposal) = &mut change.proposal {
        revise(proposal);
    }
}

pub(super) fn panel(ui: &mut Builder<'_>, proposal: &Proposal, figures: &[Figure]) {
    let (lang, has_refused) = (ui.lang, ui.setting.has_refused);
    let held: Vec<&Figure> = figures
        .iter()
        .filter(|figure| proposal.first().is_some_and(|day| figure.holds_on(day)))
        .collect();
    let repriced = proposal.applied(ui.doc, &held, lang);
    ui.group(GroupKind::Section, PANEL, ui.say(&m::E_NEW_PRICES), |ui| {
        ui.explain("#new/intro", &m::E_NEW_PRICES_INTRO);
        period(ui, proposal);
        raise(ui, proposal);
        let (prices, others): (Vec<&Figure>, _) =
            held.iter().partition(|figure| figure.role != Role::Other);
        let (yearly, once): (Vec<&Figure>, _) =
            prices.iter().partition(|figure| figure.is_yearly());
        comparisons(ui, proposal, &yearly);
        ui.group(GroupKind::Fold, "#new/once", ui.say(&m::E_PAID_ONCE), |ui| {
            comparisons(ui, proposal, &once)
        });
        ui.group(GroupKind::Fold, "#new/others", ui.say(&m::E_OTHER_FIGURES), |ui| {
            comparisons(ui, proposal, &others)
        });
        let blocks = match (&repriced, proposal.first()) {
            (Ok(new), Some(day)) if !has_refused => effect(ui.doc, new, day, lang),
            (Err(why), _) => vec![Block::Warning(why.clone())],
            _ => Vec::new(),
        };
        ui.report("#new/effect", blocks);
        ui.group(GroupKind::Buttons, "#new/buttons", "", |ui| {
            ui.button("#new/confirm", ui.ask(&m::E_ADD_NEW_PRICES), |change| {
                change.doc = repriced.and_then(|doc| {
                    if has_refused { Err(say!(lang, E_FINISH_FIRST)) } else { Ok(doc) }
                })?;
                (change.proposal, change.focus) = (None, Some(BUTTON.to_owned()));
                Ok(())
            });
            ui.button("#new/cancel", ui.ask(&m::E_CANCEL), |change| {
                (change.proposal, change.focus) = (None, Some(BUTTON.to_owned()));
                Ok(())
            });
        });
    });
}

fn period(ui: &mut Builder<'_>, proposal: &Proposal) {
    ui.group(GroupKind::Row, "#new/period", "", |ui| {
        ui.date_field(
            "#new/first",
            &ui.ask(&m::E_NEW_FROM).required(),
            proposal.first(),
            |change, day| {
                revise(change, |proposal| proposal.move_to(day));
                Ok(())
            },
        );
        let old_end = ui.doc.at("valid_to").date();
        if let Some((end, first)) =
            old_end.zip(proposal.first()).filter(|(end, first)| end.day_after() < *first)
        {
            ui.diagnostic(
                Severity::Warning,
                say!(ui.lang, E_OLD_PRICES_RUN_ON, end, first.day_before()),
            );
        }
        ui.date_field("#new/last", &ui.ask(&m::E_NEW_TO), proposal.last(), |change, day| {
            revise(change, |proposal| proposal.last = day.map(Date::iso));
            Ok(())
        });
    });
}

fn raise(ui: &mut Builder<'_>, proposal: &Proposal) {
    let ask = ui.ask_with_help(&m::E_RAISE, &m::E_RAISE_HELP).unit("%").sign(Sign::Kept);
    ui.number_field("#new/percent", &ask, proposal.percent(), |change, percent| {
        revise(change, |proposal| proposal.percent = percent.map(plain));
        Ok(())
    });
    if ui.doc.root().has("fee") || ui.doc.root().has("connection") {
        ui.checkbox(
            "#new/all",
            &ui.ask(&m::E_RAISE_FEES),
            proposal.raises_fees,
            |change, is_on| {
                revise(change, |proposal| proposal.raises_fees = is_on);
            },
        );
    }
}

fn comparisons(ui: &mut Builder<'_>, proposal: &Proposal, figures: &[&Figure]) {
    let lang = ui.lang;
    for same_entry in figures.chunk_by(|figure, next| figure.entry == next.entry) {
        for figure in same_entry {
            let id = format!("#new/{}", figure.path);
            let is_plain =
                same_entry.len() == 1 && figure.role == Role::Price && !figure.label.contains(':');
            let title =
                list(lang, [&*figure.title, if is_plain { "" } else { &figure.label }], " – ");
            ui.group(GroupKind::Comparison, &format!("{id}/#row"), &title, |ui| {
                let with_vat = (figure.role != Role::Other).then(|| Vat::is_billed(ui.doc));
                let ask = Ask {
                    role: figure.role,
                    with_vat,
                    ..ui.ask(&m::E_NEW).unit(&figure.unit).sign(Sign::Kept)
                };
                let scope = Scope {
                    entry: figure.entry.clone(),
                    first: proposal.first(),
                    ..Default::default()
                };
                ui.within(scope, |ui| {
                    ui.number_field(&id, &ask, Some(proposal.value_of(figure)), |change, value| {
                        // A discount stays one, with or without its minus.
                        let signed = |value: Decimal| {
                            if figure.value.is_sign_negative() { -value.abs() } else { value }
                        };
                        revise(change, |proposal| match value {
                            Some(value) => drop(
                                proposal.values.insert(figure.path.clone(), plain(signed(value))),
                            ),
                            None => drop(proposal.values.remove(&figure.path)),
                        });
                        Ok(())
                    });
                });
            });
            ui.summarise(say!(
                lang,
                E_UNTIL_NOW,
                with_unit(&figure::show(figure.value, lang), &figure.unit, lang)
            ));
        }
    }
}
