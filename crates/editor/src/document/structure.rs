//! Adds, removes and reorders entries, in the style of those around them.

use crate::document::{parent, toml};
use toml_edit::{ArrayOfTables, InlineTable, Item, RawString, Table, Value};
use varmepris::Date;

/// Each entry of these has a heading, as in `[question.meter]`.
const NAMED: [&str; 3] = ["question", "table", "value"];

fn key_of(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default()
}

/// The item at `path`, which becomes a table if it is not there.
fn reach<'a>(root: &'a mut Item, path: &str) -> Option<&'a mut Item> {
    if path.is_empty() {
        return Some(root);
    }
    let (owner, key) = (reach(root, parent(path))?, key_of(path));
    if !owner.is_table_like() {
        return owner.get_mut(key.parse::<usize>().ok()?);
    }
    let may_have_heading = owner.as_table().is_some_and(|table| !table.is_dotted());
    if owner.get(key).is_none() {
        let mut table = Table::new();
        table.set_implicit(NAMED.contains(&path));
        let has_heading = may_have_heading && (key == path || NAMED.contains(&parent(path)));
        insert(owner, key, if has_heading { table.into() } else { InlineTable::new().into() })?;
    }
    owner.get_mut(key)
}

fn insert(owner: &mut Item, key: &str, item: Item) -> Option<()> {
    if let Some(table) = owner.as_table_mut().filter(|table| !table.is_dotted() && item.is_value())
    {
        table.set_implicit(false);
    }
    let table = owner.as_table_like_mut()?;
    table.insert(key, item);
    if table.iter().all(|(key, _)| Date::parse(key).is_some()) {
        table.sort_values();
    }
    tidy(owner);
    Some(())
}

/// Evens out the spaces in a table or list that is on one line, and so has no comments.
fn tidy(item: &mut Item) {
    let is_one_line = |value: &Value| !value.clone().decorated("", "").to_string().contains('\n');
    match item.as_value_mut().filter(|value| is_one_line(value)) {
        Some(Value::InlineTable(table)) => table.fmt(),
        Some(Value::Array(list)) => list.fmt(),
        _ => {}
    }
}

pub(super) fn set(root: &mut Item, path: &str, value: &str) -> Option<()> {
    let (owner, key) = (reach(root, parent(path))?, key_of(path));
    let value = Item::Value(value.parse().ok()?);
    match owner.is_table_like() {
        true => insert(owner, key, value),
        false => owner.get_mut(key.parse::<usize>().ok()?).map(|item| *item = value),
    }
}

pub(super) fn remove(root: &mut Item, path: &str) -> Option<()> {
    let (owner, key) = (reach(root, parent(path))?, key_of(path));
    match owner {
        Item::ArrayOfTables(tables) => {
            let index = key.parse().ok().filter(|index| *index < tables.len())?;
            let (heading, _) = comments(&tables.remove(index));
            if let Some(next) = tables.get_mut(index).filter(|_| heading.contains('#')) {
                let (more, own) = comments(next);
                next.decor_mut().set_prefix([&heading, more.trim_start(), &own].concat());
            }
        }
        Item::Value(Value::Array(list)) => {
            list.remove(key.parse().ok().filter(|index| *index < list.len())?);
        }
        _ => drop(owner.as_table_like_mut()?.remove(key)),
    }
    tidy(owner);
    Some(())
}

pub(super) fn push(root: &mut Item, path: &str, entries: &[(&str, &str)]) -> Option<()> {
    if !path.contains('/') && root.get(path).is_none() {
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
            let list = item.as_array_mut()?;
            let before = list.iter().last().and_then(|last| last.decor().prefix()?.as_str());
            let indent = before.and_then(|before| Some(&before[before.rfind('\n')?..]));
            let value: Value = toml::table(entries.iter().copied()).parse().ok()?;
            let value = value.decorated(indent.unwrap_or(" "), "");
            list.push_formatted(value);
            tidy(item);
        }
    }
    Some(())
}

pub(super) fn swap_with_next(root: &mut Item, path: &str, index: usize) -> Option<()> {
    match reach(root, path)? {
        Item::ArrayOfTables(tables) => {
            let (first, second) = (tables.get(index)?.clone(), tables.get(index + 1)?.clone());
            tables.replace(index, in_place_of(&first, second.clone()));
            tables.replace(index + 1, in_place_of(&second, first));
        }
        item => {
            let list = item.as_array_mut()?;
            let (first, second) = (list.get(index)?.clone(), list.get(index + 1)?.clone());
            list.replace(index, second);
            list.replace(index + 1, first);
        }
    }
    Some(())
}

fn in_place_of(other: &Table, mut table: Table) -> Table {
    follow_parent(&mut table);
    table.set_position(other.position());
    let prefix = comments(other).0 + &comments(&table).1;
    table.decor_mut().set_prefix(prefix);
    table
}

/// A table with no position is printed after the one it is in.
fn follow_parent(table: &mut Table) {
    table.set_position(None);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => follow_parent(inner),
            Item::ArrayOfTables(all) => all.iter_mut().for_each(follow_parent),
            _ => {}
        }
    }
}

/// What stands above a table: up to the last empty line it heads that control of the file and stays,
/// and after that it is the table's own.
fn comments(table: &Table) -> (String, String) {
    let prefix = table.decor().prefix().and_then(RawString::as_str).unwrap_or("\n");
    let own = prefix.rfind("\n\n").map_or(usize::from(prefix.starts_with('\n')), |at| at + 2);
    (prefix[..own].to_owned(), prefix[own..].to_owned())
}
