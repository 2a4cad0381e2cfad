//! A path in a document, through which the value that stands there can be read.

use crate::text::{
    toml,
    tree::{Content, Tree},
};
use std::{fmt, iter, ops::Range};
use varmepris::{Date, Decimal, Lang};
use varmepris_present::field::plain_number;

/// Returns the path of the table or list that holds `path`.
pub fn parent(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(parent, _)| parent)
}

pub(super) fn last_key(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, key)| key)
}

/// Where a key stands in a tariff file, such as `charge/2/tiers/0/price`.
///
/// Nothing need stand there yet. Every method that reads a value then returns `None` or nothing.
#[derive(Clone)]
pub struct KeyPath<'a> {
    keys: String,
    value: Option<&'a Tree>,
}

/// One of the values of something that changes on a date.
pub struct Version<'a> {
    pub path: KeyPath<'a>,
    pub first: Date,
    /// The next version takes over on this day.
    pub end: Option<Date>,
}

impl fmt::Display for KeyPath<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.keys)
    }
}

impl<'a> KeyPath<'a> {
    pub(super) fn root(tree: &'a Tree) -> Self {
        Self { keys: String::new(), value: Some(tree) }
    }

    pub fn as_str(&self) -> &str {
        &self.keys
    }

    pub fn key(&self) -> &str {
        last_key(&self.keys)
    }

    /// Returns the path of a key under this one, as text.
    pub fn join(&self, key: &str) -> String {
        if self.keys.is_empty() { key.to_owned() } else { format!("{}/{key}", self.keys) }
    }

    pub fn at(&self, key: &str) -> Self {
        let value = self.children().iter().find(|child| child.key == key);
        Self { keys: self.join(key), value }
    }

    /// Returns the entries of a table, or the items of a list.
    pub fn below(&self) -> Vec<Self> {
        let children = self.children().iter();
        children.map(|child| Self { keys: self.join(&child.key), value: Some(child) }).collect()
    }

    /// Returns the entries or items that are themselves tables.
    pub fn tables(&self) -> Vec<Self> {
        self.below().into_iter().filter(Self::is_table).collect()
    }

    /// Returns the items of a list of tables, or `None` if anything else stands here.
    pub fn rows(&self) -> Option<Vec<Self>> {
        let rows = self.below();
        (self.is_list() && rows.iter().all(Self::is_table)).then_some(rows)
    }

    /// Returns this path and every path under it, at any depth.
    pub fn everything(&self) -> Vec<Self> {
        let under = self.below().into_iter().flat_map(|path| path.everything());
        iter::once(self.clone()).chain(under).collect()
    }

    /// Returns the index of one of this list's items, or `None` if this is not a list.
    pub fn index_of(&self, item: &Self) -> Option<usize> {
        if self.is_list() { item.key().parse().ok() } else { None }
    }

    pub fn exists(&self) -> bool {
        self.value.is_some()
    }

    pub fn has(&self, key: &str) -> bool {
        self.at(key).exists()
    }

    /// Returns the byte of the text at which the key starts.
    pub fn offset(&self) -> Option<usize> {
        self.value?.offset
    }

    pub(super) fn span(&self) -> Option<Range<usize>> {
        self.value?.span.clone()
    }

    pub fn is_table(&self) -> bool {
        matches!(self.content(), Some(Content::Table(_)))
    }

    pub fn is_list(&self) -> bool {
        matches!(self.content(), Some(Content::List(_)))
    }

    /// Tells whether the key is there with a value that waits to be filled in.
    pub fn is_blank(&self) -> bool {
        match self.content() {
            Some(Content::Text(text)) => matches!(text.trim(), "" | "?" | "-?"),
            Some(Content::List(items)) => items.is_empty(),
            _ => false,
        }
    }

    /// Tells whether the value is [`toml::BLANK_DISCOUNT`].
    pub fn is_blank_discount(&self) -> bool {
        self.text() == Some("-?")
    }

    /// Tells whether the key is missing or blank.
    pub fn is_unfilled(&self) -> bool {
        !self.exists() || self.is_blank()
    }

    pub fn text(&self) -> Option<&'a str> {
        if let Content::Text(text) = self.content()? { Some(text) } else { None }
    }

    /// Returns a text, number, date or flag as it is written, but without quotes.
    pub fn scalar(&self) -> Option<&'a str> {
        self.text().or(self.bare())
    }

    pub fn number(&self) -> Option<Decimal> {
        plain_number(&self.bare()?.replace('_', ""))
    }

    pub fn date(&self) -> Option<Date> {
        Date::parse(self.bare()?)
    }

    pub fn flag(&self) -> Option<bool> {
        self.bare()?.parse().ok()
    }

    pub fn is_true(&self) -> bool {
        self.flag() == Some(true)
    }

    /// Returns the newest version of a text in `lang`, or else in the language that it has.
    /// The result is empty if there is no text.
    pub fn words(&self, lang: Lang) -> &'a str {
        let latest = self.latest();
        let wanted = latest.text().or_else(|| latest.at(lang.tag()).text());
        wanted.or_else(|| latest.below().first()?.text()).unwrap_or_default()
    }

    /// Returns the versions of a dated value, or `None` unless this is a table whose keys are dates.
    pub fn versions(&self) -> Option<Vec<Version<'a>>> {
        if !self.is_table() || self.children().is_empty() {
            return None;
        }
        let mut versions: Vec<Version<'a>> = Vec::new();
        for path in self.below() {
            let first = Date::parse(path.key())?;
            if let Some(previous) = versions.last_mut() {
                previous.end = Some(first);
            }
            versions.push(Version { path, first, end: None });
        }
        Some(versions)
    }

    /// Tells whether this is one version of a dated value.
    pub fn is_version(&self) -> bool {
        Date::parse(self.key()).is_some()
    }

    /// Returns the newest version of a dated value, and any other value as it is.
    pub fn latest(&self) -> Self {
        match self.versions().and_then(|mut versions| versions.pop()) {
            Some(newest) => newest.path.latest(),
            None => self.clone(),
        }
    }

    /// Returns the value as TOML on one line. A missing value gives [`toml::BLANK`].
    pub fn toml(&self) -> String {
        let below = self.below();
        match self.content() {
            Some(Content::Text(text)) => toml::text(text),
            Some(Content::Bare(text)) => text.clone(),
            Some(Content::List(_)) => toml::list(below.iter().map(Self::toml)),
            Some(Content::Table(_)) => {
                toml::table(below.iter().map(|entry| (entry.key(), entry.toml())))
            }
            None => toml::BLANK.to_owned(),
        }
    }

    fn content(&self) -> Option<&'a Content> {
        self.value.map(|value| &value.content)
    }

    fn children(&self) -> &'a [Tree] {
        self.value.map_or(&[], Tree::children)
    }

    fn bare(&self) -> Option<&'a str> {
        if let Content::Bare(text) = self.content()? { Some(text) } else { None }
    }
}
