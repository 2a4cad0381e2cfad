//! The functions of `site.js` that every page can call.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// A handle to the [`Browser`] that can be copied into a view's closures.
pub type StoredBrowser = StoredValue<Browser, LocalStorage>;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Browser;

    /// Returns today's date, written as year-month-day.
    #[wasm_bindgen(method)]
    pub fn today(this: &Browser) -> String;
    /// Gives `host` a shadow root with the widget's styles, and returns the element to draw in.
    #[wasm_bindgen(method, js_name = styleShadowRoot)]
    pub(crate) fn style_shadow_root(
        this: &Browser,
        host: &web_sys::Element,
    ) -> web_sys::HtmlElement;
    /// Puts a text on the clipboard.
    #[wasm_bindgen(method, catch)]
    pub(crate) async fn copy(this: &Browser, text: &str) -> Result<JsValue, JsValue>;
}
