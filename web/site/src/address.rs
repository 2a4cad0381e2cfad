//! Keeps the site's state and the browser's address in step, in both directions.

use crate::state::Site;
use leptos::{ev, prelude::*, task::spawn_local};
use varmepris::{Lang, Tariff};
use varmepris_present::{
    comparing::Opponent,
    link::{AGAINST, Link, ReadLink, TARIFF, VIEW},
    site::Page,
};

impl Site {
    /// Shows what the address says, now and whenever it changes, and writes later changes back.
    pub(crate) fn connect_to_address(self) {
        spawn_local(self.follow_address());
        window_event_listener(ev::hashchange, move |_| spawn_local(self.follow_address()));
        // The effect's value is the address that it saw last. It is `None` until the site is ready,
        // so that the visitor's link is not overwritten before it has been read.
        Effect::new(move |last: Option<Option<String>>| {
            let address = self.visit().fragment();
            if last.flatten().is_some_and(|last| last != address) {
                self.browser().set_address(&address);
            }
            self.is_ready.get().then_some(address)
        });
        // Until then the page has the title that it came with.
        Effect::new(move || {
            if self.is_ready.get() {
                self.set_title_and_language();
            }
        });
    }

    fn set_title_and_language(self) {
        let lang = self.lang.get();
        let host = self.host();
        let title = match self.chosen_entry() {
            Some(entry) if self.page.get() == Page::Calculate => host.title_of(&entry, lang),
            _ => format!("{} – {}", self.heading(), host.site_name()),
        };
        document().set_title(&title);
        if let Some(html) = document().document_element() {
            html.set_attribute("lang", lang.tag()).ok();
        }
    }

    /// Loads the tariffs that the address needs, and then shows it.
    async fn follow_address(self) {
        self.visits.update_value(|visits| *visits += 1);
        let visit = self.visits.get_value();
        let ReadLink { mut link, dropped } = Link::read(&location().hash().unwrap_or_default());
        if let Some(document) = self.document.get_value() {
            document.complete(&mut link);
        }
        self.lang.set(link.lang.unwrap_or(Lang::Da));
        self.load_tariffs(&link).await;
        if self.visits.get_value() != visit {
            // The visitor has gone on to another address in the meantime.
            return;
        }
        let place = || (self.page.get(), self.chosen.get(), self.tool.get());
        let before = untrack(place);
        untrack(|| self.show(link, dropped));
        // Keyboards and screen readers start another page from its heading, or from its search if
        // the visitor has just picked a question that needs one.
        let start = match untrack(place) {
            now if now == before => "",
            (Page::Calculate, None, Some(_)) => "#town",
            _ => "h1",
        };
        self.browser().arrive(start);
    }

    /// Loads the index, and the one tariff that the link lacks or, if that is not enough, all of them.
    async fn load_tariffs(self, link: &Link) {
        self.library.load_index().await;
        let against = link.against.iter().flatten().map(|item| Opponent::read(item).id);
        let mut missing: Vec<&str> = link.tariff.as_deref().into_iter().chain(against).collect();
        missing.retain(|id| self.file(id).is_none());
        if let [id] = missing[..] {
            self.library.load(id).await;
        }
        let needs_all = missing.len() > 1 || link.view.as_deref() == Page::Compare.name();
        if needs_all || self.is_utility_page() || self.has_unreadable_answers(link) {
            self.library.load_all().await;
        }
    }

    /// Whether the link has answers that no loaded tariff can read. They need not be mistakes,
    /// since a link keeps the answers to tariffs that the visitor looked at earlier.
    fn has_unreadable_answers(self, link: &Link) -> bool {
        !self.keep_readable(&mut link.clone()).is_empty()
    }

    /// Drops the answers that no loaded tariff can read, and returns them quoted for a message.
    fn keep_readable(self, link: &mut Link) -> Vec<String> {
        if link.form.answers().is_empty() {
            return Vec::new();
        }
        let own = self.own_prices.get_untracked();
        let added = self.added.read_untracked();
        let loaded = self.library.files.read_untracked();
        let files = own.iter().chain(added.iter()).chain(loaded.iter());
        let tariffs: Vec<&Tariff> = files.map(|file| &*file.tariff).collect();
        link.keep_readable(&tariffs)
    }

    /// Whether the tariff that a link names under `key` is at hand. If not, the pair is added to
    /// `dropped`, unless the tariff exists and failed to load, which gets a notice of its own.
    fn accept_id(self, key: &str, id: &str, dropped: &mut Vec<String>) -> bool {
        let is_known = self.file(id).is_some();
        let is_broken = self.library.broken.read().iter().any(|broken| broken == id);
        if !is_known && !is_broken {
            dropped.push(quote(key, id));
        }
        is_known
    }

    /// Sets the site's state from a link, leaving out what the site does not have.
    fn show(self, mut link: Link, mut dropped: Vec<String>) {
        let register = self.register.get();
        let is_unpriced = |id: &str| register.entry(id).is_some_and(|entry| entry.prices.is_none());
        let mut chosen = link
            .tariff
            .take()
            .filter(|id| is_unpriced(id) || self.accept_id(TARIFF, id, &mut dropped));
        if chosen.is_none() && self.is_utility_page() {
            chosen = self.library.files.read().first().map(|file| file.id.clone());
        }
        if let Some(items) = &mut link.against {
            items.retain(|item| self.accept_id(AGAINST, Opponent::read(item).id, &mut dropped));
        }
        let page = self.pages().into_iter().find(|page| page.name() == link.view.as_deref());
        if page.is_none()
            && let Some(view) = &link.view
        {
            dropped.push(quote(VIEW, view));
        }
        dropped.extend(self.keep_readable(&mut link));

        self.chosen.set(chosen);
        self.page.set(page.unwrap_or(Page::Calculate));
        self.against.set(link.against);
        self.tool.set(link.tool);
        self.form.set(link.form);
        self.dropped.set(dropped);
        self.is_ready.set(true);
    }
}

/// Quotes a pair for the notice about a damaged link, with at most 60 characters of its value.
fn quote(key: &str, value: &str) -> String {
    format!("{key}={value:.60}")
}
