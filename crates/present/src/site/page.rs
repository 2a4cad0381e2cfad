//! The site's pages.

use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Page {
    /// The front page or, once a tariff is chosen, its calculator.
    Calculate,
    Compare,
    All,
    About,
    Staff,
    Editor,
    Lists,
    Embed,
}

impl Page {
    pub const ALL: [Self; 8] = [
        Self::Calculate,
        Self::Compare,
        Self::All,
        Self::About,
        Self::Staff,
        Self::Editor,
        Self::Lists,
        Self::Embed,
    ];

    /// Returns the page's name in a link. The front page has none.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Calculate => None,
            Self::Compare => Some("compare"),
            Self::All => Some("all"),
            Self::About => Some("about"),
            Self::Staff => Some("staff"),
            Self::Editor => Some("editor"),
            Self::Lists => Some("customers"),
            Self::Embed => Some("embed"),
        }
    }

    pub fn named(name: Option<&str>) -> Option<Self> {
        Self::ALL.into_iter().find(|page| page.name() == name)
    }

    /// Returns the page whose file shows this one. The staff's pages share a file, so that going
    /// from one to another loses nothing.
    pub fn opening(self) -> Self {
        match self {
            Self::Editor | Self::Lists | Self::Embed => Self::Staff,
            other => other,
        }
    }

    /// Returns the address from the top of the site. No tariff's folder can have one of these names.
    pub fn path(self) -> &'static str {
        match self {
            Self::Calculate => "",
            Self::Compare => "sammenlign.html",
            Self::All => "alle.html",
            Self::About => "om.html",
            Self::Staff | Self::Editor | Self::Lists | Self::Embed => "for-varmevaerker.html",
        }
    }

    pub fn tab(self) -> &'static Phrase {
        match self {
            Self::Calculate => &m::NAV_CALCULATE,
            Self::Compare => &m::NAV_COMPARE,
            Self::All => &m::NAV_ALL,
            Self::About => &m::NAV_ABOUT,
            Self::Staff => &m::NAV_STAFF,
            Self::Editor => &m::NAV_EDITOR,
            Self::Lists => &m::NAV_LISTS,
            Self::Embed => &m::NAV_EMBED,
        }
    }

    pub fn heading(self) -> &'static Phrase {
        match self {
            Self::Calculate => &m::SITE_TITLE,
            Self::Compare => &m::RANKING_TITLE,
            Self::All => &m::ALL_TITLE,
            Self::About => &m::ABOUT_TITLE,
            Self::Staff => &m::NAV_STAFF,
            Self::Editor => &m::EDITOR_TITLE,
            Self::Lists => &m::LISTS_TITLE,
            Self::Embed => &m::EMBED_TITLE,
        }
    }

    /// Returns the line under the heading, which is also what a search engine is told. It may be empty.
    pub fn intro(self) -> &'static Phrase {
        match self {
            Self::Calculate => &m::SITE_INTRO,
            Self::Compare => &m::RANKING_INTRO,
            Self::All => &m::ALL_INTRO,
            Self::About => &m::ABOUT_INTRO,
            Self::Staff => &m::STAFF_INTRO,
            Self::Editor | Self::Lists | Self::Embed => &m::NOTHING,
        }
    }
}
