//! The state that the site's pages share.

use crate::{browser::SiteBrowser, library::Library};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Lang, internal::Tool};
use varmepris_page::StoredBrowser;
use varmepris_present::{
    catalogue::{Entry, OWN_PRICES, Register, TariffFile, own_prices},
    folds::tool_title,
    form::Form,
    link::Link,
    site::{Document, Host, Page, Visit, heading},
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
    /// The file that is open, unless that is the offline page.
    pub document: StoredValue<Option<Document>>,
    pub library: Library,
    pub register: Memo<Arc<Register>>,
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
    pub today: RwSignal<Date>,
    pub page: RwSignal<Page>,
    /// The id of the visitor's own utility.
    pub chosen: RwSignal<Option<String>>,
    /// What to compare the chosen tariff with, or `None` if the visitor has not said.
    pub against: RwSignal<Option<Vec<String>>>,
    /// The tool that the address shows alone, in place of the whole calculator.
    pub tool: RwSignal<Option<Tool>>,
    pub form: RwSignal<Form>,
    /// The pairs in the link that could not be used.
    pub dropped: RwSignal<Vec<String>>,
}

impl Site {
    pub(crate) fn new(browser: SiteBrowser, today: Date) -> Self {
        let today = RwSignal::new(today);
        let clock = browser.clone();
        let follow_date =
            move || today.set(Date::parse(&clock.today()).unwrap_or(today.get_untracked()));
        browser.on_new_day(Closure::<dyn Fn()>::new(follow_date).into_js_value());
        let has_own_prices = !browser.is_utility_page();
        let document = StoredValue::new(open_document(&browser));
        let shared_browser = StoredValue::new_local(browser.clone().into());
        let browser = StoredValue::new_local(browser);
        let library = Library::new(browser);
        let lang = RwSignal::new(Lang::Da);
        Self {
            browser,
            shared_browser,
            document,
            library,
            register: Memo::new(move |_| Arc::new(Register::new(library.index.get(), today.get()))),
            added: RwSignal::default(),
            own_prices: Memo::new(move |_| {
                if has_own_prices { own_prices_file(today.get(), lang.get()) } else { None }
            }),
            is_ready: RwSignal::new(false),
            visits: StoredValue::new(0),
            lang,
            today,
            page: RwSignal::new(Page::Calculate),
            chosen: RwSignal::default(),
            against: RwSignal::default(),
            tool: RwSignal::default(),
            form: RwSignal::default(),
            dropped: RwSignal::default(),
        }
    }

    pub(crate) fn browser(self) -> SiteBrowser {
        self.browser.get_value()
    }

    pub(crate) fn host(self) -> Host {
        let browser = self.browser();
        Host { name: browser.published("name"), contact: browser.published("contact") }
    }

    /// Returns where the visitor is, which every address is made from.
    pub(crate) fn visit(self) -> Visit {
        let link = Link {
            tariff: self.chosen.get(),
            lang: Some(self.lang.get()),
            view: self.page.get().name().map(str::to_owned),
            against: self.against.get(),
            tool: self.tool.get(),
            form: self.form.get(),
        };
        Visit { document: self.document.get_value(), register: self.register.get(), link }
    }

    /// Returns the day that the visitor has picked, or else today.
    pub(crate) fn day_of_prices(self) -> Option<Date> {
        self.form.read().prices_on.or(Some(self.today.get()))
    }

    /// Whether this is one utility's offline page. Such a page has only that utility's tariffs, so
    /// there is nothing to find or to rank.
    pub(crate) fn is_utility_page(self) -> bool {
        self.browser().is_utility_page()
    }

    /// Returns the index's entry for the visitor's utility, if it has one.
    pub(crate) fn chosen_entry(self) -> Option<Entry> {
        self.register.read().entry(self.chosen.read().as_ref()?).cloned()
    }

    pub(crate) fn heading(self) -> String {
        let lang = self.lang.get();
        let phrase = match (self.page.get(), self.chosen_entry(), self.tool.get()) {
            (Page::Calculate, Some(entry), _) => return heading(&entry, lang),
            (Page::Calculate, None, Some(tool)) if self.chosen.read().is_none() => tool_title(tool),
            (Page::Compare, ..) if self.is_utility_page() => &m::COMPARE_TITLE,
            (page, ..) => page.heading(),
        };
        phrase.get(lang).to_owned()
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

fn open_document(browser: &SiteBrowser) -> Option<Document> {
    if browser.is_offline() {
        return None;
    }
    let page = Page::named(browser.published("view").as_deref())?;
    Some(Document { page, tariff: browser.published("tariff") })
}

fn own_prices_file(today: Date, lang: Lang) -> Option<TariffFile> {
    let tariff = Arc::new(own_prices(today, lang)?);
    Some(TariffFile { id: OWN_PRICES.to_owned(), tariff })
}
