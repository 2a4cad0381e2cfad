//! What both of the staff's pages have at hand.

use crate::browser::StaffBrowser;
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff, decode};
use varmepris_editor::Context;
use varmepris_page::{StoredBrowser, tariff_name};

#[derive(Clone)]
pub(crate) struct TariffFile {
    pub id: String,
    pub name: String,
    pub source: String,
    pub tariff: Arc<Tariff>,
}

#[derive(Clone, Copy)]
pub(crate) struct Office {
    browser: StoredValue<StaffBrowser, LocalStorage>,
    /// This is the same browser, for the components that are shared with the site.
    pub shared: StoredBrowser,
    pub lang: Memo<Lang>,
    /// These are the site's own tariffs, but for the estimates, which no utility should bill by.
    pub bundled: StoredValue<Vec<TariffFile>>,
}

impl Office {
    pub(crate) fn new(
        browser: StaffBrowser,
        lang: Memo<Lang>,
        files: impl Iterator<Item = (String, Vec<u8>)>,
    ) -> Self {
        let read = |(id, bytes): (String, Vec<u8>)| {
            let source = decode(&bytes).into_owned();
            let tariff = Tariff::parse(&source).ok().filter(|tariff| !tariff.about().estimate)?;
            Some(TariffFile { id, name: tariff_name(&tariff), source, tariff: Arc::new(tariff) })
        };
        Self {
            shared: StoredValue::new_local(browser.clone().into()),
            browser: StoredValue::new_local(browser),
            lang,
            bundled: StoredValue::new(files.filter_map(read).collect()),
        }
    }

    pub(crate) fn bundled_file(self, id: &str) -> Option<TariffFile> {
        self.bundled.read_value().iter().find(|file| file.id == id).cloned()
    }

    pub(crate) fn browser(self) -> StaffBrowser {
        self.browser.get_value()
    }

    pub(crate) fn context(self) -> Context {
        Context { lang: self.lang.get_untracked(), today: Date::parse(&self.browser().today()) }
    }
}
