//! The site's tariffs, each loaded when it is first needed.
//!
//! A download never fails here. `waiting.js` tells the visitor, and waits until it has succeeded.

use crate::browser::SiteBrowser;
use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Lang, decode, internal::open};
use varmepris_present::catalogue::{Entry, TariffFile, read_index};
use wasm_bindgen::{JsCast, JsValue};

#[derive(Clone, Copy)]
pub(crate) struct Library {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    /// What the search needs to know about every tariff, whether it is loaded or not.
    pub index: RwSignal<Vec<Entry>>,
    /// The tariffs that have been loaded.
    pub files: RwSignal<Vec<TariffFile>>,
    has_all: StoredValue<bool>,
    /// The ids of the tariffs that could not be read.
    pub broken: RwSignal<Vec<String>>,
}

impl Library {
    pub(crate) fn new(browser: StoredValue<SiteBrowser, LocalStorage>) -> Self {
        Self {
            browser,
            index: RwSignal::default(),
            files: RwSignal::default(),
            has_all: StoredValue::new(false),
            broken: RwSignal::default(),
        }
    }

    fn has(self, id: &str) -> bool {
        self.files.read_untracked().iter().any(|file| file.id == id)
    }

    pub(crate) async fn load_index(self) {
        let text = self.browser.get_value().index().await.as_string().unwrap_or_default();
        if self.index.read_untracked().is_empty() {
            self.index.set(read_index(&text).unwrap_or_default());
        }
    }

    /// Loads one tariff, unless the site has no such tariff.
    pub(crate) async fn load(self, id: &str) {
        let bytes = self.browser.get_value().tariff(id).await;
        // Another call may have loaded the same tariff while this one waited.
        if !bytes.is_undefined() && !self.has(id) {
            let file = self.read(id.to_owned(), bytes);
            self.files.write().extend(file);
        }
    }

    pub(crate) async fn load_all(self) {
        let all = self.browser.get_value().all_tariffs().await;
        if self.has_all.get_value() {
            return;
        }
        let mut files = Vec::new();
        for pair in all.unchecked_into::<Array>() {
            let pair = pair.unchecked_into::<Array>();
            if let Some(id) = pair.get(0).as_string() {
                files.extend(self.read(id, pair.get(1)));
            }
        }
        // A tariff that a link has named need not be among them.
        let mut others = self.files.get_untracked();
        others.retain(|other| files.iter().all(|file| file.id != other.id));
        files.append(&mut others);
        self.files.set(files);
        self.has_all.set_value(true);
    }

    /// Reads a downloaded file, and records it if it is broken.
    fn read(self, id: String, bytes: JsValue) -> Option<TariffFile> {
        let bytes = Uint8Array::unchecked_from_js(bytes).to_vec();
        match open(&decode(&bytes)) {
            Ok(tariff) => Some(TariffFile { id, tariff: Arc::new(tariff) }),
            Err(refusal) => {
                leptos::logging::error!("varmepris: {id}: {}", refusal.for_visitor(Lang::En));
                if !self.broken.read_untracked().contains(&id) {
                    self.broken.write().push(id);
                }
                None
            }
        }
    }
}
