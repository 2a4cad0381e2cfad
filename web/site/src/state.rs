//! The site's state, kept in step with the address.

use crate::{
    browser::{SiteBrowser, find, focus},
    library::Library,
};
use leptos::{ev, prelude::*, task::spawn_local};
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff};
use varmepris_page::StoredBrowser;
use varmepris_present::{
    answer::Answer,
    catalogue::{OWN_PRICES, TariffFile, own_prices},
    comparing::Opponent,
    form::Form,
    link::{Link, ReadLink},
};
use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Page {
    Calculate,
    Compare,
    Editor,
    Lists,
    Embed,
}

/// Each page's name in a link, its tab and its heading.
static PAGES: [(Page, Option<&str>, &Phrase, &Phrase); 5] = [
    (Page::Calculate, None, &m::NAV_CALCULATE, &m::SITE_TITLE),
    (Page::Compare, Some("compare"), &m::NAV_COMPARE, &m::RANKING_TITLE),
    (Page::Editor, Some("editor"), &m::NAV_EDITOR, &m::EDITOR_TITLE),
    (Page::Lists, Some("customers"), &m::NAV_LISTS, &m::LISTS_TITLE),
    (Page::Embed, Some("embed"), &m::NAV_EMBED, &m::EMBED_TITLE),
];

impl Page {
    pub(crate) fn name(self) -> Option<&'static str> {
        PAGES[self as usize].1
    }

    pub(crate) fn tab(self) -> &'static Phrase {
        PAGES[self as usize].2
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Site {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    /// The same, for the parts that the staff's pages have too.
    pub shared: StoredBrowser,
    pub library: Library,
    /// Tariff files from the visitor's own computer.
    pub added: RwSignal<Vec<TariffFile>>,
    /// Read when first needed, and again for each address. A utility's own page has none.
    own_prices: Memo<Option<TariffFile>>,
    /// False until the first address has its tariffs.
    pub is_ready: RwSignal<bool>,
    /// Counts the addresses, so that a slow one does not replace a later one.
    visits: StoredValue<usize>,
    pub lang: RwSignal<Lang>,
    pub page: RwSignal<Page>,
    pub chosen: RwSignal<Option<String>>,
    /// What is set against the chosen tariff, if the visitor has said.
    pub against: RwSignal<Option<Vec<String>>>,
    pub form: RwSignal<Form>,
    /// The parts of the link that could not be used.
    pub dropped: RwSignal<Vec<String>>,
    /// For the editor to open once. It is not in the address, or a reload would undo the work.
    pub tariff_to_edit: StoredValue<String>,
}

impl Site {
    pub(crate) fn new(browser: SiteBrowser) -> Self {
        let shared = StoredValue::new_local(browser.clone().into());
        let browser = StoredValue::new_local(browser);
        let lang = RwSignal::new(Lang::Da);
        let own_prices = Memo::new(move |_| {
            let (lang, browser) = (lang.get(), browser.get_value());
            let today = Date::parse(&browser.today()).filter(|_| !browser.is_utility_page())?;
            let tariff = Arc::new(own_prices(today, lang)?);
            Some(TariffFile { id: OWN_PRICES.to_owned(), tariff })
        });
        let site = Self {
            browser,
            shared,
            library: Library::new(browser),
            added: RwSignal::default(),
            own_prices,
            is_ready: RwSignal::new(false),
            visits: StoredValue::new(0),
            lang,
            page: RwSignal::new(Page::Calculate),
            chosen: RwSignal::default(),
            against: RwSignal::default(),
            form: RwSignal::default(),
            dropped: RwSignal::default(),
            tariff_to_edit: StoredValue::default(),
        };
        spawn_local(site.follow_address());
        window_event_listener(ev::hashchange, move |_| spawn_local(site.follow_address()));
        Effect::new(move |shown: Option<Option<String>>| {
            let (address, lang) = (site.link(site.page.get()).write(), site.lang.get());
            if shown.flatten().is_some_and(|shown| shown != address) {
                site.browser().set_address(&address);
            }
            document().set_title(&format!("{} – Varmepris", site.title()));
            document()
                .document_element()
                .and_then(|html| html.set_attribute("lang", lang.tag()).ok());
            site.is_ready.get().then_some(address)
        });
        site
    }

    pub(crate) fn browser(self) -> SiteBrowser {
        self.browser.get_value()
    }

    pub(crate) fn today(self) -> Option<Date> {
        Date::parse(&self.browser().today())
    }

    /// The day that the visitor has picked, or else today.
    pub(crate) fn day_of_prices(self) -> Option<Date> {
        self.form.read().prices_on.or(self.today())
    }

    /// A utility's own offline page has its tariffs alone, and nothing to find or rank.
    pub(crate) fn is_utility_page(self) -> bool {
        self.browser().is_utility_page()
    }

