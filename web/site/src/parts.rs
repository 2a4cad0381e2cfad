//! Pieces that several pages use.

use crate::state::Site;
use leptos::{html, prelude::*, task::spawn_local};
use varmepris::{Lang, MAX_FILE_BYTES, decode};
use varmepris_present::{calculator::Setup, field::SelectOption, form::Form};
use varmepris_widget::{Button, Calculator, Options};
use varmepris_words::{Phrase, messages as m};
use wasm_bindgen_futures::JsFuture;

/// The calculator in a shadow root of its own, as the widget has it. It is built anew when a
/// signal that `setup` reads changes.
#[component]
pub(crate) fn ShadowCalculator(
    site: Site,
    setup: impl Fn() -> Option<Setup> + 'static,
    form: RwSignal<Form>,
) -> impl IntoView {
    let place = NodeRef::<html::Div>::new();
    // The effect's value is the mounted calculator, which goes when it is dropped.
    Effect::new(move |_| {
        let place = place.get()?;
        place.set_text_content(None);
        let setup = setup()?;
        let host = document().create_element("varmepris-calculator").ok()?;
        let container = site.browser().style_shadow_root(&host);
        place.append_child(&host).ok()?;
        Some(mount_to(container, move || view! { <Calculator setup form=form.into() host /> }))
    });
    view! { <div node_ref=place></div> }
}

/// The site's tariffs, with the one of that id selected.
pub(crate) fn tariff_options(site: Site, selected: &str) -> Vec<SelectOption> {
    site.tariffs
        .read()
        .iter()
        .map(|file| SelectOption::new(&file.id, &file.name(), selected))
        .collect()
}

#[component]
pub(crate) fn UtilityPicker(site: Site, lang: Lang) -> impl IntoView {
    let choose = move |event| site.chosen.set(event_target_value(&event));
    view! {
        <label for="tariff">{m::PICK_UTILITY.get(lang)}</label>
        <select id="tariff" name="tariff" on:change=choose>
            {move || view! { <Options options=tariff_options(site, &site.chosen.read()) /> }}
        </select>
    }
}

/// Calls `on_open` with a chosen file's name and text.
#[component]
pub(crate) fn FileField(
    label: &'static str,
    on_open: impl Fn(String, String) + Copy + 'static,
) -> impl IntoView {
    let read = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            // Enough to be over the limit in any encoding, without reading a huge file to its end.
            let Ok(start) = file.slice_with_i32_and_i32(0, 4 * MAX_FILE_BYTES as i32) else {
                return;
            };
            if let Ok(buffer) = JsFuture::from(start.array_buffer()).await {
                let bytes = js_sys::Uint8Array::new(&buffer).to_vec();
                on_open(file.name(), decode(&bytes).into_owned());
            }
            // So that the same file can be opened again.
            input.set_value("");
        });
    };
    view! {
        <div class="field">
            <label for="file">{label}</label>
            <input id="file" type="file" accept=".toml,.txt" on:change=read />
        </div>
    }
}

/// A button, and a line that says how its work went.
#[component]
pub(crate) fn ReportingButton<F>(
    label: &'static Phrase,
    lang: Lang,
    work: impl Fn() -> F + 'static,
) -> impl IntoView
where
    F: Future<Output = &'static Phrase> + 'static,
{
    let status = ArcRwSignal::new("");
    let shown = status.clone();
    let run = move || {
        let (work, status) = (work(), status.clone());
        spawn_local(async move { status.set(work.await.get(lang)) });
    };
    view! {
        <Button label=label.get(lang) on_press=run />
        <span class="help" role="status">{shown}</span>
    }
}

#[component]
pub(crate) fn CopyButton(
    site: Site,
    label: &'static Phrase,
    lang: Lang,
    text: impl Fn() -> String + 'static,
) -> impl IntoView {
    let work = move || {
        let (browser, text) = (site.browser(), text());
        async move { if browser.copy(&text).await.is_ok() { &m::COPIED } else { &m::NOT_COPIED } }
    };
    view! { <ReportingButton label lang work /> }
}

#[component]
pub(crate) fn Snippet(site: Site, lang: Lang, code: ArcMemo<String>) -> impl IntoView {
    view! {
        <p class="text">{m::EMBED_INTRO.get(lang)}</p>
        <pre class="snippet">{code.clone()}</pre>
        <div class="buttons">
            <CopyButton site label=&m::COPY_SNIPPET lang text=move || code.get_untracked() />
        </div>
    }
}
