//! The site's pages.

use varmepris_words::{Phrase, messages as m};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Page {
    Calculate,
    Compare,
    Editor,
    Lists,
    Embed,
}

impl Page {
    /// Every page, in the order of the tabs.
    pub(crate) const ALL: [Self; 5] =
        [Self::Calculate, Self::Compare, Self::Editor, Self::Lists, Self::Embed];

    /// Returns the page's name in a link. The front page has none.
    pub(crate) fn name(self) -> Option<&'static str> {
        match self {
            Self::Calculate => None,
            Self::Compare => Some("compare"),
            Self::Editor => Some("editor"),
            Self::Lists => Some("customers"),
            Self::Embed => Some("embed"),
        }
    }

    pub(crate) fn tab(self) -> &'static Phrase {
        match self {
            Self::Calculate => &m::NAV_CALCULATE,
            Self::Compare => &m::NAV_COMPARE,
            Self::Editor => &m::NAV_EDITOR,
            Self::Lists => &m::NAV_LISTS,
            Self::Embed => &m::NAV_EMBED,
        }
    }

    pub(crate) fn heading(self) -> &'static Phrase {
        match self {
            Self::Calculate => &m::SITE_TITLE,
            Self::Compare => &m::RANKING_TITLE,
            Self::Editor => &m::EDITOR_TITLE,
            Self::Lists => &m::LISTS_TITLE,
            Self::Embed => &m::EMBED_TITLE,
        }
    }
}
