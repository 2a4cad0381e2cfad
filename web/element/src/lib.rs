//! What `<varmepris-calculator>` calls.

use leptos::prelude::*;
use std::{any::Any, sync::Arc};
use varmepris::{Date, Lang, Tariff, decode};
use varmepris_present::{calculator::Setup, form::Form, link::Link};
use varmepris_widget::Calculator;
use varmepris_words::{join, list};
use wasm_bindgen::prelude::*;

/// A calculator on the page. Freeing it takes it off.
#[wasm_bindgen]
pub struct Mounted {
    form: ArcRwSignal<Form>,
    _view: Box<dyn Any>,
}

#[wasm_bindgen]
impl Mounted {
    /// Draws a calculator in `container`. Throws the cause if a tariff cannot be read.
    #[wasm_bindgen(constructor)]
    #[allow(clippy::too_many_arguments, reason = "an options object would add serde's reader")]
    pub fn new(
        host: web_sys::Element,
        container: web_sys::HtmlElement,
        tariff: &[u8],
        next: Option<Vec<u8>>,
        lang: &str,
        today: &str,
        values: &str,
        sections: Option<String>,
    ) -> Result<Self, String> {
        let lang = Lang::from_tag(lang).unwrap_or(Lang::En);
        let next =
            next.map(|next| read(&next).map_err(|cause| join!(lang, "next-tariff: ", cause)));
        let setup = Setup {
            tariff: read(tariff)?,
            next: next.transpose()?,
            lang,
            today: Date::parse(today),
            sections,
        };

        let (Link { form, .. }, mut ignored) = Link::read(values);
        let is_known =
            |name| [&setup.tariff].into_iter().chain(&setup.next).any(|tariff| tariff.knows(name));
        ignored.extend(
            form.answers()
                .into_iter()
                .filter(|(name, _)| !is_known(name))
                .map(|(name, _)| name.to_owned()),
        );
        if !ignored.is_empty() {
            let message = join!(
                lang,
                "varmepris: these values are unknown or repeated: ",
                list(lang, ignored, ", ")
            );
            web_sys::console::warn_1(&message.into());
        }

        let form = ArcRwSignal::new(form);
        let shared = form.clone();
        let view = mount_to(container, move || view! { <Calculator setup form=shared host /> });
        Ok(Self { form, _view: Box::new(view) })
    }

    /// The answers and open sections, in the form that `values` takes.
    pub fn values(&self) -> String {
        Link { form: self.form.get_untracked(), ..Link::default() }.write()
    }
}

fn read(bytes: &[u8]) -> Result<Arc<Tariff>, String> {
    Tariff::parse(&decode(bytes)).map(Arc::new).map_err(|error| error.to_string())
}
