//! An incentive's limits, which are fixed, slide with the supply, or come from a table or an answer.

use crate::{
    control::FieldOption,
    edits::{
        limits::{self, SideLimit, rebase},
        tables,
    },
    form::{
        charges::limit_tables,
        kit::{
            ask::{Ask, Sign},
            builder::{Builder, Change},
            numbers, versions,
        },
    },
    formulas::limit::{Base, Limit, Slide},
};
use varmepris_document::{KeyPath, SubjectKind};
use varmepris_words::{messages as m, say};

// These options stand for kinds of base. Every other option is the name of a subject.
const FIXED: &str = "";
const SLIDING: &str = "#sliding";
const TABLE: &str = "#table";

/// Draws the choice of base for all the charge's limits, and the fields of each base that is in use.
pub(super) fn what_they_follow<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>) {
    let limits = limits::of_charge(charge);
    base_choice(ui, charge, &limits);
    let mut drawn = Vec::new();
    for base in limits.iter().map(|one| &one.limit.base) {
        if drawn.contains(&base) {
            continue;
        }
        match base {
            Base::Sliding(slide) => {
                let id = charge.join(&format!("#slide{}", drawn.len()));
                slide_fields(ui, &id, *slide, &limits);
            }
            Base::Table(name) => limit_tables::draw(ui, charge, name, &limits),
            Base::Fixed | Base::Named(_) => {}
        }
        drawn.push(base);
    }
}

fn base_choice(ui: &mut Builder<'_>, charge: &KeyPath<'_>, limits: &[SideLimit]) {
    let Some(first) = limits.first() else { return };
    let chosen = match &first.limit.base {
        Base::Fixed => FIXED,
        Base::Sliding(_) => SLIDING,
        Base::Table(_) => TABLE,
        Base::Named(name) => name,
    };
    let mut options =
        ui.options(&[(FIXED, &m::E_FIXED), (SLIDING, &m::E_SLIDING), (TABLE, &m::E_FROM_TABLE)]);
    for subject in ui.setting.subjects.iter() {
        if subject.standard.is_none() && subject.kind == SubjectKind::Number {
            options
                .push(FieldOption::new(&subject.name, say!(ui.lang, E_FOLLOWING, subject.label)));
        }
    }
    let ask = ui.ask(&m::E_THE_LIMITS);
    ui.select(&charge.join("#limits"), &ask, &options, chosen, |change, chosen| {
        tables::remove_own(&mut change.doc, charge);
        let base = match chosen {
            FIXED => Base::Fixed,
            SLIDING => Base::Sliding(Slide::default()),
            TABLE => Base::Table(tables::add(&mut change.doc)),
            name => Base::Named(name.to_owned()),
        };
        rebase(&mut change.doc, limits, &base);
    });
}

/// The fields change every limit that slides in the same way.
fn slide_fields(ui: &mut Builder<'_>, id: &str, slide: Slide, limits: &[SideLimit]) {
    let write = |change: &mut Change, new: Slide| {
        let sliding = limits.iter().filter(|one| one.limit.base == Base::Sliding(slide));
        rebase(&mut change.doc, sliding, &Base::Sliding(new));
    };
    ui.row(id, |ui| {
        let ask = ui.ask(&m::E_SLIDE_FROM).unit("°C").required();
        numbers::custom(ui, &format!("{id}/from"), &ask, slide.from, |change, from| {
            write(change, Slide { from, ..slide });
            Ok(())
        });
        let ask = ui.ask_with_help(&m::E_SLIDE_RATE, &m::E_SLIDE_RATE_HELP);
        let ask = ask.unit("°C").sign(Sign::Kept).required();
        numbers::custom(ui, &format!("{id}/rate"), &ask, slide.rate, |change, rate| {
            write(change, Slide { rate, ..slide });
            Ok(())
        });
    });
    let ask = ui.ask(&m::E_SLIDE_BOTH);
    ui.checkbox(&format!("{id}/both"), &ask, slide.both_ways, |change, both_ways| {
        write(change, Slide { both_ways, ..slide });
    });
}

/// Draws a limit's own figure. A limit that is not yet in the file gets the base of `model`.
pub(super) fn figure<'a>(
    ui: &mut Builder<'a>,
    path: &KeyPath<'a>,
    ask: Ask,
    model: Option<&KeyPath<'a>>,
) {
    let ask = ask.unit("°C");
    versions::each(ui, path, &mut |ui, path| {
        let limit = match model.and_then(Limit::read) {
            Some(model) if !path.exists() => Some(Limit { figure: None, ..model }),
            _ => Limit::read(path),
        };
        match limit {
            Some(limit) if limit.base != Base::Fixed => figure_in_formula(ui, path, &ask, limit),
            _ => numbers::datable(ui, path, ask.clone()),
        }
    });
}

fn figure_in_formula(ui: &mut Builder<'_>, path: &KeyPath<'_>, ask: &Ask, limit: Limit) {
    let label = match &limit.base {
        Base::Table(_) => say!(ui.lang, E_PLUS_TABLE, ask.label),
        Base::Named(_) => say!(ui.lang, E_PLUS_ANSWER, ask.label),
        Base::Fixed | Base::Sliding(_) => ask.label.clone(),
    };
    let sign = if limit.base.has_absolute_figure() { Sign::Refused } else { Sign::Kept };
    let ask = Ask { label, sign, ..ask.clone() };
    ui.claim(path);
    numbers::custom(ui, path.as_str(), &ask, limit.figure, |change, figure| {
        if figure.is_some() || ask.is_required {
            change.doc.set(path.as_str(), &Limit { figure, ..limit }.toml());
        } else {
            change.doc.remove(path.as_str());
        }
        Ok(())
    });
}