    pub(crate) fn title(self) -> &'static str {
        let title = match self.page.get() {
            Page::Compare if self.is_utility_page() => &m::COMPARE_TITLE,
            page => PAGES[page as usize].3,
        };
        title.get(self.lang.get())
    }

    pub(crate) fn pages(self) -> Vec<Page> {
        let is_offered = |page: &Page| match page {
            _ if !self.is_utility_page() => true,
            Page::Calculate => true,
            Page::Compare => self.library.files.read().len() > 1,
            _ => false,
        };
        PAGES.iter().map(|page| page.0).filter(is_offered).collect()
    }

    /// Any that is at hand. It does not track them, since an id is only chosen once it is.
    pub(crate) fn file(self, id: &str) -> Option<TariffFile> {
        if id == OWN_PRICES && !self.is_utility_page() {
            return self.own_prices.get_untracked();
        }
        let (added, loaded) = (self.added.read_untracked(), self.library.files.read_untracked());
        added.iter().chain(loaded.iter()).find(|file| file.id == id).cloned()
    }

    /// The chosen tariff, for a page that is built anew for another language.
    pub(crate) fn chosen_file(self) -> ArcMemo<Option<TariffFile>> {
        let id = varmepris_widget::memo(move |_| self.chosen.get());
        varmepris_widget::derive(&id, move |id| self.file(id.as_ref()?))
    }

    fn link(self, page: Page) -> Link {
        Link {
            tariff: self.chosen.get(),
            lang: Some(self.lang.get()),
            view: page.name().map(str::to_owned),
            against: self.against.get(),
            form: self.form.get(),
        }
    }

    pub(crate) fn address_of(self, page: Page) -> String {
        format!("#{}", self.link(page).write())
    }

    /// Of a page with the same home at another utility, or at none. An earlier day was one of the
    /// present tariff's, and stays behind.
    pub(crate) fn address_at(
        self,
        page: Page,
        id: Option<&str>,
        answer: Option<&Answer>,
    ) -> String {
        let mut link = Link { tariff: id.map(str::to_owned), against: None, ..self.link(page) };
        link.form.prices_on = link.form.prices_on.filter(|day| Some(*day) > self.today());
        if let Some(Answer { name, value }) = answer {
            link.form.set(name, value);
        }
        format!("#{}", link.write())
    }

    /// Another page or utility starts at the heading, for keyboards and screen readers.
    async fn follow_address(self) {
        self.visits.update_value(|visits| *visits += 1);
        let visit = self.visits.get_value();
        let ReadLink { link, dropped } = Link::read(&location().hash().unwrap_or_default());
        self.lang.set(link.lang.unwrap_or(Lang::Da));
        self.load_tariffs(&link).await;
        if self.visits.get_value() != visit {
            return;
        }
        let place = || (self.page.get_untracked(), self.chosen.get_untracked());
        let before = self.is_ready.get_untracked().then(place);
        untrack(|| self.show(link, dropped));
        if before.is_some_and(|before| before != place()) {
            focus(find("h1"));
        }
    }

    async fn load_tariffs(self, link: &Link) {
        let against = link.against.iter().flatten().map(|item| Opponent::read(item).id);
        let mut missing: Vec<&str> = link.tariff.as_deref().into_iter().chain(against).collect();
        missing.retain(|id| self.file(id).is_none());
        if let [id] = missing[..] {
            self.library.load(id).await;
        }
        // A link keeps the answers to tariffs that were looked at before.
        let has_strangers = || !self.keep_readable(&mut link.clone()).is_empty();
        if missing.len() > 1 || self.browser().is_offline() || has_strangers() {
            self.library.load_all().await;
        }
    }

    fn keep_readable(self, link: &mut Link) -> Vec<String> {
        if link.form.answers().is_empty() {
            return Vec::new();
        }
        let own = self.own_prices.get_untracked();
        let (added, loaded) = (self.added.read_untracked(), self.library.files.read_untracked());
        let files = own.iter().chain(added.iter()).chain(loaded.iter());
        link.keep_readable(&files.map(|file| &*file.tariff).collect::<Vec<&Tariff>>())
    }

    fn show(self, mut link: Link, mut dropped: Vec<String>) {
        let mut is_known = |key: &str, id: &str| {
            let is_known = self.file(id).is_some();
            let is_broken = self.library.broken.read().iter().any(|broken| broken == id);
            dropped.extend((!is_known && !is_broken).then(|| format!("{key}={id:.60}")));
            is_known
        };
        let chosen = link.tariff.take().filter(|id| is_known("tariff", id));
        if let Some(items) = &mut link.against {
            items.retain(|item| is_known("against", Opponent::read(item).id));
        }
        let page = self.pages().into_iter().find(|page| page.name() == link.view.as_deref());
        dropped.extend(
            link.view.iter().filter(|_| page.is_none()).map(|view| format!("view={view:.60}")),
        );
        dropped.extend(self.keep_readable(&mut link));

        let first = self.library.files.read().first().map(|file| file.id.clone());
        self.chosen.set(chosen.or(first.filter(|_| self.is_utility_page())));
        self.page.set(page.unwrap_or(Page::Calculate));
        self.against.set(link.against);
        self.form.set(link.form);
        self.dropped.set(dropped);
        self.is_ready.set(true);
    }
}
