//! Ties fields to the form that they write to.

use crate::{
    focus::Focus,
    memos::{memo, shielded},
};
use leptos::prelude::*;
use std::{mem::replace, sync::Arc, time::Duration};
use varmepris::{Lang, Section};
use varmepris_present::{
    field::{Field, Offer},
    form::Form,
    year::YearState,
};

/// The visitor counts as typing for this many ticks after a keystroke. Errors and doubts wait until
/// then, so that a half-typed answer is not scolded.
const PATIENCE: usize = 9;
const TICK: Duration = Duration::from_millis(100);

/// The form, and the yearly price that it gives.
#[derive(PartialEq)]
pub(crate) struct PricedForm {
    pub form: Form,
    pub year: Arc<YearState>,
}

/// What a group of fields needs to write to the form, and to keep the focus while it does.
#[derive(Clone)]
pub struct FormBinding {
    pub(crate) form: ArcRwSignal<Form>,
    pub(crate) lang: Lang,
    /// Every field's id starts with this, since two sections can show the same question.
    id_prefix: &'static str,
    pub(crate) is_typing: ArcRwSignal<bool>,
    /// The ticks that are left of [`PATIENCE`].
    patience: ArcStoredValue<usize>,
    /// Whether a field of the yearly price has been typed in, and the new total is not yet painted.
    is_unpainted: ArcRwSignal<bool>,
}

impl FormBinding {
    pub fn new(form: ArcRwSignal<Form>, lang: Lang, id_prefix: &'static str) -> Arc<Self> {
        Arc::new(Self {
            form,
            lang,
            id_prefix,
            is_typing: ArcRwSignal::new(false),
            patience: ArcStoredValue::new(0),
            is_unpainted: ArcRwSignal::new(false),
        })
    }

    /// Returns a memo that lags until the new total is painted. The charts and sections read this, so
    /// that they do not hold up a keystroke in the yearly price.
    pub(crate) fn once_painted(&self, year: ArcMemo<Arc<YearState>>) -> ArcMemo<Arc<PricedForm>> {
        let form = self.form.clone();
        let is_unpainted = self.is_unpainted.clone();
        shielded(memo(move |last: Option<&Arc<PricedForm>>| match (is_unpainted.get(), last) {
            (true, Some(last)) => last.clone(),
            _ => Arc::new(PricedForm { form: form.get(), year: year.get() }),
        }))
    }

    pub(crate) fn with_id_prefix(&self, id_prefix: &'static str) -> Arc<Self> {
        Arc::new(Self { id_prefix, ..self.clone() })
    }

    pub(crate) fn id(&self, key: &str) -> String {
        [self.id_prefix, "-", key].concat()
    }

    /// Keeps the focus on a field that its own answer moves within the form.
    fn keep_focus(&self, key: &str) {
        if let Some(focus) = Focus::now().filter(|focus| focus.id == self.id(key)) {
            focus.keep();
        }
    }

    pub(crate) fn set(&self, name: &str, value: &str) {
        self.keep_focus(name);
        self.form.write().set(name, value);
    }

    pub(crate) fn accept(&self, field: &Field, offer: &Offer) {
        self.keep_focus(field.key());
        self.form.write().accept(field, offer);
    }

    pub(crate) fn type_in(&self, field: &Field, text: &str) {
        self.keep_focus(field.key());
        // A section's own field must never be drawn from an older form, which would undo the keystroke.
        let is_yearly = self.id_prefix == Section::Bill.name();
        let was_unpainted = replace(&mut *self.is_unpainted.write(), is_yearly);
        if is_yearly && !was_unpainted {
            let is_unpainted = self.is_unpainted.clone();
            request_animation_frame(move || {
                set_timeout(move || is_unpainted.set(false), Duration::ZERO)
            });
        }
        self.form.write().type_in(field, text, self.lang);
        self.patience.set_value(PATIENCE);
        if !self.is_typing.get_untracked() {
            self.is_typing.set(true);
            count_down(self.patience.clone(), self.is_typing.clone());
        }
    }
}

/// Counts the ticks down, and ends the typing at zero. A keystroke only resets the count, so one
/// timer runs however fast the visitor types.
fn count_down(left: ArcStoredValue<usize>, is_typing: ArcRwSignal<bool>) {
    let tick = move || {
        *left.write_value() -= 1;
        if left.get_value() > 0 {
            count_down(left, is_typing);
        } else {
            is_typing.set(false);
        }
    };
    set_timeout(tick, TICK);
}
