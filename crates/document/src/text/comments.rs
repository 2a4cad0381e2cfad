//! Keeps each comment with what it is about, when the items of a list come, go or move.
//!
//! `toml_edit` gives a comment to whatever follows it. A reader gives one that stands beside an item,
//! or right under a table, to that item or table.

use std::{collections::BTreeMap, mem};
use toml_edit::{Array, DocumentMut, Item, RawString, Table, Value};

/// The comments and empty lines above a table.
pub(super) struct Comments {
    /// What stands before the last empty line heads that stretch of the file, and stays there.
    pub heading: String,
    /// What stands after it is about the table, and moves with it.
    pub own: String,
}

impl Comments {
    pub(super) fn above(table: &Table) -> Self {
        let prefix = table.decor().prefix().and_then(RawString::as_str).unwrap_or("\n");
        let own_start = match prefix.rfind("\n\n") {
            Some(offset) => offset + 2,
            None => usize::from(prefix.starts_with('\n')),
        };
        let (heading, own) = prefix.split_at(own_start);
        Self { heading: heading.to_owned(), own: own.to_owned() }
    }
}

/// An item of a list in brackets. The comments above it are in its value's prefix.
pub(super) struct ListItem {
    pub value: Value,
    /// What follows the item's comma on the same line.
    pub beside: String,
}

fn text(raw: Option<&RawString>) -> &str {
    raw.and_then(RawString::as_str).unwrap_or_default()
}

/// Splits the space before an item into the end of the line above, and the rest.
fn split_at_line_end(space: &str) -> (&str, &str) {
    space.split_at(space.find('\n').unwrap_or(0))
}

/// A comment runs to the end of its line, so what comes after it must start a new one.
fn joined(beside: &str, next: &str) -> String {
    let line_break = if beside.contains('#') && !next.starts_with('\n') { "\n" } else { "" };
    [beside, line_break, next].concat()
}

/// Lets `change` rearrange the items of a list, each with its own comments.
pub(super) fn with_items(
    list: &mut Array,
    change: impl FnOnce(&mut Vec<ListItem>) -> Option<()>,
) -> Option<()> {
    let mut values: Vec<Value> = list.iter().cloned().collect();
    let mut before_bracket = text(Some(list.trailing())).to_owned();
    if let Some(last) = values.last_mut()
        && !list.trailing_comma()
    {
        before_bracket.insert_str(0, text(last.decor().suffix()));
        last.decor_mut().set_suffix("");
    }

    let mut opening = String::new();
    let mut items: Vec<ListItem> = Vec::new();
    for mut value in values {
        let prefix = text(value.decor().prefix()).to_owned();
        let (line_end, own) = split_at_line_end(&prefix);
        line_end.clone_into(items.last_mut().map_or(&mut opening, |item| &mut item.beside));
        value.decor_mut().set_prefix(own);
        items.push(ListItem { value, beside: String::new() });
    }
    let (line_end, closing) = split_at_line_end(&before_bracket);
    line_end.clone_into(items.last_mut().map_or(&mut opening, |item| &mut item.beside));

    change(&mut items)?;
    list.clear();
    let mut line_end = opening;
    for ListItem { mut value, beside } in items {
        let prefix = joined(&line_end, text(value.decor().prefix()));
        value.decor_mut().set_prefix(prefix);
        list.push_formatted(value);
        line_end = beside;
    }
    list.set_trailing(joined(&line_end, closing));
    Some(())
}

/// Returns the line break and the indentation that an item starts with, or else a space.
pub(super) fn indentation(item: Option<&ListItem>) -> String {
    let prefix = text(item.and_then(|item| item.value.decor().prefix()));
    prefix.rfind('\n').map_or(" ", |start| &prefix[start..]).to_owned()
}

/// Moves each comment that stands right under a table's last value into that value. The file is
/// printed as before, but the comment now goes where the table goes.
pub(super) fn attach_to_tables(file: &mut DocumentMut) {
    let mut ends_in_value = BTreeMap::new();
    each_table(file.as_table_mut(), &mut |position, table| {
        ends_in_value.insert(position, last_value(table).is_some());
    });
    let owner_before = |position: isize| {
        let (owner, has_value) = ends_in_value.range(..position).next_back()?;
        has_value.then_some(*owner)
    };

    let mut comments = BTreeMap::new();
    each_table(file.as_table_mut(), &mut |position, table| {
        let prefix = text(table.decor().prefix()).to_owned();
        if let Some(owner) = owner_before(position)
            && let Some((comment, rest)) = prefix.split_once("\n\n").filter(|_| is_comment(&prefix))
        {
            comments.insert(owner, comment.to_owned());
            table.decor_mut().set_prefix(["\n", rest].concat());
        }
    });
    let trailing = text(Some(file.trailing())).to_owned();
    if let Some(owner) = owner_before(isize::MAX).filter(|_| is_comment(&trailing)) {
        let length = trailing.find("\n\n").unwrap_or(trailing.trim_end().len());
        let (comment, rest) = trailing.split_at(length);
        comments.insert(owner, comment.to_owned());
        file.set_trailing(rest.strip_prefix('\n').unwrap_or(rest));
    }

    each_table(file.as_table_mut(), &mut |position, table| {
        if let Some(comment) = comments.get_mut(&position).map(mem::take)
            && let Some(value) = last_value(table)
        {
            let suffix = [text(value.decor().suffix()), "\n", &comment].concat();
            value.decor_mut().set_suffix(suffix);
        }
    });
}

fn is_comment(lines: &str) -> bool {
    lines.trim_start_matches([' ', '\t']).starts_with('#')
}

/// Visits every table that has a heading, with its position in the file.
fn each_table(owner: &mut Table, visit: &mut dyn FnMut(isize, &mut Table)) {
    for (_, item) in owner.iter_mut() {
        let tables: Vec<&mut Table> = match item {
            Item::Table(table) => vec![table],
            Item::ArrayOfTables(tables) => tables.iter_mut().collect(),
            _ => continue,
        };
        for table in tables {
            if let Some(position) =
                table.position().filter(|_| !table.is_implicit() && !table.is_dotted())
            {
                visit(position, table);
            }
            each_table(table, visit);
        }
    }
}

/// Returns the value that is printed last under a table's heading.
fn last_value(table: &mut Table) -> Option<&mut Value> {
    let values = table.iter_mut().filter_map(|(_, item)| match item {
        Item::Value(value) => Some(value),
        Item::Table(inner) if inner.is_dotted() => last_value(inner),
        _ => None,
    });
    values.last()
}
