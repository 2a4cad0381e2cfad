//! A choice with its label and help.

use leptos::prelude::*;
use varmepris_present::field::SelectOption;
use varmepris_widget::Options;

#[component]
pub(super) fn SelectField(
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
