//! The site's tariffs, each loaded when it is first needed.

use crate::browser::SiteBrowser;
use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Lang, decode, internal::open};
use varmepris_present::catalogue::{Entry, TariffFile, read_index};
use wasm_bindgen::{JsCast, JsValue};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    Waiting,
    Loaded,
    Failed,
}

#[derive(Clone, Copy)]
pub(crate) struct Library {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    pub index: RwSignal<Vec<Entry>>,
    pub index_progress: RwSignal<Progress>,
    /// Those that have been loaded.
    pub files: RwSignal<Vec<TariffFile>>,
    pub all_progress: RwSignal<Progress>,
    /// The ids of those that could not be fetched or read.
    pub broken: RwSignal<Vec<String>>,
}

impl Library {
    pub(crate) fn new(browser: StoredValue<SiteBrowser, LocalStorage>) -> Self {
        Self {
            browser,
            index: RwSignal::default(),
            index_progress: RwSignal::new(Progress::Waiting),
            files: RwSignal::default(),
            all_progress: RwSignal::new(Progress::Waiting),
            broken: RwSignal::default(),
        }
    }

    fn has(self, id: &str) -> bool {
        self.files.read_untracked().iter().any(|file| file.id == id)
    }

    pub(crate) async fn load_index(self) {
        if self.index_progress.get_untracked() == Progress::Loaded {
            return;
        }
        let browser = self.browser.get_value();
        let entries = if browser.is_offline() {
            let entry = |file: &TariffFile| Entry::new(&file.id, &file.tariff);
            Some(self.files.read_untracked().iter().map(entry).collect())
        } else {
            browser.index().await.ok().and_then(|text| read_index(&text.as_string()?))
        };
        self.index_progress.set(if entries.is_some() {
            Progress::Loaded
        } else {
            Progress::Failed
        });
        self.index.set(entries.unwrap_or_default());
    }

    /// Does nothing if the site has no such tariff.
    pub(crate) async fn load(self, id: &str) {
        if self.has(id) || self.all_progress.get_untracked() == Progress::Loaded {
            return;
        }
        match self.browser.get_value().tariff(id).await {
            Ok(bytes) if bytes.is_undefined() => {}
            Ok(bytes) => {
                let file = self.read(id.to_owned(), bytes).filter(|_| !self.has(id));
                self.files.write().extend(file);
            }
            Err(_) => self.set_broken(id, true),
        }
    }

    pub(crate) async fn load_all(self) {
        let is_loaded = || self.all_progress.get_untracked() == Progress::Loaded;
        if is_loaded() {
            return;
        }
        let all = self.browser.get_value().all_tariffs().await;
        // Another call may have been waiting for the same.
        match all {
            _ if is_loaded() => {}
            Err(_) => self.all_progress.set(Progress::Failed),
            Ok(all) => {
                let pairs =
                    all.unchecked_into::<Array>().into_iter().map(JsValue::unchecked_into::<Array>);
                let files =
                    pairs.filter_map(|pair| self.read(pair.get(0).as_string()?, pair.get(1)));
                self.files.set(files.collect());
                self.all_progress.set(Progress::Loaded);
            }
        }
    }

    fn read(self, id: String, bytes: JsValue) -> Option<TariffFile> {
        let bytes = Uint8Array::unchecked_from_js(bytes).to_vec();
        let tariff = open(&decode(&bytes)).map_err(|refusal| refusal.for_visitor(Lang::En));
        self.set_broken(&id, tariff.is_err());
        let tariff = tariff.map_err(|error| leptos::logging::error!("varmepris: {id}: {error}"));
        Some(TariffFile { tariff: Arc::new(tariff.ok()?), id })
    }

    fn set_broken(self, id: &str, is_broken: bool) {
        let mut broken = self.broken.write();
        broken.retain(|known| known != id);
        broken.extend(is_broken.then(|| id.to_owned()));
    }
}
