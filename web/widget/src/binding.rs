//! Ties fields to the form that they write to.

use crate::{focus::Focus, memos::memo};
use leptos::prelude::*;
use std::{mem::replace, sync::Arc, time::Duration};
use varmepris::{Lang, Section};
use varmepris_present::{
    field::{Field, Offer},
    form::Form,
    year::YearState,
};

/// A half-typed answer is left in peace for this many ticks.
const PATIENCE: usize = 9;
const TICK: Duration = Duration::from_millis(100);

/// The form, and the yearly price that it gives.
pub(crate) type Answered = Arc<(Form, Arc<YearState>)>;

fn field_id(prefix: &str, key: &str) -> String {
    [prefix, "-", key].concat()
}

pub(crate) fn go_to_yearly_field(key: &str, from: &web_sys::Event) {
    Focus::around(from).move_to(&field_id(Section::Bill.name(), key));
}

#[derive(Clone)]
pub struct FormBinding {
    pub(crate) form: ArcRwSignal<Form>,
    pub(crate) lang: Lang,
    /// Keeps ids apart when a question is shown in two places.
    id_prefix: &'static str,
    pub(crate) is_typing: ArcMemo<bool>,
    /// The ticks that are left of [`PATIENCE`].
    patience: ArcRwSignal<usize>,
    /// The yearly price has been typed in, and is not yet painted.
    is_ahead: ArcRwSignal<bool>,
}

impl FormBinding {
    pub fn new(form: ArcRwSignal<Form>, lang: Lang, id_prefix: &'static str) -> Arc<Self> {
        let patience = ArcRwSignal::new(0);
        let left = patience.clone();
        let is_typing = memo(move |_| left.get() > 0);
        Arc::new(Self {
            form,
            lang,
            id_prefix,
            is_typing,
            patience,
            is_ahead: ArcRwSignal::new(false),
        })
    }

    /// For what may follow a frame later, so that a keystroke in the yearly price is not held up by it.
    pub(crate) fn once_painted(&self, year: ArcMemo<Arc<YearState>>) -> ArcMemo<Answered> {
        let (form, is_ahead) = (self.form.clone(), self.is_ahead.clone());
        memo(move |last: Option<&Answered>| match (is_ahead.get(), last) {
            (true, Some(last)) => last.clone(),
            _ => Arc::new((form.get(), year.get())),
        })
    }

    pub(crate) fn with_id_prefix(&self, id_prefix: &'static str) -> Arc<Self> {
        Arc::new(Self { id_prefix, ..self.clone() })
    }

    pub(crate) fn id(&self, key: &str) -> String {
        field_id(self.id_prefix, key)
    }

    /// An answer can move its own field: to another place in the form, or from a section up to
    /// the yearly price.
    fn keep_focus(&self, key: &str) {
        if let Some(focus) = Focus::now().filter(|focus| focus.id == self.id(key)) {
            focus.keep(field_id(Section::Bill.name(), key));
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
        let was_ahead = replace(&mut *self.is_ahead.write(), is_yearly);
        if is_yearly && !was_ahead {
            let is_ahead = self.is_ahead.clone();
            request_animation_frame(move || {
                set_timeout(move || is_ahead.set(false), Duration::ZERO)
            });
        }
        self.form.write().type_in(field, text, self.lang);
        if replace(&mut *self.patience.write(), PATIENCE) == 0 {
            count_down(self.patience.clone());
        }
    }
}

/// One timer at a time, however fast the typing.
fn count_down(left: ArcRwSignal<usize>) {
    let tick = move || {
        *left.write() -= 1;
        if left.get_untracked() > 0 {
            count_down(left);
        }
    };
    set_timeout(tick, TICK);
}
