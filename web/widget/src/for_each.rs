//! A keyed list whose items change.

use crate::{
    elements::redrawn,
    memos::{derive, memo},
};
use leptos::{
    prelude::*,
    tachys::{reactive_graph::OwnedView, view::keyed::keyed},
};
use std::sync::Arc;

/// An item's key, and how many items before it have the same.
type RowKey = (String, usize);
type RowView = Box<dyn Fn() -> AnyView + Send>;

/// Draws a list whose row stays while its key does, and is updated in place when its item changes.
/// Items with the same key are told apart by their order.
pub(crate) fn for_each<T: Clone + PartialEq + Send + Sync + 'static>(
    each: ArcMemo<Vec<T>>,
    key: fn(&T) -> &str,
    children: impl Fn(T) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let keys = derive(&each, move |items| row_keys(&mut items.iter().map(key)));
    let current = keys.clone();
    let children = Arc::new(children);
    let row = move |key: RowKey| -> Option<RowView> {
        let each = each.clone();
        let keys = keys.clone();
        let children = children.clone();
        let find = move || {
            let index = keys.read().iter().position(|other| *other == key)?;
            each.read().get(index).cloned()
        };
        let first = untrack(&find)?;
        // A row can be updated once more after its item has gone, and then keeps the last one.
        let item = memo(move |last| find().unwrap_or_else(|| last.unwrap_or(&first).clone()));
        Some(Box::new(move || children(item.get())))
    };
    rows(current, Arc::new(row))
}

/// This function is not generic, so that the download has only one copy of it.
///
/// Leptos's `<For>` makes each row's owner a child of the list's, which never forgets a child, so
/// every row that comes and goes would leak. Here a row's owner ends with the row.
fn rows(
    keys: ArcMemo<Vec<RowKey>>,
    row: Arc<dyn Fn(RowKey) -> Option<RowView> + Send + Sync>,
) -> AnyView {
    let owned_row = move |_, key| {
        let owner = Owner::default();
        let view = owner.with(|| row(key));
        (drop, OwnedView::new_with_owner(view, owner))
    };
    redrawn(move || keyed(keys.get(), RowKey::clone, owned_row.clone()))
}

fn row_keys(keys: &mut dyn Iterator<Item = &str>) -> Vec<RowKey> {
    let mut rows: Vec<RowKey> = Vec::new();
    for key in keys {
        let repeats = rows.iter().filter(|(earlier, _)| earlier == key).count();
        rows.push((key.to_owned(), repeats));
    }
    rows
}
