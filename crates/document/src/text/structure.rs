//! Adds, removes and reorders entries, in the style of those around them.
//!
//! Each function returns `None` if the file is not laid out in a way that allows the change.

use crate::text::{
    comments::{self, Comments, ListItem},
    key_path::{last_key, parent},
    toml,
};
use toml_edit::{ArrayOfTables, InlineTable, Item, Table, Value};
use varmepris::Date;

/// Each entry of these tables gets a heading of its own, as in `[question.meter]`.
const TABLES_OF_NAMED_ENTRIES: [&str; 3] = ["question", "table", "value"];

/// Returns the item at `path`. A table is added there if there is nothing.
fn reach<'a>(root: &'a mut Item, path: &str) -> Option<&'a mut Item> {
    if path.is_empty() {
        return Some(root);
    }
    let owner = reach(root, parent(path))?;
    let key = last_key(path);
    if !owner.is_table_like() {
        return owner.get_mut(key.parse::<usize>().ok()?);
    }
    if owner.get(key).is_none() {
        let may_have_heading = owner.as_table().is_some_and(|table| !table.is_dotted());
        let is_top_level = key == path;
        let wants_heading = is_top_level || TABLES_OF_NAMED_ENTRIES.contains(&parent(path));
        let table = if may_have_heading && wants_heading {
            let mut table = Table::new();
            table.set_implicit(TABLES_OF_NAMED_ENTRIES.contains(&path));
            table.into()
        } else {
            InlineTable::new().into()
        };
        insert(owner, key, table)?;
    }
    owner.get_mut(key)
}

fn insert(owner: &mut Item, key: &str, item: Item) -> Option<()> {
    // A table that gets a value of its own needs its heading printed.
    if let Some(table) = owner.as_table_mut()
        && !table.is_dotted()
        && item.is_value()
    {
        table.set_implicit(false);
    }
    let table = owner.as_table_like_mut()?;
    table.insert(key, item);
    // The engine wants the versions of a dated value in rising order.
    if table.iter().all(|(key, _)| Date::parse(key).is_some()) {
        table.sort_values();
    }
    tidy(owner);
    Some(())
}

/// Evens out the spaces in a table or list that is on one line, and so has no comments to lose.
fn tidy(item: &mut Item) {
    let is_one_line = |value: &Value| !value.clone().decorated("", "").to_string().contains('\n');
    match item.as_value_mut().filter(|value| is_one_line(value)) {
        Some(Value::InlineTable(table)) => table.fmt(),
        Some(Value::Array(list)) => list.fmt(),
        _ => {}
    }
}

pub(super) fn set(root: &mut Item, path: &str, toml: &str) -> Option<()> {
    let owner = reach(root, parent(path))?;
    let key = last_key(path);
    let value = Item::Value(toml.parse().ok()?);
    if owner.is_table_like() {
        return insert(owner, key, value);
    }
    let index: usize = key.parse().ok()?;
    *owner.get_mut(index)? = value;
    Some(())
}

pub(super) fn remove(root: &mut Item, path: &str) -> Option<()> {
    let owner = reach(root, parent(path))?;
    let key = last_key(path);
    let index_below = |length: usize| key.parse().ok().filter(|index| *index < length);
    match owner {
        Item::ArrayOfTables(tables) => {
            let index = index_below(tables.len())?;
            let heading = Comments::above(&tables.remove(index)).heading;
            // A comment that heads several tables passes to the next one.
            if heading.contains('#')
                && let Some(next) = tables.get_mut(index)
            {
                let comments = Comments::above(next);
                let prefix = [&heading, comments.heading.trim_start(), &comments.own].concat();
                next.decor_mut().set_prefix(prefix);
            }
        }
        Item::Value(Value::Array(list)) => {
            let index = index_below(list.len())?;
            comments::with_items(list, |items| {
                items.remove(index);
                Some(())
            })?;
        }
        _ => {
            owner.as_table_like_mut()?.remove(key);
        }
    }
    tidy(owner);
    Some(())
}

pub(super) fn push(root: &mut Item, path: &str, entries: &[(&str, &str)]) -> Option<()> {
    let is_top_level = !path.contains('/');
    if is_top_level && root.get(path).is_none() {
        insert(root, path, ArrayOfTables::new().into())?;
    }
    match reach(root, path)? {
        Item::ArrayOfTables(tables) => {
            let mut table = Table::new();
            for (key, value) in entries {
                table.insert(key, Item::Value(value.parse().ok()?));
            }
            tables.push(table);
        }
        item => {
            let value: Value = toml::table(entries.iter().copied()).parse().ok()?;
            comments::with_items(item.as_array_mut()?, |items| {
                let value = value.decorated(comments::indentation(items.last()), "");
                items.push(ListItem { value, beside: String::new() });
                Some(())
            })?;
            tidy(item);
        }
    }
    Some(())
}

pub(super) fn swap_with_next(root: &mut Item, path: &str, index: usize) -> Option<()> {
    match reach(root, path)? {
        Item::ArrayOfTables(tables) => {
            let first = tables.get(index)?.clone();
            let second = tables.get(index + 1)?.clone();
            tables.replace(index, standing_in_for(&first, second.clone()));
            tables.replace(index + 1, standing_in_for(&second, first));
        }
        item => {
            comments::with_items(item.as_array_mut()?, |items| {
                items.get_mut(index..=index + 1)?.reverse();
                Some(())
            })?;
            tidy(item);
        }
    }
    Some(())
}

/// Gives `table` the position of `other`, and the heading that stands above `other`.
fn standing_in_for(other: &Table, mut table: Table) -> Table {
    clear_positions(&mut table);
    table.set_position(other.position());
    let prefix = Comments::above(other).heading + &Comments::above(&table).own;
    table.decor_mut().set_prefix(prefix);
    table
}

/// A table with no position is printed after the one that holds it, and so moves along with that.
fn clear_positions(table: &mut Table) {
    table.set_position(None);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => clear_positions(inner),
            Item::ArrayOfTables(tables) => tables.iter_mut().for_each(clear_positions),
            _ => {}
        }
    }
}
