//! The file's values as one kind of tree, whichever of TOML's several notations they are written in.

use std::ops::Range;
use toml_edit::{Item, TableLike, Value};

/// A value, with everything that is under it.
#[derive(Clone)]
pub(super) struct Tree {
    /// An item of a list has its index as its key.
    pub key: String,
    /// This is the byte at which the key starts.
    pub offset: Option<usize>,
    /// These are the value's bytes. A table that is spread over several keys or lines has none.
    pub span: Option<Range<usize>>,
    pub content: Content,
}

#[derive(Clone)]
pub(super) enum Content {
    Text(String),
    /// A number, a date, `true` or `false` is kept as it is written.
    Bare(String),
    Table(Vec<Tree>),
    List(Vec<Tree>),
}

impl Tree {
    pub(super) fn of_file(root: &Item, source: &str) -> Self {
        Self::of_item(String::new(), None, root, source)
    }

    pub(super) fn children(&self) -> &[Self] {
        match &self.content {
            Content::Table(children) | Content::List(children) => children,
            Content::Text(_) | Content::Bare(_) => &[],
        }
    }

    fn of_item(key: String, offset: Option<usize>, item: &Item, source: &str) -> Self {
        match item {
            Item::Value(value) => Self::of_value(key, offset, value, source),
            Item::Table(table) => {
                Self { key, offset, span: None, content: table_content(table, source) }
            }
            Item::ArrayOfTables(tables) => {
                let items = tables.iter().enumerate().map(|(index, table)| Self {
                    key: index.to_string(),
                    offset: table.span().map(|span| span.start),
                    span: None,
                    content: table_content(table, source),
                });
                Self { key, offset: None, span: None, content: Content::List(items.collect()) }
            }
            Item::None => {
                Self { key, offset: None, span: None, content: Content::Table(Vec::new()) }
            }
        }
    }

    fn of_value(key: String, offset: Option<usize>, value: &Value, source: &str) -> Self {
        let is_dotted = value.as_inline_table().is_some_and(|table| table.is_dotted());
        let span = if is_dotted { None } else { value.span() };
        let content = match value {
            Value::String(text) => Content::Text(text.value().clone()),
            Value::InlineTable(table) => table_content(table, source),
            Value::Array(items) => {
                let items = items.iter().enumerate();
                let items = items
                    .map(|(index, item)| Self::of_value(index.to_string(), None, item, source));
                Content::List(items.collect())
            }
            _ => {
                let written = span.clone().and_then(|span| source.get(span));
                Content::Bare(written.unwrap_or_default().to_owned())
            }
        };
        let offset = offset.or(span.as_ref().map(|span| span.start));
        Self { key, offset, span, content }
    }
}

fn table_content(table: &dyn TableLike, source: &str) -> Content {
    let children = table.iter().map(|(key, item)| {
        let key_span = table.key(key).and_then(|key| key.span());
        Tree::of_item(key.to_owned(), key_span.map(|span| span.start), item, source)
    });
    Content::Table(children.collect())
}
