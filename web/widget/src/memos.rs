//! Memos of the parts of a result, so that each part is drawn again only when it changes.

use leptos::prelude::*;
use std::sync::Arc;

/// A memo of what `pick` makes of another.
pub fn derive<T, U>(
    source: &ArcMemo<T>,
    pick: impl Fn(&T) -> U + Send + Sync + 'static,
) -> ArcMemo<U>
where
    T: Send + Sync + 'static,
    U: PartialEq + Send + Sync + 'static,
{
    let source = source.clone();
    memo(move || pick(&source.read()))
}

/// `ArcMemo::new`, with the function boxed so that memos of one type share their code.
pub(crate) fn memo<T: PartialEq + Send + Sync + 'static>(
    work: impl Fn() -> T + Send + Sync + 'static,
) -> ArcMemo<T> {
    boxed_memo(Box::new(move |_| work()))
}

type Work<T> = Box<dyn Fn(Option<&T>) -> T + Send + Sync>;

fn boxed_memo<T: PartialEq + Send + Sync + 'static>(work: Work<T>) -> ArcMemo<T> {
    ArcMemo::new(work)
}

/// An item's key, and how many items before it have the same.
type RowKey = (String, usize);

/// A `<For>` whose items change: a row stays while its key does, and is updated when its item changes.
#[component]
pub(crate) fn ForEach<T, V>(
    each: ArcMemo<Vec<T>>,
    /// Items with the same key are told apart by their order.
    key: fn(&T) -> &str,
    children: impl Fn(T) -> V + Send + Sync + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let keys = derive(&each, move |items| row_keys(&mut items.iter().map(key)));
    let (current, children) = (keys.clone(), Arc::new(children));
    let row = move |key: RowKey| {
        let (each, keys) = (each.clone(), keys.clone());
        let find = move || each.read().get(place_of(&key, &keys.read())?).cloned();
        let first = untrack(&find)?;
        // A row that is about to go keeps its last item.
        let item = move |last: Option<&T>| find().unwrap_or_else(|| last.unwrap_or(&first).clone());
        let (item, children) = (boxed_memo(Box::new(item)), children.clone());
        let view: Box<dyn Fn() -> AnyView + Send> =
            Box::new(move || children(item.get()).into_any());
        Some(view)
    };
    keyed_rows(current, Arc::new(row))
}

/// Not generic, so that the download has one copy of `<For>`.
fn keyed_rows(
    keys: ArcMemo<Vec<RowKey>>,
    row: Arc<dyn Fn(RowKey) -> Option<Box<dyn Fn() -> AnyView + Send>> + Send + Sync>,
) -> impl IntoView {
    view! { <For each=move || keys.get() key=RowKey::clone children=move |key| row(key) /> }
}

fn row_keys(keys: &mut dyn Iterator<Item = &str>) -> Vec<RowKey> {
    let mut rows: Vec<RowKey> = Vec::new();
    for key in keys {
        let repeats =
            rows.iter().rfind(|(earlier, _)| earlier == key).map_or(0, |(_, before)| before + 1);
        rows.push((key.to_owned(), repeats));
    }
    rows
}

fn place_of(key: &RowKey, keys: &[RowKey]) -> Option<usize> {
    // A row stands after those that it repeats, so a long table is not searched from the top.
    let (_, repeats) = *key;
    Some(repeats + keys.get(repeats..)?.iter().position(|other| other == key)?)
}
