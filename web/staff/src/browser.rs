//! The browser's services, as `staff.js` provides them.

use varmepris_page::Browser;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const BROWSER: &str = "
export interface StaffBrowser {
  today(): string;
  styleShadowRoot(host: HTMLElement): HTMLElement;
  copy(text: string): Promise<void>;
  storedDraft(): string;
  storeDraft(draft: string): void;
  builtFile(name: string): Promise<Uint8Array>;
  download(name: string, contents: BlobPart): void;
  runJob(job: string, list: File, onProgress: (rows: number) => void): Promise<[string, Blob]>;
  stopJob(): void;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Browser, typescript_type = "StaffBrowser")]
    #[derive(Clone)]
    pub type StaffBrowser;

    #[wasm_bindgen(method, js_name = storedDraft)]
    pub(crate) fn stored_draft(this: &StaffBrowser) -> String;
    #[wasm_bindgen(method, catch, js_name = storeDraft)]
    pub(crate) fn store_draft(this: &StaffBrowser, draft: &str) -> Result<(), JsValue>;
    /// Fetches one of the files that the build puts in `dist`.
    #[wasm_bindgen(method, catch, js_name = builtFile)]
    pub(crate) async fn built_file(this: &StaffBrowser, name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    pub(crate) fn download(this: &StaffBrowser, name: &str, contents: &JsValue);
    /// Runs a job in a worker. Any earlier job is stopped, and the call that started it fails.
    #[wasm_bindgen(method, catch, js_name = runJob)]
    pub(crate) async fn run_job(
        this: &StaffBrowser,
        job: &str,
        list: &web_sys::File,
        on_progress: &JsValue,
    ) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, js_name = stopJob)]
    pub(crate) fn stop_job(this: &StaffBrowser);
}
