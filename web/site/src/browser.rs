//! What `site.js` provides.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const BROWSER: &str = "
export interface Browser {
  today(): string;
  styleShadowRoot(host: HTMLElement): HTMLElement;
  isOffline(): boolean;
  isUtilityPage(): boolean;
  setAddress(hash: string): void;
  storedDraft(): string;
  storeDraft(draft: string): void;
  copy(text: string): Promise<void>;
  offlinePage(): Promise<string>;
  download(name: string, text: string): void;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Browser")]
    #[derive(Clone)]
    pub type Browser;

    #[wasm_bindgen(method)]
    pub(crate) fn today(this: &Browser) -> String;
    #[wasm_bindgen(method, js_name = styleShadowRoot)]
    pub(crate) fn style_shadow_root(
        this: &Browser,
        host: &web_sys::Element,
    ) -> web_sys::HtmlElement;
    #[wasm_bindgen(method, js_name = isOffline)]
    pub(crate) fn is_offline(this: &Browser) -> bool;
    #[wasm_bindgen(method, js_name = isUtilityPage)]
    pub(crate) fn is_utility_page(this: &Browser) -> bool;
    #[wasm_bindgen(method, js_name = setAddress)]
    pub(crate) fn set_address(this: &Browser, hash: &str);
    #[wasm_bindgen(method, js_name = storedDraft)]
    pub(crate) fn stored_draft(this: &Browser) -> String;
    #[wasm_bindgen(method, catch, js_name = storeDraft)]
    pub(crate) fn store_draft(this: &Browser, draft: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch)]
    pub(crate) async fn copy(this: &Browser, text: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = offlinePage)]
    pub(crate) async fn offline_page(this: &Browser) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    pub(crate) fn download(this: &Browser, name: &str, text: &str);
}
