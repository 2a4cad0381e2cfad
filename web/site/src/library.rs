//! The site's tariffs, each loaded when it is first needed.

use crate::browser::SiteBrowser;
use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Lang, decode, internal::open};
use varmepris_present::catalogue::{Entry, TariffFile, read_index};
use wasm_bindgen::{JsCast, JsValue};

/// How a download has gone so far.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    Waiting,
    Loaded,
    Failed,
}

#[derive(Clone, Copy)]
pub(crate) struct Library {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    /// What the search needs to know about every tariff, whether it is loaded or not.
    pub index: RwSignal<Vec<Entry>>,
    pub index_progress: RwSignal<Progress>,
    /// The tariffs that have been loaded.
    pub files: RwSignal<Vec<TariffFile>>,
    /// The progress of loading all the tariffs at once, which the ranking needs.
    pub all_progress: RwSignal<Progress>,
    /// The ids of the tariffs that could not be fetched or read.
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
            // The offline page has no index file, but it has loaded all its tariffs.
            let entry = |file: &TariffFile| Entry::new(&file.id, &file.tariff);
            Some(self.files.read_untracked().iter().map(entry).collect())
        } else {
            browser.index().await.ok().and_then(|text| read_index(&text.as_string()?))
        };
        let progress = if entries.is_some() { Progress::Loaded } else { Progress::Failed };
        self.index_progress.set(progress);
        self.index.set(entries.unwrap_or_default());
    }

    /// Loads one tariff, unless it is loaded already or the site has no such tariff.
    pub(crate) async fn load(self, id: &str) {
        if self.has(id) || self.all_progress.get_untracked() == Progress::Loaded {
            return;
        }
        match self.browser.get_value().tariff(id).await {
            Ok(bytes) if bytes.is_undefined() => {}
            Ok(bytes) => {
                // Another call may have loaded the same tariff while this one waited.
                if let Some(file) = self.read(id.to_owned(), bytes)
                    && !self.has(id)
                {
                    self.files.write().push(file);
                }
            }
            Err(_) => self.mark_broken(id),
        }
    }

    pub(crate) async fn load_all(self) {
        let is_loaded = || self.all_progress.get_untracked() == Progress::Loaded;
        if is_loaded() {
            return;
        }
        let all = self.browser.get_value().all_tariffs().await;
        // Another call may have loaded them while this one waited.
        if is_loaded() {
            return;
        }
        let Ok(all) = all else {
            return self.all_progress.set(Progress::Failed);
        };
        let mut files = Vec::new();
        for pair in all.unchecked_into::<Array>() {
            let pair = pair.unchecked_into::<Array>();
            if let Some(id) = pair.get(0).as_string() {
                files.extend(self.read(id, pair.get(1)));
            }
        }
        self.files.set(files);
        self.all_progress.set(Progress::Loaded);
    }

    /// Reads a downloaded file, and records whether it is broken.
    fn read(self, id: String, bytes: JsValue) -> Option<TariffFile> {
        let bytes = Uint8Array::unchecked_from_js(bytes).to_vec();
        match open(&decode(&bytes)) {
            Ok(tariff) => {
                self.unmark_broken(&id);
                Some(TariffFile { id, tariff: Arc::new(tariff) })
            }
            Err(refusal) => {
                self.mark_broken(&id);
                leptos::logging::error!("varmepris: {id}: {}", refusal.for_visitor(Lang::En));
                None
            }
        }
    }

    fn mark_broken(self, id: &str) {
        self.unmark_broken(id);
        self.broken.write().push(id.to_owned());
    }

    fn unmark_broken(self, id: &str) {
        self.broken.write().retain(|broken| broken != id);
    }
}
