//! Keeps the keyboard's focus when the element that has it is moved or removed.

use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, ShadowRoot};

/// The element that has the focus, and where its id is looked up.
pub(crate) struct Focus {
    pub id: String,
    shadow_root: Option<ShadowRoot>,
}

impl Focus {
    pub(crate) fn now() -> Option<Self> {
        let mut element = document().active_element()?;
        let mut shadow_root = None;
        while let Some(root) = element.shadow_root() {
            element = root.active_element()?;
            shadow_root = Some(root);
        }
        Some(Self { id: element.id(), shadow_root })
    }

    /// Returns the part of the page where an event happened. The focus itself cannot tell, since
    /// Safari gives a button none when it is pressed.
    pub(crate) fn around(event: &web_sys::Event) -> Self {
        let root = event_target::<web_sys::Node>(event).get_root_node();
        Self { id: String::new(), shadow_root: root.dyn_into().ok() }
    }

    /// Gives the focus to the element with this id, and opens the fold that it is in. Returns `None`
    /// if there is no such element.
    pub(crate) fn move_to(&self, id: &str) -> Option<()> {
        let element = match &self.shadow_root {
            Some(root) => root.get_element_by_id(id),
            None => document().get_element_by_id(id),
        }?;
        if let Ok(Some(fold)) = element.closest("details") {
            fold.unchecked_into::<web_sys::HtmlDetailsElement>().set_open(true);
        }
        element.unchecked_into::<HtmlElement>().focus().ok()
    }

    /// If the coming redraw drops the focus, it goes back to its id.
    pub(crate) fn keep(self) {
        let restore = move || {
            if document().active_element() == document().body().map(Into::into) {
                self.move_to(&self.id);
            }
        };
        set_timeout(restore, Duration::ZERO);
    }
}
