//! The fields that stand outside the editor's form.

use leptos::prelude::*;
use varmepris_present::field::SelectOption;
use varmepris_widget::Options;

#[component]
pub(crate) fn SelectField(
    #[prop(into)] id: String,
    #[prop(into)] label: String,
    #[prop(optional)] help: String,
    options: ArcMemo<Vec<SelectOption>>,
    on_choose: impl Fn(String) + 'static,
) -> impl IntoView {
    let about = format!("{id}-about");
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <p class="help" id=about.clone()>{help}</p>
            <select id=id aria-describedby=about on:change=move |event| on_choose(event_target_value(&event))>
                {move || view! { <Options options=options.get() /> }}
            </select>
        </div>
    }
}

#[component]
pub(crate) fn Checkbox(
    id: &'static str,
    label: &'static str,
    is_on: RwSignal<bool>,
) -> impl IntoView {
    view! {
        <div class="field flag">
            <input id=id type="checkbox" prop:checked=is_on on:change=move |event| is_on.set(event_target_checked(&event)) />
            <label for=id>{label}</label>
        </div>
    }
}
