//! The parts of the yearly price, which the whole calculator and the card each put together.

use crate::{
    chart::split_bar,
    elements::{button, live_paragraph, paragraph, redrawn, span},
    events::announce,
    fields::FieldSet,
    help::{for_tenants, where_to_find},
    memos::{derive, shielded},
    report::{footnote, headline, report, table},
    state::State,
    tag::{Tag, div, or_nothing},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Group;
use varmepris_present::{
    calculator::YearAnswer,
    folds::{FURTHER_FOLDS, FurtherFold},
    form::{STANDARD_FLAT, STANDARD_HOUSE},
    periods::OverTime,
    questionnaire::Typing,
    report::answers,
};
use varmepris_words::{Phrase, messages as m};

#[derive(Clone)]
pub(crate) struct Year {
    state: Arc<State>,
    answer: ArcMemo<YearAnswer>,
    over_time: ArcMemo<OverTime>,
    /// The fields that are not among the main ones.
    pub further: FieldSet,
}

impl Year {
    /// From now on the element's events are fired on `host`.
    pub(crate) fn new(state: &Arc<State>, host: web_sys::Element) -> Self {
        announce(derive(&state.year, |year| year.bill().cloned()), host);
        let answer = derive(&state.year, {
            let state = state.clone();
            move |year| {
                let typing = Typing::ongoing_if(state.binding.is_typing.get());
                state.setup.year_answer(year, &state.binding.form.read(), typing)
            }
        });
        let over_time = state.when_painted(|setup, year, form| setup.over_time(year, form));
        // Most keystrokes are in a main field, and change nothing in the folds.
        let further = shielded(derive(&state.year, |year| year.further_fields()));
        Self {
            state: state.clone(),
            answer,
            over_time,
            further: FieldSet::new(&state.binding, further),
        }
    }

    pub(crate) fn main_fields(&self) -> Tag {
        let fields = derive(&self.state.year, |year| year.main_fields());
        FieldSet::new(&self.state.binding, fields).draw()
    }

    /// Draws the two folds for a visitor who does not have their figures at hand.
    pub(crate) fn help(&self) -> Tag {
        let fields = self.state.when_painted(|_, year, _| year.questionnaire.fields.clone());
        let year = self.clone();
        let estimating = self
            .further
            .among(&[Group::Estimate])
            .folded_with(&m::DONT_KNOW, Box::new(move || year.estimating()));
        div("folds").child(where_to_find(&fields, self.state.setup.lang)).child(estimating)
    }

    /// The estimate's own fields come last, so that the total is in sight while they are typed in.
    fn estimating(&self) -> Tag {
        let lang = self.state.setup.lang;
        let home = |label: &Phrase, home| {
            let form = self.state.binding.form.clone();
            button(label.get(lang)).on("click", move |_| form.write().choose_home(home))
        };
        let homes =
            [home(&m::STANDARD_HOUSE, STANDARD_HOUSE), home(&m::STANDARD_FLAT, STANDARD_FLAT)];
        div("estimating")
            .child(paragraph("help", m::TAKE_STANDARD.get(lang)))
            .child(div("buttons").children(homes))
            .child(self.further.among(&[Group::Estimate]).draw())
    }

    /// Draws the folds with the questions that few visitors need.
    pub(crate) fn further_folds(&self) -> Tag {
        let lang = self.state.setup.lang;
        let mut folds = div("folds further-folds");
        for fold in &FURTHER_FOLDS {
            folds = folds.child(self.further_fold(fold));
        }
        folds.child(for_tenants(lang))
    }

    /// On a phone these fields are far below the total, so the fold repeats it.
    fn further_fold(&self, FurtherFold { groups, heading, intro }: &FurtherFold) -> AnyView {
        let intro = intro.get(self.state.setup.lang);
        let fields = self.further.among(groups);
        let answer = self.answer.clone();
        let echo = move || {
            let headline = &answer.read().headline;
            span("echo", &[&headline.figure, " ", &headline.per].concat()).unspoken()
        };
        let content = {
            let fields = fields.clone();
            move || {
                div("echoed")
                    .child(paragraph("help", intro))
                    .child(fields.draw())
                    .child(redrawn(echo.clone()))
            }
        };
        fields.folded_with(heading, Box::new(content))
    }

    pub(crate) fn total(&self) -> AnyView {
        let shown = derive(&self.answer, |answer| answer.headline.clone());
        redrawn(move || headline("total", &shown.read()))
    }

    pub(crate) fn footnote(&self) -> AnyView {
        let answer = self.answer.clone();
        redrawn(move || or_nothing(footnote(&answer.read().headline)))
    }

    pub(crate) fn picture(&self) -> AnyView {
        let shares = self.state.when_painted(|setup, year, form| setup.shares(year, form));
        redrawn(move || or_nothing(shares.get().map(split_bar)))
    }

    pub(crate) fn coming_change(&self) -> AnyView {
        live_paragraph(
            "announced",
            derive(&self.over_time, |over_time| over_time.announced.clone()),
        )
    }

    /// Draws the answers behind the price, which stand in for the fields in print.
    pub(crate) fn printed_answers(&self) -> Tag {
        let printed = self.state.when_painted(|setup, year, _| {
            answers(&year.questionnaire.fields, setup.today, setup.lang)
        });
        div("printed").child(redrawn(move || table(printed.get())))
    }

    /// Draws the bill's lines and notes.
    pub(crate) fn bill(&self) -> Tag {
        div("bill").child(report(derive(&self.answer, |answer| answer.working.clone())))
    }

    pub(crate) fn history(&self) -> AnyView {
        let over_time = self.over_time.clone();
        redrawn(move || {
            let chart = over_time.read().chart.clone();
            or_nothing(chart.map(|rows| div("history").part("chart").child(table(rows))))
        })
    }
}
