//! Memos of the parts of a result, so that each part is drawn again only when it changes.

use leptos::{
    prelude::*,
    reactive::graph::{AnySubscriber, Subscriber, ToAnySubscriber},
};

/// Returns a memo of what `pick` makes of the `source` memo.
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

/// Returns a memo that unsubscribes from its sources when its component is removed.
///
/// Leptos would leave it subscribed for as long as the sources live, which leaks memory. It does the
/// same with the memo inside `<Show>`, so on the site, let `when` read one of these and not the form.
pub fn memo<T>(work: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> ArcMemo<T>
where
    T: PartialEq + Send + Sync + 'static,
{
    boxed_memo(Box::new(work))
}

/// Returns a memo that follows `source` a moment later, which is still before the page is painted.
///
/// When a signal changes, Leptos wakes everything that rests on it, however distantly, to ask whether
/// it is affected. That takes much of a keystroke's time. What rests on this memo is woken only
/// if the value of `source` has really changed.
pub(crate) fn shielded<T>(source: ArcMemo<T>) -> ArcMemo<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let copy = ArcRwSignal::new(source.get_untracked());
    let target = copy.clone();
    effect(Box::new(move || target.set(source.get())));
    memo(move |_| copy.get())
}

/// Runs `work` now and whenever what it reads changes. Each `Effect::new` would add code of its own
/// to the download, and this is not generic.
pub(crate) fn effect(work: Box<dyn Fn()>) {
    Effect::new(work);
}

type Work<T> = Box<dyn Fn(Option<&T>) -> T + Send + Sync>;

/// The closure is boxed, so that the download has one copy of a memo's code for each type of value
/// and not for each closure.
fn boxed_memo<T: PartialEq + Send + Sync + 'static>(work: Work<T>) -> ArcMemo<T> {
    let memo = ArcMemo::new(work);
    unsubscribe_on_cleanup(memo.to_any_subscriber());
    memo
}

fn unsubscribe_on_cleanup(subscriber: AnySubscriber) {
    on_cleanup(move || subscriber.clear_sources(&subscriber));
}
