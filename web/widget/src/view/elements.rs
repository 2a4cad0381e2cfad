//! Small building blocks.

use super::{Kind, View, el, nothing, once};

pub fn text(content: &str) -> View {
    View(Box::new(Kind::Text(content.to_owned())))
}

/// A view that is drawn again, in place, when a signal that it reads changes.
pub fn live(draw: impl Fn() -> View + Send + 'static) -> View {
    let draw: Box<dyn Fn() -> View + Send> = Box::new(draw);
    once(|| draw)
}

/// A paragraph, unless the text is empty.
pub fn paragraph(class: &str, content: &str) -> View {
    if content.is_empty() { nothing() } else { el("p").class(class).text(content) }
}

/// A `div` of that class.
pub fn group(class: &str, children: Vec<View>) -> View {
    el("div").class(class).children(children)
}

pub fn button(label: &str, action: impl Fn() + Send + 'static) -> View {
    el("button")
        .attrs(&[("type", "button"), ("part", "button")])
        .text(label)
        .on("click", Box::new(move |_| action()))
}

pub fn fold(class: &str, summary: &str, content: View) -> View {
    el("details")
        .key(summary)
        .attrs(&[("class", class), ("part", class)])
        .child(el("summary").text(summary))
        .child(content)
}
