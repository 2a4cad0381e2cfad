//! What `<varmepris-calculator>` calls.

use leptos::prelude::*;
use std::{any::Any, sync::Arc};
use varmepris::{
    Date, Lang, Tariff, decode,
    internal::{TariffInternals, open},
};
use varmepris_present::{
    calculator::Setup,
    form::Form,
    link::{Link, ReadLink},
};
use varmepris_widget::Calculator;
use varmepris_words::{join, list, say};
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
        let mut tariff = read(tariff)?;
        if let Some(next) = next {
            let next = read(&next).map_err(|cause| join!(lang, "next-tariff: ", cause))?;
            match tariff.followed_by(&next) {
                Some(both) => tariff = both,
                None => warn(&say!(Lang::En, CHANGE_REFUSED)),
            }
        }
        let setup = Setup { tariff: Arc::new(tariff), lang, today: Date::parse(today), sections };

        let ReadLink { link: Link { form, .. }, dropped: mut ignored } = Link::read(values);
        ignored.extend(
            form.answers()
                .into_iter()
                .filter(|(name, _)| !setup.tariff.knows(name))
                .map(|(name, _)| name.to_owned()),
        );
        if !ignored.is_empty() {
            warn(&join!(lang, "these values are unknown or repeated: ", list(lang, ignored, ", ")));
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

fn warn(message: &str) {
    web_sys::console::warn_1(&["varmepris: ", message].concat().into());
}

fn read(bytes: &[u8]) -> Result<Tariff, String> {
    open(&decode(bytes)).map_err(|refusal| refusal.for_visitor(Lang::En).to_string())
}
