//! The functions of `site.js` that only the visitor's site uses, and helpers for the focus.

use varmepris_page::Browser;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const BROWSER: &str = "
export interface SiteBrowser {
  today(): string;
  onNewDay(listener: () => void): void;
  published(setting: string): string | undefined;
  styleShadowRoot(host: HTMLElement): HTMLElement;
  copy(text: string): Promise<void>;
  isOffline(): boolean;
  isUtilityPage(): boolean;
  setAddress(fragment: string): void;
  remember(key: string, value: string): void;
  recall(key: string): string;
  arrive(selector: string): void;
  handToEditor(id: string): void;
  index(): Promise<string>;
  tariff(id: string): Promise<Uint8Array | undefined>;
  allTariffs(): Promise<[string, Uint8Array][]>;
  showStaffPage(container: HTMLElement, page: string, lang: string): Promise<void>;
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
    /// Returns one of the settings that the page was written with.
    #[wasm_bindgen(method)]
    pub(crate) fn published(this: &SiteBrowser, setting: &str) -> Option<String>;
    #[wasm_bindgen(method, js_name = onNewDay)]
    pub(crate) fn on_new_day(this: &SiteBrowser, listener: JsValue);
    #[wasm_bindgen(method, js_name = setAddress)]
    pub(crate) fn set_address(this: &SiteBrowser, fragment: &str);
    /// Keeps a text in this entry of the browser's history.
    #[wasm_bindgen(method)]
    pub(crate) fn remember(this: &SiteBrowser, key: &str, value: &str);
    /// Returns what was remembered, or an empty text.
    #[wasm_bindgen(method)]
    pub(crate) fn recall(this: &SiteBrowser, key: &str) -> String;
    /// Says that an address is now shown. The element that `selector` finds gets the focus, unless
    /// the selector is empty or the visitor has come back to the page.
    #[wasm_bindgen(method)]
    pub(crate) fn arrive(this: &SiteBrowser, selector: &str);
    /// Has the editor open this tariff the next time that it is shown.
    #[wasm_bindgen(method, js_name = handToEditor)]
    pub(crate) fn hand_to_editor(this: &SiteBrowser, id: &str);
    /// Resolves to the text of the index of tariffs.
    #[wasm_bindgen(method)]
    pub(crate) async fn index(this: &SiteBrowser) -> JsValue;
    /// Resolves to the bytes of a tariff file, or to `undefined` if the site has no such tariff.
    #[wasm_bindgen(method)]
    pub(crate) async fn tariff(this: &SiteBrowser, id: &str) -> JsValue;
    /// Resolves to an array with an `[id, bytes]` pair for each tariff.
    #[wasm_bindgen(method, js_name = allTariffs)]
    pub(crate) async fn all_tariffs(this: &SiteBrowser) -> JsValue;
    #[wasm_bindgen(method, catch, js_name = showStaffPage)]
    pub(crate) async fn show_staff_page(
        this: &SiteBrowser,
        container: &web_sys::HtmlElement,
        page: &str,
        lang: &str,
    ) -> Result<JsValue, JsValue>;
}

/// Returns the first element that matches a CSS selector.
pub(crate) fn find(selector: &str) -> Option<web_sys::Element> {
    leptos::prelude::document().query_selector(selector).ok().flatten()
}

/// Moves the focus to the element, which also scrolls it into sight.
pub(crate) fn focus(element: Option<web_sys::Element>) {
    if let Some(element) = element {
        element.unchecked_into::<web_sys::HtmlElement>().focus().ok();
    }
}
