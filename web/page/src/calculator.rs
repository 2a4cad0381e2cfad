//! The widget's calculator on a page of the site.

use crate::browser::StoredBrowser;
use leptos::{html, prelude::*};
use varmepris_present::{calculator::Setup, form::Form};
use varmepris_widget::calculator;

/// The calculator in a shadow root of its own, as the widget has it. It is built again when a
/// signal that `setup` reads changes.
#[component]
pub fn ShadowCalculator(
    browser: StoredBrowser,
    setup: impl Fn() -> Option<Setup> + 'static,
    form: RwSignal<Form>,
) -> impl IntoView {
    let parent = NodeRef::<html::Div>::new();
    // The effect's value is the mounted calculator, which is unmounted when it is dropped.
    Effect::new(move |_| {
        let parent = parent.get()?;
        parent.set_text_content(None);
        let setup = setup()?;
        let host = document().create_element("varmepris-calculator").ok()?;
        let container = browser.get_value().style_shadow_root(&host);
        parent.append_child(&host).ok()?;
        Some(mount_to(container, move || calculator(setup, form.into(), host)))
    });
    view! { <div node_ref=parent></div> }
}
