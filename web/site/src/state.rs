//! The site's state, kept in step with the address.

use crate::browser::SiteBrowser;
use leptos::{ev, prelude::*};
use std::sync::Arc;
use varmepris::{Date, Lang, Tariff, decode};
use varmepris_page::{StoredBrowser, tariff_name};
use varmepris_present::{form::Form, link::Link};
use varmepris_words::{Phrase, messages as m};
use wasm_bindgen::JsCast;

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
    (Page::Compare, Some("compare"), &m::NAV_COMPARE, &m::COMPARE_TITLE),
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

    pub(crate) fn title(self) -> &'static Phrase {
        PAGES[self as usize].3
    }
}

#[derive(Clone)]
pub(crate) struct TariffFile {
    pub id: String,
    pub tariff: Arc<Tariff>,
}

impl TariffFile {
    pub(crate) fn name(&self) -> String {
        tariff_name(&self.tariff)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Site {
    browser: StoredValue<SiteBrowser, LocalStorage>,
    /// The same, for the parts that the staff's pages have too.
    pub shared: StoredBrowser,
    pub tariffs: RwSignal<Vec<TariffFile>>,
    /// The ids of tariffs that could not be read.
    pub broken: StoredValue<Vec<String>>,
    pub lang: RwSignal<Lang>,
    pub page: RwSignal<Page>,
    pub chosen: RwSignal<String>,
    /// The tariffs set against the chosen one. `None` is all.
    pub against: RwSignal<Option<Vec<String>>>,
    pub form: RwSignal<Form>,
    /// The parts of the link that could not be used.
    pub dropped: RwSignal<Vec<String>>,
}

impl Site {
    pub(crate) fn new(browser: SiteBrowser, files: Vec<(String, Vec<u8>)>) -> Self {
        let (mut tariffs, mut broken) = (Vec::new(), Vec::new());
        for (id, bytes) in files {
            match Tariff::parse(&decode(&bytes)) {
                Ok(tariff) => tariffs.push(TariffFile { id, tariff: Arc::new(tariff) }),
                Err(error) => {
                    leptos::logging::error!("varmepris: {id}: {error}");
                    broken.push(id);
                }
            }
        }
        let site = Self {
            shared: StoredValue::new_local(browser.clone().into()),
            browser: StoredValue::new_local(browser),
            tariffs: RwSignal::new(tariffs),
            broken: StoredValue::new(broken),
            lang: RwSignal::new(Lang::Da),
            page: RwSignal::new(Page::Calculate),
            chosen: RwSignal::default(),
            against: RwSignal::default(),
            form: RwSignal::default(),
            dropped: RwSignal::default(),
        };
        untrack(|| site.read_address());
        window_event_listener(ev::hashchange, move |_| site.follow_link());
        Effect::new(move |shown: Option<String>| {
            let (address, lang) = (site.link(site.page.get()).write(), site.lang.get());
            if shown.is_some_and(|shown| shown != address) {
                site.browser().set_address(&address);
            }
            document().set_title(&format!("{} – Varmepris", site.page.get().title().get(lang)));
            document()
                .document_element()
                .and_then(|html| html.set_attribute("lang", lang.tag()).ok());
            address
        });
        site
    }

    pub(crate) fn browser(self) -> SiteBrowser {
        self.browser.get_value()
    }

    pub(crate) fn today(self) -> Option<Date> {
        Date::parse(&self.browser().today())
    }

    pub(crate) fn pages(self) -> Vec<Page> {
        let is_offered = |page: &Page| match page {
            Page::Calculate => true,
            Page::Compare if self.tariffs.read().len() > 1 => true,
            _ => !self.browser().is_utility_page(),
        };
        PAGES.iter().map(|page| page.0).filter(is_offered).collect()
    }

    pub(crate) fn file(self, id: &str) -> Option<TariffFile> {
        self.tariffs.read_untracked().iter().find(|file| file.id == id).cloned()
    }

    /// The tariffs that are set against the chosen one, or could be.
    pub(crate) fn others(self) -> Vec<TariffFile> {
        self.tariffs.read().iter().filter(|file| file.id != *self.chosen.read()).cloned().collect()
    }

    pub(crate) fn is_against(self, id: &str) -> bool {
        self.against.read().as_ref().is_none_or(|ids| ids.iter().any(|known| known == id))
    }

    pub(crate) fn set_against(self, id: &str, is_against: bool) {
        let stays = |other: &String| if other == id { is_against } else { self.is_against(other) };
        let ids = untrack(|| {
            self.tariffs.read().iter().map(|file| file.id.clone()).filter(stays).collect()
        });
        self.against.set(Some(ids));
    }

    /// Replaces a tariff with the same id.
    pub(crate) fn add_against(self, added: TariffFile) {
        let id = added.id.clone();
        self.tariffs.update(|tariffs| {
            tariffs.retain(|file| file.id != id);
            tariffs.push(added);
        });
        self.set_against(&id, true);
    }

    fn link(self, page: Page) -> Link {
        Link {
            tariff: Some(self.chosen.get()),
            lang: Some(self.lang.get()),
            view: page.name().map(str::to_owned),
            against: self.against.get(),
            form: self.form.get(),
        }
    }

    pub(crate) fn address_of(self, page: Page) -> String {
        format!("#{}", self.link(page).write())
    }

    /// A new page starts at its heading, for keyboards and screen readers.
    fn follow_link(self) {
        let before = self.page.get_untracked();
        untrack(|| self.read_address());
        if self.page.get_untracked() != before
            && let Ok(Some(heading)) = document().query_selector("h1")
        {
            heading.unchecked_into::<web_sys::HtmlElement>().focus().ok();
        }
    }

    fn read_address(self) {
        let (mut link, mut dropped) = Link::read(&location().hash().unwrap_or_default());
        let tariffs = self.tariffs.get();
        let mut is_known = |key: &str, id: &String| {
            let known = tariffs.iter().any(|file| file.id == *id);
            dropped.extend((!known).then(|| format!("{key}={id:.60}")));
            known
        };
        let chosen = link.tariff.take().filter(|id| is_known("tariff", id));
        link.against.iter_mut().for_each(|ids| ids.retain(|id| is_known("against", id)));
        let page = self.pages().into_iter().find(|page| page.name() == link.view.as_deref());
        dropped.extend(
            link.view.iter().filter(|_| page.is_none()).map(|view| format!("view={view:.60}")),
        );
        dropped.extend(
            link.keep_readable(&tariffs.iter().map(|file| &*file.tariff).collect::<Vec<_>>()),
        );

        self.chosen.set(chosen.or(tariffs.first().map(|file| file.id.clone())).unwrap_or_default());
        self.lang.set(link.lang.unwrap_or(Lang::Da));
        self.page.set(page.unwrap_or(Page::Calculate));
        self.against.set(link.against);
        self.form.set(link.form);
        self.dropped.set(dropped);
    }
}
