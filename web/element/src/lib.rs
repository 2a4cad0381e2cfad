//! The Rust side of the `<varmepris-calculator>` element.

use leptos::prelude::*;
use std::{any::Any, sync::Arc};
use varmepris::{
    Date, Lang, Tariff, decode,
    internal::{TariffInternals, open},
};
use varmepris_present::{
    calculator::Setup,
    form::Form,
    link::{Link, ReadLink, TOOL},
    tool::Tool,
};
use varmepris_widget::Calculator;
use varmepris_words::{join, list, say};
use wasm_bindgen::prelude::*;

/// A calculator on the page. When JavaScript frees this value, the calculator is removed.
#[wasm_bindgen]
pub struct Mounted {
    form: ArcRwSignal<Form>,
    _view: Box<dyn Any>,
}

#[wasm_bindgen]
impl Mounted {
    /// Draws a calculator in `container`, or throws the reason why a tariff cannot be read.
    ///
    /// `tariff` and `next` are the bytes of tariff files, and `values` holds the first answers.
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
        tool: Option<String>,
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
        let today = Date::parse(today);
        let tool = tool.and_then(|name| read_tool(&name));
        let setup = Setup { tariff: Arc::new(tariff), lang, today, sections, tool };
        let form = ArcRwSignal::new(read_values(values, &setup.tariff));
        let shared = form.clone();
        let view = mount_to(container, move || view! { <Calculator setup form=shared host /> });
        Ok(Self { form, _view: Box::new(view) })
    }

    /// Returns the answers and the open sections, written as the `values` attribute takes them.
    pub fn values(&self) -> String {
        Link { form: self.form.get_untracked(), ..Link::default() }.write()
    }
}

/// Reads the `values` attribute, and warns the page's developer about what has no effect.
fn read_values(values: &str, tariff: &Tariff) -> Form {
    let ReadLink { mut link, mut dropped } = Link::read(values);
    // The tool has an attribute of its own, so here it can only be the answer to a question.
    if let Some(tool) = link.tool {
        link.form.set(TOOL, tool.name());
    }
    for (name, _) in link.form.answers() {
        if !tariff.knows(name) {
            dropped.push(name.to_owned());
        }
    }
    if !dropped.is_empty() {
        let names = list(Lang::En, dropped, ", ");
        warn(&join!(Lang::En, "these values are unknown or repeated: ", names));
    }
    link.form
}

fn read_tool(name: &str) -> Option<Tool> {
    let tool = Tool::named(name.trim());
    if tool.is_none() && !name.is_empty() {
        let names = list(Lang::En, Tool::ALL.map(Tool::name), ", ");
        warn(&join!(Lang::En, "tool must be one of: ", names));
    }
    tool
}

fn warn(message: &str) {
    web_sys::console::warn_1(&["varmepris: ", message].concat().into());
}

fn read(bytes: &[u8]) -> Result<Tariff, String> {
    open(&decode(bytes)).map_err(|refusal| refusal.for_visitor(Lang::En).to_string())
}
