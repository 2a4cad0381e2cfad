//! What `site.js` provides to the site alone.

use varmepris_page::Browser;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const BROWSER: &str = "
export interface SiteBrowser {
  today(): string;
  styleShadowRoot(host: HTMLElement): HTMLElement;
  copy(text: string): Promise<void>;
  isOffline(): boolean;
  isUtilityPage(): boolean;
  setAddress(hash: string): void;
  showStaffPage(place: HTMLElement, page: string, lang: string): Promise<void>;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Browser, typescript_type = "SiteBrowser")]
    #[derive(Clone)]
    pub type SiteBrowser;

    #[wasm_bindgen(method, js_name = isOffline)]
    pub(crate) fn is_offline(this: &SiteBrowser) -> bool;
    #[wasm_bindgen(method, js_name = isUtilityPage)]
    pub(crate) fn is_utility_page(this: &SiteBrowser) -> bool;
    #[wasm_bindgen(method, js_name = setAddress)]
    pub(crate) fn set_address(this: &SiteBrowser, hash: &str);
    #[wasm_bindgen(method, catch, js_name = showStaffPage)]
    pub(crate) async fn show_staff_page(
        this: &SiteBrowser,
        place: &web_sys::HtmlElement,
        page: &str,
        lang: &str,
    ) -> Result<JsValue, JsValue>;
}
