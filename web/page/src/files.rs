//! Files that the user opens.

use leptos::{prelude::*, task::spawn_local};
use varmepris::{MAX_FILE_BYTES, Tariff};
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
            // Enough to be over the limit in any encoding, without reading a huge file to its end.
            if let Ok(start) = file.slice_with_i32_and_i32(0, 4 * MAX_FILE_BYTES as i32)
                && let Ok(buffer) = JsFuture::from(start.array_buffer()).await
            {
                on_open(file.name(), js_sys::Uint8Array::new(&buffer).to_vec());
            }
        });
    };
    view! { <FileField id="file" label accept=".toml,.txt" on_choose=read /> }
}
