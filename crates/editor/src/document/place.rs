//! The document as a tree to read, with each value's place in the text.

use crate::document::toml;
use std::ops::Range;
use toml_edit::{Item, TableLike, Value};
use varmepris::{Date, Decimal, Lang};
use varmepris_present::field::plain_number;

#[derive(Clone)]
pub(crate) struct Node {
    /// In a list, its index.
    key: String,
    /// The byte that the engine's findings point to.
    start: Option<usize>,
    /// `None` for a table that is spread over several keys or lines.
    span: Option<Range<usize>>,
    content: Content,
}

#[derive(Clone)]
enum Content {
    Text(String),
    /// A number, a date, `true` or `false`, as it is written.
    Bare(String),
    Table(Vec<Node>),
    List(Vec<Node>),
}

impl Node {
    pub(super) fn root(item: &Item, source: &str) -> Self {
        Self::of_item(String::new(), None, item, source)
    }

    fn of_item(key: String, start: Option<usize>, item: &Item, source: &str) -> Self {
        let (start, content) = match item {
            Item::Value(value) => return Self::of_value(key, start, value, source),
            Item::Table(table) => (start, Self::table(table, source)),
            Item::ArrayOfTables(tables) => {
                let entries = tables.iter().enumerate().map(|(index, table)| Self {
                    key: index.to_string(),
                    start: table.span().map(|span| span.start),
                    span: None,
                    content: Self::table(table, source),
                });
                (None, Content::List(entries.collect()))
            }
            Item::None => (None, Content::Table(Vec::new())),
        };
        Self { key, start, span: None, content }
    }

    fn of_value(key: String, start: Option<usize>, value: &Value, source: &str) -> Self {
        let is_dotted = value.as_inline_table().is_some_and(|table| table.is_dotted());
        let span = value.span().filter(|_| !is_dotted);
        let content = match value {
            Value::String(text) => Content::Text(text.value().clone()),
            Value::InlineTable(table) => Self::table(table, source),
            Value::Array(items) => {
                let node = |(index, item): (usize, &Value)| {
                    Self::of_value(index.to_string(), None, item, source)
                };
                Content::List(items.iter().enumerate().map(node).collect())
            }
            _ => Content::Bare(span.clone().and_then(|span| source.get(span)).unwrap_or("").into()),
        };
        Self { key, start: start.or(span.as_ref().map(|span| span.start)), span, content }
    }

    fn table(table: &dyn TableLike, source: &str) -> Content {
        let node = |(key, item): (&str, &Item)| {
            let start = table.key(key).and_then(|key| key.span()).map(|span| span.start);
            Self::of_item(key.to_owned(), start, item, source)
        };
        Content::Table(table.iter().map(node).collect())
    }

    fn below(&self) -> &[Self] {
        match &self.content {
            Content::Table(nodes) | Content::List(nodes) => nodes,
            _ => &[],
        }
    }
}

pub(crate) fn parent(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(parent, _)| parent)
}

/// A path, and what stands there if anything does.
#[derive(Clone)]
pub(crate) struct Place<'a> {
    pub path: String,
    node: Option<&'a Node>,
}

impl<'a> Place<'a> {
    pub(super) fn of(root: &'a Node) -> Self {
        Self { path: String::new(), node: Some(root) }
    }

    fn content(&self) -> Option<&'a Content> {
        self.node.map(|node| &node.content)
    }

    /// The path of a key under it, or the id of a control that belongs to it.
    pub(crate) fn join(&self, key: &str) -> String {
        if self.path.is_empty() { key.to_owned() } else { format!("{}/{key}", self.path) }
    }

    pub(crate) fn at(&self, key: &str) -> Self {
        let node = self.node.and_then(|node| node.below().iter().find(|node| node.key == key));
        Self { path: self.join(key), node }
    }

    pub(crate) fn below(&self) -> Vec<Self> {
        let nodes = self.node.into_iter().flat_map(Node::below);
        nodes.map(|node| Self { path: self.join(&node.key), node: Some(node) }).collect()
    }

    /// It, and all that is under it.
    pub(crate) fn everything(&self) -> Vec<Self> {
        let under = self.below().into_iter().flat_map(|place| place.everything());
        [self.clone()].into_iter().chain(under).collect()
    }

    pub(crate) fn key(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    pub(crate) fn exists(&self) -> bool {
        self.node.is_some()
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.at(key).exists()
    }

    pub(crate) fn start(&self) -> Option<usize> {
        self.node?.start
    }

    pub(super) fn span(&self) -> Option<Range<usize>> {
        self.node?.span.clone()
    }

    pub(crate) fn is_table(&self) -> bool {
        matches!(self.content(), Some(Content::Table(_)))
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(self.content(), Some(Content::List(_)))
    }

    /// It is there, and waits to be filled in.
    pub(crate) fn is_blank(&self) -> bool {
        match self.content() {
            Some(Content::Text(text)) => matches!(text.trim(), "" | "?" | "-?"),
            Some(Content::List(items)) => items.is_empty(),
            _ => false,
        }
    }

    /// It holds nothing yet.
    pub(crate) fn is_open(&self) -> bool {
        !self.exists() || self.is_blank()
    }

    pub(crate) fn text(&self) -> Option<&'a str> {
        if let Content::Text(text) = self.content()? { Some(text) } else { None }
    }

    fn bare(&self) -> Option<&'a str> {
        if let Content::Bare(text) = self.content()? { Some(text) } else { None }
    }

    /// A text, number, date or flag, without quotes.
    pub(crate) fn scalar(&self) -> Option<&'a str> {
        self.text().or(self.bare())
    }

    pub(crate) fn number(&self) -> Option<Decimal> {
        plain_number(&self.bare()?.replace('_', ""))
    }

    pub(crate) fn date(&self) -> Option<Date> {
        Date::parse(self.bare()?)
    }

    pub(crate) fn flag(&self) -> Option<bool> {
        self.bare()?.parse().ok()
    }

    /// A text that may be in two languages, or dated. Empty if there is none.
    pub(crate) fn words(&self, lang: Lang) -> &'a str {
        let latest = self.latest();
        let own = latest.text().or_else(|| latest.at(lang.tag()).text());
        own.or_else(|| latest.below().first()?.text()).unwrap_or_default()
    }

    /// The entries of a table that is keyed by dates.
    pub(crate) fn versions(&self) -> Option<Vec<(Date, Self)>> {
        let entries = Some(self.below()).filter(|all| self.is_table() && !all.is_empty())?;
        entries.into_iter().map(|entry| Some((Date::parse(entry.key())?, entry))).collect()
    }

    /// Its newest version, if it is dated.
    pub(crate) fn latest(&self) -> Self {
        self.versions()
            .and_then(|mut all| all.pop())
            .map_or(self.clone(), |(_, last)| last.latest())
    }

    /// It as a value on one line.
    pub(crate) fn toml(&self) -> String {
        let below = self.below();
        match self.content() {
            Some(Content::Text(text)) => toml::text(text),
            Some(Content::Bare(text)) => text.clone(),
            Some(Content::List(_)) => toml::list(below.iter().map(Self::toml)),
            Some(Content::Table(_)) => toml::table(below.iter().map(|one| (one.key(), one.toml()))),
            None => toml::BLANK.to_owned(),
        }
    }
}
