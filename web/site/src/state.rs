//! The state that the site's pages share.

use crate::{browser::SiteBrowser, library::Library, page::Page};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Lang, internal::Tool};
use varmepris_page::StoredBrowser;
use varmepris_present::{
    catalogue::{OWN_PRICES, TariffFile, own_prices},
    form::Form,
};
use varmepris_widget::{derive, memo};
use varmepris_words::messages as m;
use wasm_bindgen::closure::Closure;

/// Handles to all of the site's state, which can be copied freely into closures.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    /// The same browser, as the type that the components shared with the staff's pages take.
    pub shared_browser: StoredBrowser,
    pub library: Library,
    /// The tariff files that the visitor has opened from their own computer.
    pub added: RwSignal<Vec<TariffFile>>,
    /// The tariff for a visitor who types in their own prices. It is read when it is first needed,
    /// and again when the language or the date changes. A utility's own page has none.
    pub own_prices: Memo<Option<TariffFile>>,
    /// Whether the tariffs of the first address have been loaded.
    pub is_ready: RwSignal<bool>,
    /// The number of addresses followed so far, by which a slow one knows that it is outdated.
    pub visits: StoredValue<usize>,
    pub lang: RwSignal<Lang>,
    /// The number of times that the date has changed while the page was open.
    pub midnights: RwSignal<usize>,
    pub page: RwSignal<Page>,
    /// The id of the visitor's own tariff.
    pub chosen: RwSignal<Option<String>>,
    /// What to compare the chosen tariff with, or `None` if the visitor has not said.
    pub against: RwSignal<Option<Vec<String>>>,
    /// The tool that the address shows alone, in place of the whole calculator.
    pub tool: RwSignal<Option<Tool>>,
    pub form: RwSignal<Form>,
    /// The pairs in the link that could not be used.
    pub dropped: RwSignal<Vec<String>>,
    /// The id of a tariff for the editor to open once. It is kept out of the address, where a
    /// reload would open it again and discard the user's changes.
    pub tariff_to_edit: StoredValue<String>,
}

impl Site {
    pub(crate) fn new(browser: SiteBrowser) -> Self {
        let shared_browser = StoredValue::new_local(browser.clone().into());
        let midnights = RwSignal::new(0);
        let count = Closure::<dyn Fn()>::new(move || *midnights.write() += 1);
        browser.on_new_day(count.into_js_value());
        let browser = StoredValue::new_local(browser);
        let lang = RwSignal::new(Lang::Da);
        Self {
            browser,
            shared_browser,
            library: Library::new(browser),
            added: RwSignal::default(),
            own_prices: Memo::new(move |_| {
                midnights.track();
                own_prices_file(&browser.get_value(), lang.get())
            }),
            is_ready: RwSignal::new(false),
            visits: StoredValue::new(0),
            lang,
            midnights,
            page: RwSignal::new(Page::Calculate),
            chosen: RwSignal::default(),
            against: RwSignal::default(),
            tool: RwSignal::default(),
            form: RwSignal::default(),
            dropped: RwSignal::default(),
            tariff_to_edit: StoredValue::default(),
        }
    }

    pub(crate) fn browser(self) -> SiteBrowser {
        self.browser.get_value()
    }

    pub(crate) fn today(self) -> Option<Date> {
        Date::parse(&self.browser().today())
    }

    /// Returns the day that the visitor has picked, or else today.
    pub(crate) fn day_of_prices(self) -> Option<Date> {
        self.form.read().prices_on.or(self.today())
    }

    /// Whether this is one utility's offline page. Such a page has only that utility's tariffs, so
    /// there is nothing to find or to rank.
    pub(crate) fn is_utility_page(self) -> bool {
        self.browser().is_utility_page()
    }

    pub(crate) fn title(self) -> &'static str {
        let title = match self.page.get() {
            Page::Compare if self.is_utility_page() => &m::COMPARE_TITLE,
            page => page.heading(),
        };
        title.get(self.lang.get())
    }

    /// Returns the pages that this site offers.
    pub(crate) fn pages(self) -> Vec<Page> {
        if !self.is_utility_page() {
            Page::ALL.to_vec()
        } else if self.library.files.read().len() > 1 {
            vec![Page::Calculate, Page::Compare]
        } else {
            vec![Page::Calculate]
        }
    }

    /// Returns the tariff with this id, if it has been loaded or added.
    ///
    /// This does not subscribe to the lists of files, since an id is only chosen after its file
    /// has arrived.
    pub(crate) fn file(self, id: &str) -> Option<TariffFile> {
        if id == OWN_PRICES && !self.is_utility_page() {
            return self.own_prices.get_untracked();
        }
        let added = self.added.read_untracked();
        let loaded = self.library.files.read_untracked();
        added.iter().chain(loaded.iter()).find(|file| file.id == id).cloned()
    }

    /// Returns a memo of the chosen tariff. It need not follow the language, because a change of
    /// language builds the page and this memo again.
    pub(crate) fn chosen_file(self) -> ArcMemo<Option<TariffFile>> {
        let id = memo(move |_| self.chosen.get());
        derive(&id, move |id| self.file(id.as_ref()?))
    }
}

fn own_prices_file(browser: &SiteBrowser, lang: Lang) -> Option<TariffFile> {
    if browser.is_utility_page() {
        return None;
    }
    let today = Date::parse(&browser.today())?;
    let tariff = Arc::new(own_prices(today, lang)?);
    Some(TariffFile { id: OWN_PRICES.to_owned(), tariff })
}
