//! The questions and the answer of a section other than the yearly price.

use crate::{
    binding::FormBinding,
    elements::{button, fold, live_paragraph, redrawn, shown_while},
    fields::FieldSet,
    frame::next_step,
    help::{for_tenants, where_to_find},
    memos::derive,
    report::{report, table},
    state::State,
    tag::{Tag, div},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Group, Section};
use varmepris_present::{
    folds::Fold,
    further::FurtherSection,
    questionnaire::Typing,
    views::{self, view::Audience},
};
use varmepris_words::{Phrase, messages as m, say};

/// Draws what a fold holds, which is also all that a tool shows when it stands alone.
pub(crate) fn content(state: &Arc<State>, fold: Fold) -> Tag {
    let next_step = fold.tool().map(|tool| next_step(state, tool));
    let Some(section) = fold.section else {
        let picked = state.when_painted(|_, _, form| form.prices_on);
        let state = state.clone();
        let prices = report(derive(&picked, move |picked| state.setup.price_list(*picked)));
        return div("price-list").child(prices).child_if_any(next_step);
    };
    let is_typing = state.binding.is_typing.clone();
    let shown = state.when_painted(move |setup, year, form| {
        setup.further_section(section, form, year, Typing::ongoing_if(is_typing.get()))
    });
    let binding = state.binding.with_id_prefix(section.name());
    let fields = derive(&shown, |shown| shown.fields.clone());
    let set = FieldSet::new(&binding, fields.clone());
    let lang = binding.lang;
    let is_for_customers = views::of(section).audience == Audience::Customers;
    let mut questions = questions(&binding, &set, &shown);
    let mut folds = further_folds(&set, section);
    if is_for_customers {
        questions = questions.child(div("folds").child(where_to_find(&fields, lang)));
    }
    // In the whole calculator, the yearly price has told the tenants already.
    if is_for_customers && state.setup.tool.is_some() {
        folds = folds.child(for_tenants(lang));
    }
    div("content")
        .child(questions)
        .child(answer(&binding, &shown).child_if_any(next_step))
        .child(folds)
}

fn questions(binding: &FormBinding, fields: &FieldSet, shown: &ArcMemo<FurtherSection>) -> Tag {
    let lang = binding.lang;
    let lines_heading = derive(shown, move |shown| {
        let has_lines = shown.fields.iter().any(|field| field.group == Group::Lines);
        if has_lines { say!(lang, COPY_LINES) } else { String::new() }
    });
    div("ask")
        .child(fields.among(&[Group::Main]).draw())
        .child(live_paragraph("intro", derive(shown, |shown| shown.intro.clone())))
        .child(live_paragraph("subheading", lines_heading))
        .child(fields.among(&[Group::Lines]).draw())
        .child(fields.among(&[Group::ExtraLines]).folded(&m::FOLD_EXTRA_LINES))
}

fn further_folds(fields: &FieldSet, section: Section) -> Tag {
    let view = views::of(section);
    let folded: [(&'static [Group], &'static Phrase); 7] = [
        (&[Group::Offer], &m::FOLD_OFFER),
        (&[Group::Temperature], &m::FOLD_TEMPERATURE),
        (&[Group::Estimate], &m::DONT_KNOW),
        (&[Group::More], view.more_fields),
        (&[Group::Parts], &m::FOLD_PARTS),
        (&[Group::Months], &m::FOLD_MONTHS),
        (&[Group::Assumption], view.assumptions),
    ];
    let mut folds = div("folds further-folds");
    for (groups, heading) in folded {
        folds = folds.child(fields.among(groups).folded(heading));
    }
    folds
}

fn answer(binding: &Arc<FormBinding>, shown: &ArcMemo<FurtherSection>) -> Tag {
    let lang = binding.lang;
    let is_typing = binding.is_typing.clone();
    let pending = derive(shown, move |shown| match &shown.pending {
        Some(_) if is_typing.get() => "…".to_owned(),
        why => why.clone().unwrap_or_default(),
    });
    let printed = derive(shown, |shown| shown.printed.clone());
    let basis = derive(shown, |shown| shown.basis.clone().unwrap_or_default());
    let has_basis = derive(&basis, |basis| !basis.is_empty());
    let binding = binding.clone();
    let working = derive(shown, |shown| shown.working.clone());
    let has_working = derive(&working, |working| !working.is_empty());
    let working =
        move || fold("fold working", m::HOW_IT_ADDS_UP.get(lang)).child(report(working.clone()));
    div("reply")
        .child(live_paragraph("pending", pending))
        .child(report(derive(shown, |shown| shown.report.clone())))
        .child(shown_while(has_basis, Box::new(move || use_basis(binding.clone(), basis.clone()))))
        .child(div("printed").child(redrawn(move || table(printed.get()))))
        .child(shown_while(has_working, Box::new(working)))
        .child(report(derive(shown, |shown| shown.closing.clone())))
}

/// Offers to carry the basis that the section has worked out up to the yearly price.
fn use_basis(binding: Arc<FormBinding>, basis: ArcMemo<String>) -> Tag {
    let form = binding.form.clone();
    let lang = binding.lang;
    let note = derive(&basis, move |basis| {
        let is_in_use = form.read().value("basis_mwh") == Some(basis);
        if is_in_use { say!(lang, BASIS_IN_USE) } else { String::new() }
    });
    let use_it = button(m::USE_BASIS.get(lang))
        .on("click", move |_| binding.set("basis_mwh", &basis.get_untracked()));
    div("buttons").child(use_it).child(live_paragraph("help", note))
}
