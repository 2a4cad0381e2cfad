//! Files that the user opens.

use leptos::{prelude::*, task::spawn_local};
use varmepris::{
    Lang, Tariff, TariffError, decode,
    internal::{FILE_START_BYTES, Refusal, TariffInternals, open_checked},
};
use varmepris_widget::{Paragraph, memo};
use varmepris_words::say;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// The utility, and the year unless the file has several.
pub fn tariff_name(tariff: &Tariff) -> String {
    let about = tariff.about();
    match tariff.is_dated() {
        true => about.utility.clone(),
        false => format!("{} {}", about.utility, about.valid_from.year()),
    }
}

/// It looks like a button, since the browser's own words are in the browser's language.
#[component]
pub fn FileField(
    id: &'static str,
    label: &'static str,
    accept: &'static str,
    on_choose: impl Fn(File) + 'static,
) -> impl IntoView {
    let choose = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        input.files().and_then(|files| files.get(0)).map(&on_choose);
        // So that the same file can be opened again.
        input.set_value("");
    };
    view! {
        <div class="file">
            <input id=id type="file" accept=accept on:change=choose />
            <label for=id>{label}</label>
        </div>
    }
}

/// Calls `on_open` with a chosen tariff file's name and bytes.
#[component]
pub fn TariffField(
    label: &'static str,
    on_open: impl Fn(String, Vec<u8>) + Copy + 'static,
) -> impl IntoView {
    let read = move |file: File| {
        spawn_local(async move {
            if let Ok(start) = file.slice_with_i32_and_i32(0, FILE_START_BYTES as i32)
                && let Ok(buffer) = JsFuture::from(start.array_buffer()).await
            {
                on_open(file.name(), js_sys::Uint8Array::new(&buffer).to_vec());
            }
        });
    };
    view! { <FileField id="file" label accept=".toml,.txt" on_choose=read /> }
}

/// Takes only a tariff with no errors, and says what is wrong with any other. `on_open` gets its
/// file's name and text too.
#[component]
pub fn CheckedTariffField(
    label: &'static str,
    lang: Lang,
    /// This words the errors. A page for visitors passes the one that links no author's messages.
    explain: fn(&Refusal<'_>, Lang) -> TariffError,
    on_open: impl Fn(String, String, Tariff) + Copy + 'static,
) -> impl IntoView {
    let trouble = RwSignal::new(String::new());
    let check = move |name: String, bytes: Vec<u8>| {
        let source = decode(&bytes).into_owned();
        let opened = open_checked(&source).map_err(|refusal| explain(&refusal, lang));
        let error = opened.as_ref().err().and_then(|error| error.diagnostics.first());
        let message =
            error.map(|error| say!(lang, FILE_NOT_ADDED, name, error.line, error.message));
        // The user may have left the page while the file was read.
        trouble.try_set(message.unwrap_or_default());
        if let Ok(tariff) = opened {
            on_open(name, source, tariff);
        }
    };
    view! {
        <TariffField label on_open=check />
        <div role="alert">
            <Paragraph class="error" text=memo(move |_| trouble.try_get().unwrap_or_default()) />
        </div>
    }
}
