//! Makes the addresses that lead on from where a visitor is. Each carries their answers along.

use super::page::Page;
use crate::{
    catalogue::{Found, Register},
    link::Link,
};
use std::sync::Arc;
use varmepris::Lang;

/// One HTML file of the site. It shows its page and tariff unless the address names others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    pub page: Page,
    pub tariff: Option<String>,
}

impl Document {
    /// Returns the address from the top of the site.
    pub fn path(&self) -> String {
        match &self.tariff {
            Some(id) => format!("{id}/"),
            None => self.page.path().to_owned(),
        }
    }

    /// Returns the address of the top of the site, from this file.
    pub fn root(&self) -> &'static str {
        if self.tariff.is_some() { "../" } else { "./" }
    }

    /// Fills in what a link in this file leaves unsaid.
    pub fn complete(&self, link: &mut Link) {
        link.view = link.view.take().or(self.page.name().map(str::to_owned));
        link.tariff = link.tariff.take().or_else(|| self.tariff.clone());
    }

    /// Leaves out what [`Self::complete`] would fill in.
    fn shorten(&self, link: &mut Link) {
        link.view.take_if(|view| self.page.name() == Some(view));
        link.tariff.take_if(|id| self.tariff.as_ref() == Some(id));
    }
}

/// A link in a row of tabs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tab {
    pub label: &'static str,
    pub address: String,
    pub is_current: bool,
}

/// Where a visitor is, and what they have answered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Visit {
    /// The file that is open. The offline page has none, since it is the whole site in one.
    pub document: Option<Document>,
    pub register: Arc<Register>,
    pub link: Link,
}

impl Visit {
    pub fn lang(&self) -> Lang {
        self.link.lang.unwrap_or(Lang::Da)
    }

    pub fn page(&self) -> Page {
        page_of(&self.link)
    }

    /// Returns the address of what is shown now, as the part that begins with `#`.
    pub fn fragment(&self) -> String {
        self.in_this_file(self.link.clone())
    }

    fn in_this_file(&self, mut link: Link) -> String {
        if let Some(document) = &self.document {
            document.shorten(&mut link);
        }
        format!("#{}", link.write())
    }

    pub(super) fn address(&self, mut link: Link) -> String {
        let Some(open) = &self.document else { return self.in_this_file(link) };
        let page = page_of(&link).opening();
        let has_page = |id: &String| page == Page::Calculate && self.register.entry(id).is_some();
        let target = Document { page, tariff: link.tariff.clone().filter(has_page) };
        // A released link opens a staff page in the front page's file, and the work stays there.
        let stays_with_staff = page == Page::Staff && self.page().opening() == Page::Staff;
        if target == *open || stays_with_staff {
            return self.in_this_file(link);
        }
        target.shorten(&mut link);
        let is_plain =
            link == Link { lang: link.lang, ..Link::default() } && self.lang() == Lang::Da;
        let fragment = if is_plain { String::new() } else { format!("#{}", link.write()) };
        [open.root(), &target.path(), &fragment].concat()
    }

    /// Returns the address of a page, with the same tariff as now.
    pub fn to_page(&self, page: Page) -> String {
        self.address(Link { view: page.name().map(str::to_owned), ..self.link.clone() })
    }

    /// Returns the link to a page at another utility, or at none. A picked day is left behind,
    /// since the other utility may have no prices for it.
    pub(super) fn elsewhere(&self, page: Page, id: Option<&str>) -> Link {
        let mut link = Link {
            view: page.name().map(str::to_owned),
            tariff: id.map(str::to_owned),
            against: None,
            ..self.link.clone()
        };
        link.form.prices_on = None;
        link
    }

    /// Returns the address of a page with no utility chosen, where the search is.
    pub fn to_search(&self, page: Page) -> String {
        self.address(self.elsewhere(page, None))
    }

    pub fn to_front_page(&self) -> String {
        self.address(Link { tool: None, ..self.elsewhere(Page::Calculate, None) })
    }

    pub fn to_whole_calculator(&self) -> String {
        self.address(Link { tool: None, ..self.link.clone() })
    }

    /// Returns the address of `page` with this utility chosen. One without prices has only its own page.
    pub fn to_found(&self, found: &Found, page: Page) -> String {
        let has_prices = self.register.entry(&found.id).is_some_and(|entry| entry.prices.is_some());
        let page = if has_prices { page } else { Page::Calculate };
        let mut link = self.elsewhere(page, Some(&found.id));
        if let Some(answer) = &found.answer {
            link.form.set(&answer.name, &answer.value);
        }
        self.address(link)
    }

    /// Returns the address of the calculator for a row of the ranking, on the day that was ranked.
    pub fn to_ranked(&self, id: &str) -> String {
        let mut link = Link { tool: None, ..self.elsewhere(Page::Calculate, Some(id)) };
        link.form.prices_on = self.link.form.prices_on.filter(|day| *day > self.register.today);
        self.address(link)
    }

    pub fn tabs(&self, pages: &[Page]) -> Vec<Tab> {
        let tab = |page: &Page| Tab {
            label: page.tab().get(self.lang()),
            address: self.to_page(*page),
            is_current: self.page() == *page,
        };
        pages.iter().map(tab).collect()
    }

    /// Returns the tabs at the top of every page.
    pub fn main_tabs(&self) -> Vec<Tab> {
        self.tabs(&[Page::Compare, Page::All, Page::Staff])
    }

    /// Returns the tabs of the staff's pages, or none on a visitor's page.
    pub fn staff_tabs(&self) -> Vec<Tab> {
        if self.page().opening() != Page::Staff {
            return Vec::new();
        }
        self.tabs(&[Page::Editor, Page::Lists, Page::Embed])
    }
}

fn page_of(link: &Link) -> Page {
    Page::named(link.view.as_deref()).unwrap_or(Page::Calculate)
}
