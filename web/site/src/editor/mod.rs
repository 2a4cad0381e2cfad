//! The editor: write a tariff, try it, publish it.

mod publish;
mod source;
mod state;
mod trial;

use crate::{
    parts::{FileField, tariff_options},
    state::Site,
};
use leptos::{html, prelude::*};
use publish::Publish;
use source::Source;
use state::Editor;
use trial::Trial;
use varmepris::{Group, Lang};
use varmepris_widget::{Button, Fields, FormBinding, Options, memo};
use varmepris_words::messages as m;

#[component]
pub(crate) fn EditorPage(site: Site, lang: Lang) -> impl IntoView {
    let editor = Editor::new(site, lang);
    let Editor { draft, starter, starter_form, reviewed, is_kept, .. } = editor;
    let binding = FormBinding::new(starter_form.into(), lang, "starter");
    let fields = memo(move |_| starter.read().fields.clone());
    view! {
        <p class="intro">{m::EDITOR_INTRO.get(lang)}</p>
        <Show when=move || !is_kept.get()>
            <p class="warning notice">{m::DRAFT_NOT_KEPT.get(lang)}</p>
        </Show>
        <div class="columns">
            <div class="card">
                <h2>{m::EDITOR_PRICES.get(lang)}</h2>
                <Show when=move || draft.read().text.is_none()>
                    <div class="starter">
                        <Fields
                            binding=binding.clone()
                            fields=fields.clone()
                            groups=&[Group::Main]
                        />
                    </div>
                </Show>
                <OtherStarts editor />
                <Source editor />
            </div>
            <div>
                <Trial editor />
                <Show when=move || reviewed.read().lacking.is_none()><Publish editor /></Show>
            </div>
        </div>
    }
}

#[component]
fn OtherStarts(editor: Editor) -> impl IntoView {
    let Editor { site, lang, draft, .. } = editor;
    let open_bundled = move |event| {
        if let Some(file) = site.file(&event_target_value(&event)) {
            editor.start(Some(file.source));
        }
        event_target::<web_sys::HtmlSelectElement>(&event).set_value("");
    };
    // A text area has no carriage returns, so its lines would not match the file's.
    let open_file = move |_, text: String| editor.start(Some(text.replace("\r\n", "\n")));
    let buttons = NodeRef::<html::Div>::new();
    // Either button can remove itself, so their row takes the focus.
    let start = move |text| {
        editor.start(text);
        buttons.get_untracked().and_then(|buttons| buttons.focus().ok());
    };
    let undo = move || start(draft.get_untracked().replaced);
    view! {
        <div class="field">
            <label for="bundled">{m::START_BUNDLED.get(lang)}</label>
            <select id="bundled" name="bundled" on:change=open_bundled>
                <option value="">{m::CHOOSE.get(lang)}</option>
                {move || view! { <Options options=tariff_options(site, "") /> }}
            </select>
        </div>
        <FileField label=m::START_FILE.get(lang) on_open=open_file />
        <div class="buttons" tabindex="-1" node_ref=buttons>
            <Show when=move || draft.read().text.is_some()>
                <Button label=m::START_FORM.get(lang) on_press=move || start(None) />
            </Show>
            <Show when=move || draft.read().replaced.is_some()>
                <Button label=m::UNDO_START.get(lang) on_press=undo />
            </Show>
        </div>
    }
}
