//! The pages that are only words: who is behind the site, and help for a utility's staff.

use super::{page::Page, utility::heading, visit::Visit};
use crate::{
    catalogue::{Entry, Source},
    folds::{Fold, tool_title},
    link::Link,
    reach::Pointer,
};
use varmepris::{Lang, internal::Tool};
use varmepris_words::{Phrase, list, messages as m, say};

/// Whoever publishes the site.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Host {
    pub name: Option<String>,
    /// An e-mail address, a web address, or any other text that says how to reach them.
    pub contact: Option<String>,
}

impl Host {
    pub fn site_name(&self) -> &str {
        self.name.as_deref().unwrap_or("Varmepris")
    }

    /// Returns the title of a utility's page. Its heading may name only the town.
    pub fn title_of(&self, entry: &Entry, lang: Lang) -> String {
        let utility = if entry.towns.is_empty() { "" } else { &entry.utility };
        list(lang, [&heading(entry, lang), utility, self.site_name()], " – ")
    }

    /// Returns the contact as a link, unless it is not an address that a browser can follow safely.
    fn contact_link(&self) -> Option<Pointer> {
        let contact = self.contact.as_deref()?;
        let is_web = contact.starts_with("https://") || contact.starts_with("http://");
        let is_mail = contact.contains('@') && !contact.contains([' ', ':', '?', ',']);
        let address = if is_web {
            contact.to_owned()
        } else if is_mail {
            format!("mailto:{contact}")
        } else {
            return None;
        };
        Some(Pointer { label: contact.to_owned(), address })
    }
}

/// A heading with its text, and the links that follow it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    pub heading: &'static str,
    pub paragraphs: Vec<String>,
    pub links: Vec<Pointer>,
}

/// One of the questions on the front page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Teaser {
    pub question: &'static str,
    pub gain: &'static str,
    pub address: String,
}

impl Visit {
    /// Returns the three questions. Each leads to the search, whose results then open that tool.
    pub fn teasers(&self) -> Vec<Teaser> {
        let lang = self.lang();
        let teaser = |tool| {
            Some(Teaser {
                question: tool_title(tool).get(lang),
                gain: Fold::of_tool(tool)?.teaser?.get(lang),
                address: self.address(Link { tool: Some(tool), ..self.link.clone() }),
            })
        };
        [Tool::Forecast, Tool::Statement, Tool::Switch].into_iter().filter_map(teaser).collect()
    }

    pub fn footer_links(&self) -> Vec<Pointer> {
        [&m::NAV_ABOUT, &m::REPORT_HEADING].map(|label| self.pointer(label, Page::About)).into()
    }

    fn pointer(&self, label: &Phrase, page: Page) -> Pointer {
        Pointer { label: label.get(self.lang()).to_owned(), address: self.to_page(page) }
    }

    fn passage(&self, heading: &Phrase, paragraphs: &[&Phrase]) -> Passage {
        let lang = self.lang();
        let paragraphs = paragraphs.iter().map(|text| text.get(lang).to_owned()).collect();
        Passage { heading: heading.get(lang), paragraphs, links: Vec::new() }
    }

    /// Returns the text of the page that is shown, if it is one that has only text.
    pub fn article(&self, host: &Host) -> Vec<Passage> {
        match self.page() {
            Page::About => self.about(host),
            Page::Staff => self.for_staff(host),
            _ => Vec::new(),
        }
    }

    fn about(&self, host: &Host) -> Vec<Passage> {
        let lang = self.lang();
        let mut who = self.passage(&m::WHO_HEADING, &[&m::WHO_SOFTWARE, &m::WHO_PRIVACY]);
        if let Some(name) = &host.name {
            who.paragraphs.insert(0, say!(lang, WHO_HOST, name));
        }
        let mut prices = self.passage(&m::HOW_HEADING, &[&m::HOW_ORDER]);
        for (source, phrase) in [
            (Some(Source::Sheet), &m::HOW_SHEET),
            (Some(Source::SecondHand), &m::HOW_SECOND_HAND),
            (Some(Source::Estimate), &m::HOW_ESTIMATE),
            (None, &m::HOW_NONE),
        ] {
            let sources = self.register.listed().map(|entry| Some(entry.prices.as_ref()?.source));
            let count = sources.filter(|other| *other == source).count();
            if count > 0 {
                prices.paragraphs.push(phrase.fill(lang, &[&count]));
            }
        }
        let report = self.passage(&m::REPORT_HEADING, &[&m::REPORT_WHAT, &m::REPORT_BILL]);
        let limits = [&m::LIMITS_RANKING, &m::LIMITS_PLACES];
        vec![
            who,
            self.with_contact(report, host),
            prices,
            self.passage(&m::LIMITS_HEADING, &limits),
        ]
    }

    fn for_staff(&self, host: &Host) -> Vec<Passage> {
        let leading_to = |page, label, passage: Passage| Passage {
            links: vec![self.pointer(label, page)],
            ..passage
        };
        let writing = [&m::STAFF_WRITE, &m::STAFF_WRITE_SAVE, &m::STAFF_WRITE_NEXT_YEAR];
        let lists = [&m::STAFF_LISTS, &m::STAFF_LISTS_PRIVATE];
        vec![
            leading_to(Page::Editor, &m::STAFF_GO_WRITE, self.passage(&m::EDITOR_TITLE, &writing)),
            leading_to(
                Page::Embed,
                &m::STAFF_GO_EMBED,
                self.passage(&m::EMBED_TITLE, &[&m::STAFF_EMBED]),
            ),
            leading_to(Page::Lists, &m::STAFF_GO_LISTS, self.passage(&m::LISTS_TITLE, &lists)),
            self.with_contact(self.passage(&m::STAFF_SEND_HEADING, &[&m::STAFF_SEND]), host),
        ]
    }

    /// Ends a passage with the way to reach the host.
    fn with_contact(&self, mut passage: Passage, host: &Host) -> Passage {
        let lang = self.lang();
        passage.links.extend(host.contact_link());
        passage.paragraphs.push(match &host.contact {
            Some(_) if !passage.links.is_empty() => say!(lang, CONTACT_BY_LINK),
            Some(contact) => say!(lang, CONTACT_AT, contact),
            None => say!(lang, CONTACT_UNKNOWN),
        });
        passage
    }
}
