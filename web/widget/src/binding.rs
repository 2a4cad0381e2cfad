//! Ties fields to the form that they write to.

use crate::{focus::Focus, memos::memo};
use leptos::prelude::*;
use std::{sync::Arc, time::Duration};
use varmepris::{Lang, Section};
use varmepris_present::{field::Field, form::Form};

/// How long a half-typed answer is left in peace.
const PATIENCE: Duration = Duration::from_millis(900);

fn field_id(prefix: &str, key: &str) -> String {
    [prefix, "-", key].concat()
}

#[derive(Clone)]
pub struct FormBinding {
    pub(crate) form: ArcRwSignal<Form>,
    pub(crate) lang: Lang,
    /// Keeps ids apart when a question is shown in two places.
    id_prefix: &'static str,
    pub(crate) is_typing: ArcMemo<bool>,
    /// The keystrokes that are younger than [`PATIENCE`].
    recent_keystrokes: ArcRwSignal<usize>,
}

impl FormBinding {
    pub fn new(form: ArcRwSignal<Form>, lang: Lang, id_prefix: &'static str) -> Arc<Self> {
        let recent_keystrokes = ArcRwSignal::new(0);
        let recent = recent_keystrokes.clone();
        let is_typing = memo(move |_| recent.get() > 0);
        Arc::new(Self { form, lang, id_prefix, is_typing, recent_keystrokes })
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

    pub(crate) fn type_in(&self, field: &Field, text: &str) {
        self.keep_focus(field.key());
        self.form.write().type_in(field, text, self.lang);
        let recent = self.recent_keystrokes.clone();
        *recent.write() += 1;
        set_timeout(move || *recent.write() -= 1, PATIENCE);
    }
}
