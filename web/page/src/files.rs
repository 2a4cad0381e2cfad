//! Files that the user opens.

use leptos::{prelude::*, task::spawn_local};
use varmepris::{
    Lang, Tariff, TariffError, decode,
    internal::{DiagnosticKind, FILE_START_BYTES, Refusal, TariffInternals, open_checked},
};
use varmepris_widget::{Paragraph, memo};
use varmepris_words::say;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// Returns the utility's name, followed by the year unless the file has several periods.
pub fn tariff_name(tariff: &Tariff) -> String {
    let about = tariff.about();
    if tariff.is_dated() {
        about.utility.clone()
    } else {
        format!("{} {}", about.utility, about.valid_from.year())
    }
}

/// A field for choosing a file. Only its label shows, styled as a button, because the browser would
/// word its own control in the browser's language rather than the page's.
#[component]
pub fn FileField(
    id: &'static str,
    label: &'static str,
    accept: &'static str,
    on_choose: impl Fn(File) + 'static,
) -> impl IntoView {
    let choose = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_choose(file);
        }
        // Without this, choosing the same file again would fire no event.
        input.set_value("");
    };
    view! {
        <div class="file">
            <input id=id type="file" accept=accept on:change=choose />
            <label for=id>{label}</label>
        </div>
    }
}

/// A field for choosing a tariff file, which calls `on_open` with the file's name and bytes. Of a
/// file that is too large, it reads only enough for the engine to refuse it.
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

/// A field that accepts only a tariff with no errors, and shows the first error of any other.
/// It calls `on_open` with the file's name, its text and the tariff.
#[component]
pub fn CheckedTariffField(
    label: &'static str,
    lang: Lang,
    /// Words the errors. A page for visitors passes a function with short messages, so that the
    /// messages for a tariff's author stay out of its download.
    explain: fn(&Refusal<'_>, Lang) -> TariffError,
    on_open: impl Fn(String, String, Tariff) + Copy + 'static,
) -> impl IntoView {
    let shown_error = RwSignal::new(String::new());
    let check = move |name: String, bytes: Vec<u8>| {
        let source = decode(&bytes).into_owned();
        let opened = open_checked(&source);
        let message = opened.as_ref().err().and_then(|refusal| {
            let error = explain(refusal, lang).diagnostics.into_iter().next()?;
            let is_wrong_file =
                refusal.kinds().any(|kind| matches!(kind, DiagnosticKind::WrongFile(_)));
            Some(if is_wrong_file {
                say!(lang, WRONG_FILE_NOT_ADDED, name, error.message)
            } else {
                say!(lang, FILE_NOT_ADDED, name, error.line, error.message)
            })
        });
        // The user may have left the page while the file was read.
        shown_error.try_set(message.unwrap_or_default());
        if let Ok(tariff) = opened {
            on_open(name, source, tariff);
        }
    };
    view! {
        <TariffField label on_open=check />
        <div role="alert">
            <Paragraph class="error" text=memo(move |_| shown_error.try_get().unwrap_or_default()) />
        </div>
    }
}
