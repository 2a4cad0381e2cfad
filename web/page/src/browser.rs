//! What `site.js` provides to every page.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// Can be copied into a view's closures.
pub type StoredBrowser = StoredValue<Browser, LocalStorage>;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Browser;

    #[wasm_bindgen(method)]
    pub fn today(this: &Browser) -> String;
    #[wasm_bindgen(method, js_name = styleShadowRoot)]
    pub(crate) fn style_shadow_root(
        this: &Browser,
        host: &web_sys::Element,
    ) -> web_sys::HtmlElement;
    #[wasm_bindgen(method, catch)]
    pub(crate) async fn copy(this: &Browser, text: &str) -> Result<JsValue, JsValue>;
}
