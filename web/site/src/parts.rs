//! Pieces that several pages use.

use crate::state::{Entry, Site};
use leptos::{prelude::*, task::spawn_local};
use varmepris::{Lang, MAX_FILE_BYTES, decode};
use varmepris_present::form::Form;
use varmepris_widget::{
    Calculator, Setup,
    view::{View, button, el, group, live, nothing, once},
};
use varmepris_words::{Phrase, messages as m};
use wasm_bindgen_futures::JsFuture;

/// A view that is thrown away and built anew when a signal that it reads changes. Drawn in place,
/// it would keep controls that belong to the view before it.
pub(crate) fn anew(draw: impl Fn() -> View + Send + 'static) -> View {
    let turns = StoredValue::new(0_usize);
    live(move || {
        turns.update_value(|turn| *turn = turn.wrapping_add(1));
        el("div").child(el("div").key(&turns.get_value().to_string()).child(draw()))
    })
}

/// Built when `condition` turns true, and left alone while it stays so.
pub(crate) fn show(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    draw: impl Fn() -> View + Send + 'static,
) -> View {
    let holds = Memo::new(move |_| condition());
    live(move || if holds.get() { draw() } else { nothing() })
}

/// The calculator in a shadow root of its own, as the widget has it.
pub(crate) fn calculator(site: Site, setup: Setup, form: RwSignal<Form>) -> View {
    let host = NodeRef::<leptos::html::Div>::new();
    let mounted = StoredValue::new_local(None);
    host.on_load(move |place| {
        let Ok(host) = document().create_element("varmepris-calculator") else { return };
        let container = site.browser().style_shadow_root(&host);
        place.append_child(&host).ok();
        let handle =
            mount_to(container, move || view! { <Calculator setup=setup form=form host=host /> });
        mounted.set_value(Some(handle));
    });
    once(move || view! { <div node_ref=host></div> })
}

/// A select of the site's tariffs. With no `chosen` it rests on "Choose …".
pub(crate) fn tariff_select(
    site: Site,
    lang: Lang,
    (id, label): (&'static str, &Phrase),
    chosen: Option<RwSignal<String>>,
    choose: impl Fn(String) + Send + 'static,
) -> View {
    let options = move || {
        let option = |entry: &Entry| {
            let selected = chosen.is_some_and(|chosen| *chosen.read() == entry.id);
            view! { <option value=entry.id.clone() prop:selected=selected>{entry.name()}</option> }
        };
        site.tariffs.read().iter().map(option).collect_view()
    };
    let changed = move |event| {
        choose(event_target_value(&event));
        if chosen.is_none() {
            event_target::<web_sys::HtmlSelectElement>(&event).set_value("");
        }
    };
    let label = label.get(lang);
    once(move || {
        view! {
            <label for=id>{label}</label>
            <select id=id name=id on:change=changed>
                {chosen.is_none().then(|| view! { <option value="">{m::CHOOSE.get(lang)}</option> })}
                {options}
            </select>
        }
    })
}

/// Calls `opened` with a chosen file's name and text.
pub(crate) fn file_field(
    label: &'static str,
    opened: impl Fn(String, String) + Copy + Send + 'static,
) -> View {
    let read = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            // Enough to be over the limit in any encoding, without reading a huge file to its end.
            let Ok(start) = file.slice_with_i32_and_i32(0, 4 * MAX_FILE_BYTES as i32) else {
                return;
            };
            if let Ok(buffer) = JsFuture::from(start.array_buffer()).await {
                opened(
                    file.name(),
                    decode(&js_sys::Uint8Array::new(&buffer).to_vec()).into_owned(),
                );
            }
            // So that the same file can be opened again.
            input.set_value("");
        });
    };
    once(move || {
        view! {
            <div class="field">
                <label for="file">{label}</label>
                <input id="file" type="file" accept=".toml,.txt" on:change=read />
            </div>
        }
    })
}

/// A button, and a line that says how its work went.
pub(crate) fn reporting_button<F: Future<Output = &'static Phrase> + 'static>(
    label: &Phrase,
    lang: Lang,
    work: impl Fn() -> F + Send + 'static,
) -> View {
    let status = RwSignal::new("");
    let run = move || {
        let work = work();
        spawn_local(async move {
            status.try_set(work.await.get(lang));
        });
    };
    let button = button(label.get(lang), run);
    once(move || view! { {button}<span class="help" role="status">{status}</span> })
}

pub(crate) fn copy_button(
    site: Site,
    label: &Phrase,
    lang: Lang,
    text: impl Fn() -> String + Send + 'static,
) -> View {
    reporting_button(label, lang, move || {
        let (browser, text) = (site.browser(), text());
        async move { if browser.copy(&text).await.is_ok() { &m::COPIED } else { &m::NOT_COPIED } }
    })
}

pub(crate) fn snippet(site: Site, lang: Lang, code: Memo<String>) -> View {
    let copy = copy_button(site, &m::COPY_SNIPPET, lang, move || code.get_untracked());
    group(
        "",
        vec![
            once(move || view! { <pre class="snippet">{code}</pre> }),
            group("buttons", vec![copy]),
        ],
    )
}

pub(crate) fn card(title: Option<&'static str>, mut content: Vec<View>) -> View {
    content.insert(0, title.map_or_else(nothing, |title| el("h2").text(title)));
    group("card", content)
}
