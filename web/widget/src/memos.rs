//! Memos of the parts of a result, so that each part is drawn again only when it changes.

use leptos::{
    prelude::*,
    reactive::graph::{AnySubscriber, Subscriber, ToAnySubscriber},
};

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
    memo(move |_| pick(&source.read()))
}

/// A memo that lets go of its sources when its component is removed. Leptos itself would keep it
/// on their lists for as long as they live. The memo inside `<Show>` stays too, so give `when` one
/// of these to read.
pub fn memo<T>(work: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> ArcMemo<T>
where
    T: PartialEq + Send + Sync + 'static,
{
    boxed_memo(Box::new(work))
}

type Work<T> = Box<dyn Fn(Option<&T>) -> T + Send + Sync>;

/// Boxed, so that the download has one copy for each type rather than each closure.
fn boxed_memo<T: PartialEq + Send + Sync + 'static>(work: Work<T>) -> ArcMemo<T> {
    let memo = ArcMemo::new(work);
    unsubscribe_on_cleanup(memo.to_any_subscriber());
    memo
}

fn unsubscribe_on_cleanup(subscriber: AnySubscriber) {
    on_cleanup(move || subscriber.clear_sources(&subscriber));
}
