//! The real calculator beside the file, and the file's examples.

use super::state::Editor;
use crate::parts::ShadowCalculator;
use leptos::prelude::*;
use varmepris_present::{calculator::Setup, report};
use varmepris_widget::{Button, Report, memo};
use varmepris_words::{messages as m, say};

#[component]
pub(super) fn Trial(editor: Editor) -> impl IntoView {
    let Editor { site, lang, reviewed, answers, .. } = editor;
    let setup = move || Some(Setup::new(reviewed.read().tariff.clone()?, lang, site.today()));
    let pending = move || reviewed.read().lacking.clone().unwrap_or_else(|| say!(lang, MEND_FIRST));
    let with_example =
        Memo::new(move |_| reviewed.read().with_example(&answers.read(), site.today(), lang));
    let examples = memo(move |_| report::examples(&reviewed.read().examples, lang));
    let save = move || {
        if let Some(text) = with_example.get_untracked() {
            editor.edit(text);
        }
    };
    view! {
        <div class="card">
            <h2>{m::EDITOR_TRY.get(lang)}</h2>
            <Show when=move || reviewed.read().tariff.is_none()>
                <p class="pending">{pending}</p>
            </Show>
            <ShadowCalculator site setup form=answers />
            <Show when=move || with_example.read().is_some()>
                <div class="buttons">
                    <Button label=m::SAVE_EXAMPLE.get(lang) on_press=save />
                    <p class="help">{m::SAVE_EXAMPLE_HELP.get(lang)}</p>
                </div>
            </Show>
            <Report blocks=examples />
        </div>
    }
}
