//! The Rust side of the `<varmepris-calculator>` element, which its two programs share.
//!
//! The program in `whole` can draw everything, and the one in `card` only the yearly price.

use leptos::prelude::*;
use std::{any::Any, sync::Arc};
use varmepris::{
    Date, Lang, Tariff, decode,
    internal::{TariffInternals, Tool, open},
};
use varmepris_present::{
    calculator::Setup,
    form::Form,
    link::{Link, ReadLink, TOOL},
};
use varmepris_widget::Tag;
use varmepris_words::{join, list, say};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// What the element wants drawn. `engine.js` describes each property.
    #[wasm_bindgen(typescript_type = "object")]
    pub type Settings;

    #[wasm_bindgen(method, getter)]
    fn host(this: &Settings) -> web_sys::Element;
    #[wasm_bindgen(method, getter)]
    fn container(this: &Settings) -> web_sys::HtmlElement;
    #[wasm_bindgen(method, getter)]
    fn tariff(this: &Settings) -> Vec<u8>;
    #[wasm_bindgen(method, getter)]
    fn next(this: &Settings) -> Option<Vec<u8>>;
    #[wasm_bindgen(method, getter)]
    fn lang(this: &Settings) -> String;
    #[wasm_bindgen(method, getter)]
    fn today(this: &Settings) -> String;
    #[wasm_bindgen(method, getter)]
    fn values(this: &Settings) -> String;
    #[wasm_bindgen(method, getter)]
    fn sections(this: &Settings) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn tool(this: &Settings) -> Option<String>;
}

/// A calculator on the page. When JavaScript frees this value, the calculator is removed.
#[wasm_bindgen]
pub struct Mounted {
    form: ArcRwSignal<Form>,
    _view: Box<dyn Any>,
}

#[wasm_bindgen]
impl Mounted {
    /// Returns the answers and the open sections, written as the `values` attribute takes them.
    pub fn values(&self) -> String {
        Link { form: self.form.get_untracked(), ..Link::default() }.write()
    }
}

type Draw = fn(Setup, ArcRwSignal<Form>, web_sys::Element) -> Tag;

/// Puts what `draw` makes on the page, or returns the reason why a tariff cannot be read.
pub fn mount(settings: &Settings, draw: Draw) -> Result<Mounted, String> {
    let lang = Lang::from_tag(&settings.lang()).unwrap_or(Lang::En);
    let mut tariff = read(&settings.tariff())?;
    if let Some(next) = settings.next() {
        let next = read(&next).map_err(|cause| join!(lang, "next-tariff: ", cause))?;
        match tariff.followed_by(&next) {
            Some(both) => tariff = both,
            None => warn(&say!(Lang::En, CHANGE_REFUSED)),
        }
    }
    let setup = Setup {
        tariff: Arc::new(tariff),
        lang,
        today: Date::parse(&settings.today()),
        sections: settings.sections(),
        tool: settings.tool().and_then(|name| read_tool(&name)),
    };
    let form = ArcRwSignal::new(read_values(&settings.values(), &setup.tariff));
    let shared = form.clone();
    let host = settings.host();
    let view = mount_to(settings.container(), move || draw(setup, shared, host));
    Ok(Mounted { form, _view: Box::new(view) })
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
